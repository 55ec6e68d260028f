package org.polhode.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.polhode.internal.analysis.Bins;
import org.polhode.internal.analysis.Sensitivity;
import org.polhode.internal.analysis.Variable;

/**
 * The inputs behind one variable.
 *
 * @param shares by falling first-order share of its variance
 * @param pair two inputs that explain much more together than those shares say, each with their joint share; or none
 */
record Drivers(List<Sensitivity.Share> shares, List<Sensitivity.Share> pair) {
    private static final int MOST_PAIRED = 24;
    private static final int MOST_BINS = 8;
    private static final double ROWS_PER_CELL = 30;
    private static final double LEAST_GAIN = 0.1;

    /** Looks for a pair in a sample of the variable's rows. A shape of body, for one, is stable only by two ratios together. */
    static Drivers of(
            List<Sensitivity.Share> shares,
            Variable variable,
            List<double[]> rows,
            Function<Sensitivity.Share, Axis> axisOf) {
        double alone =
                shares.stream().limit(2).mapToDouble(Sensitivity.Share::share).sum();
        int bins = (int) Math.min(MOST_BINS, Math.sqrt(rows.size() / ROWS_PER_CELL));
        List<int[]> places = shares.stream()
                .limit(alone < 0.5 && bins > 1 ? MOST_PAIRED : 0)
                .map(axisOf)
                .map(axis -> {
                    double[] values = rows.stream().mapToDouble(axis::valueIn).toArray();
                    double[] edges = Bins.ofEqualCount(values, bins);
                    return Arrays.stream(values)
                            .mapToInt(value -> Bins.indexOf(edges, value))
                            .toArray();
                })
                .toList();
        double[] values = variable.in(rows);
        List<Sensitivity.Share> pair = List.of();
        double best = alone + LEAST_GAIN;
        for (int a = 0; a < places.size(); a++) {
            for (int b = a + 1; b < places.size(); b++) {
                int[] first = places.get(a);
                int[] second = places.get(b);
                double share = Sensitivity.shareOf(values, row -> first[row] * bins + second[row], bins * bins);
                if (share > best) {
                    best = share;
                    pair = List.of(
                            new Sensitivity.Share(shares.get(a).input(), share),
                            new Sensitivity.Share(shares.get(b).input(), share));
                }
            }
        }
        return new Drivers(shares, pair);
    }

    /** In the order in which to plot them. */
    List<Sensitivity.Share> ranked() {
        return Stream.concat(
                        pair.stream(),
                        shares.stream()
                                .filter(share -> pair.stream()
                                        .noneMatch(paired -> paired.input().equals(share.input()))))
                .toList();
    }
}
