package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.ORDER;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

/** {@link VectorWatchArithmetic}, operation for operation, one lane at a time. */
final class ScalarWatchArithmetic implements WatchArithmetic {
    private final int lanes;

    ScalarWatchArithmetic(int lanes) {
        this.lanes = lanes;
    }

    @Override
    public void project(double[] m, int series, int weight, int rise, boolean adds) {
        int addend = adds ? rise : Layout.ZERO;
        for (int order = 1; order <= ORDER; order++) {
            for (int lane = 0; lane < lanes; lane++) {
                int at = series + order * TRIPLE + lane;
                double sum = Math.fma(m[at + X], m[weight + lane + X], m[addend + order * LANES + lane]);
                sum = Math.fma(m[at + Y], m[weight + lane + Y], sum);
                m[rise + order * LANES + lane] = Math.fma(m[at + Z], m[weight + lane + Z], sum);
            }
        }
    }

    @Override
    public void bound(double[] m, WatchRows rows, Clock clock) {
        for (int lane = 0; lane < lanes; lane++) {
            int rise = rows.rise() + lane;
            double step = m[clock.step() + lane];
            double tail = 0;
            double twiceNegativeTails = 0;
            for (int order = ORDER; order >= 3; order--) {
                tail = Math.fma(tail, step, m[rise + order * LANES]);
                twiceNegativeTails = Math.fma(twiceNegativeTails, step, Math.abs(tail) - tail);
            }
            tail = Math.fma(tail, step, m[rise + 2 * LANES]);
            double bulge = (twiceNegativeTails * step * 0.5 - tail) * step * step;
            double total = Math.fma(tail, step, m[rise + LANES]) * step;
            double arch = bulge - Math.abs(total);
            double overshoot = arch + Math.abs(arch);
            double top = overshoot * overshoot / (Math.abs(bulge) * 16 + Double.MIN_NORMAL);
            m[rows.arch() + lane] = arch;
            m[rows.ceiling() + lane] = m[rows.versine() + lane] + ((total + Math.abs(total)) * 0.5 + top);
        }
    }

    @Override
    public void multiplyAdd(double[] m, int gain, int source, int addend, int sum) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int slot = lane; slot < TRIPLE; slot += LANES) {
                m[sum + slot] = Math.fma(m[gain + slot], m[source + slot], m[addend + slot]);
            }
        }
    }

    @Override
    public void measure(double[] m, WatchRows rows) {
        for (int lane = 0; lane < lanes; lane++) {
            double versine = versine(m, rows, lane);
            m[rows.versine() + lane] = versine;
            m[rows.highest() + lane] = Math.max(m[rows.highest() + lane], versine);
        }
    }

    /** From the cross product, so that it is sharp near 0° and 180° and blind to drift in the vector's length. */
    static double versine(double[] m, WatchRows rows, int lane) {
        int v = rows.vector() + lane;
        int s = rows.axis() + lane;
        double x = m[v + Y] * m[s + Z] - m[v + Z] * m[s + Y];
        double y = m[v + Z] * m[s + X] - m[v + X] * m[s + Z];
        double z = m[v + X] * m[s + Y] - m[v + Y] * m[s + X];
        double acrossSquared = Math.fma(z, z, Math.fma(y, y, x * x));
        double along = Math.fma(m[v + Z], m[s + Z], Math.fma(m[v + Y], m[s + Y], m[v + X] * m[s + X]));
        double length = Math.sqrt(Math.fma(along, along, acrossSquared));
        double reach = length + Math.abs(along);
        return Math.fma(Math.abs(along) - along, reach, acrossSquared) / (length * reach);
    }
}
