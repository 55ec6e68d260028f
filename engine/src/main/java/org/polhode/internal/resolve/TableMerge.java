package org.polhode.internal.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.internal.budget.MassBudget;
import org.polhode.internal.effect.rigid.BodyKeys;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.DecimalMark;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.study.Catalogue;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.table.CaseTable;
import org.polhode.internal.table.Cells;
import org.polhode.internal.table.Conversion;
import org.polhode.internal.table.Grid;

/** Reads a case table, and points the study's quantities at its columns. */
final class TableMerge {

    private final Catalogue catalogue;
    private final Mapping options;
    private final Consumer<String> notices;
    private final Map<String, Slot> slots;
    private final Grid grid;
    private final TableLayout layout;
    private final Conversion conversion;
    private final List<CaseTable.Series> series = new ArrayList<>();
    /** What the user's own words say of products, before any report was put in the body's place. */
    private final Optional<Double> writtenSign;

    private Mapping study;

    /** A mass budget has much the same columns as a table of designs, and would have each item judged as a spacecraft. */
    static Study merge(
            Mapping study, Mapping written, Mapping options, Path file, Consumer<String> notices, Catalogue catalogue) {
        String budget =
                "this looks like a mass budget, whose rows are the items of one spacecraft, and not a table of designs. To add them up, put \"body: {parts: "
                        + Words.printable(String.valueOf(file.getFileName())) + "}\" in the study.";
        try {
            TableMerge table = new TableMerge(study, written, options, file, notices, catalogue);
            Study merged = table.merge();
            if (MassBudget.fits(table.grid.headers())) {
                notices.accept(file + ": warning: " + budget + " As it is, each row is judged as a whole spacecraft.");
            }
            return merged;
        } catch (BadInput e) {
            throw MassBudget.looksLikeOne(file)
                    ? new BadInput(
                            file + ": " + budget + " As a table of designs, it has this fault: " + e.getMessage(), e)
                    : e;
        }
    }

    private TableMerge(
            Mapping study, Mapping written, Mapping options, Path file, Consumer<String> notices, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.study = study;
        this.options = options;
        this.notices = notices;
        this.slots = Slot.of(study, catalogue);
        Grid whole = Grid.read(
                file,
                options.findScalar("sheet"),
                cell -> Header.parse(cell, slots).isPresent(),
                Grid.MOST_ROWS);
        whole.remarks().forEach(notices);
        whole.shortRow()
                .ifPresent(
                        place -> notices.accept(
                                place
                                        + ": warning: this row has fewer cells than others. Check that none is left out before its end."));
        this.grid = TotalRows.drop(whole, new TableLayout(whole, slots, study).quantities.keySet(), notices);
        this.layout = new TableLayout(grid, slots, study);
        this.conversion = new Conversion(
                grid,
                firstRow(),
                layout.quantities.keySet(),
                options.findScalar("decimal").map(mark -> mark.oneOf(DecimalMark.class)),
                notices);
        Optional<Double> ownSign = uniformLabel("products")
                .flatMap(label ->
                        BodyKeys.productSign(Mapping.empty(label.place()).with("products", label)));
        if (ownSign.isPresent()
                && !BodyKeys.productSign(options).orElse(ownSign.get()).equals(ownSign.get())) {
            throw options.require("products", "")
                    .place()
                    .error("the table's own products column says the opposite. Keep one of the two.");
        }
        this.writtenSign = BodyKeys.productSign(options)
                .or(() -> ownSign)
                .or(() -> Edits.find(written, "body", "inertia")
                        .flatMap(inertia -> BodyKeys.productSign(inertia.mapping("{products: tensor}"))));
    }

    private Study merge() {
        makeRoom();
        layout.quantities.forEach(this::supply);
        IntStream.range(0, grid.headers().size())
                .filter(column -> !layout.quantities.containsKey(column))
                .forEach(this::carry);
        CaseTable table =
                new CaseTable(grid.place().source(), Arrays.copyOfRange(grid.lines(), firstRow(), grid.rows()), series);
        Place place = options.place();
        Mapping record = Mapping.empty(place)
                .with(
                        "file",
                        new Scalar(
                                place,
                                String.valueOf(Path.of(grid.place().source()).getFileName())))
                .with("rows", new Scalar(place, Integer.toString(table.rows())))
                .with("digest", new Scalar(place, table.digest()));
        notices.accept(grid.place().source() + ": read " + Words.count(table.rows(), "design") + ", with "
                + Words.list(
                        layout.quantities.values().stream()
                                .map(header -> header.slot().stem())
                                .toList(),
                        "and") + ".");
        Study merged = new Study(study.with("cases", record), table, catalogue);
        Columns.available(merged).stream()
                .filter(column -> !Columns.resultName(column).equals(column.name()))
                .forEach(column -> notices.accept(grid.place() + ": warning: the table's column "
                        + Words.quote(Columns.resultName(column))
                        + " keeps its name, so the result of that name is in the column " + column.name() + "."));
        return merged;
    }

    private int firstRow() {
        return layout.hasUnitRow ? 1 : 0;
    }

    /** Removes the study's other ways of saying what the table says. */
    private void makeRoom() {
        for (String form : layout.bodyForms()) {
            replace(
                    "body",
                    BodyKeys.FORMS.stream().filter(other -> !other.equals(form)).toList());
        }
        if (layout.hasAny(Slot.COMPONENTS)) {
            replace("spin", Slot.POLAR);
        } else if (layout.hasAny(List.of("rate"))) {
            replace("spin", Slot.COMPONENTS);
        }
        if (layout.hasAny(List.of("orbit_period", "orbit_altitude"))) {
            study = Edits.remove(study, "orbit", List.of("period", "altitude"));
        }
        if (layout.quantities.values().stream()
                .anyMatch(header -> header.isResultColumn()
                        && Slot.COMPONENTS.contains(header.slot().stem()))) {
            // Result columns always hold inertial rates.
            replace("spin", List.of("frame"));
        }
        if (layout.hasAny(List.of("tilt"))
                && Edits.find(study, "spin", "tilt")
                        .filter(tilt -> "isotropic".equals(tilt.plain()))
                        .isPresent()) {
            study = Edits.put(
                    study,
                    List.of("spin", "azimuth"),
                    Node.of(Map.of("uniform", List.of("0", "360 deg")), grid.place()));
        }
        uniformLabel("axis").ifPresent(axis -> study = Edits.put(study, List.of("spin", "axis"), axis));
    }

    private void replace(String section, List<String> keys) {
        List<String> present = keys.stream()
                .filter(key -> Edits.find(study, section, key).isPresent())
                .map(key -> section + "." + key)
                .toList();
        if (!present.isEmpty()) {
            notices.accept(grid.place().source() + ": its columns take the place of the study's "
                    + Words.list(present, "and") + ".");
            study = Edits.remove(study, section, keys);
        }
    }

    /** A column for a key that cannot differ between rows. To carry it through unread would be a silent misreading. */
    private Optional<Scalar> uniformLabel(String key) {
        return IntStream.range(0, grid.headers().size())
                .filter(column -> Header.stemOf(grid.headers().get(column)).equals(key))
                .mapToObj(column -> {
                    Cells cells = grid.column(column);
                    IntStream.range(firstRow(), grid.rows())
                            .filter(row -> !cells.get(row).equalsIgnoreCase(cells.get(firstRow())))
                            .findFirst()
                            .ifPresent(row -> {
                                throw grid.placeOf(row, column)
                                        .error(
                                                "a study has one " + key
                                                        + " for all its rows. Split the table, or rename the column to carry it through.");
                            });
                    return new Scalar(grid.placeOf(firstRow(), column), cells.get(firstRow()));
                })
                .findFirst();
    }

    private void supply(int column, Header header) {
        boolean isShare = header.slot().isInertiaTolerance()
                && (header.unit().equals("%") || grid.column(column).stream().anyMatch(cell -> cell.endsWith("%")));
        Slot slot = isShare ? new Slot(header.slot().stem(), header.slot().path(), Dimension.NUMBER) : header.slot();
        Place place = grid.place()
                .child(Words.printable(grid.headers().get(column)), grid.place().line());
        Optional<Unit> unit = header.unit().isEmpty()
                ? impliedUnit(slot)
                : Optional.of(Unit.parse(header.unit(), slot.dimension(), place));
        List<String> ways = (header.slot().isInertiaTolerance()
                        ? List.of("%", "kg*m^2")
                        : slot.dimension().usualUnits())
                .stream()
                        .map(name -> Words.quote(slot.stem() + " (" + name + ")"))
                        .toList();
        series.add(conversion.quantity(
                column,
                slot.dimension(),
                unit,
                Slot.PRODUCTS.contains(slot.stem()) ? productSign(column, header, place) : 1,
                () -> place.error("the column has no unit. Put it in the header: " + Words.list(ways, "or") + ".")));
        if (Edits.find(study, slot.path().toArray(String[]::new))
                .filter(Mapping.class::isInstance)
                .isPresent()) {
            notices.accept(place + ": the column takes the place of the study's distribution for " + slot.stem() + ".");
        }
        Mapping reference =
                Mapping.empty(place).with(Section.FROM_TABLE, new Scalar(place, Integer.toString(series.size() - 1)));
        // No declaration settles a parameter's or a tolerance's dimension, so the reference must keep it. The report
        // shows that unit too.
        study = Edits.put(
                study,
                slot.path(),
                slot.isParameter()
                                || slot.isInertiaTolerance()
                                || !header.unit().isEmpty()
                        ? reference.with(
                                "unit",
                                new Scalar(
                                        place,
                                        "1 "
                                                + (header.unit().isEmpty() || slot.isParameter()
                                                        ? slot.dimension().unit()
                                                        : header.unit())))
                        : reference);
    }

    /** A bare number is SI, but not where the table or the study counts inertia in another unit. */
    private Optional<Unit> impliedUnit(Slot slot) {
        if (slot.stem().startsWith("tolerances_")) {
            return Optional.empty();
        }
        if (slot.dimension() != Dimension.INERTIA) {
            return slot.dimension().needsUnit() ? Optional.empty() : Optional.of(Unit.HELD);
        }
        List<String> beside = new ArrayList<>(slot.path());
        beside.set(beside.size() - 1, "unit");
        Stream<String> names = Stream.of(
                        Edits.find(study, beside.toArray(String[]::new))
                                .map(unit -> unit.scalar().text())
                                .stream(),
                        layout.quantities.values().stream().map(Header::unit),
                        grid.titles().stream(),
                        IntStream.range(0, grid.headers().size())
                                .filter(column -> Header.stemOf(grid.headers().get(column))
                                        .contains("unit"))
                                .boxed()
                                .flatMap(column -> grid.column(column).stream().distinct()))
                .flatMap(Function.identity());
        boolean otherUnit = names.flatMap(name ->
                        Unit.find(name, Dimension.INERTIA).or(() -> Header.unitIn(name, Dimension.INERTIA)).stream())
                .anyMatch(unit -> unit.convert("1") != 1);
        return otherUnit ? Optional.empty() : Optional.of(Unit.HELD);
    }

    /** What turns the column into the convention of the study's own tensor. */
    private double productSign(int column, Header header, Place place) {
        boolean zero = grid.column(column).stream().skip(firstRow()).noneMatch(cell -> cell.matches("[^eE]*[1-9].*"));
        double toTensor = header.isResultColumn() || zero
                ? 1
                : writtenSign.orElseThrow(() -> place.error(
                        "tools differ on the sign of the products of inertia, and it is not stated. Name the column "
                                + header.slot().stem()
                                + "_kg_m2 if it holds tensor entries (-∫xy dm) in kg m², or add to the study cases: {products: tensor} or, for +∫xy dm,"
                                + " cases: {products: positive}."));
        Mapping inertia = Edits.find(study, "body", "inertia")
                .map(node -> node.mapping("{products: tensor}"))
                .orElse(Mapping.empty(place));
        boolean hasOwnProducts =
                Slot.PRODUCTS.stream().anyMatch(key -> inertia.has(key) && !layout.hasAny(List.of(key)));
        if (!inertia.has("products") && !hasOwnProducts) {
            study = Edits.put(study, List.of("body", "inertia", "products"), new Scalar(place, "tensor"));
        }
        return toTensor * BodyKeys.productSign(inertia).orElse(1.0);
    }

    private void carry(int column) {
        String text = grid.headers().get(column);
        if (text.isEmpty() && grid.column(column).stream().allMatch(String::isEmpty)) {
            return;
        }
        CaseTable.Series carried = conversion.carried(column);
        series.add(carried);
        carried.labels().stream()
                .filter(label ->
                        !grid.guessedCodePage().isEmpty() && label.chars().anyMatch(letter -> letter > 0x7F))
                .findFirst()
                .ifPresent(label -> notices.accept(
                        grid.place().source() + ": the file is not UTF-8, and was read as " + grid.guessedCodePage()
                                + ". If " + Words.quote(label) + " is misspelt, save the file as UTF-8."));
        boolean mostlyNumbers = carried.kind() != CaseTable.Kind.TEXT
                || grid.column(column).get(firstRow()).matches("[-+−]?\\d[\\d.,]* ?[\\p{L}°/]{1,7}");
        boolean known = Header.parse(text, slots).isPresent() || Columns.isResultName(text);
        if (mostlyNumbers && !known) {
            Header.nearMiss(text, slots)
                    .ifPresent(near -> notices.accept(grid.place() + ": warning: the column " + Words.quote(text)
                            + " is only carried through to the results. Did you mean " + Words.quote(near) + "?"));
        }
    }
}
