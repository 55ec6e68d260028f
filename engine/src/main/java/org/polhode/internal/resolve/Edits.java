package org.polhode.internal.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.quantity.Schedule;

/** Finds and replaces values deep in a study's tree. Nothing is changed in place. */
final class Edits {
    private Edits() {}

    static Optional<Node> find(Node root, String... path) {
        Optional<Node> node = Optional.of(root);
        for (String key : path) {
            node = node.flatMap(parent -> parent instanceof Mapping mapping ? mapping.find(key) : Optional.empty());
        }
        return node;
    }

    /** Sections on the way that are missing are made at the new value's place; a missing list is three zeros. */
    static Mapping put(Mapping root, List<String> path, Node value) {
        return (Mapping) put(Optional.of(root), path, 0, value);
    }

    private static Node put(Optional<Node> existing, List<String> path, int depth, Node value) {
        if (depth == path.size()) {
            return value;
        }
        String key = path.get(depth);
        Place made = new Place(value.place().source(), value.place().line(), String.join(".", path.subList(0, depth)));
        if (!Character.isDigit(key.charAt(0))) {
            Mapping mapping =
                    existing.map(node -> node.mapping("{" + key + ": ...}")).orElse(Mapping.empty(made));
            return mapping.with(key, put(mapping.find(key), path, depth + 1, value));
        }
        boolean isLast = depth == path.size() - 1;
        boolean isPoint = path.contains(Schedule.KEY);
        List<Node> items = new ArrayList<>(existing.map(node -> isLast
                        ? node.list(isPoint ? 2 : 3, isPoint ? "[time, value]" : "[0, 0, 0]")
                        : node.list("[...]"))
                .orElse(Collections.nCopies(3, new Scalar(made, "0"))));
        int index = Integer.parseInt(key);
        items.set(index, put(Optional.of(items.get(index)), path, depth + 1, value));
        return new Sequence(existing.map(Node::place).orElse(made), items);
    }

    static Mapping remove(Mapping root, String section, List<String> keys) {
        return root.find(section)
                .map(node -> root.with(section, node.mapping("{key: value}").without(keys.toArray(String[]::new))))
                .orElse(root);
    }
}
