package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import java.util.stream.Stream;
import org.polhode.internal.math.Jacobi;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.EllipticRate;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.theory.Precession;

/**
 * A way of propagating that cuts a torque-free rigid body's duration to one polhode period, after which its rates only repeat.
 *
 * <p>The largest angle and the first crossings all lie in that period, and the final rate is the one at the duration's
 * remainder, where the clock stops on its way. Near the separatrix, a step's error would grow until it chose the wrong
 * side of the intermediate axis. There the rate is set from the exact solution every few e-foldings, and at the end.
 */
final class PeriodReduction {
    /** Below this complementary modulus, an error of 1e-13 in the energy moves the end of a period by more than 1e-9. */
    private static final double NEAR_SEPARATRIX = 1e-2;
    /** In the elliptic functions' argument, over which an error grows by e to this power. */
    private static final double ANCHOR_SPACING = 4;
    /** By this argument, a body on the separatrix has reached the intermediate axis to rounding. */
    private static final double ARRIVED = 40;
    /** Beyond this many periods, a double no longer holds the phase, and the sample is left to fail. */
    private static final double MOST_PERIODS = 1e12;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final int rate;

    private final Jacobi jacobi = new Jacobi();
    private final double[] vector = new double[3];
    private final Share[] shares = Stream.generate(Share::new).limit(LANES).toArray(Share[]::new);

    /** One lane's share. */
    private static final class Share {
        final EllipticRate curve = new EllipticRate();
        final double[] finalRate = new double[3];
        boolean anchored;
    }

    /** The rate is the offset of that state. */
    PeriodReduction(int rate) {
        this.rate = rate;
    }

    /** Brings the final time of a lane that has just been loaded forward. */
    void begin(Lane lane) {
        Share share = shares[lane.index];
        Spacecraft craft = lane.craft;
        Polhode polhode = craft.polhode();
        share.anchored = !polhode.isSteady() && polhode.kc() < NEAR_SEPARATRIX;
        lane.remainder = NEVER;
        double period = polhode.period() * lane.rateUnit;
        if (lane.finalTime > period * MOST_PERIODS) {
            share.anchored = false;
            return;
        }
        if (share.anchored) {
            share.curve.solve(craft, polhode.precession());
        }
        if (share.anchored && polhode.precession() == Precession.NONE) {
            lane.finalTime = Math.min(
                    lane.finalTime, (ARRIVED - share.curve.argumentAt(0)) / share.curve.argumentRate() * lane.rateUnit);
        } else if (lane.finalTime > period) {
            lane.remainder = lane.finalTime % period;
            lane.finalTime = period;
        }
    }

    /** Does what is due at a time, and returns when the clock must next stop. */
    double visit(double[] m, Lane lane, double time) {
        Share share = shares[lane.index];
        if (share.anchored) {
            if (time > 0) {
                exactRate(share, time / lane.rateUnit, vector);
                setRate(m, lane, vector);
            }
            return time + ANCHOR_SPACING / Math.abs(share.curve.argumentRate()) * lane.rateUnit;
        }
        if (time == lane.remainder) {
            Triples.set(share.finalRate, m[rate + X + lane.index], m[rate + Y + lane.index], m[rate + Z + lane.index]);
        }
        return time < lane.remainder ? lane.remainder : NEVER;
    }

    /** Leaves the rate as it is at the end of the whole duration. */
    void finish(double[] m, Lane lane) {
        Share share = shares[lane.index];
        if (share.anchored) {
            exactRate(share, lane.craft.duration, share.finalRate);
        }
        if (share.anchored || lane.remainder != NEVER) {
            setRate(m, lane, share.finalRate);
        }
    }

    private void setRate(double[] m, Lane lane, double[] value) {
        for (int i = 0; i < 3; i++) {
            m[rate + i * LANES + lane.index] = value[i];
        }
    }

    private void exactRate(Share share, double seconds, double[] result) {
        share.curve.rateAt(seconds, jacobi, result);
        share.curve.toPrincipal(result);
    }
}
