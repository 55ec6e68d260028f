package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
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
                m[rise + slot] = plusDot(m, adds ? m[rise + slot] : 0, series + slot, weight + lane);
            }
        }
    }

    @Override
    public void bound(double[] m, Rise rise, int start, Clock clock, int ceiling, int arch) {
        for (int lane = 0; lane < lanes; lane++) {
            double h = m[clock.step() + lane];
            double tail = 0;
            double twiceNegativeTails = 0;
            for (int order = clock.order(); order >= 3; order--) {
                tail = Math.fma(tail, h, makeTerm(m, rise, order, lane));
                twiceNegativeTails = Math.fma(twiceNegativeTails, h, Math.abs(tail) - tail);
            }
            tail = Math.fma(tail, h, makeTerm(m, rise, 2, lane));
            double bulge = (twiceNegativeTails * h * 0.5 - tail) * h * h;
            double total = Math.fma(tail, h, makeTerm(m, rise, 1, lane)) * h;
            double height = bulge - Math.abs(total);
            double overshoot = height + Math.abs(height);
            double top = overshoot * overshoot / (Math.abs(bulge) * 16 + Double.MIN_NORMAL);
            m[arch + lane] = height;
            m[ceiling + lane] = m[start + lane] + ((total + Math.abs(total)) * 0.5 + top);
        }
    }

    private static double makeTerm(double[] m, Rise rise, int order, int lane) {
        int slot = order * TRIPLE + lane;
        m[rise.sum() + slot] = plusDot(m, m[rise.addend() + slot], rise.vector() + slot, rise.weight() + lane);
        return m[rise.sum() + slot];
    }

    private static double plusDot(double[] m, double addend, int a, int b) {
        return Math.fma(m[a + Z], m[b + Z], Math.fma(m[a + Y], m[b + Y], Math.fma(m[a + X], m[b + X], addend)));
    }

    @Override
    public void squareEach(double[] m, int series, Clock clock) {
        for (int row = series; row < series + TRIPLE; row += LANES) {
            for (int first = row; first < row + lanes; first++) {
                for (int last = first + clock.last(); last >= first; last -= TRIPLE) {
                    double sum = 0;
                    int low = first;
                    int high = last;
                    for (; low < high; low += TRIPLE, high -= TRIPLE) {
                        sum = Math.fma(m[low], m[high], sum);
                    }
                    double middle = low == high ? m[low] : 0;
                    m[last] = Math.fma(middle, middle, sum + sum);
                }
            }
        }
    }

    @Override
    public void keepHighest(double[] m, int highest, int value) {
        for (int lane = 0; lane < lanes; lane++) {
            m[highest + lane] = Math.max(m[highest + lane], m[value + lane]);
        }
    }
}
