package org.polhode.internal.kernel;

import java.util.Arrays;

/**
 * How the kernel's one {@code double[]} is laid out. Everything else holds offsets into it.
 *
 * <ul>
 *   <li>A <b>row</b> is one number for each lane.
 *   <li>A <b>triple</b> is three adjacent rows: the x, y and z of a vector.
 *   <li>A <b>series</b> is one triple for each Taylor coefficient, from order 0 (the present value) to {@link #ORDER}.
 *       A scalar's series uses one row of each triple.
 *   <li>A <b>state</b> is a series with one more triple before it, for its value when the last step began.
 * </ul>
 */
final class Layout {
    static final int LOG2_ORDER = 4;
    /** A power of two, so that the step rule's root is a shift of the exponent bits. */
    static final int ORDER = 1 << LOG2_ORDER;

    /** Four 512-bit vectors, whose chains of dependent operations overlap in the processor. */
    static final int LANES = 32;

    static final int X = 0;
    static final int Y = LANES;
    static final int Z = 2 * LANES;
    static final int TRIPLE = 3 * LANES;
    /** From a series to its coefficient of the highest order. */
    static final int LAST = ORDER * TRIPLE;

    /**
     * A triple that is never written. It starts 64 bytes after the array's own start, given a 16-byte header, and so does
     * every row after it, to a multiple.
     */
    static final int ZERO = 6;

    /** A triple of ones. */
    static final int ONES = ZERO + TRIPLE;

    /**
     * The G1 collector puts an array of this many doubles at the start of a region, on heaps up to 16 GB, and never moves
     * it. No vector then straddles two cache lines. Only speed depends on this.
     */
    private static final int ALIGNED_LENGTH = 1 << 19;

    private int size = ONES + TRIPLE;

    int row() {
        return reserve(LANES);
    }

    int triple() {
        return reserve(TRIPLE);
    }

    int series() {
        return reserve(LAST + TRIPLE);
    }

    int state() {
        return reserve(LAST + 2 * TRIPLE) + TRIPLE;
    }

    double[] allocate(boolean aligned) {
        double[] memory = new double[aligned ? Math.max(size, ALIGNED_LENGTH) : size];
        Arrays.fill(memory, ONES, ONES + TRIPLE, 1);
        return memory;
    }

    private int reserve(int length) {
        size += length;
        return size - length;
    }
}
