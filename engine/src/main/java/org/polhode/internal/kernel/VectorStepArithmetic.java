package org.polhode.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Step control on the Vector API, under the same rules as {@link VectorTapeArithmetic}. */
final class VectorStepArithmetic implements StepArithmetic {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = S.length();

    VectorStepArithmetic() {
        if (WIDTH < 2 || 4 * WIDTH > LANES) {
            throw new UnsupportedOperationException("this processor's vectors hold " + WIDTH + " doubles");
        }
    }

    @Override
    public void addError(double[] m, int series, int floor, Clock clock, int errors) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector allowed = fromArray(S, m, clock.allowed() + lane);
            DoubleVector weight = DoubleVector.broadcast(S, STEP_OVER_RADIUS).div(allowed);
            DoubleVector error = fromArray(S, m, errors + lane);
            for (int component = 0; component < TRIPLE; component += LANES) {
                int at = series + component + lane;
                DoubleVector size = fromArray(S, m, at + TRIPLE)
                        .abs()
                        .fma(allowed, fromArray(S, m, at).abs())
                        .add(fromArray(S, m, floor + component + lane));
                error = error.add(fromArray(S, m, at + clock.last() - TRIPLE)
                        .abs()
                        .fma(weight, fromArray(S, m, at + clock.last()).abs())
                        .div(size));
            }
            error.intoArray(m, errors + lane);
        }
    }

    @Override
    public void chooseStep(double[] m, Clock clock, double tolerance) {
        allow(m, clock, tolerance);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector allowed = fromArray(S, m, clock.allowed() + lane);
            DoubleVector start = fromArray(S, m, clock.end() + lane);
            DoubleVector end = start.add(allowed).min(fromArray(S, m, clock.stop() + lane));

            start.intoArray(m, clock.start() + lane);
            end.intoArray(m, clock.end() + lane);
            // Taken from the rounded times, so that the steps add up to the duration exactly.
            end.sub(start).intoArray(m, clock.step() + lane);
            DoubleVector.zero(S).intoArray(m, clock.error() + lane);
            DoubleVector.zero(S).intoArray(m, clock.passiveError() + lane);
        }
    }

    private static void allow(double[] m, Clock clock, double tolerance) {
        DoubleVector slope = DoubleVector.broadcast(S, -1.0 / clock.order());
        DoubleVector offset = DoubleVector.broadcast(S, StepArithmetic.rootOffset(clock.order()));
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            LongVector excess = fromArray(S, m, clock.error() + lane)
                    .max(fromArray(S, m, clock.passiveError() + lane).mul(PASSIVE_WEIGHT))
                    .add(Clock.ERROR_FLOOR)
                    .mul(1 / tolerance)
                    .reinterpretAsLongs();
            DoubleVector logarithm = excess.lanewise(VectorOperators.LSHR, DROPPED_BITS)
                    .or(Double.doubleToRawLongBits(WHOLE))
                    .reinterpretAsDoubles();
            logarithm
                    .fma(slope, offset)
                    .reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, DROPPED_BITS)
                    .reinterpretAsDoubles()
                    .intoArray(m, clock.allowed() + lane);
        }
    }

    /** Two vectors at a time, since each has only three chains of multiply-adds. */
    @Override
    public void advance(double[] m, int series, Clock clock) {
        System.arraycopy(m, series, m, series - TRIPLE, TRIPLE);
        for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
            int first = series + lane;
            DoubleVector step = fromArray(S, m, clock.step() + lane);
            DoubleVector nextStep = fromArray(S, m, clock.step() + lane + WIDTH);
            DoubleVector x = DoubleVector.zero(S);
            DoubleVector y = x;
            DoubleVector z = x;
            DoubleVector nextX = x;
            DoubleVector nextY = x;
            DoubleVector nextZ = x;
            for (int at = first + clock.last(); at >= first; at -= TRIPLE) {
                x = x.fma(step, fromArray(S, m, at + X));
                y = y.fma(step, fromArray(S, m, at + Y));
                z = z.fma(step, fromArray(S, m, at + Z));
                nextX = nextX.fma(nextStep, fromArray(S, m, at + X + WIDTH));
                nextY = nextY.fma(nextStep, fromArray(S, m, at + Y + WIDTH));
                nextZ = nextZ.fma(nextStep, fromArray(S, m, at + Z + WIDTH));
            }
            x.intoArray(m, first + X);
            y.intoArray(m, first + Y);
            z.intoArray(m, first + Z);
            nextX.intoArray(m, first + X + WIDTH);
            nextY.intoArray(m, first + Y + WIDTH);
            nextZ.intoArray(m, first + Z + WIDTH);
        }
    }
}
