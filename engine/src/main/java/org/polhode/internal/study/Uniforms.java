package org.polhode.internal.study;

import java.util.List;
import org.hipparchus.random.SobolSequenceGenerator;
import org.polhode.internal.quantity.Quantity;

/**
 * The uniform numbers of a study's drawn quantities, with no table the size of the run.
 *
 * <p>With a grid or a case table, each point has a scrambling of its own, so its draws are as even as a whole study's.
 */
final class Uniforms {
    /** Hipparchus indexes the sequence with an int. */
    static final int SOBOL_BITS = 31;

    private static final int SHUFFLE_ROUNDS = 6;

    private final Sampling sampling;
    private final long samples;
    private final long points;
    private final RandomStream[] streams;
    /** Sobol's direction numbers by dimension and bit, each with its binary fraction reversed into the low bits. */
    private final long[][] directions;

    Uniforms(Study study, List<Quantity> drawn) {
        sampling = study.sampling();
        samples = study.samples();
        points = study.rows() / samples;
        streams = drawn.stream()
                .map(quantity -> RandomStream.of(study.seed(), quantity.key()))
                .toArray(RandomStream[]::new);
        directions = new long[drawn.size()][SOBOL_BITS];
        if (sampling == Sampling.SOBOL && !drawn.isEmpty()) {
            SobolSequenceGenerator sobol = new SobolSequenceGenerator(drawn.size());
            for (int bit = 0; bit < SOBOL_BITS; bit++) {
                // The generator runs in Gray code, which has just this bit set at this index.
                double[] point = sobol.skipTo((int) ((2L << bit) - 1));
                for (int dimension = 0; dimension < point.length; dimension++) {
                    directions[dimension][bit] = Long.reverse((long) (point[dimension] * 0x1p52) << 12);
                }
            }
        }
    }

    double get(int dimension, long id) {
        RandomStream stream = streams[dimension];
        return switch (sampling) {
            case RANDOM -> stream.uniform(id);
            case SOBOL -> sobol(directions[dimension], id / points, stream.bits(~(id % points)));
            case LATIN_HYPERCUBE ->
                Math.min(
                        ((double) shuffled(id / points, stream.bits(~(id % points))) + stream.uniform(id))
                                / (double) samples,
                        1 - 0x1p-53);
        };
    }

    /** Owen's nested scrambling, as a hash in which each bit depends only on those before it, after Laine and Karras. */
    private static double sobol(long[] direction, long draw, long key) {
        long x = 0;
        for (long rest = draw; rest != 0; rest &= rest - 1) {
            x ^= direction[Long.numberOfTrailingZeros(rest)];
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

    /** A permutation of the draws: a Feistel network on the next power of four, repeated until it lands in range. */
    private long shuffled(long draw, long key) {
        int halfBits = (Long.SIZE - Long.numberOfLeadingZeros(samples) + 1) / 2;
        long mask = (1L << halfBits) - 1;
        long value = draw;
        do {
            for (int round = 0; round < SHUFFLE_ROUNDS; round++) {
                long low = value & mask;
                value = (low << halfBits)
                        | (((value >>> halfBits) ^ RandomStream.mix(key + low * SHUFFLE_ROUNDS + round)) & mask);
            }
        } while (value >= samples);
        // The turn makes every stratum equally likely even for a handful of samples.
        return (value + Long.remainderUnsigned(key, samples)) % samples;
    }
}
