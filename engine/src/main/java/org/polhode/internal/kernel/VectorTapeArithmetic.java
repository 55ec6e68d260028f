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
        if (in.length == TRIPLE) {
            sumVectors(m, in);
            return;
        }
        int[] operands = in.operands;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = zero(S);
            for (int i = 0; i < operands.length; i += 2) {
                sum = fromArray(S, m, operands[i] + lane).fma(fromArray(S, m, operands[i + 1] + lane), sum);
            }
            sum.mul(in.factor).intoArray(m, in.target + lane);
        }
    }

    private static void sumVectors(double[] m, Instruction in) {
        int[] operands = in.operands;
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = zero(S);
            DoubleVector y = x;
            DoubleVector z = x;
            for (int i = 0; i < operands.length; i += 2) {
                int coefficient = operands[i] + lane;
                int source = operands[i + 1] + lane;
                x = fromArray(S, m, coefficient + X).fma(fromArray(S, m, source + X), x);
                y = fromArray(S, m, coefficient + Y).fma(fromArray(S, m, source + Y), y);
                z = fromArray(S, m, coefficient + Z).fma(fromArray(S, m, source + Z), z);
            }
            x.mul(factor).intoArray(m, in.target + lane + X);
            y.mul(factor).intoArray(m, in.target + lane + Y);
            z.mul(factor).intoArray(m, in.target + lane + Z);
        }
    }

    /** Terms j and k − j are taken together, so six loads feed six multiply-adds; the newest coefficient comes last. */
    @Override
    public void pairs(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int middle = in.a + lane;
            DoubleVector x = fromArray(S, m, middle + X);
            DoubleVector y = fromArray(S, m, middle + Y);
            DoubleVector z = fromArray(S, m, middle + Z);
            DoubleVector yz = y.mul(z).mul(in.weight);
            DoubleVector zx = z.mul(x).mul(in.weight);
            DoubleVector xy = x.mul(y).mul(in.weight);
            for (int low = in.b + lane, high = middle + TRIPLE; low >= in.lastB; low -= TRIPLE, high += TRIPLE) {
                DoubleVector lowX = fromArray(S, m, low + X);
                DoubleVector lowY = fromArray(S, m, low + Y);
                DoubleVector lowZ = fromArray(S, m, low + Z);
                DoubleVector highX = fromArray(S, m, high + X);
                DoubleVector highY = fromArray(S, m, high + Y);
                DoubleVector highZ = fromArray(S, m, high + Z);
                yz = lowZ.fma(highY, lowY.fma(highZ, yz));
                zx = lowX.fma(highZ, lowZ.fma(highX, zx));
                xy = lowY.fma(highX, lowX.fma(highY, xy));
            }
            // Here and in the cross product, to spare the loads of an addend that is not there gains a tenth.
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
    public void product(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = zero(S);
            for (int a = in.a + lane, b = in.b + lane; b >= in.lastB; a += TRIPLE, b -= TRIPLE) {
                sum = fromArray(S, m, a).fma(fromArray(S, m, b), sum);
            }
            sum.fma(
                            fromArray(S, m, in.coefficient + lane),
                            fromArray(S, m, in.addendCoefficient + lane).mul(fromArray(S, m, in.addend + lane)))
                    .mul(factor)
                    .intoArray(m, in.target + lane);
        }
    }

    @Override
    public void matrix(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = fromArray(S, m, in.b + lane + X);
            DoubleVector y = fromArray(S, m, in.b + lane + Y);
            DoubleVector z = fromArray(S, m, in.b + lane + Z);
            for (int slot = lane; slot < TRIPLE; slot += LANES) {
                DoubleVector sum = fromArray(S, m, in.operands[0] + slot).mul(x);
                sum = fromArray(S, m, in.operands[1] + slot).fma(y, sum);
                sum = fromArray(S, m, in.operands[2] + slot).fma(z, sum);
                sum.fma(
                                fromArray(S, m, in.coefficient + slot),
                                fromArray(S, m, in.addendCoefficient + slot).mul(fromArray(S, m, in.addend + slot)))
                        .mul(factor)
                        .intoArray(m, in.target + slot);
            }
        }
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
