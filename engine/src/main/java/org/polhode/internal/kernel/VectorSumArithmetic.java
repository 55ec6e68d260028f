package org.polhode.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The linear passes of {@link VectorTapeArithmetic}. Most have one term or two, and those run twice as fast without a loop over the terms. */
final class VectorSumArithmetic {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = S.length();

    private VectorSumArithmetic() {}

    static void difference(double[] m, Instruction in) {
        for (int row = 0; row < in.length; row += LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                fromArray(S, m, in.a + row + lane)
                        .sub(fromArray(S, m, in.b + row + lane))
                        .intoArray(m, in.target + row + lane);
            }
        }
    }

    static void sum(double[] m, Instruction in) {
        if (in.operands.length == 2) {
            sumOne(m, in);
        } else if (in.operands.length == 4) {
            sumTwo(m, in);
        } else if (in.length == TRIPLE) {
            sumVectors(m, in);
        } else {
            sumScalars(m, in);
        }
    }

    private static void sumOne(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        int coefficient = in.operands[0];
        int source = in.operands[1];
        for (int row = 0; row < in.length; row += LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                fromArray(S, m, coefficient + row + lane)
                        .mul(fromArray(S, m, source + row + lane))
                        .mul(factor)
                        .intoArray(m, in.target + row + lane);
            }
        }
    }

    private static void sumTwo(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        int[] operands = in.operands;
        for (int row = 0; row < in.length; row += LANES) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector first =
                        fromArray(S, m, operands[0] + row + lane).mul(fromArray(S, m, operands[1] + row + lane));
                fromArray(S, m, operands[2] + row + lane)
                        .fma(fromArray(S, m, operands[3] + row + lane), first)
                        .mul(factor)
                        .intoArray(m, in.target + row + lane);
            }
        }
    }

    private static void sumScalars(double[] m, Instruction in) {
        int[] operands = in.operands;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = fromArray(S, m, operands[0] + lane).mul(fromArray(S, m, operands[1] + lane));
            for (int i = 2; i < operands.length; i += 2) {
                sum = fromArray(S, m, operands[i] + lane).fma(fromArray(S, m, operands[i + 1] + lane), sum);
            }
            sum.mul(in.factor).intoArray(m, in.target + lane);
        }
    }

    private static void sumVectors(double[] m, Instruction in) {
        int[] operands = in.operands;
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = fromArray(S, m, operands[0] + lane + X).mul(fromArray(S, m, operands[1] + lane + X));
            DoubleVector y = fromArray(S, m, operands[0] + lane + Y).mul(fromArray(S, m, operands[1] + lane + Y));
            DoubleVector z = fromArray(S, m, operands[0] + lane + Z).mul(fromArray(S, m, operands[1] + lane + Z));
            for (int i = 2; i < operands.length; i += 2) {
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

    /** Its three rows are written out, which is faster than a loop over them. */
    static void matrix(double[] m, Instruction in) {
        DoubleVector factor = DoubleVector.broadcast(S, in.factor);
        int first = in.operands[0];
        int second = in.operands[1];
        int third = in.operands[2];
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector part = fromArray(S, m, in.b + lane + X);
            DoubleVector x = fromArray(S, m, first + lane + X).mul(part);
            DoubleVector y = fromArray(S, m, first + lane + Y).mul(part);
            DoubleVector z = fromArray(S, m, first + lane + Z).mul(part);
            part = fromArray(S, m, in.b + lane + Y);
            x = fromArray(S, m, second + lane + X).fma(part, x);
            y = fromArray(S, m, second + lane + Y).fma(part, y);
            z = fromArray(S, m, second + lane + Z).fma(part, z);
            part = fromArray(S, m, in.b + lane + Z);
            x = fromArray(S, m, third + lane + X).fma(part, x);
            y = fromArray(S, m, third + lane + Y).fma(part, y);
            z = fromArray(S, m, third + lane + Z).fma(part, z);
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
}
