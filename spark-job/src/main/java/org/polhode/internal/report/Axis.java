package org.polhode.internal.report;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.analysis.Scan;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Label;

/**
 * One of a scan's columns, as an axis shows it.
 *
 * @param title with the unit
 * @param factor turns a stored value into that unit
 * @param spacing between its values, in that unit, if they are a grid's; or 0
 */
record Axis(String title, int column, double factor, boolean isLogarithmic, double spacing) implements Serializable {
    /** The second axis of a map that has only one input. */
    static final Axis NONE = new Axis("", Scan.LOT, 0, false, 0);

    /** The range of an axis or a histogram, cut into equal cells. */
    record Cells(String title, double from, double to, int count) implements Serializable {
        int indexOf(double value) {
            return Math.max(0, Math.min((int) ((value - from) * count / (to - from)), count - 1));
        }
    }

    /** The place is that of the option which named the column. */
    static Axis of(Samples samples, Scan scan, String name, Place place) {
        List<Column> numeric = samples.columns().stream()
                .filter(column -> column.type() != Column.Type.STRING)
                .toList();
        List<String> names = numeric.stream().map(Column::name).toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw place.error("these results have no column of numbers named " + Words.quote(name) + "."
                    + Words.didYouMean(name, names) + " They have " + Words.list(names, "and") + ".");
        }
        String column = names.get(index);
        Label label = Label.of(samples.study(), numeric.get(index));
        Distribution spread = samples.study().quantities().stream()
                .filter(quantity -> quantity.column().equals(column) && quantity.base() == TimeBase.SECONDS)
                .map(Quantity::distribution)
                .findFirst()
                .orElse(new Distribution.Fixed(0));
        double step = spread instanceof Distribution.Grid grid
                ? (grid.highest() - grid.lowest()) / (double) Math.max(1, grid.count() - 1)
                : 0;
        return new Axis(
                label.heading(),
                scan.column(column),
                label.factor(),
                spread instanceof Distribution.LogUniform,
                column.equals("case_index") ? 1 : step * label.factor());
    }

    /** In the unit of the title. */
    double valueIn(double[] row) {
        return row[column] * factor;
    }

    /** Along the axis. */
    double placeOf(double[] row) {
        return isLogarithmic ? Math.log10(valueIn(row)) : valueIn(row);
    }

    String placeTitle() {
        return isLogarithmic ? title + ", log₁₀" : title;
    }

    /** A grid gets one cell about each of its points, where that is not too many. */
    Cells cells(double lowest, double highest, int wanted, int most) {
        double points = Math.rint((highest - lowest) / spacing) + 1;
        boolean fitsGrid = points <= most;
        double margin = fitsGrid ? spacing / 2 : 0;
        if (highest - lowest <= 1e-9 * Math.abs(highest)) {
            double half = highest == 0 ? 0.5 : 0.01 * Math.abs(highest);
            return new Cells(placeTitle(), lowest - half, highest + half, 1);
        }
        return new Cells(placeTitle(), lowest - margin, highest + margin, fitsGrid ? (int) points : wanted);
    }
}
