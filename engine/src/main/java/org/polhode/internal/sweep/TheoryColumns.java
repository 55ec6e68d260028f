package org.polhode.internal.sweep;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;
import org.polhode.internal.theory.SpinStability;

/** Fills the columns that closed forms give. */
final class TheoryColumns {
    private final SpinAxis axis = new SpinAxis();
    private final SpinStability stability = new SpinStability();
    private final Polhode polhode = new Polhode();

    void fill(Spacecraft craft, Block block, int row) {
        double[] moments = craft.principal.moments;
        block.set(Field.I_MIN_KG_M2, row, moments[MIN]);
        block.set(Field.I_MID_KG_M2, row, moments[MID]);
        block.set(Field.I_MAX_KG_M2, row, moments[MAX]);

        axis.find(craft);
        block.set(Field.AXIS_CLASS, row, axis.axisClass());
        block.set(Field.INERTIA_RATIO, row, axis.inertiaRatio());
        block.set(Field.INERTIA_MARGIN, row, axis.inertiaMargin());
        block.set(Field.WOBBLE_DEG, row, axis.wobbleDeg());

        stability.solve(craft, axis);
        block.set(Field.STABILITY, row, stability.verdict());
        block.set(Field.GROWTH_RATE_PER_S, row, stability.growthRate());
        block.set(Field.BODY_NUTATION_FREQUENCY_RAD_S, row, stability.frequency());

        double momentum = Triples.length(craft.momentum);
        block.set(Field.ENERGY_J, row, craft.energy());
        block.set(Field.MOMENTUM_N_M_S, row, momentum);
        if (momentum > 0) {
            double nutation = Triples.degreesFromLine(craft.momentum, craft.spinDirection);
            block.set(Field.NUTATION_DEG, row, nutation);
            block.set(
                    Field.PRINCIPAL_NUTATION_DEG,
                    row,
                    axis.wobbleDeg() == 0 ? nutation : Triples.degreesFromLine(craft.momentum, axis.direction));
        }

        polhode.solve(moments, craft.rate);
        block.set(Field.PRECESSION, row, polhode.precession());
        block.set(Field.PRECESSION_RATE_RAD_S, row, polhode.precessionRate());
        block.set(Field.POLHODE_PERIOD_S, row, polhode.period());
    }
}
