package org.polhode.internal.reference;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/** Integrates one {@link ReferenceCraft}, once, with Hipparchus's DormandPrince853Integrator. */
public final class ReferenceIntegrator {
    private static final int PIECES_PER_STEP = 4;
    private static final int REFINEMENTS = 40;

    private final ReferenceCraft craft;
    private final DormandPrince853Integrator integrator;
    private double stretchStart;

    /**
     * The end of a watched run.
     *
     * @param rate in body axes
     * @param values by column: peaks and final values, and what was asked for at other times
     */
    public record Ending(Vector3D rate, Map<String, Double> values) {}

    /**
     * A time at which to take the quantity whose peak is some column. It is reported under a name of its own.
     *
     * @param isFirst whether to take the largest value until then, so that an earlier crossing shows
     */
    public record Probe(String name, String peakColumn, double time, boolean isFirst) {}

    /** The tolerance is relative, and absolute in units of each state's scale. */
    public ReferenceIntegrator(ReferenceCraft craft, double tolerance) {
        this.craft = craft;
        double[] absolute = craft.scales.stream()
                .mapToDouble(scale -> tolerance * (Double.isNaN(scale) ? craft.rateScale() : scale))
                .toArray();
        double[] relative = new double[absolute.length];
        Arrays.fill(relative, tolerance);
        this.integrator = new DormandPrince853Integrator(0, craft.sample.duration, absolute, relative);
    }

    /** Bare integration to the end, giving the rate on principal axes. */
    public double[] finalRate() {
        return Arrays.copyOf(run(Vector3D.ZERO).getPrimaryState(), 3);
    }

    /** Follows the craft's columns too, from a start whose rate is moved by a nudge, in units of the rate's scale. */
    public Ending watch(Vector3D nudge, List<Probe> more, Runnable eachStep) {
        List<Probe> probes = Stream.concat(craft.probes.stream(), more.stream()).toList();
        Map<String, Double> values = new LinkedHashMap<>();
        integrator.addStepHandler(step -> eachStep.run());
        integrator.addStepHandler(step -> craft.peaks.forEach((column, quantity) -> {
            DoubleUnaryOperator valueAt = time -> quantity.applyAsDouble(
                    craft.describe(time, step.getInterpolatedState(time).getPrimaryState()));
            double before = values.getOrDefault(column, Double.NEGATIVE_INFINITY);
            values.merge(column, peak(step, valueAt), Math::max);
            for (Probe probe : probes) {
                double time = probe.time - stretchStart;
                if (probe.peakColumn.equals(column)
                        && time >= step.getPreviousState().getTime()
                        && time <= step.getCurrentState().getTime()) {
                    double value = valueAt.applyAsDouble(time);
                    values.put(probe.name, probe.isFirst ? Math.max(before, value) : value);
                }
            }
        }));
        ODEState end = run(nudge);
        ReferenceHub hub = craft.describe(end.getTime(), end.getPrimaryState());
        craft.finals.forEach((column, quantity) -> values.put(column, quantity.applyAsDouble(hub)));
        double[] rate = new double[3];
        craft.sample.principal.toBody(end.getPrimaryState(), rate);
        return new Ending(new Vector3D(rate), values);
    }

    /** Bisects on the slope, in each piece of the step over which the value turns from rising to falling. */
    private static double peak(ODEStateInterpolator step, DoubleUnaryOperator valueAt) {
        double from = step.getPreviousState().getTime();
        double piece = (step.getCurrentState().getTime() - from) / PIECES_PER_STEP;
        DoublePredicate rises =
                time -> valueAt.applyAsDouble(time + 1e-5 * piece) > valueAt.applyAsDouble(time - 1e-5 * piece);
        double highest = valueAt.applyAsDouble(from);
        for (int i = 0; i < PIECES_PER_STEP; i++) {
            double time = from + (i + 1) * piece;
            highest = Math.max(highest, valueAt.applyAsDouble(time));
            if (!rises.test(time) && rises.test(time - piece)) {
                time -= piece / 2;
                for (int halving = 2; halving < REFINEMENTS; halving++) {
                    time += Math.scalb(rises.test(time) ? piece : -piece, -halving);
                }
                highest = Math.max(highest, valueAt.applyAsDouble(time));
            }
        }
        return highest;
    }

    /** Restarts at each switch, with the time counted from there, so that even the briefest stretch keeps its digits. */
    private ODEState run(Vector3D nudge) {
        double[] start = craft.start.stream().mapToDouble(Double::doubleValue).toArray();
        for (int i = 0; i < 3; i++) {
            start[i] += nudge.toArray()[i] * craft.rateScale();
        }
        ODEState state = new ODEState(0, start);
        while (stretchStart < craft.sample.duration) {
            double end = craft.switchAt(stretchStart);
            state = integrator.integrate(craft, new ODEState(0, state.getPrimaryState()), end - stretchStart);
            stretchStart = end;
        }
        return state;
    }
}
