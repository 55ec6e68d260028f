package org.polhode.internal.peer;

import static org.polhode.internal.body.PrincipalFrame.MAX;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Spacecraft;

/** Integrates one resolved spacecraft with Hipparchus's DormandPrince853Integrator. */
public final class Peer {
    private static final int PIECES_PER_STEP = 4;
    private static final int REFINEMENTS = 40;

    private final Spacecraft craft;
    private final Features features;
    private final double tolerance;

    /**
     * The end of a watched run.
     *
     * @param rate in body axes
     * @param highestAngleDeg NaN where there is nothing to watch
     * @param anglesDeg the watched angle at each time that was asked for
     */
    public record Ending(Vector3D rate, double highestAngleDeg, List<Double> anglesDeg) {}

    /** The tolerance is relative, and absolute in units of the initial rate. */
    public Peer(Spacecraft craft, Features features, double tolerance) {
        this.craft = craft;
        this.features = features;
        this.tolerance = tolerance;
    }

    /** What a deviation of the rate is measured against: the initial rate, or what the effects can make of it. */
    public double rateScale() {
        double burn = Math.max(0, Math.min(craft.torqueUntil, craft.duration) - craft.torqueFrom);
        double scale = Math.max(
                Math.max(Triples.length(craft.rate), craft.meanMotion),
                Triples.length(craft.torqueInBody) * burn / craft.principal.moments[MAX]);
        return scale > 0 ? scale : 1 / craft.duration;
    }

    /** Bare integration to the end, giving the rate on principal axes. */
    public double[] finalRate() {
        PeerEquations equations = new PeerEquations(craft, features, false);
        return Arrays.copyOf(run(equations, integrator(equations), equations.initialState()), 3);
    }

    /** Follows the watched angle too, from a start whose rate is moved by a nudge, in units of the rate's scale. */
    public Ending watch(Vector3D nudge, List<Double> times) {
        PeerEquations equations = new PeerEquations(craft, features, true);
        double[] start = equations.initialState();
        boolean blind = !features.hasOutsideTorque() && Triples.length(craft.momentum) == 0;
        Vector3D spinEnd =
                new Vector3D(craft.nearerEnd(equations.watched(start).toArray()), new Vector3D(craft.spinDirection));
        for (int i = 0; i < 3; i++) {
            start[i] += nudge.toArray()[i] * rateScale();
        }
        double[] highest = {blind ? Double.NaN : 0};
        List<Double> angles = new ArrayList<>(Collections.nCopies(times.size(), Double.NaN));
        DormandPrince853Integrator integrator = integrator(equations);
        if (!blind) {
            integrator.addStepHandler(step -> {
                DoubleUnaryOperator angleAt = time -> Math.toDegrees(Vector3D.angle(
                        spinEnd,
                        equations.watched(step.getInterpolatedState(time).getPrimaryState())));
                highest[0] = Math.max(highest[0], peak(step, angleAt));
                IntStream.range(0, times.size())
                        .filter(i -> times.get(i) >= step.getPreviousState().getTime()
                                && times.get(i) <= step.getCurrentState().getTime())
                        .forEach(i -> angles.set(i, angleAt.applyAsDouble(times.get(i))));
            });
        }
        double[] rate = new double[3];
        craft.principal.toBody(run(equations, integrator, start), rate);
        return new Ending(new Vector3D(rate), highest[0], angles);
    }

    /** Bisects on the slope, in each piece of the step over which the angle turns from rising to falling. */
    private static double peak(ODEStateInterpolator step, DoubleUnaryOperator angleAt) {
        double from = step.getPreviousState().getTime();
        double piece = (step.getCurrentState().getTime() - from) / PIECES_PER_STEP;
        DoublePredicate rises =
                time -> angleAt.applyAsDouble(time + 1e-5 * piece) > angleAt.applyAsDouble(time - 1e-5 * piece);
        double highest = angleAt.applyAsDouble(from);
        for (int i = 0; i < PIECES_PER_STEP; i++) {
            double time = from + (i + 1) * piece;
            highest = Math.max(highest, angleAt.applyAsDouble(time));
            if (!rises.test(time) && rises.test(time - piece)) {
                time -= piece / 2;
                for (int halving = 2; halving < REFINEMENTS; halving++) {
                    time += Math.scalb(rises.test(time) ? piece : -piece, -halving);
                }
                highest = Math.max(highest, angleAt.applyAsDouble(time));
            }
        }
        return highest;
    }

    private DormandPrince853Integrator integrator(PeerEquations equations) {
        double[] absolute = new double[equations.getDimension()];
        double[] relative = new double[absolute.length];
        Arrays.fill(absolute, tolerance);
        Arrays.fill(absolute, 0, equations.rateCount(), tolerance * rateScale());
        Arrays.fill(relative, tolerance);
        return new DormandPrince853Integrator(0, craft.duration, absolute, relative);
    }

    /** Restarts at each switch of the torque. */
    private double[] run(PeerEquations equations, DormandPrince853Integrator integrator, double[] start) {
        double[] ends = features.torque()
                ? new double[] {craft.torqueFrom, craft.torqueUntil, craft.duration}
                : new double[] {craft.duration};
        ODEState state = new ODEState(0, start);
        for (int stretch = 0; stretch < ends.length; stretch++) {
            double end = Math.min(ends[stretch], craft.duration);
            equations.firing = stretch == 1;
            // Hipparchus refuses an interval of a few roundings.
            if (end - state.getTime() > 2000 * Math.ulp(end)) {
                state = integrator.integrate(equations, state, end);
            }
        }
        return state.getPrimaryState();
    }
}
