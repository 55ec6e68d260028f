package org.polhode.internal.stability;

import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;

/**
 * Finds the steady spin that is nearest to the spin axis, with every part at its equilibrium, by Newton's method. Its rate
 * is the part of the initial rate that lies along it.
 */
final class SteadySearch {

    /** A solution this near is taken to be the nearest. Otherwise the search starts again from rings of directions. */
    private static final double NEAR_DEG = 8;

    private static final double FARTHEST_DEG = 45 + 1e-9;
    private static final double[] RINGS_DEG = {15, 38};
    private static final int STARTS_ON_RING = 8;

    /** What was found. The linearisation has been evaluated there. */
    final double[] steady;

    private final Linearisation system;
    private final SteadySolver solver;
    private final double[] state;
    private final double[] inBody = new double[3];
    private final double[] direction = new double[3];
    private double nearestDeg;

    SteadySearch(Linearisation system) {
        this.system = system;
        solver = new SteadySolver(system);
        state = new double[system.size];
        steady = new double[system.size];
    }

    /** Says whether there is one within 45° of the spin axis. */
    boolean find(Spacecraft craft, SpinAxis axis) {
        system.load(craft);
        nearestDeg = Double.POSITIVE_INFINITY;
        searchFrom(craft, craft.spinDirection, axis.spinRate(craft.rate) == 0);
        if (nearestDeg <= NEAR_DEG) {
            return true;
        }
        searchFrom(craft, axis.direction, false);
        int s = craft.spinAxis;
        for (double tilt : RINGS_DEG) {
            for (int i = 0; i < STARTS_ON_RING && tilt < 2 * nearestDeg + NEAR_DEG; i++) {
                double azimuth = 360.0 * i / STARTS_ON_RING + tilt;
                inBody[s] = Degrees.cos(tilt);
                inBody[Triples.next(s)] = Degrees.sin(tilt) * Degrees.cos(azimuth);
                inBody[Triples.previous(s)] = Degrees.sin(tilt) * Degrees.sin(azimuth);
                craft.principal.toPrincipal(inBody, direction);
                searchFrom(craft, direction, false);
            }
        }
        if (nearestDeg > FARTHEST_DEG) {
            return false;
        }
        system.evaluate(steady);
        return true;
    }

    private void searchFrom(Spacecraft craft, double[] unit, boolean atRest) {
        Triples.scale(atRest ? 0 : Triples.dot(craft.rate, unit), unit, state);
        if (!atRest && Triples.length(state) == 0) {
            return;
        }
        system.guess(craft, state);
        keepIfNearer(
                craft, solver.solve(craft, atRest ? SteadySolver.Spin.NONE : SteadySolver.Spin.AS_AT_START, state));
    }

    private void keepIfNearer(Spacecraft craft, boolean isSteady) {
        double degrees = Triples.degreesFromLine(state, craft.spinDirection);
        if (isSteady && degrees < nearestDeg * (1 - SteadySolver.CONVERGED)) {
            nearestDeg = degrees;
            System.arraycopy(state, 0, steady, 0, steady.length);
        }
    }
}
