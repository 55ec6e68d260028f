package org.polhode.internal.stability;

import java.util.Arrays;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Elimination;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;

/**
 * Finds the steady spin that is nearest to the spin axis, with every part at its equilibrium, by Newton's method. Its rate
 * is the part of the initial rate that lies along it.
 */
final class SteadySearch {
    private static final int MOST_ITERATIONS = 40;

    /** Convergence is quadratic, so after a correction this small only rounding is left. */
    private static final double CONVERGED = 1e-8;

    /** A rate of change below this share of its terms is zero; and below the second, not worth a correction. */
    private static final double AT_REST = 1e-11;

    private static final double ROUNDING = 1e-15;

    /** Held short, so that each start finds the solution in its own neighbourhood. */
    private static final double LONGEST_STEP = 0.4;

    /** A solution this near is taken to be the nearest. Otherwise the search starts again from rings of directions. */
    private static final double NEAR_DEG = 8;

    private static final double FARTHEST_DEG = 45 + 1e-9;
    private static final double[] RINGS_DEG = {15, 38};
    private static final int STARTS_ON_RING = 8;

    /** What was found. The linearisation has been evaluated there. */
    final double[] steady;

    private final Linearisation system;
    private final Elimination newton;
    private final double[] state;
    private final double[] inBody = new double[3];
    private final double[] direction = new double[3];
    private double nearestDeg;

    SteadySearch(Linearisation system) {
        this.system = system;
        newton = new Elimination(3 + system.endOfConstraints + system.size, system.size);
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
        system.jacobian.evaluate(steady);
        return true;
    }

    private void searchFrom(Spacecraft craft, double[] unit, boolean atRest) {
        Triples.scale(atRest ? 0 : Triples.dot(craft.rate, unit), unit, state);
        if (!atRest && Triples.length(state) == 0) {
            return;
        }
        system.guess(craft, state);
        double step = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS && !Double.isNaN(step); iteration++) {
            system.jacobian.evaluate(state);
            int firm = writeConditions(craft, atRest);
            double miss = writeRates(firm);
            if (miss <= ROUNDING || step <= CONVERGED) {
                keepIfNearer(craft, miss <= AT_REST);
                return;
            }
            newton.solve(firm + system.size, system.size, firm, ROUNDING);
            step = correct(atRest);
        }
    }

    /** Returns how many there are. */
    private int writeConditions(Spacecraft craft, boolean atRest) {
        int n = system.size;
        int count = atRest ? 3 : 1;
        for (int i = 0; i < count; i++) {
            Arrays.fill(newton.rows[i], 0);
            newton.rows[i][i] = 1;
        }
        if (!atRest) {
            // |ω| = ω₀·ω / |ω|
            double spin = Triples.length(state);
            double wanted = Triples.dot(craft.rate, state) / spin;
            for (int i = 0; i < 3; i++) {
                newton.rows[0][i] = (state[i] / spin * (spin + wanted) - craft.rate[i]) / spin;
            }
            newton.rows[0][n] = (wanted - spin) / system.scales[0];
        }
        for (int output = 0; output < system.endOfConstraints; output++, count++) {
            double largest = system.gradient(output, newton.rows[count]);
            newton.rows[count][n] = largest > 0 ? -system.jacobian.outputs[output] / largest : 0;
        }
        return count;
    }

    /** Returns the largest miss of any equation, over the size of the terms that it is made of. */
    private double writeRates(int firm) {
        int n = system.size;
        double miss = 0;
        double largestState = 0;
        for (int j = 0; j < n; j++) {
            largestState = Math.max(largestState, Math.abs(state[j]) / system.scales[j]);
        }
        for (int i = 0; i < firm; i++) {
            miss = Math.max(miss, Math.abs(newton.rows[i][n]) / (largestState + Double.MIN_NORMAL));
        }
        double spin = Triples.length(state) / system.scales[0];
        for (int i = 0; i < n; i++) {
            double[] row = newton.rows[firm + i];
            double terms = spin * spin + Double.MIN_NORMAL;
            for (int j = 0; j < n; j++) {
                row[j] = system.entry(i, j);
                terms += Math.abs(row[j] * state[j]) / system.scales[j];
            }
            row[n] = -system.jacobian.rates[i] / system.scales[i];
            miss = Math.max(miss, Math.abs(row[n]) / terms);
        }
        return miss;
    }

    /** Returns the size of the whole correction, of which it may take a part. */
    private double correct(boolean atRest) {
        double[] change = newton.solution;
        double step = atRest ? 0 : Triples.length(change) * system.scales[0] / Triples.length(state);
        for (int j = 3; j < system.size; j++) {
            step = Math.max(step, Math.abs(change[j]) / Math.max(1, Math.abs(state[j]) / system.scales[j]));
        }
        double share = Math.min(1, LONGEST_STEP / step);
        for (int j = 0; j < system.size; j++) {
            state[j] += share * change[j] * system.scales[j];
        }
        return step;
    }

    private void keepIfNearer(Spacecraft craft, boolean isSteady) {
        double degrees = Triples.degreesFromLine(state, craft.spinDirection);
        if (isSteady && degrees < nearestDeg * (1 - CONVERGED)) {
            nearestDeg = degrees;
            System.arraycopy(state, 0, steady, 0, steady.length);
        }
    }
}
