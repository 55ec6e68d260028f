package org.polhode.internal.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.study.Study;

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
    static Map<String, Slot> of(Mapping study) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        Catalogue add = (stemPrefix, path, dimension, keys) -> keys.forEach(key -> slots.put(
                stemPrefix + key, new Slot(stemPrefix + key, List.of((path + key).split("\\.", -1)), dimension)));
        add.all("", "body.inertia.", Dimension.INERTIA, MOMENTS);
        add.all("", "body.inertia.", Dimension.INERTIA, PRODUCTS);
        add.all("", "body.smelt.", Dimension.NUMBER, List.of("kx", "ky"));
        add.all("ratios_", "body.ratios.", Dimension.NUMBER, List.of("ixx", "iyy"));
        add.all("ratios_", "body.ratios.", Dimension.INERTIA, List.of("izz"));
        add.all("", "spin.", Dimension.RATE, List.of("wx", "wy", "wz", "rate"));
        add.all("", "spin.", Dimension.ANGLE, List.of("tilt", "azimuth"));
        add.all("", "", Dimension.TIME, List.of("duration"));
        add.all("", "", Dimension.ANGLE, List.of("departure"));
        add.all("damper_", "damper.", Dimension.INERTIA, List.of("inertia"));
        add.all("damper_", "damper.", Dimension.MOMENTUM, List.of("damping"));
        add.all("rotor_", "rotor.", Dimension.MOMENTUM, List.of("momentum"));
        add.all("torque_", "torque.", Dimension.TORQUE, List.of("x", "y", "z"));
        add.all("torque_", "torque.", Dimension.TIME, List.of("from", "until"));
        add.all("orbit_", "orbit.", Dimension.TIME, List.of("period"));
        add.all("orbit_", "orbit.", Dimension.LENGTH, List.of("altitude"));
        add.all("orbit_", "orbit.", Dimension.NUMBER, List.of("eccentricity"));
        add.all("orbit_", "orbit.", Dimension.ANGLE, List.of("true_anomaly"));
        addList(slots, "attitude_angle", "123", "attitude.angles", Dimension.ANGLE);
        List<Node> parts = Edits.find(study, "body", "parts")
                .filter(Sequence.class::isInstance)
                .map(list -> ((Sequence) list).items())
                .orElse(List.of());
        for (int i = 0; i < parts.size(); i++) {
            String stem = "parts_" + Study.partKey(parts.get(i).mapping("{shape: point, mass: 1 kg}"), i) + "_";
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

    private static void addList(
            Map<String, Slot> slots, String stem, String endings, String path, Dimension dimension) {
        for (int i = 0; i < 3; i++) {
            slots.put(
                    stem + endings.charAt(i),
                    new Slot(stem + endings.charAt(i), List.of((path + "." + i).split("\\.", -1)), dimension));
        }
    }

    /** The form of the body that it belongs to, or empty. */
    String bodyForm() {
        return path.get(0).equals("body") ? path.get(1) : "";
    }

    private interface Catalogue {
        void all(String stemPrefix, String path, Dimension dimension, List<String> keys);
    }
}
