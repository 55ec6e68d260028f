package org.polhode.internal.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where an input is cut, so that an output's mean is about even within each bin. */
public final class Bins {
    /** With fewer to a bin, the edges would follow chance. */
    private static final int LEAST_OUTLIERS = 4;

    private Bins() {}

    /** The lower edges of all bins but the first, which share the values equally. */
    public static double[] ofEqualCount(double[] values, int bins) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return IntStream.range(1, sorted.length == 0 ? 0 : bins)
                .mapToDouble(edge -> sorted[edge * sorted.length / bins])
                .distinct()
                .toArray();
    }

    /**
     * Adds edges that share out the rows with an outlying output, and that fence them in. However rare those rows are, the
     * stretches of the input in which they gather then have bins of their own.
     *
     * @param outliers the input's values in those rows
     */
    static double[] refine(double[] edges, double[] outliers, int mostAdded) {
        if (outliers.length < 2) {
            return edges;
        }
        double[] sorted = Arrays.stream(outliers).sorted().toArray();
        int last = sorted.length - 1;
        // One mean gap beyond the outermost, since a fence right beside it would overstate how thickly they lie.
        double gap = (sorted[last] - sorted[0]) / last;
        DoubleStream fences = DoubleStream.of(sorted[0] - gap, Math.nextUp(sorted[last] + gap));
        DoubleStream inner = Arrays.stream(ofEqualCount(sorted, Math.min(mostAdded, sorted.length / LEAST_OUTLIERS)))
                .flatMap(edge ->
                        isShared(sorted, edge) ? DoubleStream.of(edge, Math.nextUp(edge)) : DoubleStream.of(edge));
        return Stream.of(Arrays.stream(edges), fences, inner)
                .flatMapToDouble(some -> some)
                .sorted()
                .distinct()
                .toArray();
    }

    /** A value that several rows have is one of a grid or a choice, and is a bin by itself. */
    private static boolean isShared(double[] sorted, double value) {
        int at = Arrays.binarySearch(sorted, value);
        return (at > 0 && sorted[at - 1] == value) || (at + 1 < sorted.length && sorted[at + 1] == value);
    }

    /** The count of edges at or below a value. It has no branch to miss, since the values come in no order. */
    public static int indexOf(double[] edges, double value) {
        int count = 0;
        for (int left = edges.length; left > 0; left /= 2) {
            count += edges[count + left / 2] <= value ? left - left / 2 : 0;
        }
        return count;
    }
}
