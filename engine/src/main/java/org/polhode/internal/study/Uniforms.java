package org.polhode.internal.study;

import java.util.List;
import org.polhode.internal.quantity.Quantity;

/**
 * The uniform numbers of a study's drawn quantities, with no table the size of the run.
 *
 * <p>With a grid or a case table, each point has a scrambling of its own, so its draws are as even as a whole study's.
 */
final class Uniforms {

    private static final int SHUFFLE_ROUNDS = 6;

    private final Sampling sampling;
    private final long samples;
    private final long points;
    private final RandomStream[] streams;
    private final ScrambledSobol sobol;

    Uniforms(Study study, List<Quantity> drawn) {
        sampling = study.sampling();
        samples = study.samples();
        points = study.rows() / samples;
        streams = drawn.stream()
                .map(quantity -> RandomStream.of(study.seed(), quantity.key()))
                .toArray(RandomStream[]::new);
        sobol = new ScrambledSobol(sampling == Sampling.SOBOL ? drawn.size() : 0);
    }

    double get(int dimension, long id) {
        RandomStream stream = streams[dimension];
        return switch (sampling) {
            case RANDOM -> stream.uniform(id);
            case SOBOL -> sobol.get(dimension, id / points, stream.bits(~(id % points)));
            case LATIN_HYPERCUBE ->
                Math.min(
                        ((double) shuffled(id / points, stream.bits(~(id % points))) + stream.uniform(id))
                                / (double) samples,
                        1 - 0x1p-53);
        };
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
