package org.polhode.internal.analysis;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.xxhash64;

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
 * <p>Method: each input is cut into {@link Bins}, and the share is the variance between the bins' means, less what chance
 * alone would put there (the ε² of an analysis of variance). Shares of correlated inputs overlap.
 */
public final class Sensitivity {
    private static final int MOST_BINS = 64;
    private static final int ROWS_FOR_EDGES = 20_000;
    private static final int MOST_OUTLIERS = 2000;
    private static final double OUTLYING_SIGMAS = 3;

    /** Edges for the outliers: for one input and output, and for all of them together. */
    private static final int MOST_ADDED = 128;

    private static final int MOST_ADDED_IN_ALL = 1_000_000;

    /** For each bin: the count, the sum and the sum of squares. */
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
                        .toArray(Column[]::new))
                .toDF(IntStream.range(0, inputs.size() + outputs.size())
                        .mapToObj(Sensitivity::nameOf)
                        .toArray(String[]::new));
        List<Row> few = numbers.sample(Math.min(1, (double) ROWS_FOR_EDGES / (double) Math.max(1, rowCount)), 0)
                .collectAsList();
        double[][][] edges = edges(numbers, few, rowCount, inputs.size());
        // Sums are taken about a typical value, so that an output with little spread keeps its digits.
        double[] centres = IntStream.range(0, outputs.size())
                .mapToDouble(output -> Arrays.stream(valuesOf(few, inputs.size() + output))
                        .findFirst()
                        .orElse(0))
                .toArray();
        double[][] sums = numbers.javaRDD()
                .treeAggregate(
                        Arrays.stream(edges)
                                .flatMap(Arrays::stream)
                                .map(some -> new double[(some.length + 1) * SUMS])
                                .toArray(double[][]::new),
                        new Binning(edges, centres),
                        new Merging());
        return IntStream.range(0, outputs.size())
                .mapToObj(output -> IntStream.range(0, inputs.size())
                        .mapToObj(input -> new Share(
                                inputs.get(input), share(sums[output * inputs.size() + input], centres[output])))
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

    private static String nameOf(int index) {
        return "number_" + index;
    }

    /** By output and input. */
    private static double[][][] edges(Dataset<Row> numbers, List<Row> few, long rowCount, int inputs) {
        int outputs = numbers.columns().length - inputs;
        int bins = (int) Math.max(2, Math.min(Math.sqrt((double) rowCount) / 3, MOST_BINS));
        int added = Math.min(MOST_ADDED, MOST_ADDED_IN_ALL / (inputs * outputs));
        List<double[]> even = IntStream.range(0, inputs)
                .mapToObj(input -> Bins.ofEqualCount(valuesOf(few, input), bins))
                .toList();
        return IntStream.range(0, outputs)
                .mapToObj(output -> outliers(numbers, inputs + output, valuesOf(few, inputs + output)))
                .map(outliers -> IntStream.range(0, inputs)
                        .mapToObj(input -> Bins.refine(even.get(input), valuesOf(outliers, input), added))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /** An even sample of all the rows whose output is far from its usual values: for a requirement, those of the rarer result. */
    private static List<Row> outliers(Dataset<Row> numbers, int index, double[] usual) {
        if (usual.length == 0) {
            return List.of();
        }
        double mean = Arrays.stream(usual).average().orElseThrow();
        double variance = Arrays.stream(usual)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
        return numbers.where(abs(col(nameOf(index)).minus(mean)).gt(OUTLYING_SIGMAS * Math.sqrt(variance)))
                .orderBy(xxhash64(
                        Arrays.stream(numbers.columns()).map(name -> col(name)).toArray(Column[]::new)))
                .takeAsList(MOST_OUTLIERS);
    }

    /** Adds one partition's sums to another's. */
    private record Merging() implements Function2<double[][], double[][], double[][]> {
        @Override
        public double[][] call(double[][] sums, double[][] more) {
            for (int i = 0; i < sums.length; i++) {
                for (int j = 0; j < sums[i].length; j++) {
                    sums[i][j] += more[i][j];
                }
            }
            return sums;
        }
    }

    /** Adds a row to the sums of the bins that its inputs fall in. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Binning(double[][][] edges, double[] centres) implements Function2<double[][], Row, double[][]> {
        @Override
        public double[][] call(double[][] sums, Row row) {
            int inputs = edges[0].length;
            for (int output = 0; output < centres.length; output++) {
                for (int input = 0; input < inputs && !row.isNullAt(inputs + output); input++) {
                    int found =
                            row.isNullAt(input) ? -1 : Arrays.binarySearch(edges[output][input], row.getDouble(input));
                    int at = SUMS * (found >= 0 ? found + 1 : -found - 1);
                    double value = row.getDouble(inputs + output) - centres[output];
                    double[] own = sums[output * inputs + input];
                    own[at]++;
                    own[at + 1] += value;
                    own[at + 2] += value * value;
                }
            }
            return sums;
        }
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
