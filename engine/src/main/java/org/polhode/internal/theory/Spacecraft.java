package org.polhode.internal.theory;

import org.polhode.internal.body.Assembly;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;
import org.polhode.internal.math.Turn;

/** One case, in SI units. It is a reusable buffer: set the inputs, then call {@link #resolve}. */
public final class Spacecraft {
    /** A rate component below this share of the whole rate is rounding, and counts as zero. */
    static final double NEGLIGIBLE_RATE = 1e-14;

    /** About the centre of mass, with the damper and the rotor included. */
    public final Tensor inertia = new Tensor();
    /** NaN if it is not known. */
    public double mass = Double.NaN;

    public final double[] centreOfMass = new double[3];
    /** Against inertial space. */
    public final double[] rateInBody = new double[3];
    /** The body axis meant to be the spin axis: 0, 1 or 2. */
    public int spinAxis = 2;
    /** Against the orbit frame if there is an orbit, else against inertial space. */
    public final Turn attitude = new Turn();

    public double damperInertia;
    public double damping;
    /** Along the spin axis. */
    public double rotorMomentum;

    public final double[] torqueInBody = new double[3];
    public double torqueFrom;
    public double torqueUntil;

    public double meanMotion;
    public double eccentricity;
    public double trueAnomalyDeg;

    public double duration;
    public double departureDeg;

    /** Scratch space for a body that is made of parts. */
    public final Assembly assembly = new Assembly();

    public final PrincipalFrame principal = new PrincipalFrame();
    /** This and the vectors below are derived, and in principal axes. */
    public final double[] rate = new double[3];

    public final double[] spinDirection = new double[3];
    public final double[] momentum = new double[3];

    /** Derives the principal frame and the vectors in it. */
    public void resolve() {
        principal.solve(inertia);
        principal.toPrincipal(rateInBody, rate);
        dropRounding(rate);
        for (int i = 0; i < 3; i++) {
            spinDirection[i] = principal.axes[i][spinAxis];
        }
        momentumOf(rate, rate, momentum);
        if (rotorMomentum != 0 && Triples.length(momentum) < NEGLIGIBLE_RATE * Math.abs(rotorMomentum)) {
            Triples.set(momentum, 0, 0, 0);
        }
    }

    /** From the inertial rates of the body and of the damper, which turns with the body at the start. */
    public void momentumOf(double[] bodyRate, double[] damperRate, double[] result) {
        for (int i = 0; i < 3; i++) {
            result[i] = principal.moments[i] * bodyRate[i]
                    + damperInertia * (damperRate[i] - bodyRate[i])
                    + rotorMomentum * spinDirection[i];
        }
    }

    /** Rotational kinetic energy, without the rotor's own. */
    public double energyOf(double[] bodyRate, double[] damperRate) {
        double twice = 0;
        for (int i = 0; i < 3; i++) {
            twice += principal.moments[i] * bodyRate[i] * bodyRate[i]
                    + damperInertia * (damperRate[i] - bodyRate[i]) * (damperRate[i] + bodyRate[i]);
        }
        return twice / 2;
    }

    /** A principal moment of all but the damper, which the body's own torques do not have to turn. */
    public double hullMoment(int axis) {
        return principal.moments[axis] - damperInertia;
    }

    /** The semi-latus rectum over the radius, at the start. */
    public double closeness() {
        return 1 + eccentricity * Degrees.cos(trueAnomalyDeg);
    }

    /** The rate of the true anomaly where the closeness is 1. */
    public double anomalyRateScale() {
        double squeeze = (1 - eccentricity) * (1 + eccentricity);
        return meanMotion / (squeeze * Math.sqrt(squeeze));
    }

    /** +1 or −1: the end of the spin axis that is nearer to a unit vector in principal axes; +1 on a tie. */
    public double nearerEnd(double[] direction) {
        return Triples.dot(direction, spinDirection) < -NEGLIGIBLE_RATE ? -1 : 1;
    }

    /** Zeroes the components of a vector that are too small to be told from rounding. */
    public static void dropRounding(double[] vector) {
        double threshold = NEGLIGIBLE_RATE * Triples.length(vector);
        for (int i = 0; i < 3; i++) {
            if (Math.abs(vector[i]) < threshold) {
                vector[i] = 0;
            }
        }
    }
}
