package org.polhode.internal.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value in a study file. A typed accessor fails, naming the place, if the value has another shape. */
public sealed interface Node permits Scalar, Sequence, Mapping {
    Place place();

    /** As plain strings, lists and maps, ready for JSON. */
    Object plain();

    /** How a message refers to this value. */
    String describe();

    default Scalar scalar() {
        if (this instanceof Scalar scalar && !scalar.text().isBlank()) {
            return scalar;
        }
        throw place().error("found " + describe() + ". Write a single value here.");
    }

    default Mapping mapping(String example) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        throw place().error("found " + describe() + ". Write keys and values, such as " + example + ".");
    }

    default List<Node> list(String example) {
        if (this instanceof Sequence sequence && !sequence.items().isEmpty()) {
            return sequence.items();
        }
        throw place().error("found " + describe() + ". Write a list, such as " + example + ".");
    }

    default List<Node> list(int size, String example) {
        List<Node> items = list(example);
        if (items.size() != size) {
            throw place().error("found " + Words.count(items.size(), "value") + " where " + size + " belong. Write "
                    + example + (items.size() > size ? ", with a point for decimals." : "."));
        }
        return items;
    }

    /** The same value on the same lines, under another path. */
    default Node movedTo(Place other) {
        if (this instanceof Mapping mapping) {
            Map<String, Node> entries = new LinkedHashMap<>();
            mapping.entries()
                    .forEach((key, value) -> entries.put(
                            key, value.movedTo(other.child(key, value.place().line()))));
            return new Mapping(other, entries);
        }
        if (this instanceof Sequence sequence) {
            return new Sequence(
                    other,
                    sequence.items().stream()
                            .map(item -> item.movedTo(other.atLine(item.place().line())))
                            .toList());
        }
        return new Scalar(other, ((Scalar) this).text());
    }

    /** The inverse of {@link #plain}. */
    static Node of(@Nullable Object plain, Place place) {
        if (plain instanceof Map<?, ?> map) {
            Map<String, Node> entries = new LinkedHashMap<>();
            map.forEach((key, value) -> entries.put(key.toString(), of(value, place.child(key.toString(), 0))));
            return new Mapping(place, entries);
        }
        if (plain instanceof List<?> list) {
            return new Sequence(
                    place, list.stream().map(item -> of(item, place)).toList());
        }
        return new Scalar(place, Objects.toString(plain, ""));
    }
}
