package org.polhode.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Event bounds on the Vector API, under the same rules as {@link VectorTapeArithmetic}. */
final class VectorEventArithmetic implements EventArithmetic {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = S.length();

    @Override
    public void project(double[] m, int series, int degree, int weight, int rise, boolean adds) {

        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = fromArray(S, m, weight + lane + X);
            DoubleVector y = fromArray(S, m, weight + lane + Y);
            DoubleVector z = fromArray(S, m, weight + lane + Z);
            for (int slot = lane + degree * TRIPLE; slot >= TRIPLE; slot -= TRIPLE) {
                DoubleVector sum =
                        fromArray(S, m, series + slot + X).fma(x, fromArray(S, m, adds ? rise + slot : Layout.ZERO));
                sum = fromArray(S, m, series + slot + Y).fma(y, sum);
                fromArray(S, m, series + slot + Z).fma(z, sum).intoArray(m, rise + slot);
            }
        }
    }

    /** Horner's rule waits for each multiply-add, and the rise's terms are made meanwhile. */
    @Override
    public void bound(double[] m, Rise rise, int start, Clock clock, int ceiling, int arch) {
        makeLowestTerms(m, rise);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = fromArray(S, m, rise.weight() + lane + X);
            DoubleVector y = fromArray(S, m, rise.weight() + lane + Y);
            DoubleVector z = fromArray(S, m, rise.weight() + lane + Z);
            DoubleVector step = fromArray(S, m, clock.step() + lane);
            DoubleVector tail = DoubleVector.zero(S);
            DoubleVector twiceNegativeTails = DoubleVector.zero(S);
            for (int slot = lane + clock.last(); slot >= 3 * TRIPLE; slot -= TRIPLE) {
                int at = rise.vector() + slot;
                DoubleVector term = fromArray(S, m, at + X).fma(x, fromArray(S, m, rise.addend() + slot));
                term = fromArray(S, m, at + Z).fma(z, fromArray(S, m, at + Y).fma(y, term));
                term.intoArray(m, rise.sum() + slot);
                tail = tail.fma(step, term);
                twiceNegativeTails = twiceNegativeTails.fma(step, tail.abs().sub(tail));
            }
            tail = tail.fma(step, fromArray(S, m, rise.sum() + lane + 2 * TRIPLE));
            // Parked in the result rows, which keeps each half small enough for the compiler to inline whole.
            twiceNegativeTails.mul(step).mul(0.5).sub(tail).mul(step).mul(step).intoArray(m, arch + lane);
            tail.fma(step, fromArray(S, m, rise.sum() + lane + TRIPLE))
                    .mul(step)
                    .intoArray(m, ceiling + lane);
        }
        topOfParabola(m, start, ceiling, arch);
    }

    private static void makeLowestTerms(double[] m, Rise rise) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = fromArray(S, m, rise.weight() + lane + X);
            DoubleVector y = fromArray(S, m, rise.weight() + lane + Y);
            DoubleVector z = fromArray(S, m, rise.weight() + lane + Z);
            for (int order = 1; order <= 2; order++) {
                int slot = order * TRIPLE + lane;
                int at = rise.vector() + slot;
                DoubleVector term = fromArray(S, m, at + X).fma(x, fromArray(S, m, rise.addend() + slot));
                fromArray(S, m, at + Z)
                        .fma(z, fromArray(S, m, at + Y).fma(y, term))
                        .intoArray(m, rise.sum() + slot);
            }
        }
    }

    private static void topOfParabola(double[] m, int start, int ceiling, int arch) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector bulge = fromArray(S, m, arch + lane);
            DoubleVector total = fromArray(S, m, ceiling + lane);
            DoubleVector height = bulge.sub(total.abs());
            DoubleVector overshoot = height.add(height.abs());
            DoubleVector top = overshoot.mul(overshoot).div(bulge.abs().mul(16).add(Double.MIN_NORMAL));
            height.intoArray(m, arch + lane);
            fromArray(S, m, start + lane)
                    .add(total.add(total.abs()).mul(0.5).add(top))
                    .intoArray(m, ceiling + lane);
        }
    }

    /** From the highest order down, since each needs only those below it. */
    @Override
    public void squareEach(double[] m, int series, Clock clock) {
        for (int last = clock.last(); last >= 0; last -= TRIPLE) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector x = DoubleVector.zero(S);
                DoubleVector y = x;
                DoubleVector z = x;
                int low = series + lane;
                int high = low + last;
                for (; low < high; low += TRIPLE, high -= TRIPLE) {
                    x = fromArray(S, m, low + X).fma(fromArray(S, m, high + X), x);
                    y = fromArray(S, m, low + Y).fma(fromArray(S, m, high + Y), y);
                    z = fromArray(S, m, low + Z).fma(fromArray(S, m, high + Z), z);
                }
                int middle = low == high ? low : Layout.ZERO;
                fromArray(S, m, middle + X)
                        .fma(fromArray(S, m, middle + X), x.add(x))
                        .intoArray(m, series + last + lane + X);
                fromArray(S, m, middle + Y)
                        .fma(fromArray(S, m, middle + Y), y.add(y))
                        .intoArray(m, series + last + lane + Y);
                fromArray(S, m, middle + Z)
                        .fma(fromArray(S, m, middle + Z), z.add(z))
                        .intoArray(m, series + last + lane + Z);
            }
        }
    }

    @Override
    public void keepHighest(double[] m, int highest, int value) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            fromArray(S, m, highest + lane).max(fromArray(S, m, value + lane)).intoArray(m, highest + lane);
        }
    }
}
