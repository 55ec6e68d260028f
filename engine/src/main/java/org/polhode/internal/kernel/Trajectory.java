package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.TRIPLE;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.attitude.Attitude;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.State;

/** One spacecraft's rate and attitude at any time, read forwards off the integrator's polynomials. Vectors are in body axes. */
public final class Trajectory {
    /** Tighter than a sweep's, since one case costs little and its attitude gathers error for longer than its rate. */
    private static final double TOLERANCE = 1e-15;

    private final Model model;
    private final int[] firstAxes;
    private final Stepper stepper;
    private final double[] memory;
    private final Lane lane;

    /** The spacecraft must be resolved, and have a duration. */
    public Trajectory(Features features, Spacecraft craft) {
        model = new Model(features);
        firstAxes = new int[] {model.addDirection(any -> 0), model.addDirection(any -> 1)};
        stepper = new Stepper(BackEnd.singleLane(), model.equations, model.clock, TOLERANCE);
        memory = model.layout.allocate(false);
        lane = new Lane(memory, 0, craft);
        model.load(memory, lane);
        stepper.expand(memory);
    }

    /** Steps on to a time in seconds, from the last one up to the duration. */
    public State at(double seconds) {
        double time = Math.min(seconds * lane.rateUnit, lane.finalTime);
        while (memory[model.clock.end()] < time) {
            stepper.advance(memory);
            if (memory[model.clock.end()] >= memory[model.clock.stop()]) {
                model.resume(memory, lane, memory[model.clock.end()]);
            }
            stepper.expand(memory);
        }
        double offset = time - memory[model.clock.start()];
        model.unload(lane, offset);
        double[] momentum = new double[3];
        lane.craft.momentumOf(lane.rate, lane.damperRate, momentum);
        Attitude turn =
                attitude(Vector3D.PLUS_I, read(firstAxes[0], offset), Vector3D.PLUS_J, read(firstAxes[1], offset));
        GravityGradient orbit = model.orbit;
        return new State(
                inBody(lane.rate),
                inBody(momentum),
                lane.craft.energyOf(lane.rate, lane.damperRate),
                turn,
                orbit == null
                        ? null
                        : attitude(
                                Vector3D.PLUS_K,
                                read(orbit.nadir, offset),
                                Vector3D.MINUS_J,
                                read(orbit.normal, offset)));
    }

    /** In rad/s², at the start of the present step; so at time zero, until {@link #at} has moved on. */
    public Vector3D angularAcceleration() {
        double[] slope = new double[3];
        lane.read(model.rate + TRIPLE, 0, lane.rateUnit * lane.rateUnit, slope);
        return inBody(slope);
    }

    /** When the present step ends. Until then, the motion is smooth. */
    public double stepEndSeconds() {
        return memory[model.clock.end()] / lane.rateUnit;
    }

    private Vector3D read(int series, double offset) {
        double[] vector = new double[3];
        lane.read(series, offset, 1, vector);
        return inBody(vector);
    }

    private Vector3D inBody(double[] inPrincipal) {
        double[] vector = new double[3];
        lane.craft.principal.toBody(inPrincipal, vector);
        return new Vector3D(vector);
    }

    private static Attitude attitude(Vector3D first, Vector3D firstInBody, Vector3D second, Vector3D secondInBody) {
        return Attitude.of(new Rotation(firstInBody, secondInBody, first, second));
    }
}
