package org.polhode.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Node;
import org.polhode.internal.math.Triples;

/** Three quantities that are written as a list. */
record Triple(Quantity x, Quantity y, Quantity z) {
    /** Their keys are the stem followed by x, y and z. A list that is left out is all zero. */
    static Triple read(Section section, String key, Dimension dimension, Bounds bounds) {
        return read(section, key, List.of(key + ".x", key + ".y", key + ".z"), dimension, bounds);
    }

    static Triple read(Section section, String key, List<String> keys, Dimension dimension, Bounds bounds) {
        String unit = dimension.usualUnits().get(0);
        Optional<List<Node>> items =
                section.mapping().find(key).map(node -> node.list(3, "[1 " + unit + ", 0, 2 " + unit + "]"));
        IntFunction<Quantity> item = i -> items.map(list -> section.read(keys.get(i), list.get(i), dimension, bounds))
                .orElseGet(() -> section.add(keys.get(i), dimension, new Distribution.Fixed(0)));
        return new Triple(item.apply(0), item.apply(1), item.apply(2));
    }

    void fill(double[] values, double[] result) {
        Triples.set(result, x.in(values), y.in(values), z.in(values));
    }
}
