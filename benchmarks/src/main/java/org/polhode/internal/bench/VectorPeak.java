package org.polhode.internal.bench;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.function.LongSupplier;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Fused multiply-adds in registers, with enough independent chains to fill the processor. It is loaded by name. */
final class VectorPeak implements LongSupplier {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    private static final int ROUNDS = 20_000;

    private final double[] values = new double[12 * S.length()];

    /** Returns how many multiply-adds it did, counting each lane. */
    @Override
    public long getAsLong() {
        int width = S.length();
        DoubleVector p = fromArray(S, values, 10 * width);
        DoubleVector q = fromArray(S, values, 11 * width);
        DoubleVector a = fromArray(S, values, 0);
        DoubleVector b = fromArray(S, values, width);
        DoubleVector c = fromArray(S, values, 2 * width);
        DoubleVector d = fromArray(S, values, 3 * width);
        DoubleVector e = fromArray(S, values, 4 * width);
        DoubleVector f = fromArray(S, values, 5 * width);
        DoubleVector g = fromArray(S, values, 6 * width);
        DoubleVector h = fromArray(S, values, 7 * width);
        DoubleVector i = fromArray(S, values, 8 * width);
        DoubleVector j = fromArray(S, values, 9 * width);
        for (int round = 0; round < ROUNDS; round++) {
            a = p.fma(q, a);
            b = p.fma(q, b);
            c = p.fma(q, c);
            d = p.fma(q, d);
            e = p.fma(q, e);
            f = p.fma(q, f);
            g = p.fma(q, g);
            h = p.fma(q, h);
            i = p.fma(q, i);
            j = p.fma(q, j);
        }
        a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j).intoArray(values, 0);
        return 10L * ROUNDS * width;
    }
}
