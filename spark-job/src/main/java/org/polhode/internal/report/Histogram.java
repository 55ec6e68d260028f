package org.polhode.internal.report;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.percentile_approx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.polhode.internal.analysis.Judgement;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.input.Place;

/**
 * A column's distribution over the rows where it is not null.
 *
 * @param percentiles by name, from the least to the greatest
 */
record Histogram(String title, Axis.Cells axis, long rows, List<Long> counts, Map<String, Double> percentiles) {
    private static final double[] SHARES = {0.01, 0.05, 0.5, 0.95, 0.99, 0.9973};
    /** A percentile is that of a row whose rank is right to one part in this. */
    private static final int RANK_ACCURACY = 20_000;

    private static final int BARS = 48;

    /** Empty if the column was not written, or is always null. */
    static Optional<Histogram> of(Samples samples, String title, String column) {
        if (!samples.has(column)) {
            return Optional.empty();
        }
        Row summary = samples.all()
                .agg(
                        count(col(column)),
                        min(column),
                        max(column),
                        percentile_approx(col(column), lit(SHARES), lit(RANK_ACCURACY)))
                .first();
        if (summary.getLong(0) == 0) {
            return Optional.empty();
        }
        List<Double> values = summary.getList(3);
        Map<String, Double> percentiles = new LinkedHashMap<>();
        percentiles.put("least", summary.getDouble(1));
        IntStream.range(0, SHARES.length).forEach(i -> percentiles.put(Judgement.percent(SHARES[i], 4), values.get(i)));
        percentiles.put("greatest", summary.getDouble(2));
        // A long thin tail, such as a rod's margin, would squeeze everything else into one bar.
        double bulk = values.get(3) > values.get(1) ? values.get(3) - values.get(1) : Double.POSITIVE_INFINITY;
        Axis.Cells axis = new Axis(
                        Axis.of(samples, column, Place.of("the report")).title().replace("log₁₀ ", ""), col(column), 0)
                .cells(
                        Math.max(summary.getDouble(1), values.get(1) - 2 * bulk),
                        Math.min(summary.getDouble(2), values.get(3) + 2 * bulk),
                        BARS,
                        BARS);
        List<Long> counts = new ArrayList<>(Collections.nCopies(axis.count(), 0L));
        samples.all()
                .where(col(column).between(axis.from(), axis.to()))
                .groupBy(axis.indexOf(col(column)))
                .count()
                .collectAsList()
                .forEach(bar -> counts.set((int) bar.getLong(0), bar.getLong(1)));
        return Optional.of(new Histogram(title, axis, summary.getLong(0), counts, percentiles));
    }
}
