package org.polhode.internal.sweep;

import java.util.function.Consumer;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;

/** Fills a row's simulated columns when its lane finishes. */
final class SimulatedColumns implements Consumer<Lane> {
    private final Block block;
    private final Features features;
    private final Polhode polhode = new Polhode();
    private final double[] vector = new double[3];

    SimulatedColumns(Block block, Features features) {
        this.features = features;
        this.block = block;
    }

    @Override
    public void accept(Lane lane) {
        int row = lane.tag();
        if (lane.ending() != Lane.Ending.COMPLETE) {
            block.setFault(
                    row, Status.FAILED, lane.ending() == Lane.Ending.STEP_LIMIT ? Fault.STEP_LIMIT : Fault.NON_FINITE);
            return;
        }
        fillAngles(lane, row);
        lane.craft.principal.toBody(lane.rate, vector);
        block.set(Field.WX_FINAL_RAD_S, row, vector[0]);
        block.set(Field.WY_FINAL_RAD_S, row, vector[1]);
        block.set(Field.WZ_FINAL_RAD_S, row, vector[2]);
        fillPrecession(lane, row);
        fillInvariants(lane, row);
    }

    private void fillPrecession(Lane lane, int row) {
        if (!features.damper() && !features.torque()) {
            // A torque-free rigid body never leaves its polhode: any other label would be integration error.
            block.set(Field.PRECESSION_FINAL, row, block.get(Field.PRECESSION, row));
        } else if (features.hasPolhode()) {
            Triples.scale(1, lane.rate, vector);
            Spacecraft.dropRounding(vector);
            block.set(Field.PRECESSION_FINAL, row, polhode.classify(lane.craft.principal.moments, vector));
        }
    }

    private void fillAngles(Lane lane, int row) {
        Outcome untumbled = Double.isNaN(lane.departureTime()) ? Outcome.HELD : Outcome.DEPARTED;
        block.set(Field.OUTCOME, row, Double.isNaN(lane.tumbleTime()) ? untumbled : Outcome.TUMBLED);
        if (features.hasOutsideTorque()) {
            block.set(Field.POINTING_MAX_DEG, row, lane.highestAngleDeg());
        } else {
            // The two come by different formulas, and rounding must not put the maximum below the start.
            block.set(
                    Field.NUTATION_MAX_DEG, row, Math.max(lane.highestAngleDeg(), block.get(Field.NUTATION_DEG, row)));
        }
        block.set(Field.DEPARTURE_TIME_S, row, lane.departureTime());
        block.set(Field.TUMBLE_TIME_S, row, lane.tumbleTime());
    }

    private void fillInvariants(Lane lane, int row) {
        double energy = lane.craft.energyOf(lane.rate, lane.damperRate);
        block.set(Field.ENERGY_CHANGE, row, relativeChange(block.get(Field.ENERGY_J, row), energy));
        if (!features.hasOutsideTorque()) {
            lane.craft.momentumOf(lane.rate, lane.damperRate, vector);
            block.set(
                    Field.MOMENTUM_ERROR,
                    row,
                    Math.abs(relativeChange(block.get(Field.MOMENTUM_N_M_S, row), Triples.length(vector))));
        }
    }

    private static double relativeChange(double start, double end) {
        return start >= Double.MIN_NORMAL ? (end - start) / start : Double.NaN;
    }
}
