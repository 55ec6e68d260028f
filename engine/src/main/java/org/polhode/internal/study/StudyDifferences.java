package org.polhode.internal.study;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polhode.internal.effect.rigid.Spin;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;

/** Compares two studies by what they mean, so that "10 rpm" and "60 deg/s" are no difference. */
final class StudyDifferences {
    /** The name and the requirements change no row; the unit is already part of each value. */
    private static final Pattern IGNORED = Pattern.compile("name|requirements.*|.*\\.unit|cases\\.file");

    /** In these, the case of a letter counts, and spaces do not. */
    private static final Pattern FORMULA = Pattern.compile("torque.*\\.[xyz]");

    private static final String UNSET = "not given";

    /** A setting's meaning, which is compared, and its wording, which is shown. */
    private record Setting(Object meaning, String wording) {}

    private StudyDifferences() {}

    static List<String> between(Study now, Study before) {
        Map<String, Setting> current = settings(now);
        Map<String, Setting> earlier = settings(before);
        Setting unset = new Setting(UNSET, UNSET);
        return Stream.concat(current.keySet().stream(), earlier.keySet().stream())
                .distinct()
                .filter(key ->
                        !current.getOrDefault(key, unset).meaning.equals(earlier.getOrDefault(key, unset).meaning))
                .map(key -> key.equals("cases.digest")
                        ? "the case table's content differs"
                        : key + " was " + earlier.getOrDefault(key, unset).wording + " and is now "
                                + current.getOrDefault(key, unset).wording)
                .toList();
    }

    private static Map<String, Setting> settings(Study original) {
        // Read again, so that every value's place is its own key path and not a report's line or a table's header.
        Study study = new Study(
                Node.of(original.document().plain(), Place.of("")),
                original.table().orElse(null),
                original.catalogue(),
                original.draws());
        Map<String, Setting> settings = new LinkedHashMap<>();
        Set<String> quantityPaths = new HashSet<>();
        for (Quantity quantity : study.quantities()) {
            quantityPaths.add(quantity.place().path());

            settings.put(
                    quantity.key(),
                    new Setting(
                            List.of(quantity.distribution(), quantity.dimension(), quantity.base()),
                            quantity.describe()));
        }
        addLabels(study.document(), "", quantityPaths, settings);
        // These have defaults, and writing a default out is no difference.
        BiConsumer<String, Object> put = (key, value) -> settings.put(key, new Setting(value, value.toString()));
        put.accept("samples", study.samples());
        put.accept("seed", study.seed());
        put.accept("sampling", Words.label(study.sampling()));
        put.accept("method", Words.label(study.numerics().method()));
        put.accept("accuracy", Words.figure(study.numerics().accuracy(), 15));
        put.accept("step_limit", study.stepLimit());
        put.accept("attitude.from", study.blueprint().turnsFromTarget ? "target" : "reference");
        put.accept("spin.axis", Spin.AXES.get(study.blueprint().spin.axis()));
        return settings;
    }

    /** Everything that is not a quantity is compared as text. */
    private static void addLabels(Node node, String key, Set<String> quantityPaths, Map<String, Setting> settings) {
        if (IGNORED.matcher(key).matches()
                || quantityPaths.contains(node.place().path())) {
            return;
        }
        if (node instanceof Mapping mapping) {
            mapping.entries()
                    .forEach((name, child) ->
                            addLabels(child, key.isEmpty() ? name : key + "." + name, quantityPaths, settings));
        } else if (node instanceof Sequence list && list.items().stream().anyMatch(Mapping.class::isInstance)) {
            for (int i = 0; i < list.items().size(); i++) {
                Node item = list.items().get(i);
                // Under the part's name, as its quantities are.
                Node named = item instanceof Mapping part
                        ? part.movedTo(part.place().child(Section.nameOf(part, i), 0))
                        : item;
                addLabels(named, key + "[" + (i + 1) + "]", quantityPaths, settings);
            }
        } else {
            String text = node.plain().toString();
            settings.put(
                    key,
                    new Setting(
                            FORMULA.matcher(key).matches() ? text.replaceAll("\\s", "") : text.toLowerCase(Locale.ROOT),
                            Words.printable(text)));
        }
    }
}
