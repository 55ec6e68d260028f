package org.polhode.internal.resolve;

import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polhode.internal.input.DecimalMark;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.table.Cells;
import org.polhode.internal.table.Grid;

/** Keeps the row that adds up a table's designs from becoming a design itself. */
final class TotalRows {
    private static final Pattern LABEL =
            Pattern.compile("(?iu)((sub|grand )?totals?|sum|summe|gesamt|ergebnis|average|mean):?");

    private TotalRows() {}

    /** Drops the rows that are certainly totals, and warns of one that only may be. */
    static Grid drop(Grid grid, Collection<Integer> quantityColumns, Consumer<String> notices) {
        Set<Integer> totals = new TreeSet<>();
        int[] others = IntStream.range(0, grid.headers().size())
                .filter(column -> !quantityColumns.contains(column))
                .limit(2)
                .toArray();
        for (int row = 0; row < grid.rows(); row++) {
            int at = row;
            boolean isLabelled = Arrays.stream(others)
                    .anyMatch(
                            column -> LABEL.matcher(grid.column(column).get(at)).matches());
            Place place = grid.place().atLine(grid.lineOf(row));
            if (grid.isDeclaredTotal(row)
                    || (isLabelled && row == grid.rows() - 1 && row > 1 && addsUp(grid, quantityColumns))) {
                notices.accept(place + ": this is the table's total row, and is left out.");
                totals.add(row);
            } else if (isLabelled && row >= grid.rows() - 3) {
                notices.accept(
                        place
                                + ": warning: this row is labelled like a total, and is taken as a design. If it is none, remove it.");
            }
        }
        return totals.isEmpty() ? grid : grid.without(totals);
    }

    /** Whether each of the last row's quantities is blank, or the sum or the mean of its column. */
    private static boolean addsUp(Grid grid, Collection<Integer> columns) {
        return columns.stream()
                .map(grid::column)
                .allMatch(cells -> cells.get(cells.size() - 1).isEmpty()
                        || isTotal(cells, DecimalMark.POINT)
                        || isTotal(cells, DecimalMark.COMMA));
    }

    private static boolean isTotal(Cells cells, DecimalMark mark) {
        double[] values = cells.stream()
                .mapToDouble(
                        cell -> Double.parseDouble(Objects.requireNonNullElse(mark.plain(Measure.tidy(cell)), "NaN")))
                .filter(Double::isFinite)
                .toArray();
        double last = values.length < 3 ? Double.NaN : values[values.length - 1];
        double sum = Arrays.stream(values).sum() - last;
        return Math.min(Math.abs(sum - last), Math.abs(sum / (values.length - 1) - last)) <= 1e-3 * Math.abs(last);
    }
}
