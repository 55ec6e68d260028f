package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

/** {@link VectorTermArithmetic}, operation for operation, one lane at a time. */
final class ScalarTermArithmetic implements TermArithmetic {
    private final int lanes;

    ScalarTermArithmetic(int lanes) {
        this.lanes = lanes;
    }

    @Override
    public void pairs(double[] m, Term term, int order) {
        double middleWeight = (order + 1) & 1;
        for (int lane = 0; lane < lanes; lane++) {
            int first = term.a() + lane;
            int middle = first + (order >> 1) * TRIPLE;
            double yz = m[middle + Y] * m[middle + Z] * middleWeight;
            double zx = m[middle + Z] * m[middle + X] * middleWeight;
            double xy = m[middle + X] * m[middle + Y] * middleWeight;
            int high = middle + TRIPLE;
            for (int low = first + ((order - 1) >> 1) * TRIPLE; low >= first; low -= TRIPLE, high += TRIPLE) {
                yz = Math.fma(m[low + Z], m[high + Y], Math.fma(m[low + Y], m[high + Z], yz));
                zx = Math.fma(m[low + X], m[high + Z], Math.fma(m[low + Z], m[high + X], zx));
                xy = Math.fma(m[low + Y], m[high + X], Math.fma(m[low + X], m[high + Y], xy));
            }
            deposit(m, term, order, lane + X, yz);
            deposit(m, term, order, lane + Y, zx);
            deposit(m, term, order, lane + Z, xy);
        }
    }

    @Override
    public void cross(double[] m, Term term, int order) {
        for (int lane = 0; lane < lanes; lane++) {
            double yz = 0;
            double zx = 0;
            double xy = 0;
            double zy = 0;
            double xz = 0;
            double yx = 0;
            int b = term.b() + lane + order * TRIPLE;
            for (int a = term.a() + lane; b >= term.b(); a += TRIPLE, b -= TRIPLE) {
                yz = Math.fma(m[a + Y], m[b + Z], yz);
                zx = Math.fma(m[a + Z], m[b + X], zx);
                xy = Math.fma(m[a + X], m[b + Y], xy);
                zy = Math.fma(m[a + Z], m[b + Y], zy);
                xz = Math.fma(m[a + X], m[b + Z], xz);
                yx = Math.fma(m[a + Y], m[b + X], yx);
            }
            deposit(m, term, order, lane + X, yz - zy);
            deposit(m, term, order, lane + Y, zx - xz);
            deposit(m, term, order, lane + Z, xy - yx);
        }
    }

    @Override
    public void scaled(double[] m, Term term, int order) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int slot = lane; slot < TRIPLE; slot += LANES) {
                double sum = 0;
                for (int j = 0; j <= order; j++) {
                    sum = Math.fma(m[term.a() + j * TRIPLE + lane], m[term.b() + (order - j) * TRIPLE + slot], sum);
                }
                deposit(m, term, order, slot, sum);
            }
        }
    }

    @Override
    public void linear(double[] m, Term term, int order) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int slot = lane; slot < TRIPLE; slot += LANES) {
                deposit(m, term, order, slot, m[term.a() + order * TRIPLE + slot]);
            }
        }
    }

    @Override
    public void turned(double[] m, Term term, int order) {
        for (int lane = 0; lane < lanes; lane++) {
            int a = term.a() + order * TRIPLE + lane;
            int b = term.b() + lane;
            deposit(m, term, order, lane + X, m[a + Y] * m[b + Z] - m[a + Z] * m[b + Y]);
            deposit(m, term, order, lane + Y, m[a + Z] * m[b + X] - m[a + X] * m[b + Z]);
            deposit(m, term, order, lane + Z, m[a + X] * m[b + Y] - m[a + Y] * m[b + X]);
        }
    }

    private static void deposit(double[] m, Term term, int order, int slot, double sum) {
        int shifted = term.shift(order) + slot;
        m[term.target() + shifted] =
                Math.fma(sum, m[term.gain() + slot] * term.factor(order), m[term.addend() + shifted]);
    }
}
