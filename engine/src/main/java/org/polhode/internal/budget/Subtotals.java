package org.polhode.internal.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.body.Inertia;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Words;

/** Tells a budget's items from the rows that add them up, and holds those rows against their items. */
final class Subtotals {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu).*(\\b(sub[- ]?|grand )?totals?\\b|\\bsum\\b|summe\\b|\\bgesamt|\\btotale\\b|итого|合計|合计).*",
            Pattern.DOTALL);

    /** A row that is not labelled is compared with runs of up to this many neighbours. */
    private static final int LONGEST_RUN = 300;

    private final BudgetTable table;
    private final List<Item> items = new ArrayList<>();
    private final List<Item> sums = new ArrayList<>();

    Subtotals(BudgetTable table, Consumer<String> notices) {
        this.table = table;
        List<Item> rows = table.rows();
        Set<Integer> parents = parents(rows);
        for (Item row : rows) {
            (parents.contains(row.row()) || LABEL.matcher(row.name()).matches() || table.grid.isDeclaredTotal(row.row())
                            ? sums
                            : items)
                    .add(row);
        }
        // The lightest first, so that an inner subtotal is gone before the outer one is tried.
        for (Item row : parents.isEmpty()
                ? items.stream()
                        .filter(item -> item.mass() > 0)
                        .sorted(Comparator.comparingDouble(Item::mass))
                        .toList()
                : List.<Item>of()) {
            if (isUnlabelledSum(row, notices)) {
                items.remove(row);
                sums.add(row);
            }
        }
        items.replaceAll(table::complete);
        sums.forEach(this::check);
    }

    List<Item> items() {
        return items;
    }

    List<Item> sums() {
        return sums;
    }

    /** By a column of parents, a column of levels, or numbers such as 1.2 above 1.2.1. */
    private Set<Integer> parents(List<Item> rows) {
        Set<String> named = new HashSet<>();
        for (Item row : rows) {
            named.add(table.text("parent", row.row()));
            String id = table.text("id", row.row());
            for (int dot = id.matches("\\d+(\\.\\d+){1,20}") ? id.indexOf('.') : -1;
                    dot > 0;
                    dot = id.indexOf('.', dot + 1)) {
                named.add(id.substring(0, dot));
            }
        }
        named.remove("");
        ToDoubleFunction<Item> level = row -> table.text("level", row.row()).matches("\\d{1,3}")
                ? Integer.parseInt(table.text("level", row.row()))
                : Double.NaN;
        Set<Integer> parents = IntStream.range(0, rows.size())
                .filter(i -> named.contains(rows.get(i).name())
                        || named.contains(table.text("id", rows.get(i).row()))
                        || (i + 1 < rows.size()
                                && level.applyAsDouble(rows.get(i + 1)) > level.applyAsDouble(rows.get(i))))
                .mapToObj(i -> rows.get(i).row())
                .collect(Collectors.toSet());
        // A table that gives its structure is taken at its word, even if it is flat.
        if (table.columns.find("level").isPresent()
                || table.columns.find("parent").isPresent()) {
            parents.add(-1);
        }
        return parents;
    }

    /** The runs of items just above a row and just below it whose masses add up to its own. */
    private List<List<Item>> runsBeside(Item row, int fewest, int most) {
        int found = Collections.binarySearch(items, row, Comparator.comparingInt(Item::row));
        List<List<Item>> runs = new ArrayList<>();
        for (int step : new int[] {-1, 1}) {
            int first = found >= 0 ? found + step : step < 0 ? -found - 2 : -found - 1;
            double mass = 0;
            double squares = 0;
            for (int i = first, count = 1; i >= 0 && i < items.size() && count <= most; i += step, count++) {
                mass += items.get(i).mass();
                squares += items.get(i).slacks()[0] * items.get(i).slacks()[0];
                // A row that is only suspected must add up exactly, where a labelled one may show rounding.
                if (count >= fewest
                        && Math.abs(mass - row.mass())
                                <= 1e-9 * mass + (found >= 0 ? 0 : row.slacks()[0] + Math.sqrt(3 * squares))) {
                    runs.add(items.subList(Math.min(first, i), Math.max(first, i) + 1));
                }
            }
        }
        return runs;
    }

    private boolean isUnlabelledSum(Item row, Consumer<String> notices) {
        for (List<Item> run :
                runsBeside(row, 2, row.name().isEmpty() || !row.hasPosition() ? items.size() : LONGEST_RUN)) {
            if (!row.hasPosition() || row.name().isEmpty()) {
                return true;
            }
            if (run.stream().allMatch(Item::hasPosition) && isAtCentreOf(row, run, 0)) {
                String problem = Words.quote(row.name()) + " has the mass and the centre of the " + run.size()
                        + " rows beside it, so it may be their subtotal."
                        + " If it is, put \"subtotal\" in its name. If it is an item, add a column \"level\" with 1 in every row.";
                if (row.hasInertia() && hasMomentsOf(row, run)) {
                    return true;
                }
                if (!row.hasInertia()
                        && run.stream()
                                        .map(item -> item.properties().centre())
                                        .distinct()
                                        .count()
                                > 1) {
                    throw row.place().error(problem);
                }
                if (!row.hasInertia()) {
                    notices.accept(row.place() + ": warning: " + problem + " It is counted as an item.");
                }
            }
        }
        return false;
    }

    private static boolean isAtCentreOf(Item row, List<Item> run, double massSlack) {
        double[] centre = Item.sum(run).centre().toArray();
        return IntStream.range(0, 3)
                .allMatch(axis -> Math.abs(row.value(axis + 1) - centre[axis])
                        <= 1e-9
                                + row.slacks()[axis + 1]
                                + run.stream()
                                                .mapToDouble(item -> (Math.abs(item.mass()) * item.slacks()[axis + 1]
                                                                + massSlack
                                                                        * item.slacks()[0]
                                                                        * Math.abs(item.value(axis + 1) - centre[axis]))
                                                        / row.mass())
                                                .sum()
                                        * massSlack);
    }

    private static boolean hasMomentsOf(Item row, List<Item> run) {
        Inertia sum = Item.sum(run).inertia();
        double[] moments = {sum.xx(), sum.yy(), sum.zz()};
        return IntStream.range(0, 3)
                .allMatch(axis ->
                        Math.abs(row.value(axis + 4) - moments[axis]) <= row.slacks()[axis + 4] + 0.01 * moments[axis]);
    }

    /** A subtotal must be that of the items beside it, of its own children, or of all. */
    private void check(Item sum) {
        if (Double.isNaN(sum.mass())) {
            return;
        }
        // A budget's one plain "Total" is of everything, so that a stray row above the others cannot hide from it.
        boolean isOfAll = sum.name().matches("(?i)(grand )?totals?:?")
                && sums.stream()
                                .filter(other -> other.name().equalsIgnoreCase(sum.name()))
                                .count()
                        == 1;
        List<List<Item>> candidates = new ArrayList<>(isOfAll ? List.of() : runsBeside(sum, 1, items.size()));
        for (List<Item> run : List.of(items, descendantsOf(sum))) {
            double squares = run.stream()
                    .mapToDouble(item -> item.slacks()[0] * item.slacks()[0])
                    .sum();
            if (Math.abs(Item.massOf(run) - sum.mass())
                    <= 1e-9 * sum.mass() + sum.slacks()[0] + Math.sqrt(3 * squares)) {
                candidates.add(run);
            }
        }
        String remedy =
                " Look for a missing or repeated row, or a margin that only the total has. If this row is an item, rename it.";
        if (candidates.isEmpty()) {
            throw sum.place()
                    .error(Words.quote(sum.name()) + " is a total of " + Dimension.MASS.show(sum.mass())
                            + ", which the items beside it do not add up to. All items add up to "
                            + Dimension.MASS.show(Item.massOf(items)) + "." + remedy);
        }
        if (sum.hasPosition()
                && sum.mass() > 0
                && candidates.stream().noneMatch(run -> Item.massOf(run) > 0 && isAtCentreOf(sum, run, 1))) {
            throw sum.place()
                    .error(Words.quote(sum.name()) + " is a total whose centre of mass is not that of its items."
                            + remedy);
        }
    }

    private List<Item> descendantsOf(Item sum) {
        Set<String> family = new HashSet<>(List.of(sum.name(), table.text("id", sum.row())));
        String prefix = table.text("id", sum.row()) + ".";
        family.remove("");
        Predicate<Integer> isChild = row -> family.contains(table.text("parent", row));
        for (int size = 0; size < family.size() && table.columns.find("parent").isPresent(); ) {
            size = family.size();
            IntStream.range(0, table.grid.rows())
                    .filter(isChild::test)
                    .forEach(row -> Stream.of("id", "name", "item", "part")
                            .map(key -> table.text(key, row))
                            .filter(name -> !name.isEmpty())
                            .forEach(family::add));
        }
        return items.stream()
                .filter(item ->
                        isChild.test(item.row()) || table.text("id", item.row()).startsWith(prefix))
                .toList();
    }
}
