package org.polhode.internal.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;
import org.polhode.internal.table.CaseTable;
import org.polhode.internal.theory.Spacecraft;

/** One mapping of a study while it is being read by its declared keys. Each quantity read joins the study's list. */
public final class Section {
    /** In a resolved study, stands where a distribution would, with the index of one of the table's series. */
    public static final String FROM_TABLE = "from_cases";

    private final Key declaration;
    private final Mapping mapping;
    private final String prefix;
    private final Unit implied;
    private final Reading reading;

    /** What all of a study's sections share. */
    private static final class Reading {
        final List<Quantity> quantities = new ArrayList<>();
        final @Nullable CaseTable table;
        final Overrides overrides;
        int derived;

        Reading(@Nullable CaseTable table, Overrides overrides) {
            this.overrides = overrides;
            this.table = table;
        }
    }

    public Section(Key declaration, Mapping document, @Nullable CaseTable table) {
        this(declaration, document, "", Unit.HELD, new Reading(table, new Overrides(document)));
    }

    private Section(Key declaration, Mapping mapping, String prefix, Unit implied, Reading reading) {
        this.declaration = declaration;
        this.mapping = declaration.form() == Key.Form.PARAMETERS ? mapping : mapping.allowOnly(declaration.keyNames());
        this.prefix = prefix;
        this.implied = implied;
        this.reading = reading;
    }

    public Mapping mapping() {
        return mapping;
    }

    public Place place() {
        return mapping.place();
    }

    public boolean has(String key) {
        return mapping.has(key);
    }

    /** Its key path, such as {@code sliders.tube}. */
    public String path() {
        return prefix.replaceFirst("\\.$", "");
    }

    public Overrides overrides() {
        return reading.overrides;
    }

    public Key declarationOf(String key) {
        return declaration.key(key);
    }

    /** Every quantity read so far, from any section of the study. */
    public List<Quantity> quantities() {
        return List.copyOf(reading.quantities);
    }

    /** Sets aside room in {@link Spacecraft#derived}, and returns where it starts. */
    public int reserve(int count) {
        reading.derived += count;
        return reading.derived - count;
    }

    /** One that is optional and left out is empty. */
    public Section child(String key) {
        Key inner = declaration.key(key);
        return has(key) || inner.isRequired()
                ? requiredChild(key)
                : new Section(inner, Mapping.empty(place()), prefix + key + ".", Unit.HELD, reading);
    }

    /** One that other keys make necessary. */
    public Section requiredChild(String key) {
        Key inner = declaration.key(key);
        return new Section(
                inner,
                mapping.require(key, inner.example()).mapping(inner.example()),
                prefix + key + ".",
                Unit.HELD,
                reading);
    }

    /** The sections of a list, each under its own name. A list that is left out has none. */
    public List<Section> items(String key) {
        Key list = declaration.key(key);
        List<Section> items = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Node item : mapping.find(key)
                .map(node -> node.list("[" + list.example() + "]"))
                .orElse(List.of())) {
            Mapping content = item.mapping(list.example());
            String name = nameOf(content, items.size());
            if (!names.add(name)) {
                throw content.place()
                        .error("two parts go by the name " + Words.quote(name)
                                + " in the results' columns. Rename one.");
            }
            Node named =
                    content.movedTo(content.place().child(name, content.place().line()));
            items.add(new Section(list, (Mapping) named, prefix + key + "." + name + ".", Unit.HELD, reading));
        }
        return items;
    }

    /** The one section under a short form's key, if it is there, and then the items of the list. */
    public List<Section> oneAndMany(String shortForm, String list) {
        List<Section> all = new ArrayList<>(has(shortForm) ? List.of(child(shortForm)) : List.of());
        all.addAll(items(list));
        return all;
    }

    /** A part's name as a piece of a column name; its number, from 1, if it has none. */
    public static String nameOf(Mapping part, int index) {
        String key = part.findScalar("name")
                .map(scalar -> Words.identifier(scalar.text()))
                .orElse("");
        return key.isEmpty() ? Integer.toString(index + 1) : key;
    }

    /** This section, with another unit for its bare numbers. */
    public Section implying(Unit unit) {
        return new Section(declaration, mapping, prefix, unit, reading);
    }

    /** Its value, or else its declared default. */
    public Node node(String key, String example) {
        Key declared = declaration.key(key);
        return has(key) || declared.isRequired()
                ? mapping.require(key, example)
                : new Scalar(place().child(key, place().line()), declared.fallback());
    }

    public String label(String key) {
        List<String> labels = declaration.key(key).labels();
        return node(key, labels.get(0)).scalar().oneOf(labels);
    }

    /** Its value, or else its declared default. */
    public Quantity quantity(String key) {
        Key declared = declaration.key(key);
        return has(key) || declared.isRequired()
                ? required(key)
                : read(key, node(key, ""), declared.dimension(), declared.bounds());
    }

    /** One that other keys make necessary. */
    public Quantity required(String key) {
        Key declared = declaration.key(key);
        Dimension dimension = declared.dimension();
        String example = dimension == Dimension.NUMBER
                ? "0.5"
                : "5 " + dimension.usualUnits().get(0);
        return read(key, mapping.require(key, example), dimension, declared.bounds());
    }

    /** Null if it is left out. */
    public @Nullable Quantity find(String key) {
        return has(key) ? quantity(key) : null;
    }

    /** Reads a value that stands for a key, which need not be declared. */
    public Quantity read(String key, Node node, Dimension dimension, Bounds bounds) {
        if (reading.table != null && node instanceof Mapping reference && reference.has(FROM_TABLE)) {
            return fromTable(reading.table, key, reference, dimension, bounds);
        }
        DistributionReader reader = new DistributionReader(dimension, implied);
        Distribution distribution = reader.read(reading.overrides.applyInside(prefix + key, node, dimension));
        Quantity quantity =
                add(key, node.place(), dimension, reader.base(), distribution, bounds, unitIn(node, dimension));
        bounds.check(quantity);
        return quantity;
    }

    /** The first unit in a value or a distribution, or else the one that this section gives its bare numbers. */
    private String unitIn(Node node, Dimension dimension) {
        Stream<String> own = scalarsIn(node)
                .flatMap(scalar -> Measure.unitOf(scalar).stream())
                .filter(unit -> !unit.equals("%") || node instanceof Scalar);
        return Stream.concat(
                        own,
                        mapping.find("unit").stream()
                                .flatMap(Section::scalarsIn)
                                .map(Scalar::text))
                .filter(unit -> Unit.find(unit, dimension).isPresent())
                .findFirst()
                .orElse("");
    }

    /** All the numbers of a value or a distribution that are in its unit. */
    public static Stream<Scalar> scalarsIn(Node node) {
        if (node instanceof Mapping inner) {
            return inner.without("count", FROM_TABLE).entries().values().stream()
                    .flatMap(Section::scalarsIn);
        }
        return node instanceof Sequence list
                ? list.items().stream().flatMap(Section::scalarsIn)
                : Stream.of((Scalar) node);
    }

    private Quantity fromTable(CaseTable cases, String key, Mapping reference, Dimension dimension, Bounds bounds) {
        int index = (int) reference
                .require(FROM_TABLE, "")
                .scalar()
                .whole(0, cases.series().size() - 1);
        CaseTable.Series series = cases.series().get(index);
        double[] values = series.values();
        Distribution distribution = new Distribution.Tabulated(
                index,
                values[0],
                Arrays.stream(values).min().orElseThrow(),
                Arrays.stream(values).max().orElseThrow());
        Quantity quantity = add(
                key, reference.place(), dimension, series.base(), distribution, bounds, unitIn(reference, dimension));
        if (!quantity.isWrittenOut()) {
            bounds.check(quantity);
        }
        for (int row = 0; row < values.length; row++) {
            if (!bounds.admits(values[row])) {
                throw bounds.refusal(
                        cases.placeOf(row)
                                .child(
                                        Words.printable(series.header()),
                                        cases.placeOf(row).line()),
                        quantity.show(values[row]));
            }
        }
        return quantity;
    }

    /** A quantity that the study implies without writing it out. */
    public Quantity add(String key, Dimension dimension, Distribution distribution) {
        return add(key, place().child(key, place().line()), dimension, TimeBase.SECONDS, distribution);
    }

    public Quantity add(String key, Place place, Dimension dimension, TimeBase base, Distribution distribution) {
        return add(key, place, dimension, base, distribution, Bounds.ANY, "");
    }

    private Quantity add(
            String key,
            Place place,
            Dimension dimension,
            TimeBase base,
            Distribution distribution,
            Bounds bounds,
            String unit) {
        Quantity quantity = reading.overrides.apply(
                new Quantity(reading.quantities.size(), prefix + key, place, dimension, base, distribution, unit),
                bounds);
        reading.quantities.add(quantity);
        return quantity;
    }

    /** What a value or its distribution measures, by the first unit in it. A percentage is a plain number. */
    public Dimension dimensionOf(Node node) {
        if (reading.table != null && node instanceof Mapping reference && reference.has(FROM_TABLE)) {
            return reference.find("unit").map(Section::dimensionByUnit).orElse(Dimension.NUMBER);
        }
        return dimensionByUnit(node);
    }

    /** The same for one that does not come from a table. */
    public static Dimension dimensionByUnit(Node node) {
        if (node instanceof Scalar scalar) {
            String unit = Measure.unitOf(scalar)
                    .filter(name -> name.matches("(1 ?)?/.*|\\D.*"))
                    .orElse("%");
            return Unit.dimensionOf(unit)
                    .orElseThrow(
                            () -> scalar.place()
                                    .error(
                                            "the unit " + Words.quote(unit)
                                                    + " is not known. Write a product or quotient of units such as kg, m, s, N and rad."));
        }
        Collection<Node> inside =
                node instanceof Mapping mapping ? mapping.entries().values() : ((Sequence) node).items();
        return inside.stream()
                .map(Section::dimensionByUnit)
                .filter(dimension -> dimension != Dimension.NUMBER)
                .findFirst()
                .orElse(Dimension.NUMBER);
    }
}
