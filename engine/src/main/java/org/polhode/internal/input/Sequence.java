package org.polhode.internal.input;

import java.util.List;

/** A list of values. */
public record Sequence(Place place, List<Node> items) implements Node {
    @Override
    public List<Object> plain() {
        return items.stream().map(Node::plain).toList();
    }

    @Override
    public String describe() {
        return items.isEmpty() ? "an empty list" : "a list";
    }
}
