package org.polhode.internal.quantity;

import java.util.List;
import org.polhode.internal.input.Dimension;

/**
 * The declaration of one key of a study. The parser, the headers of case tables, the editors' schema and the key
 * reference all come from these.
 *
 * @param fallback what holds if it is left out, in words; empty if it is required
 * @param labels the words that it may be
 * @param keys those inside it, or inside each of its items
 * @param example of a section, for messages
 */
public record Key(
        String name,
        Form form,
        String meaning,
        String fallback,
        Dimension dimension,
        Bounds bounds,
        List<String> labels,
        List<Key> keys,
        String example) {

    /** What every list of parts has. */
    public static final Key NAME =
            plain("name", Form.TEXT, "Names the part's columns").orElse("its number, from 1");

    /** The shapes that a value can have. */
    public enum Form {
        /** A number with its unit, or a distribution. */
        QUANTITY,
        QUANTITY_OR_FORMULA,
        QUANTITY_OR_SCHEDULE,
        /** Three quantities. */
        TRIPLE,
        /** A body axis by name, or three quantities. */
        DIRECTION,
        /** Three rows of three quantities, or the same as text. */
        MATRIX,
        /** A number with its unit, which cannot vary. */
        VALUE,
        WHOLE,
        TEXT,
        TEXTS,
        FLAG,
        LABEL,
        SECTION,
        FILE_OR_SECTION,
        /** Of sections. */
        LIST,
        /** Quantities under names of the user's choice. */
        PARAMETERS
    }

    public static Key plain(String name, Form form, String meaning) {
        return new Key(name, form, meaning, "", Dimension.NUMBER, Bounds.ANY, List.of(), List.of(), "");
    }

    public static Key quantity(String name, Dimension dimension, Bounds bounds, String meaning) {
        return new Key(name, Form.QUANTITY, meaning, "", dimension, bounds, List.of(), List.of(), "");
    }

    /** A point in the body's coordinates. */
    public static Key position(String name, String meaning) {
        return quantity(name, Dimension.LENGTH, Bounds.ANY, meaning).as(Form.TRIPLE);
    }

    public static Key label(String name, List<String> labels, String meaning) {
        return new Key(name, Form.LABEL, meaning, "", Dimension.NUMBER, Bounds.ANY, labels, List.of(), "");
    }

    public static Key section(String name, String example, String meaning, Key... keys) {
        return new Key(
                name, Form.SECTION, meaning, "", Dimension.NUMBER, Bounds.ANY, List.of(), List.of(keys), example);
    }

    public Key as(Form other) {
        return new Key(name, other, meaning, fallback, dimension, bounds, labels, keys, example);
    }

    /** Makes it optional. The parser reads the words as its value, unless the code asks first whether it is there. */
    public Key orElse(String words) {
        return new Key(name, form, meaning, words, dimension, bounds, labels, keys, example);
    }

    public Key optional() {
        return orElse("none");
    }

    public boolean isRequired() {
        return fallback.isEmpty();
    }

    public List<String> keyNames() {
        return keys.stream().map(Key::name).toList();
    }

    public Key key(String inner) {
        return keys.stream()
                .filter(key -> key.name.equals(inner))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " declares no key " + inner));
    }
}
