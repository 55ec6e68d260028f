package org.polhode.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.model.StartValues;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/**
 * Turns an id into a sample's values and its spacecraft. It allocates nothing, and belongs to one thread.
 *
 * <p>An id is draw × points + point. Within a point, the table's row varies slowest, then the grid axes by column name.
 */
public final class Sampler {
    /** Stands for the nominal case wherever an id is asked for. */
    public static final long NOMINAL = -1;

    private final Blueprint blueprint;
    private final double[] nominal;
    private final StartValues startValues;
    private final List<Quantity> quantities;

    private final Quantity[] drawn;
    private final Uniforms source;
    private final Correlations correlations;
    private final double[] uniforms;
    private final double[] scratch;

    private final Quantity[] gridAxes;
    private final long points;
    private final Quantity[] tabulated;
    private final double[][] tableColumns;
    private final InputSpace space;
    private final InputSpace.@Nullable Source chosen;
    private int tableRow;

    public Sampler(Study study) {
        this(study, null);
    }

    /** With a source, ids are that source's own. */
    public Sampler(Study study, InputSpace.@Nullable Source chosen) {
        this.chosen = chosen;
        space = new InputSpace(study);
        blueprint = study.blueprint();
        nominal = study.quantities().stream()
                .mapToDouble(quantity -> quantity.distribution().nominal())
                .toArray();
        startValues = new StartValues(study.dynamics());
        quantities = study.quantities();
        drawn = study.drawn().toArray(Quantity[]::new);
        source = new Uniforms(study, study.drawn());
        correlations = study.correlations();
        uniforms = new double[space.dimension()];
        scratch = new double[drawn.length];
        gridAxes = study.gridAxes().toArray(Quantity[]::new);
        points = study.points();
        tabulated = study.quantities().stream()
                .filter(quantity -> quantity.distribution() instanceof Distribution.Tabulated)
                .toArray(Quantity[]::new);
        tableColumns = Arrays.stream(tabulated)
                .map(quantity -> study.table()
                        .orElseThrow()
                        .series()
                        .get(((Distribution.Tabulated) quantity.distribution()).series())
                        .values())
                .toArray(double[][]::new);
    }

    /** Fills and resolves a sample's spacecraft. Returns why it is unphysical, or null if it is not. */
    public @Nullable Fault build(long id, Spacecraft craft) {
        if (id == NOMINAL) {
            return buildDesign(0, craft);
        }
        double[] values = nominalValues(craft);
        if (chosen != null) {
            chosen.fill(id, uniforms);
            return finish(space.place(uniforms, values), craft);
        }
        for (int i = 0; i < drawn.length; i++) {
            uniforms[i] = source.get(i, id);
        }
        correlations.apply(uniforms, scratch);
        for (int i = 0; i < drawn.length; i++) {
            values[drawn[i].index()] = drawn[i].distribution().quantile(uniforms[i]);
        }
        long point = points == 1 ? 0 : id % points;
        for (int axis = gridAxes.length - 1; axis >= 0; axis--) {
            Distribution.Grid grid = (Distribution.Grid) gridAxes[axis].distribution();
            values[gridAxes[axis].index()] = grid.at(point % grid.count());
            point /= grid.count();
        }
        return finish((int) point, craft);
    }

    /** A row of the table, with everything else at its nominal value. */
    @Nullable
    Fault buildDesign(int row, Spacecraft craft) {
        nominalValues(craft);
        return finish(row, craft);
    }

    /** The same, with all that varies at one quantile instead, apart from the body's tolerances. */
    @Nullable
    Fault buildOffNominal(int row, double quantile, Spacecraft craft) {
        double[] values = nominalValues(craft);
        quantities.stream()
                .filter(quantity -> !quantity.isWrittenOut() && !quantity.key().startsWith("body.tolerances."))
                .forEach(quantity ->
                        values[quantity.index()] = quantity.distribution().quantile(quantile));
        return finish(row, craft);
    }

    /** A spacecraft gets its room for them when it is first used. */
    private double[] nominalValues(Spacecraft craft) {
        if (craft.values.length != nominal.length) {
            craft.values = new double[nominal.length];
        }
        System.arraycopy(nominal, 0, craft.values, 0, nominal.length);
        return craft.values;
    }

    private @Nullable Fault finish(int row, Spacecraft craft) {
        tableRow = row;
        for (int i = 0; i < tabulated.length; i++) {
            craft.values[tabulated[i].index()] = tableColumns[i][row];
        }
        return blueprint.build(craft, startValues);
    }

    /** The row of the case table in the sample that was built last. */
    public int tableRow() {
        return tableRow;
    }

    /** Ids over the whole study, in golden-ratio steps so that they do not fall in line with a grid. */
    public static long[] spreadIds(long rows, int count) {
        return LongStream.range(0, Math.min(rows, count))
                .map(i -> rows <= count ? i : (long) ((double) i * 0.6180339887498949 % 1 * (double) rows))
                .toArray();
    }
}
