package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.LAST;
import static org.polhode.internal.kernel.Layout.TRIPLE;

/** {@link VectorStepArithmetic}, operation for operation, one lane at a time. */
final class ScalarStepArithmetic implements StepArithmetic {
    private final int lanes;

    ScalarStepArithmetic(int lanes) {
        this.lanes = lanes;
    }

    @Override
    public void addError(double[] m, int series, Clock clock) {
        for (int lane = 0; lane < lanes; lane++) {
            double stride = m[clock.stride() + lane];
            double weight = STEP_OVER_RADIUS / stride;
            double error = m[clock.error() + lane];
            for (int at = series + lane; at < series + TRIPLE; at += LANES) {
                double size = Math.fma(Math.abs(m[at + TRIPLE]), stride, Math.abs(m[at])) + SIZE_FLOOR;
                error += Math.fma(Math.abs(m[at + LAST - TRIPLE]), weight, Math.abs(m[at + LAST])) / size;
            }
            m[clock.error() + lane] = error;
        }
    }

    @Override
    public void chooseStep(double[] m, Clock clock, double tolerance) {
        for (int lane = 0; lane < lanes; lane++) {
            double excess = (m[clock.error() + lane] + Clock.ERROR_FLOOR) * (1 / tolerance);
            double stride = Double.longBitsToDouble(
                    INVERSE_ROOT_BITS - (Double.doubleToRawLongBits(excess) >>> Layout.LOG2_ORDER));
            double start = m[clock.end() + lane];
            double end = Math.min(start + stride, m[clock.stop() + lane]);
            m[clock.stride() + lane] = stride;
            m[clock.start() + lane] = start;
            m[clock.end() + lane] = end;
            m[clock.step() + lane] = end - start;
            m[clock.error() + lane] = 0;
        }
    }

    @Override
    public void advance(double[] m, int series, Clock clock) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int at = series + lane; at < series + TRIPLE; at += LANES) {
                m[at] = valueAt(m, at, m[clock.step() + lane]);
            }
        }
    }

    /** One component of one lane's series, a time after the step began. */
    static double valueAt(double[] m, int component, double time) {
        double value = m[component + LAST];
        for (int at = component + LAST - TRIPLE; at >= component; at -= TRIPLE) {
            value = Math.fma(value, time, m[at]);
        }
        return value;
    }
}
