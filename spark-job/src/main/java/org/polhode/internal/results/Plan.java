package org.polhode.internal.results;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Locale;

/** How a study's ids are cut into ranges, one for each task and file. All but the last are equally long. */
public record Plan(long rows, long rowsPerRange) implements Serializable {
    /** Half of the minute that a kill may cost a core, which leaves room for a slower machine. */
    private static final double LONGEST_SECONDS = 30;
    /** Below this, starting a task costs more than running it. */
    private static final double SHORTEST_SECONDS = 0.05;
    /** Fewer rows would leave vector lanes empty and finish no sooner. */
    private static final long FEWEST_ROWS = 32;
    /** About 450 MB with every column. */
    private static final long MOST_ROWS = 2_000_000;

    private static final long MOST_RANGES = 10_000_000;

    public static Plan of(long rows, double secondsPerRow, int cores) {
        double total = (double) rows * secondsPerRow;
        double seconds = Math.min(Math.max(total / Math.max(32, 4 * cores), SHORTEST_SECONDS), LONGEST_SECONDS);
        long longest = Math.min(Math.max((long) Math.ceil(seconds / secondsPerRow), FEWEST_ROWS), MOST_ROWS);
        return new Plan(rows, divideUp(rows, Math.min(divideUp(rows, longest), MOST_RANGES)));
    }

    public int count() {
        return Math.toIntExact(divideUp(rows, rowsPerRange));
    }

    public long firstId(int range) {
        return range * rowsPerRange;
    }

    public long endId(int range) {
        return Math.min(rows, firstId(range) + rowsPerRange);
    }

    public long rowsIn(int range) {
        return endId(range) - firstId(range);
    }

    public long rowsIn(BitSet ranges) {
        return ranges.stream().mapToLong(this::rowsIn).sum();
    }

    public static String fileName(int range) {
        return String.format(Locale.ROOT, "part-%05d.parquet", range);
    }

    private static long divideUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
