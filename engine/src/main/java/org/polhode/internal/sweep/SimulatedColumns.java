package org.polhode.internal.sweep;

import java.util.function.Consumer;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Fault;

/** Fills a row's simulated columns when its lane finishes. */
final class SimulatedColumns implements Consumer<Lane> {
    private final Block block;
    private final double[] rateInBody = new double[3];

    SimulatedColumns(Block block) {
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
        lane.craft.principal.toBody(lane.rate, rateInBody);
        block.set(Field.WX_FINAL_RAD_S, row, rateInBody[0]);
        block.set(Field.WY_FINAL_RAD_S, row, rateInBody[1]);
        block.set(Field.WZ_FINAL_RAD_S, row, rateInBody[2]);
        // A rigid body never leaves its polhode: any other label would be integration error.
        block.set(Field.PRECESSION_FINAL, row, block.get(Field.PRECESSION, row));
        fillInvariants(lane, row);
    }

    private void fillAngles(Lane lane, int row) {
        Outcome untumbled = Double.isNaN(lane.departureTime()) ? Outcome.HELD : Outcome.DEPARTED;
        block.set(Field.OUTCOME, row, Double.isNaN(lane.tumbleTime()) ? untumbled : Outcome.TUMBLED);
        // The two come by different formulas, and rounding must not put the maximum below the start.
        block.set(Field.NUTATION_MAX_DEG, row, Math.max(lane.highestAngleDeg(), block.get(Field.NUTATION_DEG, row)));
        block.set(Field.DEPARTURE_TIME_S, row, lane.departureTime());
        block.set(Field.TUMBLE_TIME_S, row, lane.tumbleTime());
    }

    private void fillInvariants(Lane lane, int row) {
        double[] moments = lane.craft.principal.moments;
        double[] rate = lane.rate;
        double energy =
                (moments[0] * rate[0] * rate[0] + moments[1] * rate[1] * rate[1] + moments[2] * rate[2] * rate[2]) / 2;
        double momentum = Triples.length(moments[0] * rate[0], moments[1] * rate[1], moments[2] * rate[2]);
        block.set(Field.ENERGY_CHANGE, row, relativeChange(block.get(Field.ENERGY_J, row), energy));
        block.set(Field.MOMENTUM_ERROR, row, Math.abs(relativeChange(block.get(Field.MOMENTUM_N_M_S, row), momentum)));
    }

    private static double relativeChange(double start, double end) {
        return start >= Double.MIN_NORMAL ? (end - start) / start : Double.NaN;
    }
}
