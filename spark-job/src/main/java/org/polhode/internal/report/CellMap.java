package org.polhode.internal.report;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.when;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;

/**
 * The count of each label in each cell of a plane.
 *
 * @param labels for each layer, the labels that occur
 * @param cells each is its two indices, then a count for every label of every layer in turn
 */
record CellMap(
        String title,
        Axis.Cells x,
        Axis.Cells y,
        String boundaries,
        Map<String, List<String>> labels,
        List<long[]> cells) {
    private static final int MOST_CELLS = 100;
    private static final double ROWS_PER_CELL = 12;

    /** Empty if no row has a place on the plane. */
    static Optional<CellMap> of(Samples samples, String title, Axis x, Axis y, String boundaries) {
        Map<String, Column> layers = layers(samples);
        Dataset<Row> rows =
                samples.physical().where(x.value().isNotNull().and(y.value().isNotNull()));
        Row extent = rows.agg(min(x.value()), max(x.value()), min(y.value()), max(y.value()))
                .first();
        if (extent.isNullAt(0) || layers.isEmpty()) {
            return Optional.empty();
        }
        int wanted = 2 * (int) Math.max(5, Math.min(Math.sqrt((double) samples.count() / ROWS_PER_CELL) / 2, 40));
        Axis.Cells across = cells(x, extent.getDouble(0), extent.getDouble(1), wanted, !boundaries.isEmpty());
        Axis.Cells up = cells(y, extent.getDouble(2), extent.getDouble(3), wanted, !boundaries.isEmpty());
        List<Row> groups = rows.groupBy(Stream.concat(
                                Stream.of(across.indexOf(x.value()), up.indexOf(y.value())), layers.values().stream())
                        .toArray(Column[]::new))
                .count()
                .collectAsList();
        Map<String, List<String>> labels = new LinkedHashMap<>();
        for (String layer : layers.keySet()) {
            int field = 2 + labels.size();
            labels.put(
                    layer,
                    groups.stream()
                            .filter(group -> !group.isNullAt(field))
                            .map(group -> group.getString(field))
                            .distinct()
                            .sorted()
                            .toList());
        }
        return Optional.of(
                new CellMap(title, across, up, boundaries, labels, gather(groups, List.copyOf(labels.values()))));
    }

    /** Draws that fill the inertia plane are shown on all of it, so that its boundaries fall between cells. */
    private static Axis.Cells cells(Axis axis, double lowest, double highest, int wanted, boolean isPlane) {
        boolean fills = isPlane && axis.spacing() == 0 && highest - lowest > 1.8 && lowest >= -1 && highest <= 1;
        return axis.cells(fills ? -1 : lowest, fills ? 1 : highest, wanted, MOST_CELLS);
    }

    private static Map<String, Column> layers(Samples samples) {
        Map<String, Column> layers = new LinkedHashMap<>();
        Stream.of("stability", "outcome", "precession")
                .filter(samples::has)
                .forEach(name -> layers.put(name, col(name)));
        Dynamics dynamics = samples.study().dynamics();
        List<String> rates = List.of("wx_final_rad_s", "wy_final_rad_s", "wz_final_rad_s");
        if (dynamics.any(Effect.Trait.DISSIPATES)
                && !dynamics.hasOutsideTorque()
                && rates.stream().allMatch(samples::has)) {
            Column fastest = greatest(rates.stream().map(name -> abs(col(name))).toArray(Column[]::new));
            Column ending = lit(null).cast(DataTypes.StringType);
            for (String name : rates) {
                ending = when(
                                abs(col(name)).equalTo(fastest),
                                concat(when(col(name).lt(0), "−").otherwise("+"), lit(name.substring(1, 2))))
                        .otherwise(ending);
            }
            layers.put("ending", ending);
        }
        return layers;
    }

    private static List<long[]> gather(List<Row> groups, List<List<String>> labels) {
        int width = 2 + labels.stream().mapToInt(List::size).sum();
        Map<Long, long[]> cells = new TreeMap<>();
        for (Row group : groups) {
            long[] cell = cells.computeIfAbsent(
                    group.getLong(0) * MOST_CELLS + group.getLong(1),
                    key -> Arrays.copyOf(new long[] {group.getLong(0), group.getLong(1)}, width));
            int offset = 2;
            for (int layer = 0;
                    layer < labels.size();
                    offset += labels.get(layer++).size()) {
                if (!group.isNullAt(2 + layer)) {
                    cell[offset + labels.get(layer).indexOf(group.getString(2 + layer))] +=
                            group.getLong(group.size() - 1);
                }
            }
        }
        return List.copyOf(cells.values());
    }
}
