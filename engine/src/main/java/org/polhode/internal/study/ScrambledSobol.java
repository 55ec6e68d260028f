package org.polhode.internal.study;

import org.hipparchus.random.SobolSequenceGenerator;

/** Sobol's sequence, in which any point can be had directly. */
public final class ScrambledSobol {
    /** Hipparchus indexes the sequence with an int. */
    static final int BITS = 31;

    /** The direction numbers by dimension and bit, each with its binary fraction reversed into the low bits. */
    private final long[][] directions;

    public ScrambledSobol(int dimensions) {
        directions = new long[dimensions][BITS];
        if (dimensions > 0) {
            SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimensions);
            for (int bit = 0; bit < BITS; bit++) {
                // The generator runs in Gray code, which has just this bit set at this index.
                double[] point = sobol.skipTo((int) ((2L << bit) - 1));
                for (int dimension = 0; dimension < point.length; dimension++) {
                    directions[dimension][bit] = Long.reverse((long) (point[dimension] * 0x1p52) << 12);
                }
            }
        }
    }

    /** The key of one of a seed's independent scramblings. */
    public static long key(long seed, long number) {
        return new RandomStream(RandomStream.mix(seed), RandomStream.mix(~seed)).bits(number);
    }

    /** Owen's nested scrambling, as a hash in which each bit depends only on those before it, after Laine and Karras. */
    public double get(int dimension, long draw, long key) {
        long x = 0;
        for (long rest = draw; rest != 0; rest &= rest - 1) {
            x ^= directions[dimension][Long.numberOfTrailingZeros(rest)];
        }
        long roundKey = key;
        for (int round = 0; round < 3; round++) {
            x += roundKey;
            roundKey = RandomStream.mix(roundKey + 1);
            x ^= x * (roundKey << 1);
            roundKey = RandomStream.mix(roundKey + 1);
        }
        return RandomStream.toOpenUnit(Long.reverse(x));
    }
}
