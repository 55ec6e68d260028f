package org.polhode.internal.results;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * How a study's ids are cut into ranges, one for each task and file.
 *
 * @param batches the first sweep's, then one for each time that the folder was extended
 */
public record Plan(List<Batch> batches) implements Serializable {
    /** Half of the minute that a kill may cost a core, which leaves room for a slower machine. */
    private static final double LONGEST_SECONDS = 30;

    /** Below this, starting a task costs more than running it. */
    private static final double SHORTEST_SECONDS = 0.05;

    /** Fewer rows would leave vector lanes empty and finish no sooner. */
    private static final long FEWEST_ROWS = 32;

    /** About 450 MB with every column. */
    private static final long MOST_ROWS = 2_000_000;

    private static final long MOST_RANGES = 10_000_000;

    /** Ranges that are equally long, apart from the last. */
    public record Batch(long rows, long rowsPerRange) implements Serializable {
        public int count() {
            return Math.toIntExact(divideUp(rows, rowsPerRange));
        }
    }

    public Plan(long rows, long rowsPerRange) {
        this(List.of(new Batch(rows, rowsPerRange)));
    }

    public static Plan of(long rows, double secondsPerRow, int cores) {
        double total = (double) rows * secondsPerRow;
        double seconds = Math.min(Math.max(total / Math.max(32, 4 * cores), SHORTEST_SECONDS), LONGEST_SECONDS);
        long longest = Math.min(Math.max((long) Math.ceil(seconds / secondsPerRow), FEWEST_ROWS), MOST_ROWS);
        return new Plan(rows, divideUp(rows, Math.min(divideUp(rows, longest), MOST_RANGES)));
    }

    Plan followedBy(Plan more) {
        return new Plan(Stream.concat(batches.stream(), more.batches.stream()).toList());
    }

    public long rows() {
        return batches.stream().mapToLong(Batch::rows).sum();
    }

    /** Of the first batch. */
    public long rowsPerRange() {
        return batches.get(0).rowsPerRange;
    }

    public int count() {
        return batches.stream().mapToInt(Batch::count).sum();
    }

    public long firstId(int range) {
        long id = 0;
        long left = range;
        for (Batch batch : batches) {
            id += Math.min(left * batch.rowsPerRange, batch.rows);
            left = Math.max(0, left - batch.count());
        }
        return id;
    }

    public long endId(int range) {
        return firstId(range + 1);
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
