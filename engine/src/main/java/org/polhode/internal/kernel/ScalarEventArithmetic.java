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
                double sum = Math.fma(m[series + slot + X], m[weight + lane + X], adds ? m[rise + slot] : 0);
                sum = Math.fma(m[series + slot + Y], m[weight + lane + Y], sum);
                m[rise + slot] = Math.fma(m[series + slot + Z], m[weight + lane + Z], sum);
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
        double sum = Math.fma(m[rise.vector() + slot + X], m[rise.weight() + lane + X], m[rise.addend() + slot]);
        sum = Math.fma(m[rise.vector() + slot + Y], m[rise.weight() + lane + Y], sum);
        sum = Math.fma(m[rise.vector() + slot + Z], m[rise.weight() + lane + Z], sum);
        m[rise.sum() + slot] = sum;
        return sum;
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
