package org.polhode.internal.report;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.log10;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataTypes;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.quantity.Quantity;

/**
 * What one axis of a map shows.
 *
 * @param spacing between its values if they are a grid's, or 0
 */
record Axis(String title, Column value, double spacing) {
    /** The range of an axis or a histogram, cut into equal cells. */
    record Cells(String title, double from, double to, int count) {
        Column indexOf(Column value) {
            return least(greatest(floor(value.minus(from).multiply(count / (to - from))), lit(0L)), lit(count - 1L));
        }
    }

    /** The place is that of the option which named the column. */
    static Axis of(Samples samples, String name, Place place) {
        List<org.polhode.internal.sweep.Column> numeric = samples.columns().stream()
                .filter(column -> column.labels().isEmpty())
                .toList();
        List<String> names = numeric.stream().map(column -> column.name()).toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw place.error("these results have no column of numbers named " + Words.quote(name) + "."
                    + Words.didYouMean(name, names) + " They have " + Words.list(names, "and") + ".");
        }
        String column = names.get(index);
        String unit = numeric.get(index).unit().isEmpty()
                ? ""
                : " [" + numeric.get(index).unit() + "]";
        Distribution spread = samples.study().quantities().stream()
                .filter(quantity -> quantity.column().equals(column) && quantity.base() == TimeBase.SECONDS)
                .map(Quantity::distribution)
                .findFirst()
                .orElse(new Distribution.Fixed(0));
        if (spread instanceof Distribution.LogUniform) {
            return new Axis("log₁₀ " + column + unit, log10(col(column)), 0);
        }
        double step = spread instanceof Distribution.Grid grid
                ? (grid.highest() - grid.lowest()) / (double) Math.max(1, grid.count() - 1)
                : 0;
        return new Axis(column + unit, col(column).cast(DataTypes.DoubleType), column.equals("case_index") ? 1 : step);
    }

    /** A grid gets one cell about each of its points, where that is not too many. */
    Cells cells(double lowest, double highest, int wanted, int most) {
        double points = Math.rint((highest - lowest) / spacing) + 1;
        boolean fitsGrid = points <= most;
        double margin = fitsGrid ? spacing / 2 : 0;
        if (highest - lowest <= 1e-9 * Math.abs(highest)) {
            double half = highest == 0 ? 0.5 : 0.01 * Math.abs(highest);
            return new Cells(title, lowest - half, highest + half, 1);
        }
        return new Cells(title, lowest - margin, highest + margin, fitsGrid ? (int) points : wanted);
    }
}
