package org.polhode.internal.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polhode.internal.effect.rigid.BodyKeys;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.Words;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Schedule;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.study.Catalogue;
import org.polhode.internal.table.Grid;

/**
 * A quantity that a table's column can supply.
 *
 * @param stem its result column's name, without the unit
 * @param path the keys, and the indices into lists, that lead to it in a study
 */
record Slot(String stem, List<String> path, Dimension dimension) {
    static final List<String> MOMENTS = List.of("ixx", "iyy", "izz");
    static final List<String> PRODUCTS = List.of("ixy", "ixz", "iyz");
    static final List<String> COMPONENTS = List.of("wx", "wy", "wz");
    static final List<String> POLAR = List.of("rate", "tilt", "azimuth");

    /** Every quantity that a table can supply to this study, by stem. */
    static Map<String, Slot> of(Mapping study, Catalogue catalogue) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        Adder add = (stemPrefix, path, dimension, keys) -> keys.forEach(key -> slots.put(
                stemPrefix + key, new Slot(stemPrefix + key, List.of((path + key).split("\\.", -1)), dimension)));
        add.all("", "body.inertia.", Dimension.INERTIA, MOMENTS);
        add.all("", "body.inertia.", Dimension.INERTIA, PRODUCTS);
        add.all("", "body.smelt.", Dimension.NUMBER, List.of("kx", "ky"));
        add.all("ratios_", "body.ratios.", Dimension.NUMBER, List.of("ixx", "iyy"));
        add.all("ratios_", "body.ratios.", Dimension.INERTIA, List.of("izz"));
        add.all("symmetric_", "body.symmetric.", Dimension.NUMBER, List.of("ratio"));
        add.all("symmetric_", "body.symmetric.", Dimension.INERTIA, List.of("transverse"));
        if (Edits.find(study, "attitude", "quaternion").isPresent()) {
            add.all("attitude_quaternion_", "attitude.quaternion.", Dimension.NUMBER, List.of("w", "x", "y", "z"));
        }
        add.all("", "spin.", Dimension.RATE, List.of("wx", "wy", "wz", "rate"));
        add.all("", "spin.", Dimension.ANGLE, List.of("tilt", "azimuth"));
        add.all("", "", Dimension.TIME, List.of("duration"));
        add.all("", "", Dimension.ANGLE, List.of("departure"));
        boolean usesMass = catalogue.kinds().stream()
                .filter(EffectKind::usesMass)
                .flatMap(kind -> kind.keys().stream())
                .anyMatch(key -> study.has(key.name()));
        if (usesMass && Edits.find(study, "body", "parts").isEmpty()) {
            add.all("", "body.", Dimension.MASS, List.of("mass"));
            addList(slots, "centre_of_mass_", "xyz", "body.centre_of_mass", Dimension.LENGTH);
        }
        for (String tolerance : BodyKeys.BODY.key("tolerances").keyNames()) {
            add.all(
                    "tolerances_" + tolerance + "_",
                    "body.tolerances." + tolerance + ".",
                    tolerance.equals("misalignment") ? Dimension.ANGLE : Dimension.INERTIA,
                    BodyKeys.WIDTHS);
        }
        if (study.has("settled")) {
            add.all("", "", Dimension.ANGLE, List.of("settled"));
        }
        catalogue.effectKeys().forEach(key -> addDeclared(slots, key, study.find(key.name()), key.name(), key.name()));
        addList(slots, "attitude_angle", "123", "attitude.angles", Dimension.ANGLE);
        List<Node> parts = Edits.find(study, "body", "parts")
                .filter(Sequence.class::isInstance)
                .map(list -> ((Sequence) list).items())
                .orElse(List.of());
        for (int i = 0; i < parts.size(); i++) {
            String stem = "parts_" + Section.nameOf(parts.get(i).mapping("{shape: point, mass: 1 kg}"), i) + "_";
            String path = "body.parts." + i + ".";
            add.all(stem, path, Dimension.MASS, List.of("mass"));
            add.all(stem, path, Dimension.LENGTH, List.of("length", "radius", "inner_radius"));
            add.all(stem + "inertia_", path + "inertia.", Dimension.INERTIA, MOMENTS);
            addList(slots, stem + "size_", "xyz", path + "size", Dimension.LENGTH);
            addList(slots, stem + "position_", "xyz", path + "position", Dimension.LENGTH);
            addList(slots, stem + "orientation_angle", "123", path + "orientation.angles", Dimension.ANGLE);
        }
        return slots;
    }

    /** Those under a declared key. A section need not be in the study, but the item of a list and a parameter must. */
    private static void addDeclared(Map<String, Slot> slots, Key key, Optional<Node> given, String stem, String path) {
        Optional<Mapping> section = given.filter(Mapping.class::isInstance).map(Mapping.class::cast);
        switch (key.form()) {
            case QUANTITY, QUANTITY_OR_FORMULA -> put(slots, stem, path, key.dimension());
            case QUANTITY_OR_SCHEDULE -> {
                put(slots, stem, path, key.dimension());
                int points = section.flatMap(mapping -> mapping.find(Schedule.KEY))
                        .filter(Sequence.class::isInstance)
                        .map(list -> ((Sequence) list).items().size())
                        .orElse(0);
                for (int i = 0; i < Math.min(points, Grid.MOST_COLUMNS); i++) {
                    put(slots, stem + "_point" + (i + 1) + "_time", path + ".schedule." + i + ".0", Dimension.TIME);
                    put(slots, stem + "_point" + (i + 1) + "_value", path + ".schedule." + i + ".1", key.dimension());
                }
            }
            case TRIPLE, DIRECTION -> addList(slots, stem + "_", "xyz", path, key.dimension());
            case SECTION ->
                key.keys()
                        .forEach(inner -> addDeclared(
                                slots,
                                inner,
                                section.flatMap(mapping -> mapping.find(inner.name())),
                                stem + "_" + inner.name(),
                                path + "." + inner.name()));
            case LIST -> {
                List<Node> items =
                        given.map(list -> list.list("[" + key.example() + "]")).orElse(List.of());
                for (int i = 0; i < items.size(); i++) {
                    String name = Section.nameOf(items.get(i).mapping(key.example()), i);
                    addDeclared(
                            slots,
                            key.as(Key.Form.SECTION),
                            Optional.of(items.get(i)),
                            stem + "_" + name,
                            path + "." + i);
                }
            }
            case PARAMETERS ->
                section.ifPresent(parameters -> parameters.entries().forEach((name, value) -> {
                    String own = stem + "_" + Words.identifier(name);
                    slots.put(own, new Slot(own, List.of(path, name), Section.dimensionByUnit(value)));
                }));
            default -> {}
        }
    }

    private static void put(Map<String, Slot> slots, String stem, String path, Dimension dimension) {
        slots.put(stem, new Slot(stem, List.of(path.split("\\.", -1)), dimension));
    }

    /** Whether it is a width that may be an amount or a percentage. */
    boolean isInertiaTolerance() {
        return stem.startsWith("tolerances_") && dimension == Dimension.INERTIA;
    }

    boolean isParameter() {
        return path.get(0).equals("parameters");
    }

    private static void addList(
            Map<String, Slot> slots, String stem, String endings, String path, Dimension dimension) {
        for (int i = 0; i < 3; i++) {
            put(slots, stem + endings.charAt(i), path + "." + i, dimension);
        }
    }

    /** The form of the body that it belongs to, or empty. */
    String bodyForm() {
        return path.get(0).equals("body") && BodyKeys.FORMS.contains(path.get(1)) ? path.get(1) : "";
    }

    private interface Adder {
        void all(String stemPrefix, String path, Dimension dimension, List<String> keys);
    }
}
