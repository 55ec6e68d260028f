package org.polhode.internal.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.kernel.PeakDetector;
import org.polhode.internal.kernel.Request;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Angles;
import org.polhode.internal.model.Hub;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Output;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.Fault;

/** Asks the kernel for what a sweep's columns need, and fills them when a lane finishes. */
final class SimulatedColumns implements Consumer<Lane> {
    final Request request;

    private final Block block;
    private final Hub hub;
    private final boolean hasOutsideTorque;
    private final PeakDetector watch;
    private final Real energy;
    private final Vec momentum;
    private final FinalLabels labels;

    /** The slots of the optional columns, and where each gets its value. */
    private final int[] slots;

    private final List<ToDoubleFunction<Lane>> sources = new ArrayList<>();
    private final double[] inPrincipal = new double[3];
    private final double[] inBody = new double[3];

    SimulatedColumns(Study study, List<Column> columns, Block block) {
        Model model = study.dynamics().newModel();
        Angles angles = new Angles(model);
        this.block = block;
        this.hub = model.hub;
        hasOutsideTorque = study.dynamics().hasOutsideTorque();
        request = model.newRequest().follow(angles.watched().value());
        watch = request.peak(
                angles.watched(),
                model.equations.input(craft -> Angles.levelOf(study.departure().in(craft))),
                model.number(Angles.levelOf(90)));
        request.atEnd(hub.rate());
        energy = request.atEnd(hub.energy());
        momentum = request.atEnd(hub.momentum());
        labels = new FinalLabels(model, request, columns.stream().anyMatch(Field.AXIS_FINAL::is));

        Map<Integer, Output> outputs = optionalOutputs(study, model);
        slots = columns.stream()
                .mapToInt(Column::slot)
                .filter(outputs::containsKey)
                .toArray();
        Arrays.stream(slots)
                .forEach(slot -> sources.add(requireNonNull(outputs.get(slot)).bind(request, angles)));
    }

    private Map<Integer, Output> optionalOutputs(Study study, Model model) {
        Map<Integer, Output> outputs = new HashMap<>();
        if (hasOutsideTorque) {
            outputs.put(Field.NUTATION_MAX_DEG.slot(), (asked, angles) -> {
                PeakDetector peak = asked.peak(angles.nutation());
                return lane -> highestNutationDeg(peak, lane);
            });
        }
        outputs.put(Field.NUTATION_FINAL_DEG.slot(), Output.atEnd(Angles::nutationDeg));
        outputs.put(Field.POINTING_FINAL_DEG.slot(), Output.atEnd(Angles::pointingDeg));
        outputs.put(Field.MOMENTUM_POINTING_DEG.slot(), Output.atEnd(Angles::momentumTurnDeg));
        study.settled()
                .ifPresent(settled -> outputs.put(Field.SETTLING_TIME_S.slot(), (asked, angles) -> {
                    Real level = model.equations.input(craft -> Angles.levelOf(settled.in(craft)));
                    return asked.lastFall(angles.nutation(), level)::lastTimeAbove;
                }));
        for (int i = 0; i < model.columns().size(); i++) {
            outputs.put(
                    Columns.firstOutputSlot(study) + i, model.columns().get(i).output());
        }
        return outputs;
    }

    @Override
    public void accept(Lane lane) {
        int row = lane.tag();
        if (lane.ending() != Lane.Ending.COMPLETE) {
            block.setFault(
                    row, Status.FAILED, lane.ending() == Lane.Ending.STEP_LIMIT ? Fault.STEP_LIMIT : Fault.NON_FINITE);
            return;
        }
        fillWatchedAngle(lane, row);
        lane.read(hub.rate(), inPrincipal);
        lane.craft.principal.toBody(inPrincipal, inBody);
        block.set(Field.WX_FINAL_RAD_S, row, inBody[0]);
        block.set(Field.WY_FINAL_RAD_S, row, inBody[1]);
        block.set(Field.WZ_FINAL_RAD_S, row, inBody[2]);
        labels.fill(lane, block, row);
        fillInvariants(lane, row);
        for (int i = 0; i < slots.length; i++) {
            block.set(slots[i], row, sources.get(i).applyAsDouble(lane));
        }
    }

    private void fillWatchedAngle(Lane lane, int row) {
        double departureTime = watch.crossingTime(lane, 0);
        double tumbleTime = watch.crossingTime(lane, 1);
        Outcome untumbled = Double.isNaN(departureTime) ? Outcome.HELD : Outcome.DEPARTED;
        block.set(Field.OUTCOME, row, Double.isNaN(tumbleTime) ? untumbled : Outcome.TUMBLED);
        if (hasOutsideTorque) {
            block.set(Field.POINTING_MAX_DEG, row, Angles.degreesOf(watch.highest(lane)));
        } else {
            block.set(Field.NUTATION_MAX_DEG, row, highestNutationDeg(watch, lane));
        }
        block.set(Field.DEPARTURE_TIME_S, row, departureTime);
        block.set(Field.TUMBLE_TIME_S, row, tumbleTime);
    }

    /** The start comes by another formula, and rounding must not put the maximum below it. With H = 0, that is NaN. */
    private double highestNutationDeg(PeakDetector peak, Lane lane) {
        return Math.max(Angles.degreesOf(peak.highest(lane)), block.get(Field.NUTATION_DEG, lane.tag()));
    }

    private void fillInvariants(Lane lane, int row) {
        block.set(Field.ENERGY_CHANGE, row, relativeChange(lane.craft.energy, lane.value(energy)));
        if (!hasOutsideTorque) {
            lane.read(momentum, inPrincipal);
            block.set(
                    Field.MOMENTUM_ERROR,
                    row,
                    Math.abs(relativeChange(block.get(Field.MOMENTUM_N_M_S, row), Triples.length(inPrincipal))));
        }
    }

    private static double relativeChange(double start, double end) {
        return start >= Double.MIN_NORMAL ? (end - start) / start : Double.NaN;
    }
}
