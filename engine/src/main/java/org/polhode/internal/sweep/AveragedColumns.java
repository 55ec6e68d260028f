package org.polhode.internal.sweep;

import org.jspecify.annotations.Nullable;
import org.polhode.internal.effect.dissipation.AveragedMotion;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.theory.Precession;

/** Fills the simulated columns from the averaged motion. Those that need the phase stay null. */
final class AveragedColumns {
    /** The share by which the two ends of a flat spin may differ in their final angle, before that needs the phase too. */
    private static final double ALIKE = 0.01;

    private final AveragedMotion motion;
    private final Block block;
    private final @Nullable Quantity settled;

    AveragedColumns(AveragedMotion motion, Study study, Block block) {
        this.motion = motion;
        this.block = block;
        this.settled = study.settled().orElse(null);
    }

    /** Does nothing for a sample that must be integrated, and says whether it has filled the row. */
    boolean fill(Spacecraft craft, int row) {
        if (!motion.solve(craft)) {
            return false;
        }
        double duration = craft.duration;
        double departure = motion.firstTimeAbove(craft.departureDeg);
        double tumble = motion.firstTimeAbove(90);
        Outcome untumbled = departure <= duration ? Outcome.DEPARTED : Outcome.HELD;
        block.set(Field.OUTCOME, row, tumble <= duration ? Outcome.TUMBLED : untumbled);
        block.set(Field.DEPARTURE_TIME_S, row, departure <= duration ? departure : Double.NaN);
        block.set(Field.TUMBLE_TIME_S, row, tumble <= duration ? tumble : Double.NaN);
        block.set(
                Field.NUTATION_MAX_DEG, row, Math.max(motion.highestDeg(duration), block.get(Field.NUTATION_DEG, row)));
        double last = motion.nutationDegAt(duration);
        block.set(
                Field.NUTATION_FINAL_DEG,
                row,
                motion.leastNutationDegAt(duration) >= (1 - ALIKE) * last ? last : Double.NaN);
        if (settled != null) {
            block.set(Field.SETTLING_TIME_S, row, motion.lastTimeAbove(settled.in(craft), duration));
        }
        boolean isMajor = motion.circlesMajorAxisAt(duration);
        block.set(Field.PRECESSION_FINAL, row, isMajor ? Precession.RETROGRADE : Precession.DIRECT);
        block.set(Field.AXIS_FINAL, row, isMajor ? 0 : 1);
        block.set(Field.ENERGY_CHANGE, row, motion.energyChangeAt(duration));
        return true;
    }
}
