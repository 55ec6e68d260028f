package org.polhode.internal.sweep;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.effect.orbit.OrbitJury;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.stability.GeneralJudge;
import org.polhode.internal.theory.AxisClass;
import org.polhode.internal.theory.Jury;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;
import org.polhode.internal.theory.Stability;

/** Fills the columns that need no simulation. */
final class TheoryColumns {
    private final SpinAxis axis = new SpinAxis();
    private final Block block;
    private final @Nullable Jury jury;

    private final Effect[] draining;
    private final SpinAxis laterAxis = new SpinAxis();
    private final boolean hasPolhode;
    private final boolean dissipates;
    private final Field frequency;

    TheoryColumns(Dynamics dynamics, List<Column> columns, BackEnd backEnd, Block block) {
        this.block = block;
        jury = needVerdict(columns) ? newJury(dynamics, backEnd, this::fillStability) : null;
        draining = dynamics.effects().stream()
                .filter(effect -> effect.traits().contains(Effect.Trait.DRAINS))
                .toArray(Effect[]::new);
        hasPolhode = dynamics.hasPolhode();
        dissipates = dynamics.any(Effect.Trait.DISSIPATES);
        frequency = dynamics.hasOrbit() ? Field.LIBRATION_FREQUENCY_RAD_S : Field.BODY_NUTATION_FREQUENCY_RAD_S;
    }

    static Jury newJury(Dynamics dynamics, BackEnd backEnd, Jury.Listener listener) {
        return dynamics.hasOrbit()
                ? new OrbitJury(backEnd, dynamics, listener)
                : Jury.of(
                        dynamics.newClosedForm().orElseGet(() -> new GeneralJudge(backEnd, dynamics, List.of())),
                        listener);
    }

    /** It can cost as much as a short simulation, so it is given only for its own columns. */
    static boolean needVerdict(List<Column> columns) {
        return Stream.of(
                        Field.STABILITY,
                        Field.GROWTH_RATE_PER_S,
                        Field.BODY_NUTATION_FREQUENCY_RAD_S,
                        Field.LIBRATION_FREQUENCY_RAD_S,
                        Field.NUTATION_TIME_CONSTANT_S)
                .anyMatch(field -> columns.stream().anyMatch(field::is));
    }

    /** The verdict may be owed until {@link #drain}. */
    void fill(Spacecraft craft, int row) {
        double[] moments = craft.principal.moments;
        block.set(Field.I_MIN_KG_M2, row, moments[MIN]);
        block.set(Field.I_MID_KG_M2, row, moments[MID]);
        block.set(Field.I_MAX_KG_M2, row, moments[MAX]);

        axis.find(craft);
        block.set(Field.AXIS_CLASS, row, axis.axisClass());
        block.set(Field.INERTIA_RATIO, row, axis.inertiaRatio());
        block.set(Field.INERTIA_MARGIN, row, axis.inertiaMargin());
        block.set(Field.WOBBLE_DEG, row, axis.wobbleDeg());

        if (jury != null) {
            jury.submit(craft, axis, row);
        }
        for (Effect effect : draining) {
            AxisClass later = effect.laterAxisClass(craft, axis.axisClass(), laterAxis);
            block.set(Field.AXIS_CLASS_BURNOUT, row, later == null ? axis.axisClass() : later);
        }

        double momentum = Triples.length(craft.momentum);
        block.set(Field.ENERGY_J, row, craft.energy);
        block.set(Field.MOMENTUM_N_M_S, row, momentum);
        if (momentum > 0) {
            double nutation = Triples.degreesFromLine(craft.momentum, craft.spinDirection);
            block.set(Field.NUTATION_DEG, row, nutation);
            block.set(
                    Field.PRINCIPAL_NUTATION_DEG,
                    row,
                    axis.wobbleDeg() == 0 ? nutation : Triples.degreesFromLine(craft.momentum, axis.direction));
        }

        if (hasPolhode) {
            Polhode polhode = craft.polhode();
            block.set(Field.PRECESSION, row, polhode.precession());
            block.set(Field.PRECESSION_RATE_RAD_S, row, polhode.precessionRate());
            block.set(Field.POLHODE_PERIOD_S, row, polhode.period());
        }
    }

    void drain() {
        if (jury != null) {
            jury.drain();
        }
    }

    private void fillStability(int row, Linearised linearised) {
        Stability verdict = linearised.verdict();
        if (verdict != null) {
            block.set(Field.STABILITY, row, verdict);
            block.set(Field.GROWTH_RATE_PER_S, row, linearised.growthRate());
            block.set(frequency, row, linearised.frequency());
            if (dissipates && Math.abs(linearised.growthRate()) >= Double.MIN_NORMAL) {
                block.set(Field.NUTATION_TIME_CONSTANT_S, row, 1 / Math.abs(linearised.growthRate()));
            }
        }
    }
}
