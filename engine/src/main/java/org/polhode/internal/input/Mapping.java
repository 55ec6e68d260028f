package org.polhode.internal.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keys and their values, in the order written. It is never changed: the {@code with} methods copy. */
public record Mapping(Place place, Map<String, Node> entries) implements Node {
    public static Mapping empty(Place place) {
        return new Mapping(place, Map.of());
    }

    @Override
    public Map<String, Object> plain() {
        Map<String, Object> plain = new LinkedHashMap<>();
        entries.forEach((key, value) -> plain.put(key, value.plain()));
        return plain;
    }

    @Override
    public String describe() {
        return entries.isEmpty() ? "no keys" : "keys and values";
    }

    /** Refuses any other key, so that a misspelt one never falls back to a default. */
    public Mapping allowOnly(String... keys) {
        return allowOnly(List.of(keys));
    }

    public Mapping allowOnly(List<String> keys) {
        entries.forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.place()
                        .error("unknown key." + hint(key, keys) + " The keys here are " + Words.list(keys, "and")
                                + ".");
            }
        });
        return this;
    }

    private static String hint(String key, List<String> keys) {
        if (key.matches("(3|three)[-_ ]?(sigma|σ)|sigma_?3") && keys.contains("three_sigma")) {
            return " Did you mean \"three_sigma\"?";
        }
        if (key.matches("\\d.*")) {
            return " A comma ends a value: write numbers with a decimal point and no thousands separators.";
        }
        return key.contains(":") ? " Put a space after the colon." : Words.didYouMean(key, keys);
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    public Optional<Scalar> findScalar(String key) {
        return find(key).map(Node::scalar);
    }

    public Node require(String key, String example) {
        return find(key)
                .orElseThrow(() -> place.error(key + " is missing. Add it, such as " + key + ": " + example + "."));
    }

    /** The one key, of several that exclude each other, that is present. */
    public String exactlyOneOf(List<String> keys) {
        List<String> present = keys.stream().filter(this::has).toList();
        if (present.size() != 1) {
            throw place.error(
                    (present.isEmpty() ? "nothing is given" : Words.list(present, "and") + " are given together")
                            + ". Give exactly one of " + Words.list(keys, "or") + ".");
        }
        return present.get(0);
    }

    public Mapping with(String key, Node value) {
        Map<String, Node> copy = new LinkedHashMap<>(entries);
        copy.put(key, value);
        return new Mapping(place, copy);
    }

    public Mapping without(String... keys) {
        Map<String, Node> copy = new LinkedHashMap<>(entries);
        List.of(keys).forEach(copy::remove);
        return new Mapping(place, copy);
    }
}
