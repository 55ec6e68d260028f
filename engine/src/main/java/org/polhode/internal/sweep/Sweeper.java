package org.polhode.internal.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.kernel.Integrator;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.math.Triples;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/**
 * Draws, classifies and integrates runs of ids into one reused {@link Block}.
 *
 * <p>A row is a pure function of the study and its id. Nothing is allocated after construction, and an instance belongs
 * to one thread.
 */
public final class Sweeper {
    /** Raised with every change that moves a bit of any row, so that a sweep is never resumed with different arithmetic. */
    public static final int ROWS_VERSION = 3;

    /** In rad/s. The square of a slower rate, which the equations need, is too near to the smallest double. */
    private static final double SLOWEST_RATE = 1e-130;

    private final Sampler sampler;
    private final Block block;
    private final int[] quantitySlots;
    private final int[] carriedSlots;
    private final double[][] carried;
    private final TheoryColumns theory;
    private final @Nullable Integrator integrator;
    private final @Nullable AveragedColumns averaged;
    private final Spacecraft unintegrated = new Spacecraft();

    /** Integrates only if the columns need it. */
    public Sweeper(Study study, List<Column> columns, BackEnd backEnd, int capacity) {
        this(study, columns, backEnd, capacity, study.numerics().settings());
    }

    public Sweeper(Study study, List<Column> columns, BackEnd backEnd, int capacity, Settings settings) {
        this(study, new Sampler(study), columns, backEnd, capacity, settings);
    }

    public Sweeper(
            Study study, Sampler sampler, List<Column> columns, BackEnd backEnd, int capacity, Settings settings) {
        this.sampler = sampler;
        this.block = new Block(columns, capacity);
        this.theory = new TheoryColumns(study.dynamics(), columns, backEnd, block);
        int firstCarried = Field.COUNT + study.quantities().size();
        this.quantitySlots = columns.stream()
                .mapToInt(Column::slot)
                .filter(slot -> slot >= Field.COUNT && slot < firstCarried)
                .toArray();
        this.carriedSlots = columns.stream()
                .mapToInt(Column::slot)
                .filter(slot -> slot >= firstCarried && slot < Columns.firstOutputSlot(study))
                .toArray();
        this.carried = Arrays.stream(carriedSlots)
                .mapToObj(slot -> study.table()
                        .orElseThrow()
                        .series()
                        .get(slot - firstCarried)
                        .values())
                .toArray(double[][]::new);
        SimulatedColumns simulated =
                Columns.needIntegration(study, columns) ? new SimulatedColumns(study, columns, block) : null;
        this.integrator = simulated == null ? null : new Integrator(backEnd, simulated.request, settings, simulated);
        this.averaged = study.newAveragedMotion()
                .map(motion -> new AveragedColumns(motion, study, block))
                .orElse(null);
    }

    public boolean integrates() {
        return integrator != null;
    }

    /** The rows from an id on, as many as the block holds but stopping short of {@code endId}. */
    public Block sweep(long firstId, long endId) {
        block.clear((int) Math.min(block.capacity(), endId - firstId));
        for (int row = 0; row < block.rows(); row++) {
            if (integrator == null) {
                start(firstId + row, unintegrated, row);
                continue;
            }
            Spacecraft craft = integrator.vacantLane().craft;
            if (start(firstId + row, craft, row) && (averaged == null || !averaged.fill(craft, row))) {
                integrator.launch(row);
            }
        }
        theory.drain();
        if (integrator != null) {
            integrator.drain();
        }
        return block;
    }

    /** Fills all that is known before integrating, and says whether the sample is fit for it. */
    private boolean start(long id, Spacecraft craft, int row) {
        Fault fault = sampler.build(id, craft);
        block.takeOverflow();
        block.set(Field.ID, row, id == Sampler.NOMINAL ? Double.NaN : (double) id);
        fillInputs(craft, row);
        if (fault != null) {
            block.setFault(row, Status.UNPHYSICAL, fault);
            return false;
        }
        theory.fill(craft, row);
        double rate = Triples.length(craft.rate);
        if (block.takeOverflow() || (integrator != null && rate > 0 && rate < SLOWEST_RATE)) {
            block.setFault(row, Status.FAILED, Fault.NON_FINITE);
            return false;
        }
        block.set(Field.STATUS, row, Status.OK);
        return true;
    }

    private void fillInputs(Spacecraft craft, int row) {
        Tensor inertia = craft.inertia;
        block.set(Field.IXX_KG_M2, row, inertia.xx);
        block.set(Field.IYY_KG_M2, row, inertia.yy);
        block.set(Field.IZZ_KG_M2, row, inertia.zz);
        block.set(Field.IXY_KG_M2, row, inertia.xy);
        block.set(Field.IXZ_KG_M2, row, inertia.xz);
        block.set(Field.IYZ_KG_M2, row, inertia.yz);
        block.set(Field.WX_RAD_S, row, craft.rateInBody[0]);
        block.set(Field.WY_RAD_S, row, craft.rateInBody[1]);
        block.set(Field.WZ_RAD_S, row, craft.rateInBody[2]);
        block.set(Field.CASE_INDEX, row, sampler.tableRow());
        for (int i = 0; i < carried.length; i++) {
            block.set(carriedSlots[i], row, carried[i][sampler.tableRow()]);
        }
        for (int slot : quantitySlots) {
            block.set(slot, row, craft.values[slot - Field.COUNT]);
        }
    }

    /** One sample with all of its columns, by name. The id may be {@link Sampler#NOMINAL}. */
    public static Map<String, @Nullable Object> row(Study study, long id) {
        return row(study, id, study.numerics().settings());
    }

    public static Map<String, @Nullable Object> row(Study study, long id, Settings settings) {
        return row(study, id, Columns.available(study), settings);
    }

    public static Map<String, @Nullable Object> row(Study study, long id, List<Column> columns) {
        return row(study, id, columns, study.numerics().settings());
    }

    private static Map<String, @Nullable Object> row(Study study, long id, List<Column> columns, Settings settings) {
        Block block = new Sweeper(study, columns, BackEnd.singleLane(), 1, settings).sweep(id, id + 1);
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        columns.forEach(column -> row.put(column.name(), column.box(block.values(column)[0])));
        return row;
    }
}
