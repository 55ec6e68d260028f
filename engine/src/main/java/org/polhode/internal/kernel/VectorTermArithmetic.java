package org.polhode.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Cauchy products on the Vector API.
 *
 * <p>Java 17 boxes a vector that crosses a call which it did not inline, so no method here takes or returns one, even
 * where that would save lines.
 */
final class VectorTermArithmetic implements TermArithmetic {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = S.length();

    /** Terms j and k − j are taken together, so six loads feed six multiply-adds; the newest coefficient comes last. */
    @Override
    public void pairs(double[] m, Term term, int order) {
        double middleWeight = (order + 1) & 1;
        double factor = term.factor(order);
        int target = term.target() + term.shift(order);
        int addend = term.addend() + term.shift(order);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int first = term.a() + lane;
            int middle = first + (order >> 1) * TRIPLE;
            DoubleVector x = fromArray(S, m, middle + X);
            DoubleVector y = fromArray(S, m, middle + Y);
            DoubleVector z = fromArray(S, m, middle + Z);
            DoubleVector yz = y.mul(z).mul(middleWeight);
            DoubleVector zx = z.mul(x).mul(middleWeight);
            DoubleVector xy = x.mul(y).mul(middleWeight);
            int high = middle + TRIPLE;
            for (int low = first + ((order - 1) >> 1) * TRIPLE; low >= first; low -= TRIPLE, high += TRIPLE) {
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
            int gain = term.gain() + lane;
            yz.fma(fromArray(S, m, gain + X).mul(factor), fromArray(S, m, addend + lane + X))
                    .intoArray(m, target + lane + X);
            zx.fma(fromArray(S, m, gain + Y).mul(factor), fromArray(S, m, addend + lane + Y))
                    .intoArray(m, target + lane + Y);
            xy.fma(fromArray(S, m, gain + Z).mul(factor), fromArray(S, m, addend + lane + Z))
                    .intoArray(m, target + lane + Z);
        }
    }

    /** The two halves of each component are summed apart, so that parallel vectors give exactly zero. */
    @Override
    public void cross(double[] m, Term term, int order) {
        double factor = term.factor(order);
        int target = term.target() + term.shift(order);
        int addend = term.addend() + term.shift(order);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector yz = DoubleVector.zero(S);
            DoubleVector zx = yz;
            DoubleVector xy = yz;
            DoubleVector zy = yz;
            DoubleVector xz = yz;
            DoubleVector yx = yz;
            int b = term.b() + lane + order * TRIPLE;
            for (int a = term.a() + lane; b >= term.b(); a += TRIPLE, b -= TRIPLE) {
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
            int gain = term.gain() + lane;
            yz.sub(zy)
                    .fma(fromArray(S, m, gain + X).mul(factor), fromArray(S, m, addend + lane + X))
                    .intoArray(m, target + lane + X);
            zx.sub(xz)
                    .fma(fromArray(S, m, gain + Y).mul(factor), fromArray(S, m, addend + lane + Y))
                    .intoArray(m, target + lane + Y);
            xy.sub(yx)
                    .fma(fromArray(S, m, gain + Z).mul(factor), fromArray(S, m, addend + lane + Z))
                    .intoArray(m, target + lane + Z);
        }
    }

    @Override
    public void scaled(double[] m, Term term, int order) {
        double factor = term.factor(order);
        int target = term.target() + term.shift(order);
        int addend = term.addend() + term.shift(order);
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector x = DoubleVector.zero(S);
            DoubleVector y = x;
            DoubleVector z = x;
            int b = term.b() + lane + order * TRIPLE;
            for (int a = term.a() + lane; b >= term.b(); a += TRIPLE, b -= TRIPLE) {
                DoubleVector scale = fromArray(S, m, a);
                x = scale.fma(fromArray(S, m, b + X), x);
                y = scale.fma(fromArray(S, m, b + Y), y);
                z = scale.fma(fromArray(S, m, b + Z), z);
            }
            int gain = term.gain() + lane;
            x.fma(fromArray(S, m, gain + X).mul(factor), fromArray(S, m, addend + lane + X))
                    .intoArray(m, target + lane + X);
            y.fma(fromArray(S, m, gain + Y).mul(factor), fromArray(S, m, addend + lane + Y))
                    .intoArray(m, target + lane + Y);
            z.fma(fromArray(S, m, gain + Z).mul(factor), fromArray(S, m, addend + lane + Z))
                    .intoArray(m, target + lane + Z);
        }
    }

    @Override
    public void linear(double[] m, Term term, int order) {
        double factor = term.factor(order);
        int target = term.target() + term.shift(order);
        int addend = term.addend() + term.shift(order);
        int a = term.a() + order * TRIPLE;
        for (int slot = 0; slot < TRIPLE; slot += WIDTH) {
            fromArray(S, m, a + slot)
                    .fma(fromArray(S, m, term.gain() + slot).mul(factor), fromArray(S, m, addend + slot))
                    .intoArray(m, target + slot);
        }
    }

    @Override
    public void turned(double[] m, Term term, int order) {
        turnedComponent(m, term, order, X, Y, Z);
        turnedComponent(m, term, order, Y, Z, X);
        turnedComponent(m, term, order, Z, X, Y);
    }

    private static void turnedComponent(double[] m, Term term, int order, int component, int next, int previous) {
        double factor = term.factor(order);
        int target = term.target() + term.shift(order) + component;
        int addend = term.addend() + term.shift(order) + component;
        int a = term.a() + order * TRIPLE;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            fromArray(S, m, a + next + lane)
                    .mul(fromArray(S, m, term.b() + previous + lane))
                    .sub(fromArray(S, m, a + previous + lane).mul(fromArray(S, m, term.b() + next + lane)))
                    .fma(fromArray(S, m, term.gain() + component + lane).mul(factor), fromArray(S, m, addend + lane))
                    .intoArray(m, target + lane);
        }
    }
}
