package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

/** {@link VectorEventArithmetic}, operation for operation, one lane at a time. */
final class ScalarEventArithmetic implements EventArithmetic {
    private final int lanes;

    ScalarEventArithmetic(int lanes) {
        this.lanes = lanes;
    }

    @Override
    public void project(double[] m, int series, int degree, int weight, int rise, boolean adds) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int slot = TRIPLE + lane; slot <= degree * TRIPLE + lane; slot += TRIPLE) {
                double sum = Math.fma(m[series + slot + X], m[weight + lane + X], adds ? m[rise + slot] : 0);
                sum = Math.fma(m[series + slot + Y], m[weight + lane + Y], sum);
                m[rise + slot] = Math.fma(m[series + slot + Z], m[weight + lane + Z], sum);
            }
        }
    }

    @Override
    public void bound(double[] m, int series, int start, Clock clock, int ceiling, int arch) {
        for (int lane = 0; lane < lanes; lane++) {
            double h = m[clock.step() + lane];
            double tail = 0;
            double twiceNegativeTails = 0;
            for (int order = clock.order(); order >= 3; order--) {
                tail = Math.fma(tail, h, m[series + order * TRIPLE + lane]);
                twiceNegativeTails = Math.fma(twiceNegativeTails, h, Math.abs(tail) - tail);
            }
            tail = Math.fma(tail, h, m[series + 2 * TRIPLE + lane]);
            double bulge = (twiceNegativeTails * h * 0.5 - tail) * h * h;
            double total = Math.fma(tail, h, m[series + TRIPLE + lane]) * h;
            double height = bulge - Math.abs(total);
            double overshoot = height + Math.abs(height);
            double top = overshoot * overshoot / (Math.abs(bulge) * 16 + Double.MIN_NORMAL);
            m[arch + lane] = height;
            m[ceiling + lane] = m[start + lane] + ((total + Math.abs(total)) * 0.5 + top);
        }
    }

    @Override
    public void keepHighest(double[] m, int highest, int value) {
        for (int lane = 0; lane < lanes; lane++) {
            m[highest + lane] = Math.max(m[highest + lane], m[value + lane]);
        }
    }
}
