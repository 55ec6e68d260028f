package org.polhode.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.ORDER;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The angle watch on the Vector API, under the same rules as {@link VectorTermArithmetic}. */
final class VectorWatchArithmetic implements WatchArithmetic {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = S.length();

    @Override
    public void project(double[] m, int series, int weight, int rise, boolean adds) {
        int addend = adds ? rise : Layout.ZERO;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = fromArray(S, m, weight + lane + X);
            DoubleVector y = fromArray(S, m, weight + lane + Y);
            DoubleVector z = fromArray(S, m, weight + lane + Z);
            for (int order = 1; order <= ORDER; order++) {
                int at = series + order * TRIPLE + lane;
                DoubleVector sum = fromArray(S, m, at + X).fma(x, fromArray(S, m, addend + order * LANES + lane));
                sum = fromArray(S, m, at + Y).fma(y, sum);
                fromArray(S, m, at + Z).fma(z, sum).intoArray(m, rise + order * LANES + lane);
            }
        }
    }

    @Override
    public void bound(double[] m, WatchRows rows, Clock clock) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int rise = rows.rise() + lane;
            DoubleVector step = fromArray(S, m, clock.step() + lane);
            DoubleVector tail = DoubleVector.zero(S);
            DoubleVector twiceNegativeTails = DoubleVector.zero(S);
            for (int order = ORDER; order >= 3; order--) {
                tail = tail.fma(step, fromArray(S, m, rise + order * LANES));
                twiceNegativeTails = twiceNegativeTails.fma(step, tail.abs().sub(tail));
            }
            tail = tail.fma(step, fromArray(S, m, rise + 2 * LANES));
            // Parked in the result rows, which keeps each half small enough for the compiler to inline whole.
            twiceNegativeTails.mul(step).mul(0.5).sub(tail).mul(step).mul(step).intoArray(m, rows.arch() + lane);
            tail.fma(step, fromArray(S, m, rise + LANES)).mul(step).intoArray(m, rows.ceiling() + lane);
        }
        topOfParabola(m, rows);
    }

    private static void topOfParabola(double[] m, WatchRows rows) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector bulge = fromArray(S, m, rows.arch() + lane);
            DoubleVector total = fromArray(S, m, rows.ceiling() + lane);
            DoubleVector arch = bulge.sub(total.abs());
            DoubleVector overshoot = arch.add(arch.abs());
            DoubleVector top = overshoot.mul(overshoot).div(bulge.abs().mul(16).add(Double.MIN_NORMAL));
            arch.intoArray(m, rows.arch() + lane);
            fromArray(S, m, rows.versine() + lane)
                    .add(total.add(total.abs()).mul(0.5).add(top))
                    .intoArray(m, rows.ceiling() + lane);
        }
    }

    @Override
    public void multiplyAdd(double[] m, int gain, int source, int addend, int sum) {
        for (int slot = 0; slot < TRIPLE; slot += WIDTH) {
            fromArray(S, m, gain + slot)
                    .fma(fromArray(S, m, source + slot), fromArray(S, m, addend + slot))
                    .intoArray(m, sum + slot);
        }
    }

    @Override
    public void measure(double[] m, WatchRows rows) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector vx = fromArray(S, m, rows.vector() + lane + X);
            DoubleVector vy = fromArray(S, m, rows.vector() + lane + Y);
            DoubleVector vz = fromArray(S, m, rows.vector() + lane + Z);
            DoubleVector sx = fromArray(S, m, rows.axis() + lane + X);
            DoubleVector sy = fromArray(S, m, rows.axis() + lane + Y);
            DoubleVector sz = fromArray(S, m, rows.axis() + lane + Z);
            DoubleVector x = vy.mul(sz).sub(vz.mul(sy));
            DoubleVector y = vz.mul(sx).sub(vx.mul(sz));
            DoubleVector z = vx.mul(sy).sub(vy.mul(sx));
            // Parked in rows that the step is done with, for the same reason as in bound.
            z.fma(z, y.fma(y, x.mul(x))).intoArray(m, rows.arch() + lane);
            vz.fma(sz, vy.fma(sy, vx.mul(sx))).intoArray(m, rows.ceiling() + lane);
        }
        keepHighest(m, rows);
    }

    private static void keepHighest(double[] m, WatchRows rows) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector acrossSquared = fromArray(S, m, rows.arch() + lane);
            DoubleVector along = fromArray(S, m, rows.ceiling() + lane);
            DoubleVector length = along.fma(along, acrossSquared).sqrt();
            DoubleVector reach = length.add(along.abs());
            DoubleVector versine =
                    along.abs().sub(along).fma(reach, acrossSquared).div(length.mul(reach));
            versine.intoArray(m, rows.versine() + lane);
            fromArray(S, m, rows.highest() + lane).max(versine).intoArray(m, rows.highest() + lane);
        }
    }
}
