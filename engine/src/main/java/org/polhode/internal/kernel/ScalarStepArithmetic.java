package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;

/** {@link VectorStepArithmetic}, operation for operation, one lane at a time. */
final class ScalarStepArithmetic implements StepArithmetic {
    private final int lanes;

    ScalarStepArithmetic(int lanes) {
        this.lanes = lanes;
    }

    @Override
    public void addError(double[] m, int series, int floor, Clock clock, int error) {
        for (int lane = 0; lane < lanes; lane++) {
            double allowed = m[clock.allowed() + lane];
            double weight = STEP_OVER_RADIUS / allowed;
            for (int slot = lane; slot < TRIPLE; slot += LANES) {
                int at = series + slot;
                double size = Math.fma(Math.abs(m[at + TRIPLE]), allowed, Math.abs(m[at])) + m[floor + slot];
                m[error + lane] +=
                        Math.fma(Math.abs(m[at + clock.last() - TRIPLE]), weight, Math.abs(m[at + clock.last()]))
                                / size;
            }
        }
    }

    @Override
    public void chooseStep(double[] m, Clock clock, double tolerance) {
        for (int lane = 0; lane < lanes; lane++) {
            double error = Math.max(m[clock.error() + lane], m[clock.passiveError() + lane] * PASSIVE_WEIGHT);
            double excess = (error + Clock.ERROR_FLOOR) * (1 / tolerance);
            double logarithm = Double.longBitsToDouble(
                    (Double.doubleToRawLongBits(excess) >>> DROPPED_BITS) | Double.doubleToRawLongBits(WHOLE));
            double root = Math.fma(logarithm, -1.0 / clock.order(), StepArithmetic.rootOffset(clock.order()));
            double allowed = Double.longBitsToDouble(Double.doubleToRawLongBits(root) << DROPPED_BITS);
            double start = m[clock.end() + lane];
            double end = Math.min(start + allowed, m[clock.stop() + lane]);
            m[clock.allowed() + lane] = allowed;
            m[clock.start() + lane] = start;
            m[clock.end() + lane] = end;
            m[clock.step() + lane] = end - start;
            m[clock.error() + lane] = 0;
            m[clock.passiveError() + lane] = 0;
        }
    }

    @Override
    public void advance(double[] m, int series, Clock clock) {
        for (int lane = 0; lane < lanes; lane++) {
            double step = m[clock.step() + lane];
            for (int first = series + lane; first < series + TRIPLE; first += LANES) {
                double value = m[first + clock.last()];
                for (int at = first + clock.last() - TRIPLE; at >= first; at -= TRIPLE) {
                    value = Math.fma(value, step, m[at]);
                }
                m[first - TRIPLE] = m[first];
                m[first] = value;
            }
        }
    }
}
