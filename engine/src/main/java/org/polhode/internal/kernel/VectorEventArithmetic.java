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
        int addend = adds ? rise : Layout.ZERO;
        int addendStride = adds ? TRIPLE : 0;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = fromArray(S, m, weight + lane + X);
            DoubleVector y = fromArray(S, m, weight + lane + Y);
            DoubleVector z = fromArray(S, m, weight + lane + Z);
            for (int order = 1; order <= degree; order++) {
                int at = series + order * TRIPLE + lane;
                DoubleVector sum =
                        fromArray(S, m, at + X).fma(x, fromArray(S, m, addend + order * addendStride + lane));
                sum = fromArray(S, m, at + Y).fma(y, sum);
                fromArray(S, m, at + Z).fma(z, sum).intoArray(m, rise + order * TRIPLE + lane);
            }
        }
    }

    @Override
    public void bound(double[] m, int series, int start, Clock clock, int ceiling, int arch) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int rise = series + lane;
            DoubleVector step = fromArray(S, m, clock.step() + lane);
            DoubleVector tail = DoubleVector.zero(S);
            DoubleVector twiceNegativeTails = DoubleVector.zero(S);
            for (int order = clock.order(); order >= 3; order--) {
                tail = tail.fma(step, fromArray(S, m, rise + order * TRIPLE));
                twiceNegativeTails = twiceNegativeTails.fma(step, tail.abs().sub(tail));
            }
            tail = tail.fma(step, fromArray(S, m, rise + 2 * TRIPLE));
            // Parked in the result rows, which keeps each half small enough for the compiler to inline whole.
            twiceNegativeTails.mul(step).mul(0.5).sub(tail).mul(step).mul(step).intoArray(m, arch + lane);
            tail.fma(step, fromArray(S, m, rise + TRIPLE)).mul(step).intoArray(m, ceiling + lane);
        }
        topOfParabola(m, start, ceiling, arch);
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

    @Override
    public void keepHighest(double[] m, int highest, int value) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            fromArray(S, m, highest + lane).max(fromArray(S, m, value + lane)).intoArray(m, highest + lane);
        }
    }
}
