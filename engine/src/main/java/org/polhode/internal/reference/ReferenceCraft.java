package org.polhode.internal.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.math.Triples;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.theory.Spacecraft;

/**
 * One sample's equations as a careful user of Hipparchus would write them: on principal axes, with only the states that
 * its effects need. Time counts from the last switch.
 */
public final class ReferenceCraft implements OrdinaryDifferentialEquation {
    /** What is integrated. */
    public enum Scope {
        /** The states that the effects themselves need. */
        MOTION,
        /** Also the directions that the pointing angles are measured from. */
        ALL_COLUMNS
    }

    public final Spacecraft sample;

    final ReferenceHub hub = new ReferenceHub();

    /** By column: what is largest over the duration, and what is taken at the end. */
    final Map<String, ToDoubleFunction<ReferenceHub>> peaks = new LinkedHashMap<>();

    final Map<String, ToDoubleFunction<ReferenceHub>> finals = new LinkedHashMap<>();

    final List<ReferenceIntegrator.Probe> probes = new ArrayList<>();

    final List<Double> start = new ArrayList<>();

    /** What each state's absolute error is measured against; NaN for the rate's scale. */
    final List<Double> scales = new ArrayList<>();

    private final Scope scope;
    private final boolean hasOutsideTorque;

    private final Map<String, ReferenceCarrier> carriers = new HashMap<>();
    private final int[] inertialAxes = new int[3];
    private ReferencePart[] parts = {};
    private int[] directions = {};
    private double[][] inertia = new double[3][3];
    private boolean isDiagonal;
    private double stretchStart;
    private double rateScale;
    private @Nullable IntFunction<Function<ReferenceHub, Vector3D>> movingAxes;
    private int target;

    public ReferenceCraft(Spacecraft sample, Scope scope, boolean hasOutsideTorque) {
        this.sample = sample;
        this.scope = scope;
        this.hasOutsideTorque = hasOutsideTorque;
        this.rateScale = Triples.length(sample.rate);
        addRateState(new Vector3D(sample.rate));
    }

    public void add(ReferencePart part) {
        parts = Arrays.copyOf(parts, parts.length + 1);
        parts[parts.length - 1] = part;
    }

    /** The hub's at the start, on principal axes. */
    public void setInertia(double[][] ofHub, boolean diagonal) {
        inertia = ofHub;
        isDiagonal = diagonal;
    }

    /** Returns its index. */
    public int addState(double value, double scale) {
        start.add(value);
        scales.add(scale);
        return start.size() - 1;
    }

    public int addState(Vector3D value, double scale) {
        Arrays.stream(value.toArray()).forEach(component -> addState(component, scale));
        return start.size() - 3;
    }

    /** One whose error is measured against the rate's scale. */
    public int addRateState(Vector3D value) {
        return addState(value, Double.NaN);
    }

    /** A direction that is fixed in space. */
    public int addDirection(Vector3D value) {
        directions = Arrays.copyOf(directions, directions.length + 1);
        directions[directions.length - 1] = addState(value, 1);
        return directions[directions.length - 1];
    }

    /** An axis of the reference frame as that was at the start. */
    public Function<ReferenceHub, Vector3D> inertialAxis(int axis) {
        if (inertialAxes[axis] == 0) {
            inertialAxes[axis] = addDirection(fromBody(sample.attitude.rows[axis]));
        }
        return now -> now.vector(inertialAxes[axis]);
    }

    public Function<ReferenceHub, Vector3D> referenceAxis(int axis) {
        return movingAxes == null ? inertialAxis(axis) : movingAxes.apply(axis);
    }

    /** For a reference frame that turns, with the state that the spin axis should keep to. */
    public void setFrame(IntFunction<Function<ReferenceHub, Vector3D>> axes, int targetState) {
        movingAxes = axes;
        target = targetState;
    }

    public void offerCarrier(String name, ReferenceCarrier carrier) {
        carriers.put(name, carrier);
    }

    public ReferenceCarrier carrier(String name) {
        return requireNonNull(carriers.get(name), name);
    }

    /** Says how fast an effect can make the craft turn, in rad/s. */
    public void reach(double rate) {
        rateScale = Math.max(rateScale, rate);
    }

    /** What a deviation of the rate is measured against: the initial rate, or what the effects can make of it. */
    public double rateScale() {
        return rateScale > 0 ? rateScale : 1 / sample.duration;
    }

    public void addPeak(String column, ToDoubleFunction<ReferenceHub> value) {
        peaks.put(column, value);
    }

    public void addFinal(String column, ToDoubleFunction<ReferenceHub> value) {
        finals.put(column, value);
    }

    /** A column that holds, at one time, the quantity whose peak is another column. */
    public void addProbe(String column, String peakColumn, double time) {
        probes.add(new ReferenceIntegrator.Probe(column, peakColumn, time, false));
    }

    /** Adds the columns that every craft has, once all effects are there. */
    public void addAngles() {
        if (scope == Scope.MOTION) {
            return;
        }
        Vector3D spinAxis = new Vector3D(sample.spinDirection);
        Vector3D momentum = new Vector3D(sample.momentum);
        if (momentum.getNormInf() > 0) {
            Vector3D spinEnd = spinAxis.scalarMultiply(sample.nearerEnd(sample.momentum));
            double unit = 1 / momentum.getNormInf();
            addAngle("nutation", now -> degrees(now.momentum().scalarMultiply(unit), spinEnd));
            if (hasOutsideTorque) {
                int first = addDirection(momentum.scalarMultiply(unit));
                addFinal(
                        "momentum_pointing_deg",
                        now -> degrees(now.momentum().scalarMultiply(unit), now.vector(first)));
            }
        }
        if (hasOutsideTorque) {
            int line = target == 0 ? addDirection(spinAxis) : target;
            Vector3D spinEnd = spinAxis.scalarMultiply(
                    sample.nearerEnd(new double[] {start.get(line), start.get(line + 1), start.get(line + 2)}));
            addAngle("pointing", now -> degrees(now.vector(line), spinEnd));
        }
    }

    private void addAngle(String name, ToDoubleFunction<ReferenceHub> angle) {
        addPeak(name + "_max_deg", angle);
        addFinal(name + "_final_deg", angle);
    }

    /** Zero if the first vector, which is of about unit length otherwise, has vanished. */
    public static double degrees(Vector3D a, Vector3D b) {
        return a.getNorm() < 1e-12
                ? 0
                : Math.toDegrees(Math.atan2(ReferenceHub.cross(a, b).getNorm(), ReferenceHub.dot(a, b)));
    }

    public Vector3D fromBody(double... components) {
        double[] result = new double[3];
        sample.principal.toPrincipal(components, result);
        return new Vector3D(result);
    }

    public double[][] fromBody(Tensor tensor) {
        double[][] axes = sample.principal.axes;
        double[][] result = new double[3][3];
        for (int i = 0; i < 9; i++) {
            result[i / 3][i % 3] = tensor.between(axes[i / 3], axes[i % 3]);
        }
        return result;
    }

    /** Where a point in the body's coordinates lies from the hub's centre at the start. */
    public Vector3D placeOf(Triple position) {
        double[] point = new double[3];
        position.fill(sample, point);
        return fromBody(
                new Vector3D(point).subtract(new Vector3D(sample.hub.centre)).toArray());
    }

    /** Starts the stretch from a time, and returns when it ends. */
    double switchAt(double time) {
        stretchStart = time;
        double end = sample.duration;
        for (ReferencePart part : parts) {
            end = Math.min(end, part.switchAt(time));
        }
        return end;
    }

    /** Enough of the hub for any output. */
    ReferenceHub describe(double elapsed, double[] state) {
        hub.time = stretchStart + elapsed;
        hub.elapsed = elapsed;
        hub.begin(state, inertia, isDiagonal, sample.hub.mass);
        for (ReferencePart part : parts) {
            part.describe(hub);
        }
        return hub;
    }

    @Override
    public int getDimension() {
        return start.size();
    }

    @Override
    public double[] computeDerivatives(double elapsed, double[] state) {
        hub.slope = new double[state.length];
        describe(elapsed, state);
        for (ReferencePart part : parts) {
            part.load(hub);
        }
        hub.solve();
        for (int direction : directions) {
            hub.setRate(direction, ReferenceHub.cross(hub.vector(direction), hub.turnRate));
        }
        for (ReferencePart part : parts) {
            part.finish(hub);
        }
        return hub.slope;
    }
}
