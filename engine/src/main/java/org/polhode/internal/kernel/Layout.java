package org.polhode.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How the kernel's one {@code double[]} is laid out. Everything else holds offsets into it.
 *
 * <ul>
 *   <li>A <b>row</b> is one number for each lane.
 *   <li>A <b>triple</b> is three adjacent rows: the x, y and z of a vector.
 *   <li>A <b>series</b> is one triple for each Taylor coefficient, from order 0 (the present value) to {@link #order}.
 *       A scalar's series uses one row of each triple.
 *   <li>A <b>state</b> is a series with one more triple before it, for its value when the last step began.
 * </ul>
 */
final class Layout {
    /** Four vectors of 512 or 256 bits: enough for their work to overlap, and few enough to stay in the nearest cache. */
    static final int LANES = Processor.hasWideVectors() ? 32 : 16;

    static final int X = 0;
    static final int Y = LANES;
    static final int Z = 2 * LANES;
    static final int TRIPLE = 3 * LANES;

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

    final int order;

    private int size = ONES + TRIPLE;

    private final List<Integer> lasting = new ArrayList<>();

    Layout(int order) {
        this.order = order;
    }

    int row() {
        return lasting(reserve(LANES));
    }

    int triple() {
        return reserve(TRIPLE);
    }

    int series() {
        return reserve((order + 1) * TRIPLE);
    }

    int state() {
        int state = reserve((order + 2) * TRIPLE) + TRIPLE;
        lasting.addAll(List.of(state + X, state + Y, state + Z));
        return state;
    }

    /** Marks a row that is read after the step that wrote it, and returns it. */
    int lasting(int row) {
        lasting.add(row);
        return row;
    }

    /** The rows that one step leaves for the next: the single ones, and the states' present values. */
    int[] lastingRows() {
        return lasting.stream().mapToInt(Integer::intValue).toArray();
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
