package org.polhode.internal.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polhode.internal.input.DecimalMark;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;
import org.polhode.internal.table.Conversion;
import org.polhode.internal.table.Grid;

/** Reads a budget's cells as figures. */
final class BudgetTable {
    final Grid grid;
    final BudgetColumns columns;
    final List<String> unitless = new ArrayList<>();

    private final int firstRow;
    private final Conversion conversion;
    private final Optional<Double> statedSign;

    BudgetTable(Grid grid, Optional<DecimalMark> mark, Optional<Double> statedSign, Consumer<String> notices) {
        this.grid = grid;
        this.columns = new BudgetColumns(grid);
        this.statedSign = statedSign;
        List<String> missing = BudgetColumns.FIGURES.subList(0, 4).stream()
                .filter(key -> columns.find(key).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            throw grid.place()
                    .error(
                            "a mass budget needs each item's mass and the position of its centre, and there is no column for "
                                    + Words.list(missing, "or")
                                    + ". Head them Mass (kg), Cx (mm), Cy (mm) and Cz (mm).");
        }
        firstRow = Unit.find(unitInRow(columns.find("mass").orElseThrow()), Dimension.MASS)
                        .isPresent()
                ? 1
                : 0;
        conversion = new Conversion(
                grid,
                firstRow,
                columns.found.values().stream()
                        .filter(heading ->
                                BudgetColumns.FIGURES.contains(heading.key().replace("sigma_", "")))
                        .map(BudgetColumns.Heading::column)
                        .toList(),
                mark,
                notices);
    }

    private String unitInRow(BudgetColumns.Heading heading) {
        return grid.column(heading.column()).get(0).replaceAll("^[(\\[] ?| ?[)\\]]$|^-$", "");
    }

    /** Empty if the table has no such column. */
    String text(String key, int row) {
        return columns.find(key)
                .map(heading -> grid.column(heading.column()).get(row))
                .filter(cell -> !Conversion.isBlank(cell) || key.equals("sign"))
                .orElse("");
    }

    /** Every row that has a figure: items and subtotals alike. */
    List<Item> rows() {
        List<Item> rows = new ArrayList<>();
        Set<String> bare = new LinkedHashSet<>();
        for (int row = firstRow; row < grid.rows(); row++) {
            int at = row;
            Item item = new Item(
                    row,
                    columns.names()
                            .map(heading -> grid.column(heading.column()).get(at))
                            .orElse(""),
                    grid.place().atLine(grid.lineOf(row)),
                    new double[10],
                    new double[10],
                    new double[10]);
            for (int figure = 0; figure < 10; figure++) {
                fill(item, figure, bare);
            }
            if (text("point", row).matches("(?i)true|yes|1")) {
                Arrays.fill(item.values(), 4, 10, Double.NaN);
                Arrays.fill(item.sigmas(), 4, 10, 0);
            }
            if (Arrays.stream(item.values()).anyMatch(value -> !Double.isNaN(value))) {
                rows.add(item);
            }
        }
        unitless.addAll(bare);
        return rows;
    }

    private void fill(Item item, int figure, Set<String> bare) {
        String key = BudgetColumns.FIGURES.get(figure);
        Dimension dimension = BudgetColumns.dimensionOf(figure);
        Optional<BudgetColumns.Heading> own = columns.find(key);
        Conversion.Reading value =
                own.map(heading -> read(heading, item.row(), dimension, bare)).orElse(Conversion.Reading.BLANK);
        item.values()[figure] = value.value();
        item.slacks()[figure] = value.slack();
        columns.find("sigma_" + key).ifPresent(heading -> {
            boolean isShare = unitOf(heading).equals("%")
                    || grid.column(heading.column()).get(item.row()).endsWith("%");
            Conversion.Reading sigma = read(heading, item.row(), isShare ? Dimension.NUMBER : dimension, bare);
            Place place = grid.placeOf(item.row(), heading.column());
            if (sigma.value() < 0) {
                throw place.error("an uncertainty cannot be negative. Leave the sign out.");
            }
            if (sigma.value() > 0
                    && sigma.isBare()
                    && Unit.find(own.map(this::unitOf).orElse(""), dimension)
                            .filter(unit -> unit.convert("1") != 1)
                            .isPresent()) {
                throw place.error("this uncertainty has no unit, and its figure is in " + unitOf(own.orElseThrow())
                        + ". Put its unit in the header.");
            }
            item.sigmas()[figure] = sigma.value() > 0
                    ? sigma.value() * (isShare ? Math.abs(item.value(figure)) : 1) / heading.sigmas()
                    : 0;
        });
    }

    private String unitOf(BudgetColumns.Heading heading) {
        return heading.unit().isEmpty() && firstRow > 0 ? unitInRow(heading) : heading.unit();
    }

    private Conversion.Reading read(BudgetColumns.Heading heading, int row, Dimension dimension, Set<String> bare) {
        String unit = dimension == Dimension.NUMBER && !unitOf(heading).equals("%") ? "" : unitOf(heading);
        Conversion.Reading reading = conversion.read(row, heading.column(), dimension, unit);
        if (reading.isBare() && reading.value() != 0) {
            bare.add(Words.quote(grid.headers().get(heading.column())));
        }
        return reading;
    }

    /** Refuses an item that is not whole, and turns its products into tensor entries. */
    Item complete(Item item) {
        String lead = "the item " + Words.quote(item.name());
        if (Double.isNaN(item.mass()) || (item.mass() != 0 && !item.hasPosition())) {
            throw item.place()
                    .error(lead + " has no " + (Double.isNaN(item.mass()) ? "mass" : "position")
                            + ". Fill it in, since a blank is not taken as zero there."
                            + " If the row is a subtotal, put \"subtotal\" in its name.");
        }
        if (item.hasInertia() && !(Math.min(item.values()[4], Math.min(item.values()[5], item.values()[6])) >= 0)) {
            throw item.place()
                    .error(
                            lead
                                    + " has part of an inertia, or a negative moment. Give all of Ixx, Iyy and Izz, or leave them blank for a point mass.");
        }
        if (!text("quantity", item.row()).matches("|1([.,]0+)?")) {
            throw item.place()
                    .error(lead + " has a quantity of " + Words.quote(text("quantity", item.row()))
                            + ", and a row has one position. Give each piece a row of its own."
                            + " If the row's figures are already those of all its pieces, rename this column.");
        }
        double[] values = item.values().clone();
        if (IntStream.range(7, 10).anyMatch(figure -> item.value(figure) != 0)) {
            double sign = signOf(item);
            IntStream.range(7, 10).forEach(figure -> values[figure] = sign * item.value(figure) + 0.0);
        }
        return new Item(item.row(), item.name(), item.place(), values, item.sigmas(), item.slacks());
    }

    private double signOf(Item item) {
        String word = Measure.tidy(text("sign", item.row())).replace("'", "").toLowerCase(Locale.ROOT);
        Optional<Double> own = word.matches("\\+|positive")
                ? Optional.of(-1.0)
                : word.matches("-|negative|tensor") ? Optional.of(1.0) : Optional.empty();
        if (own.isPresent() && !statedSign.orElse(own.get()).equals(own.get())) {
            throw item.place().error("POIconv here says the opposite of the study's products. Keep one of the two.");
        }
        return own.or(() -> statedSign.filter(any -> word.isEmpty()))
                .orElseThrow(
                        () -> item.place()
                                .error(
                                        "the item " + Words.quote(item.name())
                                                + " has products of inertia, and their sign is "
                                                + (word.isEmpty() ? "not stated" : "given as " + Words.quote(word))
                                                + ". In a column POIconv, write + for +∫xy dm or - for tensor entries. Or state it for all, as in parts: {file: budget.csv, products: tensor}."));
    }
}
