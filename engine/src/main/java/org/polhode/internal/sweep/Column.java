package org.polhode.internal.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column of a study's results.
 *
 * @param unit empty for a plain number or a label
 * @param labels for a text column, what each value stands for
 * @param slot where a {@link Block} keeps it
 */
public record Column(String name, Type type, Group group, String unit, String meaning, List<String> labels, int slot) {
    /** A block holds every type as doubles: whole numbers exactly, and text as an index into the labels. */
    public enum Type {
        LONG,
        DOUBLE,
        STRING
    }

    /** Where a column's values come from. */
    public enum Group {
        IDENTITY,
        INPUT,
        THEORY,
        SIMULATED
    }

    /** Whether it is one of the catalogue's {@link Field}s, and not one that a study adds. */
    public boolean isFixed() {
        return slot < Field.COUNT;
    }

    /** The meaning with the unit, as stored with the results. */
    public String comment() {
        return unit.isEmpty() ? meaning : meaning + " [" + unit + "]";
    }

    /** A block's value as a Long, a Double or a String, or null where it does not apply. */
    public @Nullable Object box(double value) {
        if (Double.isNaN(value)) {
            return null;
        }
        return switch (type) {
            case LONG -> Long.valueOf((long) value);
            case DOUBLE -> Double.valueOf(value);
            case STRING -> labels.get((int) value);
        };
    }

    Column renamed(String other) {
        return new Column(other, type, group, unit, meaning, labels, slot);
    }
}
