package org.polhode.internal.quantity;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Node;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** Three quantities that are written as a list. */
public record Triple(Quantity x, Quantity y, Quantity z) {
    /** Their keys are the list's own followed by x, y and z. An optional list that is left out is all zero. */
    public static Triple read(Section section, String key) {
        return read(section, key, List.of(key + ".x", key + ".y", key + ".z"));
    }

    public static Triple read(Section section, String key, List<String> keys) {
        Key declared = section.declarationOf(key);
        Dimension dimension = declared.dimension();
        String unit = dimension == Dimension.NUMBER
                ? ""
                : " " + dimension.usualUnits().get(0);
        String example = "[1" + unit + ", 0, 2" + unit + "]";
        Optional<List<Node>> items = section.has(key) || declared.isRequired()
                ? Optional.of(section.node(key, example).list(3, example))
                : Optional.empty();
        IntFunction<Quantity> item =
                i -> items.map(list -> section.read(keys.get(i), list.get(i), dimension, declared.bounds()))
                        .orElseGet(() -> section.add(keys.get(i), dimension, new Distribution.Fixed(0)));
        return new Triple(item.apply(0), item.apply(1), item.apply(2));
    }

    public void fill(Spacecraft craft, double[] result) {
        Triples.set(result, x.in(craft), y.in(craft), z.in(craft));
    }
}
