package org.polhode.internal.peer;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Spacecraft;

/**
 * A spacecraft's equations as a careful user of Hipparchus would write them: on principal axes, with only the states that
 * its effects need. They share no code with the kernel's terms.
 */
final class PeerEquations implements OrdinaryDifferentialEquation {
    private static final int ABSENT = -1;

    private final Spacecraft craft;
    private final Features features;
    private final double[] moments;
    private final double[] torque = new double[3];
    /** Where each state starts, after the rate. The direction is the nadir in an orbit, and else the initial spin axis. */
    private final int slip;

    private final int direction;
    private final int normal;
    private final int anomaly;
    private final int dimension;

    boolean firing;

    PeerEquations(Spacecraft craft, Features features, boolean watchesAngle) {
        this.craft = craft;
        this.features = features;
        this.moments = craft.principal.moments;
        craft.principal.toPrincipal(craft.torqueInBody, torque);
        boolean orbits = features.orbit() != null;
        boolean points = orbits || (features.torque() && watchesAngle);
        int afterSlip = features.damper() ? 6 : 3;
        slip = features.damper() ? 3 : ABSENT;
        direction = points ? afterSlip : ABSENT;
        normal = orbits ? afterSlip + 3 : ABSENT;
        anomaly = features.eccentric() ? afterSlip + 6 : ABSENT;
        dimension = afterSlip + (points ? 3 : 0) + (orbits ? 3 : 0) + (features.eccentric() ? 1 : 0);
    }

    @Override
    public int getDimension() {
        return dimension;
    }

    /** How many of the leading states are rates. */
    int rateCount() {
        return slip == ABSENT ? 3 : 6;
    }

    double[] initialState() {
        double[] state = Arrays.copyOf(craft.rate, dimension);
        for (int i = 0; i < 3; i++) {
            if (normal != ABSENT) {
                state[direction + i] = Triples.dot(craft.principal.axes[i], craft.attitude.rows[2]);
                state[normal + i] = -Triples.dot(craft.principal.axes[i], craft.attitude.rows[1]);
            } else if (direction != ABSENT) {
                state[direction + i] = craft.spinDirection[i];
            }
        }
        if (anomaly != ABSENT) {
            state[anomaly] = Math.toRadians(craft.trueAnomalyDeg);
        }
        return state;
    }

    @Override
    public double[] computeDerivatives(double time, double[] y) {
        double[] slope = new double[dimension];
        slope[0] = (moments[1] - moments[2]) * y[1] * y[2];
        slope[1] = (moments[2] - moments[0]) * y[2] * y[0];
        slope[2] = (moments[0] - moments[1]) * y[0] * y[1];
        if (features.rotor()) {
            addCross(slope, 0, craft.rotorMomentum, craft.spinDirection, 0, y, 0);
        }
        for (int i = 0; firing && i < 3; i++) {
            slope[i] += torque[i];
        }
        if (direction != ABSENT) {
            addCross(slope, direction, 1, y, direction, y, 0);
        }
        if (normal != ABSENT) {
            addOrbit(y, slope);
        }
        if (slip == ABSENT) {
            Triples.set(slope, slope[0] / moments[0], slope[1] / moments[1], slope[2] / moments[2]);
            return slope;
        }
        for (int i = 0; i < 3; i++) {
            slope[i] = (slope[i] + craft.damping * y[slip + i]) / craft.hullMoment(i);
            slope[slip + i] = -slope[i] - craft.damping / craft.damperInertia * y[slip + i];
        }
        addCross(slope, slip, 1, y, slip, y, 0);
        return slope;
    }

    private void addOrbit(double[] y, double[] slope) {
        double anomalyRate = craft.meanMotion;
        double strength = 3 * craft.meanMotion * craft.meanMotion;
        if (anomaly != ABSENT) {
            double squeeze = 1 - craft.eccentricity * craft.eccentricity;
            double nearness = (1 + craft.eccentricity * Math.cos(y[anomaly])) / squeeze;
            anomalyRate *= nearness * nearness * Math.sqrt(squeeze);
            strength *= nearness * nearness * nearness;
            slope[anomaly] = anomalyRate;
        }
        slope[0] += strength * (moments[2] - moments[1]) * y[direction + 1] * y[direction + 2];
        slope[1] += strength * (moments[0] - moments[2]) * y[direction + 2] * y[direction];
        slope[2] += strength * (moments[1] - moments[0]) * y[direction] * y[direction + 1];
        addCross(slope, direction, -anomalyRate, y, direction, y, normal);
        addCross(slope, normal, 1, y, normal, y, 0);
    }

    private static void addCross(double[] sum, int at, double factor, double[] a, int i, double[] b, int j) {
        sum[at] += factor * (a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1]);
        sum[at + 1] += factor * (a[i + 2] * b[j] - a[i] * b[j + 2]);
        sum[at + 2] += factor * (a[i] * b[j + 1] - a[i + 1] * b[j]);
    }

    /** The vector whose angle from the spin axis is watched, at about unit length. */
    Vector3D watched(double[] y) {
        if (features.hasOutsideTorque()) {
            int at = features.orbit() == Features.Target.NORMAL ? normal : direction;
            return new Vector3D(y[at], y[at + 1], y[at + 2]);
        }
        double[] momentum = new double[3];
        for (int i = 0; i < 3; i++) {
            momentum[i] = (moments[i] * y[i]
                            + (slip == ABSENT ? 0 : craft.damperInertia * y[slip + i])
                            + craft.rotorMomentum * craft.spinDirection[i])
                    / Triples.length(craft.momentum);
        }
        return new Vector3D(momentum);
    }
}
