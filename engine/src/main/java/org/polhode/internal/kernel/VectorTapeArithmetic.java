package org.polhode.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.polhode.internal.equation.Functions;

/**
 * Cauchy products on the Vector API.
 *
 * <p>Java 17 boxes a vector that crosses a call which it did not inline, so no method here takes or returns one, even
 * where that would save lines. It also stops inlining in a method much larger than these; a test of allocation shows it.
 */
final class VectorTapeArithmetic implements TapeArithmetic {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = S.length();

    @Override
    public void sum(double[] m, Instruction in) {
        VectorSumArithmetic.sum(m, in);
    }

    @Override
    public void difference(double[] m, Instruction in) {
        VectorSumArithmetic.difference(m, in);
    }

    /**
     * Terms j and k − j are taken together, so six loads feed six multiply-adds; the newest coefficient comes last. Here and
     * in the cross product, to spare the loads of an addend that is not there gains a tenth.
     */
    @Override
    public void pairs(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int mid = in.a + lane;
            DoubleVector yz =
                    fromArray(S, m, mid + Y).mul(fromArray(S, m, mid + Z)).mul(in.weight);
            DoubleVector zx =
                    fromArray(S, m, mid + Z).mul(fromArray(S, m, mid + X)).mul(in.weight);
            DoubleVector xy =
                    fromArray(S, m, mid + X).mul(fromArray(S, m, mid + Y)).mul(in.weight);
            DoubleVector zy = zero(S);
            DoubleVector xz = zy;
            DoubleVector yx = zy;
            for (int low = in.b + lane, high = mid + TRIPLE; low >= in.lastB; low -= TRIPLE, high += TRIPLE) {
                DoubleVector lowX = fromArray(S, m, low + X);
                DoubleVector lowY = fromArray(S, m, low + Y);
                DoubleVector lowZ = fromArray(S, m, low + Z);
                yz = lowY.fma(fromArray(S, m, high + Z), yz);
                zx = lowZ.fma(fromArray(S, m, high + X), zx);
                xy = lowX.fma(fromArray(S, m, high + Y), xy);
                zy = lowZ.fma(fromArray(S, m, high + Y), zy);
                xz = lowX.fma(fromArray(S, m, high + Z), xz);
                yx = lowY.fma(fromArray(S, m, high + X), yx);
            }
            yz = yz.add(zy);
            zx = zx.add(xz);
            xy = xy.add(yx);

            if (in.addend == Layout.ZERO) {
                yz.fma(fromArray(S, m, in.coefficient + lane + X), zero(S))
                        .mul(factor)
                        .intoArray(m, in.target + lane + X);
                zx.fma(fromArray(S, m, in.coefficient + lane + Y), zero(S))
                        .mul(factor)
                        .intoArray(m, in.target + lane + Y);
                xy.fma(fromArray(S, m, in.coefficient + lane + Z), zero(S))
                        .mul(factor)
                        .intoArray(m, in.target + lane + Z);
            } else {
                yz.fma(
                                fromArray(S, m, in.coefficient + lane + X),
                                fromArray(S, m, in.addendCoefficient + lane + X)
                                        .mul(fromArray(S, m, in.addend + lane + X)))
                        .mul(factor)
                        .intoArray(m, in.target + lane + X);
                zx.fma(
                                fromArray(S, m, in.coefficient + lane + Y),
                                fromArray(S, m, in.addendCoefficient + lane + Y)
                                        .mul(fromArray(S, m, in.addend + lane + Y)))
                        .mul(factor)
                        .intoArray(m, in.target + lane + Y);
                xy.fma(
                                fromArray(S, m, in.coefficient + lane + Z),
                                fromArray(S, m, in.addendCoefficient + lane + Z)
                                        .mul(fromArray(S, m, in.addend + lane + Z)))
                        .mul(factor)
                        .intoArray(m, in.target + lane + Z);
            }
        }
    }

    /** The two halves of each component are summed apart, so that parallel vectors give exactly zero. */
    @Override
    public void cross(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector yz = zero(S);
            DoubleVector zx = yz;
            DoubleVector xy = yz;
            DoubleVector zy = yz;
            DoubleVector xz = yz;
            DoubleVector yx = yz;
            for (int a = in.a + lane, b = in.b + lane; b >= in.lastB; a += TRIPLE, b -= TRIPLE) {
                DoubleVector ax = fromArray(S, m, a + X);
                DoubleVector ay = fromArray(S, m, a + Y);
                DoubleVector az = fromArray(S, m, a + Z);
                DoubleVector bx = fromArray(S, m, b + X);
                DoubleVector by = fromArray(S, m, b + Y);
                DoubleVector bz = fromArray(S, m, b + Z);
                yz = ay.fma(bz, yz);
                zx = az.fma(bx, zx);
                xy = ax.fma(by, xy);
                zy = az.fma(by, zy);
                xz = ax.fma(bz, xz);
                yx = ay.fma(bx, yx);
            }
            yz = yz.sub(zy);
            zx = zx.sub(xz);
            xy = xy.sub(yx);
            if (in.addend == Layout.ZERO) {
                yz.fma(fromArray(S, m, in.coefficient + lane + X), zero(S))
                        .mul(factor)
                        .intoArray(m, in.target + lane + X);
                zx.fma(fromArray(S, m, in.coefficient + lane + Y), zero(S))
                        .mul(factor)
                        .intoArray(m, in.target + lane + Y);
                xy.fma(fromArray(S, m, in.coefficient + lane + Z), zero(S))
                        .mul(factor)
                        .intoArray(m, in.target + lane + Z);
            } else {
                yz.fma(
                                fromArray(S, m, in.coefficient + lane + X),
                                fromArray(S, m, in.addendCoefficient + lane + X)
                                        .mul(fromArray(S, m, in.addend + lane + X)))
                        .mul(factor)
                        .intoArray(m, in.target + lane + X);
                zx.fma(
                                fromArray(S, m, in.coefficient + lane + Y),
                                fromArray(S, m, in.addendCoefficient + lane + Y)
                                        .mul(fromArray(S, m, in.addend + lane + Y)))
                        .mul(factor)
                        .intoArray(m, in.target + lane + Y);
                xy.fma(
                                fromArray(S, m, in.coefficient + lane + Z),
                                fromArray(S, m, in.addendCoefficient + lane + Z)
                                        .mul(fromArray(S, m, in.addend + lane + Z)))
                        .mul(factor)
                        .intoArray(m, in.target + lane + Z);
            }
        }
    }

    @Override
    public void scaled(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = zero(S);
            DoubleVector y = x;
            DoubleVector z = x;
            for (int a = in.a + lane, b = in.b + lane; b >= in.lastB; a += TRIPLE, b -= TRIPLE) {
                DoubleVector scale = fromArray(S, m, a);
                x = scale.fma(fromArray(S, m, b + X), x);
                y = scale.fma(fromArray(S, m, b + Y), y);
                z = scale.fma(fromArray(S, m, b + Z), z);
            }
            x.fma(
                            fromArray(S, m, in.coefficient + lane + X),
                            fromArray(S, m, in.addendCoefficient + lane + X).mul(fromArray(S, m, in.addend + lane + X)))
                    .mul(factor)
                    .intoArray(m, in.target + lane + X);
            y.fma(
                            fromArray(S, m, in.coefficient + lane + Y),
                            fromArray(S, m, in.addendCoefficient + lane + Y).mul(fromArray(S, m, in.addend + lane + Y)))
                    .mul(factor)
                    .intoArray(m, in.target + lane + Y);
            z.fma(
                            fromArray(S, m, in.coefficient + lane + Z),
                            fromArray(S, m, in.addendCoefficient + lane + Z).mul(fromArray(S, m, in.addend + lane + Z)))
                    .mul(factor)
                    .intoArray(m, in.target + lane + Z);
        }
    }

    @Override
    public void dot(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = zero(S);
            DoubleVector y = x;
            DoubleVector z = x;
            for (int a = in.a + lane, b = in.b + lane; b >= in.lastB; a += TRIPLE, b -= TRIPLE) {
                x = fromArray(S, m, a + X).fma(fromArray(S, m, b + X), x);
                y = fromArray(S, m, a + Y).fma(fromArray(S, m, b + Y), y);
                z = fromArray(S, m, a + Z).fma(fromArray(S, m, b + Z), z);
            }
            x.add(y)
                    .add(z)
                    .fma(
                            fromArray(S, m, in.coefficient + lane),
                            fromArray(S, m, in.addendCoefficient + lane).mul(fromArray(S, m, in.addend + lane)))
                    .mul(factor)
                    .intoArray(m, in.target + lane);
        }
    }

    @Override
    public void square(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int middle = in.a + lane;
            DoubleVector x = fromArray(S, m, middle + X);
            DoubleVector y = fromArray(S, m, middle + Y);
            DoubleVector z = fromArray(S, m, middle + Z);
            x = x.mul(x).mul(in.weight);
            y = y.mul(y).mul(in.weight);
            z = z.mul(z).mul(in.weight);
            for (int low = in.b + lane, high = middle + TRIPLE; low >= in.lastB; low -= TRIPLE, high += TRIPLE) {
                x = fromArray(S, m, low + X).fma(fromArray(S, m, high + X), x);
                y = fromArray(S, m, low + Y).fma(fromArray(S, m, high + Y), y);
                z = fromArray(S, m, low + Z).fma(fromArray(S, m, high + Z), z);
            }
            x.add(y)
                    .add(z)
                    .fma(
                            fromArray(S, m, in.coefficient + lane),
                            fromArray(S, m, in.addendCoefficient + lane).mul(fromArray(S, m, in.addend + lane)))
                    .mul(factor)
                    .intoArray(m, in.target + lane);
        }
    }

    /** Four vectors at a time, since each has only one chain of multiply-adds. */
    @Override
    public void product(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += 4 * WIDTH) {
            DoubleVector p = zero(S);
            DoubleVector q = p;
            DoubleVector r = p;
            DoubleVector s = p;
            for (int a = in.a + lane, b = in.b + lane; b >= in.lastB; a += TRIPLE, b -= TRIPLE) {
                p = fromArray(S, m, a).fma(fromArray(S, m, b), p);
                q = fromArray(S, m, a + WIDTH).fma(fromArray(S, m, b + WIDTH), q);
                r = fromArray(S, m, a + 2 * WIDTH).fma(fromArray(S, m, b + 2 * WIDTH), r);
                s = fromArray(S, m, a + 3 * WIDTH).fma(fromArray(S, m, b + 3 * WIDTH), s);
            }
            p.fma(
                            fromArray(S, m, in.coefficient + lane),
                            fromArray(S, m, in.addendCoefficient + lane).mul(fromArray(S, m, in.addend + lane)))
                    .mul(factor)
                    .intoArray(m, in.target + lane);
            q.fma(
                            fromArray(S, m, in.coefficient + lane + WIDTH),
                            fromArray(S, m, in.addendCoefficient + lane + WIDTH)
                                    .mul(fromArray(S, m, in.addend + lane + WIDTH)))
                    .mul(factor)
                    .intoArray(m, in.target + lane + WIDTH);
            r.fma(
                            fromArray(S, m, in.coefficient + lane + 2 * WIDTH),
                            fromArray(S, m, in.addendCoefficient + lane + 2 * WIDTH)
                                    .mul(fromArray(S, m, in.addend + lane + 2 * WIDTH)))
                    .mul(factor)
                    .intoArray(m, in.target + lane + 2 * WIDTH);
            s.fma(
                            fromArray(S, m, in.coefficient + lane + 3 * WIDTH),
                            fromArray(S, m, in.addendCoefficient + lane + 3 * WIDTH)
                                    .mul(fromArray(S, m, in.addend + lane + 3 * WIDTH)))
                    .mul(factor)
                    .intoArray(m, in.target + lane + 3 * WIDTH);
        }
    }

    @Override
    public void matrix(double[] m, Instruction in) {
        VectorSumArithmetic.matrix(m, in);
    }

    @Override
    public void recurrence(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = zero(S);
            double weight = in.weight;
            for (int a = in.a + lane, b = in.b + lane; b >= in.lastB; a += TRIPLE, b -= TRIPLE) {
                sum = fromArray(S, m, a).mul(weight).fma(fromArray(S, m, b), sum);
                weight += in.weightStep;
            }
            sum.mul(factor).div(fromArray(S, m, in.addend + lane)).intoArray(m, in.target + lane);
        }
    }

    @Override
    public void versine(double[] m, Instruction in) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector vx = fromArray(S, m, in.a + lane + X);
            DoubleVector vy = fromArray(S, m, in.a + lane + Y);
            DoubleVector vz = fromArray(S, m, in.a + lane + Z);
            DoubleVector sx = fromArray(S, m, in.b + lane + X);
            DoubleVector sy = fromArray(S, m, in.b + lane + Y);
            DoubleVector sz = fromArray(S, m, in.b + lane + Z);
            DoubleVector x = vy.mul(sz).sub(vz.mul(sy));
            DoubleVector y = vz.mul(sx).sub(vx.mul(sz));
            DoubleVector z = vx.mul(sy).sub(vy.mul(sx));
            // Parked in rows, which keeps each half small enough for the compiler to inline whole.
            z.fma(z, y.fma(y, x.mul(x))).intoArray(m, in.addend + lane);
            vz.fma(sz, vy.fma(sy, vx.mul(sx))).intoArray(m, in.target + lane);
        }
        finishVersine(m, in);
    }

    private static void finishVersine(double[] m, Instruction in) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector acrossSquared = fromArray(S, m, in.addend + lane);
            DoubleVector along = fromArray(S, m, in.target + lane);
            DoubleVector length = along.fma(along, acrossSquared).sqrt();
            DoubleVector reach = length.add(along.abs());
            along.abs()
                    .sub(along)
                    .fma(reach, acrossSquared)
                    .div(length.mul(reach))
                    .blend(0.0, length.lt(Functions.SHORTEST))
                    .intoArray(m, in.target + lane);
        }
    }
}
