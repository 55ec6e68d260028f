package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import org.polhode.internal.equation.Functions;

/** {@link VectorTapeArithmetic}, operation for operation, one lane at a time. */
final class ScalarTapeArithmetic implements TapeArithmetic {
    private final int lanes;

    ScalarTapeArithmetic(int lanes) {
        this.lanes = lanes;
    }

    @Override
    public void sum(double[] m, Instruction in) {
        for (int row = 0; row < in.length; row += LANES) {
            for (int slot = row; slot < row + lanes; slot++) {
                double sum = m[in.operands[0] + slot] * m[in.operands[1] + slot];
                for (int i = 2; i < in.operands.length; i += 2) {
                    sum = Math.fma(m[in.operands[i] + slot], m[in.operands[i + 1] + slot], sum);
                }
                m[in.target + slot] = sum * in.factor;
            }
        }
    }

    @Override
    public void difference(double[] m, Instruction in) {
        for (int row = 0; row < in.length; row += LANES) {
            for (int slot = row; slot < row + lanes; slot++) {
                m[in.target + slot] = m[in.a + slot] - m[in.b + slot];
            }
        }
    }

    @Override
    public void pairs(double[] m, Instruction in) {
        for (int lane = 0; lane < lanes; lane++) {
            int middle = in.a + lane;
            double yz = m[middle + Y] * m[middle + Z] * in.weight;
            double zx = m[middle + Z] * m[middle + X] * in.weight;
            double xy = m[middle + X] * m[middle + Y] * in.weight;
            double zy = 0;
            double xz = 0;
            double yx = 0;
            for (int low = in.b + lane, high = middle + TRIPLE; low >= in.lastB; low -= TRIPLE, high += TRIPLE) {
                yz = Math.fma(m[low + Y], m[high + Z], yz);
                zx = Math.fma(m[low + Z], m[high + X], zx);
                xy = Math.fma(m[low + X], m[high + Y], xy);
                zy = Math.fma(m[low + Z], m[high + Y], zy);
                xz = Math.fma(m[low + X], m[high + Z], xz);
                yx = Math.fma(m[low + Y], m[high + X], yx);
            }
            store(m, in, lane, yz + zy, zx + xz, xy + yx);
        }
    }

    @Override
    public void cross(double[] m, Instruction in) {
        for (int lane = 0; lane < lanes; lane++) {
            double yz = 0;
            double zx = 0;
            double xy = 0;
            double zy = 0;
            double xz = 0;
            double yx = 0;
            for (int a = in.a + lane, b = in.b + lane; b >= in.lastB; a += TRIPLE, b -= TRIPLE) {
                yz = Math.fma(m[a + Y], m[b + Z], yz);
                zx = Math.fma(m[a + Z], m[b + X], zx);
                xy = Math.fma(m[a + X], m[b + Y], xy);
                zy = Math.fma(m[a + Z], m[b + Y], zy);
                xz = Math.fma(m[a + X], m[b + Z], xz);
                yx = Math.fma(m[a + Y], m[b + X], yx);
            }
            store(m, in, lane, yz - zy, zx - xz, xy - yx);
        }
    }

    @Override
    public void scaled(double[] m, Instruction in) {
        for (int lane = 0; lane < lanes; lane++) {
            store(
                    m,
                    in,
                    lane,
                    cauchy(m, in, lane, lane + X),
                    cauchy(m, in, lane, lane + Y),
                    cauchy(m, in, lane, lane + Z));
        }
    }

    @Override
    public void dot(double[] m, Instruction in) {
        for (int lane = 0; lane < lanes; lane++) {
            double sum = cauchy(m, in, lane + X, lane + X) + cauchy(m, in, lane + Y, lane + Y);
            store(m, in, lane, sum + cauchy(m, in, lane + Z, lane + Z));
        }
    }

    @Override
    public void square(double[] m, Instruction in) {
        for (int lane = 0; lane < lanes; lane++) {
            store(m, in, lane, halfSquare(m, in, lane + X) + halfSquare(m, in, lane + Y) + halfSquare(m, in, lane + Z));
        }
    }

    private static double halfSquare(double[] m, Instruction in, int slot) {
        double sum = m[in.a + slot] * m[in.a + slot] * in.weight;
        for (int low = in.b, high = in.a + TRIPLE; low >= in.lastB; low -= TRIPLE, high += TRIPLE) {
            sum = Math.fma(m[low + slot], m[high + slot], sum);
        }
        return sum;
    }

    @Override
    public void product(double[] m, Instruction in) {
        for (int lane = 0; lane < lanes; lane++) {
            store(m, in, lane, cauchy(m, in, lane, lane));
        }
    }

    @Override
    public void matrix(double[] m, Instruction in) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int slot = lane; slot < TRIPLE; slot += LANES) {
                double sum = m[in.operands[0] + slot] * m[in.b + lane + X];
                sum = Math.fma(m[in.operands[1] + slot], m[in.b + lane + Y], sum);
                store(m, in, slot, Math.fma(m[in.operands[2] + slot], m[in.b + lane + Z], sum));
            }
        }
    }

    @Override
    public void recurrence(double[] m, Instruction in) {
        for (int lane = 0; lane < lanes; lane++) {
            double sum = 0;
            double weight = in.weight;
            for (int a = in.a + lane, b = in.b + lane; b >= in.lastB; a += TRIPLE, b -= TRIPLE) {
                sum = Math.fma(m[a] * weight, m[b], sum);
                weight += in.weightStep;
            }
            m[in.target + lane] = sum * in.factor / m[in.addend + lane];
        }
    }

    @Override
    public void versine(double[] m, Instruction in) {
        for (int lane = 0; lane < lanes; lane++) {
            m[in.target + lane] = Functions.versine(m, in.a + lane, in.b + lane, LANES);
        }
    }

    private static double cauchy(double[] m, Instruction in, int slotOfA, int slotOfB) {
        double sum = 0;
        for (int a = in.a, b = in.b; b >= in.lastB; a += TRIPLE, b -= TRIPLE) {
            sum = Math.fma(m[a + slotOfA], m[b + slotOfB], sum);
        }
        return sum;
    }

    private static void store(double[] m, Instruction in, int lane, double x, double y, double z) {
        store(m, in, lane + X, x);
        store(m, in, lane + Y, y);
        store(m, in, lane + Z, z);
    }

    private static void store(double[] m, Instruction in, int slot, double product) {
        double addend = m[in.addendCoefficient + slot] * m[in.addend + slot];
        m[in.target + slot] = Math.fma(product, m[in.coefficient + slot], addend) * in.factor;
    }
}
