package org.polhode.internal.stability;

import org.polhode.internal.math.Elimination;

/** Says whether a steady spin is a strict minimum of energy at its momentum, by Lagrange's multipliers. */
final class EnergyTest {
    /** A gradient that the others leave this share of is not stationary. */
    private static final double STATIONARY = 1e-8;

    private final Linearisation system;
    private final Elimination multipliers;
    private final double[] gradient;
    private final double[] sizes;
    private final double[] weights;
    private final double[][] curvature;

    EnergyTest(Linearisation system) {
        this.system = system;
        multipliers = new Elimination(system.size, system.endOfInvariants);
        gradient = new double[system.size];
        sizes = new double[system.endOfInvariants];
        weights = new double[system.endOfInvariants + 1];
        curvature = new double[system.size][system.size];
    }

    /** On the motions of a reduced system, at the state that was last evaluated. */
    boolean isMinimum(ReducedSystem reduced) {
        if (!findMultipliers()) {
            return false;
        }
        // The second derivative along a + b, less those along a and along b, is twice the mixed one.
        for (int i = 0; i < reduced.size; i++) {
            double[] row = curvature[i];
            system.jacobian.curvatures(weights, reduced.directions, i, row);
            row[i] /= 4;
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - row[i] - curvature[j][j]) / 2;
            }
        }
        return isPositiveDefinite(reduced.size);
    }

    /** Weighs the constraints and the invariants so that their gradients cancel the energy's. */
    private boolean findMultipliers() {
        int first = system.endOfConditions;
        int count = system.endOfInvariants - first;
        double energySize = 0;
        for (int k = 0; k <= count; k++) {
            double size = system.gradient(first + k, gradient);
            for (int i = 0; i < system.size; i++) {
                multipliers.rows[i][k] = gradient[i];
            }
            if (k < count) {
                sizes[k] = size;
            } else {
                energySize = size;
            }
        }
        int rank = multipliers.solve(system.size, count, 0, STATIONARY);
        for (int k = 0; k < count; k++) {
            weights[first + k] = sizes[k] > 0 ? -multipliers.solution[k] * energySize / sizes[k] : 0;
        }
        weights[system.endOfInvariants] = 1;
        for (int i = rank; i < system.size; i++) {
            if (!(Math.abs(multipliers.rows[i][count]) <= STATIONARY)) {
                return false;
            }
        }
        return true;
    }

    /** By symmetric elimination on the lower triangle: every pivot must be positive. */
    private boolean isPositiveDefinite(int n) {
        for (int k = 0; k < n; k++) {
            if (!(curvature[k][k] > 0)) {
                return false;
            }
            for (int i = k + 1; i < n; i++) {
                double factor = curvature[i][k] / curvature[k][k];
                for (int j = k + 1; j <= i; j++) {
                    curvature[i][j] -= factor * curvature[j][k];
                }
            }
        }
        return true;
    }
}
