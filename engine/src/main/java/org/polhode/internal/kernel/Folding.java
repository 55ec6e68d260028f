package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;

import java.util.stream.Stream;
import org.polhode.internal.math.Jacobi;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.EllipticRate;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.theory.Precession;

/**
 * Cuts a torque-free rigid body's duration to one polhode period, after which its rates only repeat.
 *
 * <p>The largest angle and the first crossings all lie in that period, and the final rate is the one at the duration's
 * remainder, where the clock stops on its way. Near the separatrix, a step's error would grow until it chose the wrong
 * side of the intermediate axis. There the rate is set from the exact solution every few e-foldings, and at the end.
 */
final class Folding implements Effect {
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
    private final Polhode polhode = new Polhode();
    private final Jacobi jacobi = new Jacobi();
    private final double[] vector = new double[3];
    private final Fold[] folds = Stream.generate(Fold::new).limit(LANES).toArray(Fold[]::new);

    /** One lane's share. */
    private static final class Fold {
        final EllipticRate curve = new EllipticRate();
        final double[] finalRate = new double[3];
        boolean anchored;
        /** In the lane's unit; never, if the lane runs to its true end. */
        double remainder;
    }

    Folding(int rate) {
        this.rate = rate;
    }

    @Override
    public double fastestRate(Spacecraft craft) {
        return 0;
    }

    @Override
    public void load(Lane lane) {
        Fold fold = folds[lane.index];
        Spacecraft craft = lane.craft;
        polhode.solvePeriod(craft.principal.moments, craft.rate);
        fold.anchored = !polhode.isSteady() && polhode.kc() < NEAR_SEPARATRIX;
        fold.remainder = NEVER;
        double period = polhode.period() * lane.rateUnit;
        if (lane.finalTime > period * MOST_PERIODS) {
            fold.anchored = false;
            return;
        }
        if (fold.anchored) {
            fold.curve.solve(craft, polhode.precession());
        }
        if (fold.anchored && polhode.precession() == Precession.NONE) {
            lane.finalTime = Math.min(
                    lane.finalTime, (ARRIVED - fold.curve.argumentAt(0)) / fold.curve.argumentRate() * lane.rateUnit);
        } else if (lane.finalTime > period) {
            fold.remainder = lane.finalTime % period;
            lane.finalTime = period;
        }
    }

    @Override
    public double switchAt(Lane lane, double time) {
        Fold fold = folds[lane.index];
        if (fold.anchored) {
            if (time > 0) {
                exactRate(fold, time / lane.rateUnit, vector);
                lane.set(rate, 1 / lane.rateUnit, vector);
            }
            return time + ANCHOR_SPACING / Math.abs(fold.curve.argumentRate()) * lane.rateUnit;
        }
        if (time == fold.remainder) {
            lane.read(rate, 0, lane.rateUnit, fold.finalRate);
        }
        return time < fold.remainder ? fold.remainder : NEVER;
    }

    @Override
    public void unload(Lane lane, double time) {
        Fold fold = folds[lane.index];
        if (fold.anchored) {
            exactRate(fold, lane.craft.duration, lane.rate);
        } else if (fold.remainder != NEVER) {
            Triples.scale(1, fold.finalRate, lane.rate);
        }
        Triples.scale(1, lane.rate, lane.damperRate);
    }

    private void exactRate(Fold fold, double seconds, double[] result) {
        fold.curve.rateAt(seconds, jacobi, result);
        fold.curve.toPrincipal(result);
    }
}
