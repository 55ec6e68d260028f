package org.polhode.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;
import org.polhode.internal.table.CaseTable;

/** One mapping of a study while it is being read. Each quantity read from it joins the study's list. */
final class Section {
    private final Mapping mapping;
    private final String prefix;
    private final Unit implied;
    private final List<Quantity> quantities;
    private final @Nullable CaseTable table;

    Section(Mapping document, @Nullable CaseTable table) {
        this(document, "", Unit.HELD, new ArrayList<>(), table);
    }

    private Section(
            Mapping mapping, String prefix, Unit implied, List<Quantity> quantities, @Nullable CaseTable table) {
        this.table = table;
        this.mapping = mapping;
        this.prefix = prefix;
        this.implied = implied;
        this.quantities = quantities;
    }

    Mapping mapping() {
        return mapping;
    }

    /** Every quantity read so far, from any section of the study. */
    List<Quantity> quantities() {
        return List.copyOf(quantities);
    }

    Section allowOnly(String... keys) {
        mapping.allowOnly(keys);
        return this;
    }

    Section child(String key, String example) {
        return child(key, mapping.require(key, example).mapping(example));
    }

    Section child(String key, Mapping content) {
        return new Section(content, prefix + key + ".", Unit.HELD, quantities, table);
    }

    /** This section, with another unit for its bare numbers. */
    Section implying(Unit unit) {
        return new Section(mapping, prefix, unit, quantities, table);
    }

    Quantity required(String key, Dimension dimension, Bounds bounds) {
        String example = dimension == Dimension.NUMBER
                ? "0.5"
                : "5 " + dimension.usualUnits().get(0);
        return read(key, mapping.require(key, example), dimension, bounds);
    }

    Quantity optional(String key, Dimension dimension, Bounds bounds, double fallback) {
        return mapping.has(key)
                ? required(key, dimension, bounds)
                : add(key, dimension, new Distribution.Fixed(fallback));
    }

    Quantity read(String key, Node node, Dimension dimension, Bounds bounds) {
        if (table != null && node instanceof Mapping reference && reference.has(Study.FROM_TABLE)) {
            return fromTable(table, key, reference, dimension, bounds);
        }
        DistributionReader reader = new DistributionReader(dimension, implied);
        Distribution distribution = reader.read(node);
        Quantity quantity =
                new Quantity(quantities.size(), prefix + key, node.place(), dimension, reader.base(), distribution);
        bounds.check(quantity);
        quantities.add(quantity);
        return quantity;
    }

    private Quantity fromTable(CaseTable cases, String key, Mapping reference, Dimension dimension, Bounds bounds) {
        int index = (int) reference
                .require(Study.FROM_TABLE, "")
                .scalar()
                .whole(0, cases.series().size() - 1);
        CaseTable.Series series = cases.series().get(index);
        double[] values = series.values();
        Distribution distribution = new Distribution.Tabulated(
                index,
                values[0],
                Arrays.stream(values).min().orElseThrow(),
                Arrays.stream(values).max().orElseThrow());
        Quantity quantity = new Quantity(
                quantities.size(), prefix + key, reference.place(), dimension, series.base(), distribution);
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
        quantities.add(quantity);
        return quantity;
    }

    /** A quantity that the study implies without writing it out. */
    Quantity add(String key, Dimension dimension, Distribution distribution) {
        return add(key, mapping.place().child(key, mapping.place().line()), dimension, distribution);
    }

    Quantity add(String key, Place place, Dimension dimension, Distribution distribution) {
        Quantity quantity =
                new Quantity(quantities.size(), prefix + key, place, dimension, TimeBase.SECONDS, distribution);
        quantities.add(quantity);
        return quantity;
    }
}
