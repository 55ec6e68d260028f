package org.polhode.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Aggregate;
import org.polhode.internal.analysis.Bins;
import org.polhode.internal.analysis.Judgement;
import org.polhode.internal.analysis.Variable;
import org.polhode.internal.decision.Evidence;

/** A severity's distribution: its histogram, its percentiles and its tail. It is told in the quantity's own sense. */
final class Spread implements Aggregate {
    private static final long serialVersionUID = 1;
    private static final int BARS = 48;
    private static final int EVEN_EDGES = 60;
    private static final int MOST_TAIL_POINTS = 90;
    private static final double[] SHARES = {0.01, 0.05, 0.5, 0.95, 0.99, 0.9973};

    private final Variable severity;
    private final double sign;
    private final Axis.Cells bars;
    private final double[] edges;
    private final long[] barCounts;
    private final long[] counts;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** The sample chooses the edges. The limit is a severity, or NaN. */
    Spread(Variable severity, double sign, double limit, List<double[]> sample, Extents extents) {
        this.severity = severity;
        this.sign = sign;
        double least = extents.lowest()[severity.column()];
        double greatest = extents.highest()[severity.column()];
        double[] found = Arrays.stream(severity.in(sample))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] sorted = found.length > 1 ? found : new double[] {least, greatest};
        DoubleUnaryOperator quantile = share -> sorted[(int) (share * (sorted.length - 1))];
        // A long thin tail, such as a rod's margin, would squeeze everything else into one bar.
        double bulk = quantile.applyAsDouble(0.95) - quantile.applyAsDouble(0.05);
        double reach = bulk > 0 ? 2 * bulk : Double.POSITIVE_INFINITY;
        bars = Axis.NONE.cells(
                Math.max(least, quantile.applyAsDouble(0.05) - reach),
                Math.min(greatest, quantile.applyAsDouble(0.95) + reach),
                BARS,
                BARS);
        double median = quantile.applyAsDouble(0.5);
        edges = Stream.of(
                        IntStream.range(0, 100).mapToDouble(i -> quantile.applyAsDouble(i / 100.0)),
                        DoubleStream.iterate(0.01, rest -> rest * sorted.length > 1, rest -> rest * 0.85)
                                .map(rest -> quantile.applyAsDouble(1 - rest)),
                        IntStream.range(0, EVEN_EDGES).mapToDouble(i -> median + (greatest - median) * i / EVEN_EDGES),
                        DoubleStream.of(limit, greatest).filter(Double::isFinite))
                .flatMapToDouble(some -> some)
                // A value that many rows share gets a bin to itself.
                .flatMap(edge -> DoubleStream.of(edge, Math.nextUp(edge)))
                .sorted()
                .distinct()
                .toArray();
        barCounts = new long[bars.count()];
        counts = new long[edges.length + 1];
    }

    @Override
    public void add(double[] row) {
        double value = severity.in(row);
        if (!Double.isNaN(value)) {
            counts[Bins.indexOf(edges, value)]++;
            barCounts[bars.indexOf(value)] += value >= bars.from() && value <= bars.to() ? 1 : 0;
            lowest = value < lowest ? value : lowest;
            highest = value > highest && value < Double.POSITIVE_INFINITY ? value : highest;
        }
    }

    @Override
    public void merge(Aggregate more) {
        Spread other = (Spread) more;
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
        Arrays.setAll(barCounts, i -> barCounts[i] + other.barCounts[i]);
        lowest = Math.min(lowest, other.lowest);
        highest = Math.max(highest, other.highest);
    }

    /** The band about the tail is the one-sided bound at a confidence, on each side. */
    PageData data(double confidence) {
        long rows = Arrays.stream(counts).sum();
        List<List<@Nullable Double>> histogram = new ArrayList<>();
        double width = (bars.to() - bars.from()) / bars.count();
        for (int bar = 0; bar < bars.count(); bar++) {
            double middle = sign * (bars.from() + (bar + 0.5) * width);
            histogram.add(Arrays.asList(middle - width / 2, middle + width / 2, (double) barCounts[bar]));
        }
        Map<String, @Nullable Double> percentiles = new LinkedHashMap<>();
        percentiles.put("best", HtmlPage.rounded(sign * lowest));
        Arrays.stream(SHARES)
                .forEach(share ->
                        percentiles.put(Judgement.percent(share, 4), HtmlPage.rounded(sign * percentile(share))));
        percentiles.put("worst", HtmlPage.rounded(sign * highest));
        return new PageData()
                .put("rows", rows)
                .put("bars", histogram)
                .put("percentiles", percentiles)
                .put("tail", tail(rows, confidence));
    }

    /** Interpolated between two edges. */
    double percentile(double share) {
        double left = share * (double) Arrays.stream(counts).sum();
        int bin = 0;
        for (; bin < edges.length && counts[bin] < left; bin++) {
            left -= (double) counts[bin];
        }
        double from = bin == 0 ? lowest : Math.max(edges[bin - 1], lowest);
        double to = bin == edges.length ? highest : Math.min(Math.nextDown(edges[bin]), highest);
        return from + (to - from) * left / (double) counts[bin];
    }

    /** Each point is a value, the share of rows that are worse, and its two bounds. */
    private List<List<@Nullable Double>> tail(long rows, double confidence) {
        List<List<@Nullable Double>> points = new ArrayList<>();
        long worse = rows;
        long drawn = Long.MAX_VALUE;
        double leastFall = Math.pow((double) rows, -1.0 / MOST_TAIL_POINTS);
        for (int i = 0; i < edges.length && worse > 0; i++) {
            worse -= counts[i];
            if (edges[i] >= lowest && (worse < 20 || (double) worse < leastFall * (double) drawn)) {
                Evidence beyond = new Evidence(worse, rows - worse, 0.5, confidence);
                points.add(PageData.rounded(
                        sign * edges[i], (double) worse / (double) rows, beyond.lowerBound(), beyond.upperBound()));
                drawn = worse;
            }
        }
        return points;
    }
}
