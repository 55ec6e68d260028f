package org.polhode.internal.kernel;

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

    private static void deposit(double[] m, Term term, int order, int slot, double sum) {
        int shifted = term.shift(order) + slot;
        m[term.target() + shifted] =
                Math.fma(sum, m[term.gain() + slot] * term.factor(order), m[term.addend() + shifted]);
    }
}
