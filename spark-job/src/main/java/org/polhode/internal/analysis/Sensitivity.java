package org.polhode.internal.analysis;

import static org.apache.spark.sql.functions.col;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;

/**
 * First-order variance shares, Var(E[Y | X]) / Var(Y), from rows that are already there.
 *
 * <p>Method: each input is cut into bins of equal count, and the share is the variance between the bins' means, less what
 * chance alone would put there (the ε² of an analysis of variance). Shares of correlated inputs overlap.
 */
public final class Sensitivity {
    private static final int MOST_BINS = 64;
    private static final int ROWS_FOR_EDGES = 20_000;
    /** For each output: the count, the sum and the sum of squares. */
    private static final int SUMS = 3;

    /** One input's share of an output's variance, from 0 to 1. */
    public record Share(String input, double share) {}

    private Sensitivity() {}

    /** For each output, the inputs by falling share; none for an output that does not vary. Null outputs are left out. */
    public static List<List<Share>> of(Dataset<Row> rows, long rowCount, List<String> inputs, List<Column> outputs) {
        if (inputs.isEmpty() || outputs.isEmpty()) {
            return outputs.stream().map(output -> List.<Share>of()).toList();
        }
        Dataset<Row> numbers = rows.select(Stream.concat(inputs.stream().map(name -> col(name)), outputs.stream())
                .map(column -> column.cast(DataTypes.DoubleType))
                .toArray(Column[]::new));
        List<Row> few = numbers.sample(Math.min(1, (double) ROWS_FOR_EDGES / (double) Math.max(1, rowCount)), 0)
                .collectAsList();
        int bins = (int) Math.max(2, Math.min(Math.sqrt((double) rowCount) / 3, MOST_BINS));
        double[][] edges = IntStream.range(0, inputs.size())
                .mapToObj(input -> edges(valuesOf(few, input), bins))
                .toArray(double[][]::new);
        // Sums are taken about a typical value, so that an output with little spread keeps its digits.
        double[] centres = IntStream.range(0, outputs.size())
                .mapToDouble(output -> Arrays.stream(valuesOf(few, inputs.size() + output))
                        .findFirst()
                        .orElse(0))
                .toArray();
        double[] sums = numbers.javaRDD()
                .treeAggregate(
                        new double[inputs.size() * outputs.size() * MOST_BINS * SUMS],
                        new Binning(edges, centres),
                        (a, b) -> IntStream.range(0, a.length)
                                .mapToDouble(i -> a[i] + b[i])
                                .toArray());
        return IntStream.range(0, outputs.size())
                .mapToObj(output -> IntStream.range(0, inputs.size())
                        .mapToObj(input -> new Share(
                                inputs.get(input), share(sums, offset(input, output, centres.length), centres[output])))
                        .filter(share -> !Double.isNaN(share.share))
                        .sorted(Comparator.comparingDouble(Share::share).reversed())
                        .toList())
                .toList();
    }

    private static double[] valuesOf(List<Row> rows, int index) {
        return rows.stream()
                .filter(row -> !row.isNullAt(index))
                .mapToDouble(row -> row.getDouble(index))
                .toArray();
    }

    private static double[] edges(double[] values, int bins) {
        Arrays.sort(values);
        return IntStream.range(1, values.length == 0 ? 0 : bins)
                .mapToDouble(edge -> values[edge * values.length / bins])
                .distinct()
                .toArray();
    }

    private static int offset(int input, int output, int outputs) {
        return (input * outputs + output) * MOST_BINS * SUMS;
    }

    /** Adds a row to the sums of the bins that its inputs fall in. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Binning(double[][] edges, double[] centres) implements Function2<double[], Row, double[]> {
        @Override
        public double[] call(double[] sums, Row row) {
            for (int input = 0; input < edges.length; input++) {
                int found = row.isNullAt(input) ? -1 : Arrays.binarySearch(edges[input], row.getDouble(input));
                int bin = found >= 0 ? found + 1 : -found - 1;
                for (int output = 0; output < centres.length; output++) {
                    if (!row.isNullAt(edges.length + output)) {
                        double value = row.getDouble(edges.length + output) - centres[output];
                        int at = offset(input, output, centres.length) + bin * SUMS;
                        sums[at]++;
                        sums[at + 1] += value;
                        sums[at + 2] += value * value;
                    }
                }
            }
            return sums;
        }
    }

    private static double share(double[] sums, int first, double centre) {
        double count = 0;
        double sum = 0;
        double squares = 0;
        double explained = 0;
        int filled = 0;
        for (int at = first; at < first + MOST_BINS * SUMS; at += SUMS) {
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
