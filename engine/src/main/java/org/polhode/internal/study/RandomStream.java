package org.polhode.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * Random numbers that are a pure function of seed, stream name and counter, so that no row depends on another.
 *
 * <p>Method: SplitMix64's finaliser, applied twice with a key before each round. Two
 * rounds keep streams from being shifted copies of each other. These bits are part of the results format.
 */
record RandomStream(long firstKey, long secondKey) {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    static RandomStream of(long seed, String name) {
        long key = mix(seed + GOLDEN_GAMMA);
        for (byte letter : name.getBytes(UTF_8)) {
            key = mix(key + GOLDEN_GAMMA + letter);
        }
        return new RandomStream(key, mix(~key));
    }

    long bits(long counter) {
        return mix(mix(firstKey + counter * GOLDEN_GAMMA) ^ secondKey);
    }

    /** Strictly between 0 and 1. */
    double uniform(long counter) {
        return toOpenUnit(bits(counter));
    }

    /** The top 52 bits, as the middle of their cell of the unit interval. */
    static double toOpenUnit(long bits) {
        return ((double) (bits >>> 12) + 0.5) * 0x1p-52;
    }

    static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
