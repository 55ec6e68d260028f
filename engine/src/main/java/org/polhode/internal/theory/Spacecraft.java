package org.polhode.internal.theory;

import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.math.Triples;

/** One case, in SI units. It is a reusable buffer: set the inputs, then call {@link #resolve}. */
public final class Spacecraft {
    /** A rate component below this share of the whole rate is rounding, and counts as zero. */
    static final double NEGLIGIBLE_RATE = 1e-14;

    public final Tensor inertia = new Tensor();
    public final double[] rateInBody = new double[3];
    /** The body axis meant to be the spin axis: 0, 1 or 2. */
    public int spinAxis = 2;

    public double duration;
    public double departureDeg;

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
            momentum[i] = principal.moments[i] * rate[i];
        }
    }

    /** Rotational kinetic energy at the start. */
    public double energy() {
        return Triples.dot(rate, momentum) / 2;
    }

    /** +1 or −1: the end of the spin axis that is nearer to a unit vector in principal axes; +1 on a tie. */
    public double nearerEnd(double[] direction) {
        return Triples.dot(direction, spinDirection) < -NEGLIGIBLE_RATE ? -1 : 1;
    }

    /** Zeroes the components of a rate that are too small to be told from rounding. */
    public static void dropRounding(double[] rate) {
        double threshold = NEGLIGIBLE_RATE * Triples.length(rate);
        for (int i = 0; i < 3; i++) {
            if (Math.abs(rate[i]) < threshold) {
                rate[i] = 0;
            }
        }
    }
}
