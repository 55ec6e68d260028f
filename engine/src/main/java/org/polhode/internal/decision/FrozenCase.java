package org.polhode.internal.decision;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.YamlTree;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.quantity.Overrides;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.study.InputSpace;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.Spacecraft;

/** One point of a study's {@link InputSpace}, with its inputs, and as a study of its own. */
public final class FrozenCase {
    /** How a saved study starts. */
    public static final String SIGNATURE = "# One case, saved by Polhode.";

    private final Study study;
    private final Spacecraft craft = new Spacecraft();
    private final int tableRow;

    /** The point is in standard normal space. */
    public FrozenCase(Study study, double[] point) {
        this.study = study;
        Sampler sampler = new Sampler(study, new GaussianPoints(List.of(point)).open(new InputSpace(study)::correlate));
        sampler.build(0, craft);
        tableRow = sampler.tableRow();
    }

    /** By column. */
    public Map<String, Number> inputs() {
        Map<String, Number> inputs = new LinkedHashMap<>();
        study.table().ifPresent(table -> inputs.put("case_index", tableRow));
        study.quantities().stream()
                .filter(Quantity::varies)
                .forEach(quantity -> inputs.put(quantity.column(), quantity.in(craft) + 0.0));
        return inputs;
    }

    /** The study's own text, with a {@code set} section that fixes all that varied. */
    public String toYaml(String name) {
        Place place = study.document().place();
        Mapping set = study.document().find("set").map(node -> node.mapping("")).orElse(Mapping.empty(place));
        for (Quantity quantity : study.quantities()) {
            if (!quantity.isWrittenOut()) {
                set = set.with(quantity.key(), textOf(quantity));
            }
        }
        Mapping document = withoutTable(study.document())
                .mapping("")
                .without("samples", "seed", "sampling", "correlations", "columns", "cases", "set");
        // A requirement may name one of the table's columns.
        document = study.table().isPresent() ? document.without("requirements") : document;
        return SIGNATURE + " Its values are those under \"set\", at the end.\n"
                + YamlTree.write(document.with("name", new Scalar(place, name)).with("set", set));
    }

    private Scalar textOf(Quantity quantity) {
        boolean isShare = quantity.isRelativeTolerance() && quantity.key().matches("body\\.tolerances\\.\\w+\\.\\w+");
        return new Scalar(
                quantity.place(),
                new Overrides.Value(0, quantity.dimension(), TimeBase.SECONDS, isShare, false, false)
                        .write(quantity.in(craft) + 0.0));
    }

    private Node withoutTable(Node node) {
        if (node instanceof Sequence list) {
            return new Sequence(
                    list.place(), list.items().stream().map(this::withoutTable).toList());
        }
        if (!(node instanceof Mapping mapping)) {
            return node;
        }
        if (mapping.has(Section.FROM_TABLE)) {
            long series = mapping.require(Section.FROM_TABLE, "").scalar().whole(0, Integer.MAX_VALUE);
            return study.quantities().stream()
                    .filter(quantity ->
                            quantity.distribution() instanceof Distribution.Tabulated table && table.series() == series)
                    .findFirst()
                    .map(this::textOf)
                    .orElse(new Scalar(mapping.place(), "0"));
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        mapping.entries().forEach((key, value) -> entries.put(key, withoutTable(value)));
        return new Mapping(mapping.place(), entries);
    }
}
