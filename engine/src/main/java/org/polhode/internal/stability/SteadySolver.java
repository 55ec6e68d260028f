package org.polhode.internal.stability;

import java.util.Arrays;
import org.polhode.internal.math.Elimination;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** Newton's method for a state in which nothing changes, and which keeps a model's conditions and constraints. */
final class SteadySolver {
    private static final int MOST_ITERATIONS = 40;

    /** Convergence is quadratic, so after a correction this small only rounding is left. */
    static final double CONVERGED = 1e-8;

    /** A rate of change below this share of its terms is zero; and below the second, not worth a correction. */
    private static final double AT_REST = 1e-11;

    private static final double ROUNDING = 1e-15;

    /** Held short, so that each start finds the solution in its own neighbourhood. */
    private static final double LONGEST_STEP = 0.4;

    /** What is asked of the hub's rate. */
    enum Spin {
        NONE,
        /** Its length is the part of the initial rate that lies along it. */
        AS_AT_START,
        FREE
    }

    private final Linearisation system;
    private final Elimination newton;

    SteadySolver(Linearisation system) {
        this.system = system;
        newton = new Elimination(3 + system.endOfConstraints + system.size, system.size);
    }

    /** Improves a guess in place, and says whether it is steady. The linearisation has then been evaluated there. */
    boolean solve(Spacecraft craft, Spin spin, double[] state) {
        double step = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS && !Double.isNaN(step); iteration++) {
            system.evaluate(state);
            double pace = Math.max(Triples.length(state), craft.frameMeanRate);
            int firm = writeConditions(craft, spin, state);
            double miss = writeRates(firm, pace, state);
            if (miss <= ROUNDING || step <= CONVERGED) {
                return miss <= AT_REST;
            }
            newton.solve(firm + system.size, system.size, firm, ROUNDING);
            step = correct(spin == Spin.NONE ? Double.POSITIVE_INFINITY : pace, state);
        }
        return false;
    }

    /** Returns how many there are. */
    private int writeConditions(Spacecraft craft, Spin asked, double[] state) {
        int n = system.size;
        int count = switch (asked) {
            case NONE -> 3;
            case AS_AT_START -> 1;
            case FREE -> 0;
        };
        for (int i = 0; i < count; i++) {
            Arrays.fill(newton.rows[i], 0);
            newton.rows[i][i] = 1;
        }
        if (asked == Spin.AS_AT_START) {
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
    private double writeRates(int firm, double pace, double[] state) {
        int n = system.size;
        double miss = 0;
        double largestState = 0;
        for (int j = 0; j < n; j++) {
            largestState = Math.max(largestState, Math.abs(state[j]) / system.scales[j]);
        }
        for (int i = 0; i < firm; i++) {
            miss = Math.max(miss, Math.abs(newton.rows[i][n]) / (largestState + Double.MIN_NORMAL));
        }
        double spin = pace / system.scales[0];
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
    private double correct(double pace, double[] state) {
        double[] change = newton.solution;
        double step = Triples.length(change) * system.scales[0] / pace;
        for (int j = 3; j < system.size; j++) {
            step = Math.max(step, Math.abs(change[j]) / Math.max(1, Math.abs(state[j]) / system.scales[j]));
        }
        double share = Math.min(1, LONGEST_STEP / step);
        for (int j = 0; j < system.size; j++) {
            state[j] += share * change[j] * system.scales[j];
        }
        return step;
    }
}
