package org.polhode.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.table.CaseTable;

/**
 * All that varies in a study, as a unit cube: a quantile for each drawn quantity, then for each grid axis, then for the
 * table's row. An instance belongs to one thread.
 */
public final class InputSpace {
    private final Study study;
    private final List<Quantity> quantities;
    private final double[] scratch;

    /** Chooses samples in place of the study's own draws. */
    public interface Source {
        /** The quantiles are those after any correlation. */
        void fill(long id, double[] quantiles);
    }

    /** Inputs that are independent of all others, with their places in the cube. */
    public record Group(List<String> columns, List<Integer> dimensions) {}

    public InputSpace(Study study) {
        this.study = study;
        this.quantities =
                Stream.concat(study.drawn().stream(), study.gridAxes().stream()).toList();
        this.scratch = new double[quantities.size()];
    }

    public int dimension() {
        return quantities.size() + (study.table().isPresent() ? 1 : 0);
    }

    /** Gives independent quantiles the study's correlations. */
    public void correlate(double[] quantiles) {
        study.correlations().apply(quantiles, scratch);
    }

    /** Those that have no spread are left out. */
    public List<Group> groups() {
        Map<Integer, List<Integer>> byLeader = new LinkedHashMap<>();
        IntStream.range(0, quantities.size())
                .filter(i -> quantities.get(i).hasSpread())
                .forEach(i -> byLeader.computeIfAbsent(study.correlations().leaderOf(i), any -> new ArrayList<>())
                        .add(i));
        return Stream.concat(
                        byLeader.values().stream()
                                .map(places -> new Group(
                                        places.stream()
                                                .map(i -> quantities.get(i).column())
                                                .toList(),
                                        places)),
                        study
                                .table()
                                .map(table -> new Group(List.of("case_index"), List.of(quantities.size())))
                                .stream())
                .toList();
    }

    /** Sets a sample's values, and returns its row of the table. */
    int place(double[] quantiles, double[] values) {
        for (int i = 0; i < quantities.size(); i++) {
            values[quantities.get(i).index()] = quantities.get(i).distribution().quantile(quantiles[i]);
        }
        int rows = study.table().map(CaseTable::rows).orElse(1);
        return rows == 1 ? 0 : Math.min((int) (quantiles[quantities.size()] * rows), rows - 1);
    }
}
