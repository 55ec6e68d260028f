package org.polhode.internal.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.attitude.Attitude;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.kernel.Trajectory;
import org.polhode.internal.model.Angles;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Model;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.State;

/** One case's states at any time, from its own equations. Times only go forwards. Vectors are in body axes. */
final class Motion implements AngleFollower.Motion {
    private final Spacecraft craft;
    private final Trajectory trajectory;
    private final Vec rate;
    private final Vec momentum;
    private final Real energy;

    /** Where the body's x and y pointed at the start; and the reference frame's y and z, if that turns. */
    private final List<Vec> axes = new ArrayList<>();

    private final Map<String, Real> extras = new LinkedHashMap<>();

    /** The spacecraft must be resolved, and have a duration. */
    Motion(Dynamics dynamics, Spacecraft craft, Settings settings) {
        Model model = dynamics.newModel();
        this.craft = craft;
        rate = model.hub.rate();
        momentum = model.hub.momentum();
        energy = model.hub.energy();
        Stream.of(0, 1).forEach(axis -> axes.add(model.attitudes.fixedInSpace(model.bodyAxis(axis))));
        if (dynamics.hasOrbit()) {
            Stream.of(1, 2).forEach(axis -> axes.add(model.attitudes.referenceAxis(axis)));
        }
        extras.putAll(model.traced());
        if (dynamics.hasOutsideTorque()) {
            extras.put("pointing_deg", new Angles(model).pointingDeg());
        }
        List<Expression> outputs = new ArrayList<>(List.of(rate, momentum, energy));
        outputs.addAll(axes);
        outputs.addAll(extras.values());
        trajectory = new Trajectory(model.newRequest(), outputs, craft, settings);
    }

    /** The names of each state's {@link State#extras}. */
    List<String> extraColumns() {
        return List.copyOf(extras.keySet());
    }

    @Override
    public State at(double seconds) {
        Lane lane = trajectory.at(seconds);
        return new State(
                read(lane, rate),
                read(lane, momentum),
                lane.value(energy),
                Attitude.of(new Rotation(
                        read(lane, axes.get(0)), read(lane, axes.get(1)), Vector3D.PLUS_I, Vector3D.PLUS_J)),
                axes.size() == 2
                        ? null
                        : Attitude.of(new Rotation(
                                read(lane, axes.get(3)), read(lane, axes.get(2)), Vector3D.PLUS_K, Vector3D.PLUS_J)),
                extras.values().stream().map(lane::value).toList());
    }

    @Override
    public double smoothUntil() {
        return trajectory.stepEndSeconds();
    }

    /** In rad/s², at time zero, until {@link #at} has moved on. */
    Vector3D angularAcceleration() {
        return inBody(trajectory.rateOf(rate));
    }

    private Vector3D read(Lane lane, Vec output) {
        double[] vector = new double[3];
        lane.read(output, vector);
        return inBody(vector);
    }

    private Vector3D inBody(double[] inPrincipal) {
        double[] vector = new double[3];
        craft.principal.toBody(inPrincipal, vector);
        return new Vector3D(vector);
    }
}
