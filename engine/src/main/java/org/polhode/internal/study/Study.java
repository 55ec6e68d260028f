package org.polhode.internal.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Spacecraft;

/** A study that has been read in full. It is immutable, and {@link #document} alone is enough to make it again. */
public final class Study {
    /** Ids stay exact in a double, and a results folder stays within reach of a file system. */
    public static final long MOST_ROWS = 1_000_000_000_000L;

    private static final List<String> KEYS = List.of(
            "name",
            "samples",
            "seed",
            "sampling",
            "body",
            "spin",
            "attitude",
            "damper",
            "rotor",
            "torque",
            "orbit",
            "duration",
            "departure",
            "step_limit",
            "columns");

    private final Mapping document;
    private final String name;
    private final long samples;
    private final long seed;
    private final long stepLimit;
    private final Blueprint blueprint;
    private final List<Quantity> quantities;
    private final List<Scalar> columns;

    /** Reads a document that needs no other file. */
    public Study(Node root) {
        document = root.mapping("body: and spin:").allowOnly(KEYS);
        name = document.findScalar("name").map(Scalar::text).orElse("study");
        samples = whole("samples", 1, MOST_ROWS, 1);
        seed = whole("seed", Long.MIN_VALUE, Long.MAX_VALUE, 0);
        stepLimit = whole("step_limit", 1, MOST_ROWS, Settings.DEFAULT_STEP_LIMIT);
        document.findScalar("sampling").ifPresent(sampling -> sampling.oneOf(List.of("random")));
        Section top = new Section(document);
        blueprint = new Blueprint(top);
        quantities = top.quantities();
        columns = document.find("columns").stream()
                .flatMap(names -> names.list("[id, stability, outcome]").stream())
                .map(Node::scalar)
                .toList();
    }

    private long whole(String key, long lowest, long highest, long fallback) {
        return document.findScalar(key)
                .map(scalar -> scalar.whole(lowest, highest))
                .orElse(fallback);
    }

    public Mapping document() {
        return document;
    }

    public String name() {
        return name;
    }

    public long rows() {
        return samples;
    }

    public long seed() {
        return seed;
    }

    public long stepLimit() {
        return stepLimit;
    }

    public List<Quantity> quantities() {
        return quantities;
    }

    /** The columns asked for by name; empty for all. */
    public List<Scalar> columns() {
        return columns;
    }

    public boolean hasDuration() {
        return blueprint.duration != null;
    }

    public Features features() {
        return blueprint.features;
    }

    /** A body alone can be inspected, but a sweep of bodies at rest is more likely a forgotten section. */
    public void requireSpin() {
        if (!features().hasOutsideTorque()) {
            document.require("spin", "{rate: 10 rpm, tilt: 2 deg}");
        }
    }

    /** Why a sample is unphysical, at the place in the study that is to blame. */
    public BadInput explain(Fault fault, Spacecraft craft) {
        return blueprint.explain(fault, craft);
    }

    /** What two studies differ in that could change a row or a column, one phrase each. */
    public List<String> differencesFrom(Study other) {
        return StudyDifferences.between(this, other);
    }

    /** The settings that have defaults, so that writing a default out is no difference. */
    Map<String, String> scalarSettings() {
        return new TreeMap<>(Map.of(
                "samples", Long.toString(samples),
                "seed", Long.toString(seed),
                "sampling", "random",
                "step_limit", Long.toString(stepLimit),
                "spin.axis", Spin.AXES.get(blueprint.spin.axis())));
    }

    Blueprint blueprint() {
        return blueprint;
    }
}
