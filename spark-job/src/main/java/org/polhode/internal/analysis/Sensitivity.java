package org.polhode.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * First-order variance shares, Var(E[Y | X]) / Var(Y), from rows that are already there.
 *
 * <p>Method: each input is cut into {@link Bins}, and the share is the variance between the bins' means, less what chance
 * alone would put there (the ε² of an analysis of variance). Shares of correlated inputs overlap.
 */
public final class Sensitivity {
    private static final int MOST_BINS = 64;
    private static final int ROWS_FOR_EDGES = 20_000;
    private static final int MOST_OUTLIERS = 2000;
    private static final double OUTLYING_SIGMAS = 3;

    /** Edges for the outliers: for one input, and for all of them together. */
    private static final int MOST_ADDED = 128;

    private static final int MOST_ADDED_IN_ALL = 20_000;

    /** For each bin: the count, the sum and the sum of squares. */
    private static final int SUMS = 3;

    private final Scan scan;
    private final List<String> inputs;
    private final int[] places;
    private final int bins;
    private final RowSample few;

    /** One input's share of an output's variance, from 0 to 1. */
    public record Share(String input, double share) {}

    /** It takes its sample in the scan's next pass, and can be asked from then on. */
    public Sensitivity(Scan scan, long rowCount, List<String> inputs) {
        this.scan = scan;
        this.inputs = inputs;
        this.places = inputs.stream().mapToInt(scan::column).toArray();
        this.bins = (int) Math.max(2, Math.min(Math.sqrt((double) rowCount) / 3, MOST_BINS));
        this.few = scan.ask(RowSample.of(ROWS_FOR_EDGES, rowCount, scan.width()));
    }

    /** An even sample of the scan's rows, in random order. */
    public List<double[]> sample() {
        return few.rows();
    }

    /** Gives the inputs by falling share; none if the output does not vary. Only its finite values count. */
    public void find(Variable output, Consumer<List<Share>> answer) {
        double[] usual =
                Arrays.stream(output.in(few.rows())).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(usual).average().orElse(0);
        double reach = OUTLYING_SIGMAS
                * Math.sqrt(Arrays.stream(usual)
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElse(0));
        // The outliers of a requirement's result are the rows of its rarer value.
        scan.ask(RowSample.outside(output, mean - reach, mean + reach, MOST_OUTLIERS), outliers -> {
            int added = Math.min(MOST_ADDED, MOST_ADDED_IN_ALL / Math.max(1, places.length));
            double[][] edges = Arrays.stream(places)
                    .mapToObj(Variable::new)
                    .map(input -> Bins.refine(
                            Bins.ofEqualCount(input.in(few.rows()), bins), input.in(outliers.rows()), added))
                    .toArray(double[][]::new);
            scan.ask(
                    new Binning(output, mean, places, edges),
                    binning -> answer.accept(IntStream.range(0, places.length)
                            .mapToObj(input -> new Share(inputs.get(input), share(binning.sums[input], mean)))
                            .filter(share -> !Double.isNaN(share.share))
                            .sorted(Comparator.comparingDouble(Share::share).reversed())
                            .toList()));
        });
    }

    /** Sums are taken about a typical value, so that an output with little spread keeps its digits. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Binning(Variable output, double centre, int[] places, double[][] edges, double[][] sums)
            implements Aggregate {
        Binning(Variable output, double centre, int[] places, double[][] edges) {
            this(
                    output,
                    centre,
                    places,
                    edges,
                    Arrays.stream(edges)
                            .map(some -> new double[(some.length + 1) * SUMS])
                            .toArray(double[][]::new));
        }

        @Override
        public void add(double[] row) {
            double value = output.in(row) - centre;
            for (int input = 0; input < places.length && Double.isFinite(value); input++) {
                Sensitivity.add(value, Bins.indexOf(edges[input], row[places[input]]), sums[input]);
            }
        }

        @Override
        public void merge(Aggregate other) {
            for (int input = 0; input < sums.length; input++) {
                for (int i = 0; i < sums[input].length; i++) {
                    sums[input][i] += ((Binning) other).sums[input][i];
                }
            }
        }
    }

    /** The share of the variance of some values that their cells explain; NaN if they do not vary. */
    public static double shareOf(double[] values, IntUnaryOperator cellOf, int cells) {
        double[] sums = new double[cells * SUMS];
        for (int i = 0; i < values.length; i++) {
            add(values[i] - values[0], cellOf.applyAsInt(i), sums);
        }
        return share(sums, values[0]);
    }

    private static void add(double value, int bin, double[] sums) {
        sums[SUMS * bin]++;
        sums[SUMS * bin + 1] += value;
        sums[SUMS * bin + 2] += value * value;
    }

    private static double share(double[] sums, double centre) {
        double count = 0;
        double sum = 0;
        double squares = 0;
        double explained = 0;
        int filled = 0;
        for (int at = 0; at < sums.length; at += SUMS) {
            if (sums[at] > 0) {
                count += sums[at];
                sum += sums[at + 1];
                squares += sums[at + 2];
                explained += sums[at + 1] * sums[at + 1] / sums[at];
                filled++;
            }
        }
        double variance = (squares - sum * sum / count) / (count - 1);
        double withinBins = (squares - explained) / (count - filled);
        // A spread of a few roundings is none.
        return variance > 1e-20 * centre * centre && count > filled
                ? Math.max(0, Math.min(1 - withinBins / variance, 1))
                : Double.NaN;
    }
}
