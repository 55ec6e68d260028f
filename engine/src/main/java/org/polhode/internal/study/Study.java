package org.polhode.internal.study;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.effect.dissipation.AveragedMotion;
import org.polhode.internal.effect.dissipation.Dissipation;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.quantity.Overrides;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.table.CaseTable;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/** A study that has been read in full. It is immutable, and its document and table are enough to make it again. */
public final class Study {
    /** Ids stay exact in a double, and a results folder stays within reach of a file system. */
    public static final long MOST_ROWS = 1_000_000_000_000L;

    private static final int MOST_QUANTITIES = 1000;

    /** How the samples are drawn. */
    public enum Draws {
        PRESENT,
        /** As in rows version 1, where correlations with a choice miss their coefficient. It replays such results. */
        OF_ROWS_VERSION_1
    }

    private final Draws draws;
    private final Catalogue catalogue;
    private final Mapping document;
    private final @Nullable CaseTable table;
    private final String name;
    private final long samples;
    private final long rows;
    private final long seed;
    private final Numerics numerics;
    private final Sampling sampling;
    private final Blueprint blueprint;
    private final List<Quantity> quantities;
    private final Correlations correlations;
    private final Overrides overrides;
    private final List<Scalar> columns;
    private final List<Requirement> requirements;

    /** Reads a resolved document, which needs no file. */
    public Study(Node root, @Nullable CaseTable table) {
        this(root, table, Catalogue.STANDARD);
    }

    public Study(Node root, @Nullable CaseTable table, Catalogue catalogue) {
        this(root, table, catalogue, Draws.PRESENT);
    }

    public Study(Node root, @Nullable CaseTable table, Catalogue catalogue, Draws draws) {
        this.draws = draws;
        this.catalogue = catalogue;
        this.document = root.mapping("body: and spin:");
        Section top = new Section(catalogue.study(), document, table);
        this.table = table;
        name = document.findScalar("name").map(Scalar::text).orElse("study");
        sampling = document.findScalar("sampling")
                .map(method -> method.oneOf(Sampling.class))
                .orElse(Sampling.RANDOM);
        samples = whole("samples", 1, sampling == Sampling.SOBOL ? 1L << ScrambledSobol.BITS : MOST_ROWS, 1);
        seed = whole("seed", Long.MIN_VALUE, Long.MAX_VALUE, 0);

        blueprint = new Blueprint(top, catalogue);
        numerics = Numerics.read(document, blueprint.dynamics);
        quantities = top.quantities();
        overrides = top.overrides();
        overrides.checkAllApplied();
        checkColumns();
        rows = countRows();
        correlations = new Correlations(document.find("correlations"), drawn(), draws);
        columns = document.find("columns").stream()
                .flatMap(names -> names.list("[id, stability, outcome]").stream())
                .map(Node::scalar)
                .toList();
        requirements = document.find("requirements").map(Requirement::readAll).orElse(List.of());
    }

    private long whole(String key, long lowest, long highest, long fallback) {
        return document.findScalar(key)
                .map(scalar -> scalar.whole(lowest, highest))
                .orElse(fallback);
    }

    private void checkColumns() {
        Set<String> names = new HashSet<>();
        for (Quantity quantity : quantities) {
            if (quantity.varies() && !names.add(quantity.column())) {
                throw quantity.place()
                        .error("another quantity already has the column " + quantity.column() + ". Rename a part.");
            }
            if (names.size() > MOST_QUANTITIES) {
                throw quantity.place()
                        .error("more than " + Words.count(MOST_QUANTITIES)
                                + " quantities vary, which is the limit. Fix some.");
            }
        }
    }

    private long countRows() {
        double count = (double) samples * (table == null ? 1 : table.rows());
        for (Quantity quantity : quantities) {
            count *= quantity.distribution() instanceof Distribution.Grid grid ? (double) grid.count() : 1;
        }
        if (count > MOST_ROWS) {
            throw document.place()
                    .error("the samples, the grid points and the table's rows multiply to " + Words.figure(count, 3)
                            + " rows, and the limit is " + Words.count(MOST_ROWS) + ". Take fewer of each.");
        }
        return (long) count;
    }

    /** Refuses what only the built nominal case, or a table's built row, shows to be wrong. It is done once, on reading. */
    public void check(Consumer<String> notices) {
        new DesignCheck(this).run(notices);
    }

    /** A body alone can be inspected, but a sweep of bodies at rest is more likely a forgotten section. */
    public void requireSpin() {
        if (!dynamics().hasOutsideTorque()) {
            document.require("spin", "{rate: 10 rpm, tilt: 2 deg}");
        }
    }

    /** Why a sample is unphysical, at the place in the study that is to blame. */
    public BadInput explain(Fault fault, Spacecraft craft) {
        return blueprint.explain(fault, craft);
    }

    /** Refuses a study in which nothing is drawn. The question is what would have been asked of it. */
    public void requireRandom(String question) {
        if (drawn().stream().noneMatch(Quantity::hasSpread)) {
            throw document.place()
                    .error("nothing in this study is drawn at random, so " + question
                            + ". Give a quantity a distribution, or add body.tolerances.");
        }
    }

    /** What two studies differ in that could change a row or a column, one phrase each. */
    public List<String> differencesFrom(Study other) {
        return StudyDifferences.between(this, other);
    }

    public Draws draws() {
        return draws;
    }

    /** The same study, for a new sweep. */
    public Study withPresentDraws() {
        return draws == Draws.PRESENT ? this : new Study(document, table, catalogue);
    }

    /** The same study with another value under one of its top keys. */
    public Study with(String key, Node value) {
        return new Study(document.with(key, value), table, catalogue, draws);
    }

    /** The same study with one quantity set, by its key path. */
    public Study setting(String key, Scalar value) {
        return with(
                "set",
                document.find("set")
                        .map(set -> set.mapping(""))
                        .orElse(Mapping.empty(value.place()))
                        .with(key, value));
    }

    public Overrides overrides() {
        return overrides;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Mapping document() {
        return document;
    }

    public Optional<CaseTable> table() {
        return Optional.ofNullable(table);
    }

    public String name() {
        return name;
    }

    /** The draws for each point of a grid or row of a table. */
    public long samples() {
        return samples;
    }

    public long rows() {
        return rows;
    }

    public long seed() {
        return seed;
    }

    public Sampling sampling() {
        return sampling;
    }

    public long stepLimit() {
        return numerics.stepLimit();
    }

    public Numerics numerics() {
        return numerics;
    }

    /** A new buffer for its samples' averaged motion; empty unless that is its method. */
    public Optional<AveragedMotion> newAveragedMotion() {
        return numerics.method() == Numerics.Method.AVERAGED
                ? Optional.of(
                        new AveragedMotion(dynamics().all(Dissipation.class).get(0)))
                : Optional.empty();
    }

    /** The same study with a word or a number under one of its top keys. */
    public Study with(String key, String value) {
        return with(key, new Scalar(document.place(), value));
    }

    public List<Quantity> quantities() {
        return quantities;
    }

    /** The quantities that are drawn at random, and not from a grid or a table. */
    public List<Quantity> drawn() {
        return quantities.stream().filter(Quantity::isDrawn).toList();
    }

    /** By column name, which is the order in which ids visit them. */
    public List<Quantity> gridAxes() {
        return quantities.stream()
                .filter(quantity -> quantity.distribution() instanceof Distribution.Grid)
                .sorted(Comparator.comparing(Quantity::column))
                .toList();
    }

    /** The points of its grids times the rows of its table. */
    public long points() {
        return rows / samples;
    }

    /** The columns asked for by name; empty for all. */
    public List<Scalar> columns() {
        return columns;
    }

    public List<Requirement> requirements() {
        return requirements;
    }

    public void requireRequirements() {
        document.require("requirements", "[" + Requirement.KEY.example() + "]");
    }

    /** By its name, which may be left out if there is only one. The place is where that name was asked for. */
    public Requirement requirement(@Nullable String wanted, Place place) {
        requireRequirements();
        List<String> names = requirements.stream().map(Requirement::name).toList();
        int index = wanted == null && names.size() == 1 ? 0 : wanted == null ? -1 : names.indexOf(wanted);
        if (index < 0) {
            throw place.error((wanted == null
                            ? "the study has several requirements."
                            : "the study has no requirement " + Words.quote(wanted) + "."
                                    + Words.didYouMean(wanted, names))
                    + " Give " + Words.list(names.stream().map(Words::quote).toList(), "or") + ".");
        }
        return requirements.get(index);
    }

    public boolean hasDuration() {
        return blueprint.duration != null;
    }

    public Dynamics dynamics() {
        return blueprint.dynamics;
    }

    /** The angle that a case must stay within to have held. */
    public Quantity departure() {
        return blueprint.departure;
    }

    /** The nutation angle that the settling time is about. */
    public Optional<Quantity> settled() {
        return Optional.ofNullable(blueprint.settled);
    }

    Blueprint blueprint() {
        return blueprint;
    }

    Correlations correlations() {
        return correlations;
    }
}
