package org.polhode.internal.quantity;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Words;

/** A study's {@code set} section: single values, by key path, in place of what the rest of the study gives. */
public final class Overrides {
    public static final Key KEY = Key.section(
                    "set",
                    "{spin.rate: 12 rpm}",
                    "Single values by key path, in place of what the rest of the study gives")
            .as(Key.Form.PARAMETERS)
            .optional();

    private static final List<String> OF_NORMAL = List.of("mean", "sigma", "three_sigma", "min", "max");

    private final Mapping given;
    private final Map<String, Value> applied = new HashMap<>();
    private final Set<String> known = new LinkedHashSet<>();

    /**
     * What an entry was read as.
     *
     * @param isPercentage whether it is a share of something else, and so must be written with its sign
     * @param replacesSpread whether the study itself lets the quantity vary
     */
    public record Value(
            double value,
            Dimension dimension,
            TimeBase base,
            boolean isPercentage,
            boolean replacesSpread,
            boolean isWhole) {
        /** Another value of the same kind, as a study would give it. */
        public String write(double other) {
            return isPercentage
                    ? BigDecimal.valueOf(other).movePointRight(2).toPlainString() + "%"
                    : (other + " " + unit()).strip();
        }

        public String show(double other) {
            return isPercentage ? Words.figure(100 * other) + "%" : (Words.figure(other) + " " + unit()).strip();
        }

        public String unit() {
            return base == TimeBase.SECONDS ? dimension.unit() : Words.label(base);
        }
    }

    Overrides(Mapping study) {
        given = study.find(KEY.name()).map(node -> node.mapping(KEY.example())).orElse(Mapping.empty(study.place()));
    }

    public Optional<Scalar> find(String key) {
        return given.findScalar(key);
    }

    /** The entry must be there. */
    public Value valueOf(String key) {
        return requireNonNull(applied.get(key), key);
    }

    /** A quantity that varied keeps its column. */
    Quantity apply(Quantity written, Bounds bounds) {
        known.add(written.key());
        return find(written.key())
                .map(text -> {
                    Measure measure = Measure.read(text, written.dimension());
                    double value = measure.value();
                    applied.put(
                            written.key(),
                            new Value(
                                    value,
                                    written.dimension(),
                                    measure.base(),
                                    Measure.isPercentage(text),
                                    written.varies(),
                                    bounds == Bounds.COUNT));
                    return new Quantity(
                            written.index(),
                            written.key(),
                            text.place(),
                            written.dimension(),
                            measure.base(),
                            written.varies() ? new Distribution.Uniform(value, value) : new Distribution.Fixed(value),
                            written.writtenUnit());
                })
                .orElse(written);
    }

    /** Changes a normal distribution by entries such as {@code spin.tilt.normal.sigma}. */
    Node applyInside(String key, Node written, Dimension dimension) {
        if (!(written instanceof Mapping outer && outer.find("normal").orElse(null) instanceof Mapping normal)) {
            return written;
        }
        Mapping changed = normal;
        for (String name : OF_NORMAL) {
            String path = key + ".normal." + name;
            known.add(path);
            Scalar text = find(path).orElse(null);
            if (text != null) {
                boolean isShare = name.endsWith("sigma") && Measure.isPercentage(text);
                Dimension own = isShare ? Dimension.NUMBER : dimension;
                Measure measure = Measure.read(text, own);
                Value value = new Value(measure.value(), own, measure.base(), isShare, false, false);
                applied.put(path, value);
                changed = (name.endsWith("sigma") ? changed.without("sigma", "three_sigma") : changed)
                        .with(name, new Scalar(text.place(), value.write(measure.value())));
            }
        }
        return outer.with("normal", changed);
    }

    /** Refuses an entry that no quantity has taken. */
    public void checkAllApplied() {
        given.entries().forEach((key, node) -> requireKnown(key, node.place()));
    }

    public void requireKnown(String key, Place place) {
        if (!known.contains(key)) {
            String last = key.replaceFirst(".*\\.", "");
            List<String> alike = known.stream()
                    .filter(other -> other.endsWith("." + last))
                    .limit(3)
                    .map(Words::quote)
                    .toList();
            String hint = Words.didYouMean(key, known);
            throw place.error(
                    "the study has no quantity " + Words.quote(key) + "."
                            + (hint.isEmpty() && !alike.isEmpty()
                                    ? " Did you mean " + Words.list(alike, "or") + "?"
                                    : hint)
                            + " Give a key path, such as spin.rate. A tolerance or a part must be in the study before it can be changed.");
        }
    }
}
