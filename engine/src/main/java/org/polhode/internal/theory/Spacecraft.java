package org.polhode.internal.theory;

import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.body.Assembly;
import org.polhode.internal.body.MassBuffer;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.math.DirectionCosines;
import org.polhode.internal.math.Triples;

/**
 * One sample, in SI units. It is a reusable buffer: set the inputs, then call {@link #resolve}. It holds what every craft
 * has, and each effect finds its own numbers among the {@link #values}.
 */
public final class Spacecraft {
    /** A rate component below this share of the whole rate is rounding, and counts as zero. */
    public static final double NEGLIGIBLE_RATE = 1e-14;

    /** The sample's value of each of its study's quantities, by index. */
    public double[] values = {};

    /** What effects work out from those, in room that they have reserved. */
    public double[] derived = {};

    /** The whole craft, with every part locked at rest. */
    public final MassBuffer locked = new MassBuffer();

    /** The masses that move, at rest, and the rigid hub that they move against. Wheels and spheres count as hub. */
    public final MassBuffer movingMasses = new MassBuffer();

    public final MassBuffer hub = new MassBuffer();

    /** That of the locked craft. */
    public final Tensor inertia = locked.inertia;

    /** The hub's, against inertial space. */
    public final double[] rateInBody = new double[3];

    /** The body axis meant to be the spin axis: 0, 1 or 2. */
    public int spinAxis = 2;

    /** Against the reference frame, which is inertial unless an effect sets another. */
    public final DirectionCosines attitude = new DirectionCosines();

    /** Of a reference frame that goes round an orbit: its mean rate, and its rate at the start about its own −y. */
    public double frameMeanRate;

    public double frameRate;

    public double duration;

    /** The angle that it must stay within to have held. */
    public double departureDeg;

    /** Scratch space, for building a body and for judging one. */
    public final Assembly assembly = new Assembly();

    public final MassBuffer scratchBody = new MassBuffer();
    public final PrincipalFrame scratchFrame = new PrincipalFrame();

    /** Of the locked craft. */
    public final PrincipalFrame principal = new PrincipalFrame();

    /** This and the vectors below are derived, at the start, and in principal axes. */
    public final double[] rate = new double[3];

    public final double[] spinDirection = new double[3];
    public final double[] momentum = new double[3];

    /** Kinetic energy, without that of any wheel whose momentum is prescribed. */
    public double energy;

    /** In principal axes: the inertia of wheels and spheres that the hub does not have to turn with it. */
    public final Tensor freeInertia = new Tensor();

    /** The smallest principal moment of what is left, which sets how fast a torque can act. */
    public double hubMoment;

    /** Of any one wheel or sphere. */
    public double largestFreeInertia;

    private final Polhode polhode = new Polhode();
    private boolean polhodeIsSolved;

    /** That of the locked craft at the start, which is solved once for each sample. */
    public Polhode polhode() {
        if (!polhodeIsSolved) {
            polhode.solve(principal.moments, rate);
            polhodeIsSolved = true;
        }
        return polhode;
    }

    /** Whether the hub has no inertia left about some axis, and a part of this inertia is the most to blame. */
    public boolean isCrowdedBy(double partInertia) {
        return hubMoment <= PrincipalFrame.EQUAL * partInertia && partInertia == largestFreeInertia;
    }

    /** Derives the principal frame and the vectors in it, as if the craft were rigid. */
    public void resolve() {
        polhodeIsSolved = false;
        principal.solve(inertia);
        principal.toPrincipal(rateInBody, rate);
        dropRounding(rate);
        double twiceEnergy = 0;
        for (int i = 0; i < 3; i++) {
            spinDirection[i] = principal.axes[i][spinAxis];
            momentum[i] = principal.moments[i] * rate[i];
            twiceEnergy += momentum[i] * rate[i];
        }
        energy = twiceEnergy / 2;
        hubMoment = principal.moments[MIN];
    }

    /** The smallest moment of a hub, in body axes, once the {@link #freeInertia} is taken out. */
    public double smallestTurnedMoment(Tensor ofHub) {
        Tensor turned = assembly.part;
        turned.copy(ofHub);
        turned.turn(principal.axes);
        turned.addScaled(-1, freeInertia);
        scratchFrame.solve(turned);
        return scratchFrame.moments[MIN];
    }

    /** +1 or −1: the end of the spin axis that is nearer to a vector in principal axes; +1 on a tie. */
    public double nearerEnd(double[] vector) {
        return Triples.dot(vector, spinDirection) < -NEGLIGIBLE_RATE * Triples.length(vector) ? -1 : 1;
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
