package org.polhode.internal.budget;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.polhode.body.Inertia;
import org.polhode.body.MassProperties;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.DecimalMark;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.TextFile;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Gaussian;
import org.polhode.internal.table.Grid;

/** Puts a mass budget into a study: as its parts, or if too much varies for that, as one uncertain body. */
public final class MassBudget {
    public static final int MOST_MEGABYTES = 20;

    private static final int MOST_ROWS = 20_000;

    /** Of the study's limit on varying quantities, this leaves the rest for everything else. */
    private static final int MOST_VARYING = 800;

    /** Beyond this many, the items that do not vary become one part, so that a sample costs no more for them. */
    private static final int MOST_FIXED_PARTS = 50;

    private MassBudget() {}

    public static boolean fits(List<String> headers) {
        return BudgetColumns.fit(headers);
    }

    /** Whether a file is a table with a budget's headers. */
    public static boolean looksLikeOne(Path file) {
        try {
            return Files.size(file) <= (long) MOST_MEGABYTES << 20
                    && fits(Grid.headersOf(file, BudgetColumns::isHeader));
        } catch (BadInput | IOException e) {
            return false;
        }
    }

    /** The options are those of a table: sheet, decimal and products. The body must have no other form. */
    public static Mapping merge(
            Mapping study, Path file, Mapping options, Optional<Double> sign, Consumer<String> notices) {
        Place place = TextFile.check(file, MOST_MEGABYTES);
        if (Grid.headersOf(file, BudgetColumns::isHeader).isEmpty()) {
            throw place.error(
                    "no header of a mass budget was found in the first rows. It needs the columns Item, Mass (kg), Cx (mm), Cy (mm) and Cz (mm).");
        }
        Grid grid = Grid.read(file, options.findScalar("sheet"), BudgetColumns::isHeader, MOST_ROWS);
        grid.remarks().forEach(notices);
        BudgetTable table = new BudgetTable(
                grid, options.findScalar("decimal").map(mark -> mark.oneOf(DecimalMark.class)), sign, notices);
        Subtotals rows = new Subtotals(table, notices);
        List<Item> items = rows.items();
        if (!(Item.massOf(items) > 0)) {
            throw place.error("the items' masses add up to " + Dimension.MASS.show(Item.massOf(items))
                    + ". Check them: only a cut-out has a negative mass.");
        }
        warnOfTwins(items, notices);
        long varying = items.stream().mapToLong(Item::varying).sum();
        notices.accept(account(table, rows, varying));
        Mapping body = study.require("body", "").mapping("").without("file", "parts", "products");
        if (varying <= MOST_VARYING) {
            return study.with("body", body.with("parts", new Sequence(place, partsOf(items, place))));
        }
        RollUp total = new RollUp(items);
        Mapping figures = figuresOf(valuesOf(total.whole), total.sigmas(), place);
        List<Node> correlations = new ArrayList<>(study.find("correlations")
                .map(list -> list.list("[{between: [ixx, iyy], coefficient: 0.8}]"))
                .orElse(List.of()));
        total.correlations().forEach(entry -> correlations.add(Node.of(entry, place)));
        Mapping merged = study.with(
                "body",
                body.with("inertia", figures.require("inertia", ""))
                        .with("mass", figures.require("mass", ""))
                        .with("centre_of_mass", figures.require("position", "")));
        return correlations.isEmpty() ? merged : merged.with("correlations", new Sequence(place, correlations));
    }

    private static void warnOfTwins(List<Item> items, Consumer<String> notices) {
        Set<String> seen = new HashSet<>();
        items.stream()
                .filter(item -> !seen.add(item.name() + Arrays.toString(item.values())))
                .findFirst()
                .ifPresent(item -> notices.accept(item.place() + ": warning: the item " + Words.quote(item.name())
                        + " repeats an earlier row, position and all. Both are counted."));
    }

    private static String account(BudgetTable table, Subtotals rows, long varying) {
        String sums = rows.sums().stream()
                        .limit(5)
                        .map(sum -> Words.quote(sum.name()))
                        .collect(joining(", "))
                + (rows.sums().size() > 5 ? " and more" : "");
        return table.grid.place().source() + ": read a mass budget of "
                + Words.count(rows.items().size(), "item") + " and " + Dimension.MASS.show(Item.massOf(rows.items()))
                + ", with " + Words.count(varying, "uncertain figure") + "."
                + (rows.sums().isEmpty() ? "" : " Taken as totals, checked and not counted: " + sums + ".")
                + (table.unitless.isEmpty()
                        ? ""
                        : " With no unit, and so taken as SI (kg, m and kg m²): " + String.join(", ", table.unitless)
                                + ".")
                + (table.columns.unused.isEmpty() ? "" : " Not used: " + String.join(", ", table.columns.unused) + ".")
                + (varying <= MOST_VARYING
                        ? ""
                        : " That is more than " + MOST_VARYING
                                + ", so they are rolled up to first order, into correlated normal errors of the whole body's mass, centre and tensor.");
    }

    private static List<Node> partsOf(List<Item> items, Place place) {
        List<Item> fixed = items.stream().filter(item -> item.varying() == 0).toList();
        boolean isJoined = fixed.size() > MOST_FIXED_PARTS && Item.massOf(fixed) > 0;
        List<Node> parts = new ArrayList<>();
        Set<String> names = new HashSet<>();
        if (isJoined) {
            parts.add(partOf("fixed_items", figuresOf(valuesOf(Item.sum(fixed)), new double[10], place), names));
        }
        for (Item item : items) {
            if (!isJoined || item.varying() > 0) {
                Mapping figures = figuresOf(
                        IntStream.range(0, 10).mapToDouble(item::value).toArray(), item.sigmas(), item.place());
                boolean isPoint = !item.hasInertia()
                        && Arrays.stream(item.sigmas(), 4, 10).allMatch(sigma -> sigma == 0);
                parts.add(partOf(item.name(), isPoint ? figures.without("inertia") : figures, names));
            }
        }
        return parts;
    }

    private static Node partOf(String wanted, Mapping figures, Set<String> taken) {
        String stem = Words.identifier(wanted).isEmpty() ? "item_" + (taken.size() + 1) : Words.identifier(wanted);
        String name = stem;
        for (int copy = 2; !taken.add(name); copy++) {
            name = stem + "_" + copy;
        }
        return figures.with("name", new Scalar(figures.place(), name))
                .with("shape", new Scalar(figures.place(), figures.has("inertia") ? "tensor" : "point"));
    }

    private static double[] valuesOf(MassProperties body) {
        Inertia inertia = body.inertia();
        return new double[] {
            body.mass(),
            body.centre().getX(),
            body.centre().getY(),
            body.centre().getZ(),
            inertia.xx(),
            inertia.yy(),
            inertia.zz(),
            inertia.xy(),
            inertia.xz(),
            inertia.yz()
        };
    }

    /** The keys mass, position and inertia, as a part has them. */
    private static Mapping figuresOf(double[] values, double[] sigmas, Place place) {
        IntFunction<Object> figure = i -> {
            Map<String, Object> normal = new TreeMap<>(Map.of("mean", values[i], "sigma", sigmas[i]));
            // A negative mass would turn the item into a cut-out.
            if (i == 0 && values[0] > 0 && values[0] <= Gaussian.REACH * sigmas[0]) {
                normal.put("min", 0);
            }
            return sigmas[i] == 0 ? (Object) values[i] : Map.of("normal", normal);
        };
        Map<String, Object> inertia = new LinkedHashMap<>();
        IntStream.range(4, 10).forEach(i -> inertia.put(BudgetColumns.FIGURES.get(i), figure.apply(i)));
        inertia.put("products", "tensor");
        return Node.of(
                        new TreeMap<>(Map.of(
                                "mass",
                                figure.apply(0),
                                "position",
                                IntStream.range(1, 4).mapToObj(figure).toList(),
                                "inertia",
                                inertia)),
                        place)
                .mapping("");
    }
}
