package org.polhode.internal.math;

import java.util.Arrays;

/**
 * Solves linear equations by Gauss's method with complete pivoting, without allocating. There may be more equations than
 * unknowns, and they may depend on each other. An unknown that they leave open is zero.
 */
public final class Elimination {
    /** Fill these: each equation's coefficients, and then its right side. They are used up. */
    public final double[][] rows;

    public final double[] solution;

    private final int[] pivots;

    public Elimination(int mostEquations, int mostUnknowns) {
        rows = new double[mostEquations][mostUnknowns + 1];
        solution = new double[mostUnknowns];
        pivots = new int[mostUnknowns];
    }

    /**
     * Returns the rank. The equations past it then hold what is left unmet, as their right sides.
     *
     * @param firm how many of the first equations must be met, whichever others cannot be
     * @param negligible a pivot of this size counts as zero
     */
    public int solve(int equations, int unknowns, int firm, double negligible) {

        int rank = 0;
        while (rank < unknowns
                && (choosePivot(rank, firm, unknowns, negligible)
                        || choosePivot(rank, equations, unknowns, negligible))) {
            double[] pivotRow = rows[rank];
            int column = pivots[rank];
            for (int i = rank + 1; i < equations; i++) {
                double[] row = rows[i];
                if (row[column] != 0) {
                    double factor = row[column] / pivotRow[column];
                    for (int j = 0; j <= unknowns; j++) {
                        row[j] -= factor * pivotRow[j];
                    }
                    row[column] = 0;
                }
            }

            rank++;
        }
        Arrays.fill(solution, 0);
        for (int i = rank - 1; i >= 0; i--) {
            double rest = rows[i][unknowns];
            for (int later = i + 1; later < rank; later++) {
                rest -= rows[i][pivots[later]] * solution[pivots[later]];
            }
            solution[pivots[i]] = rest / rows[i][pivots[i]];
        }
        return rank;
    }

    private boolean choosePivot(int rank, int end, int unknowns, double negligible) {
        double largest = negligible;
        int found = -1;
        for (int i = rank; i < end; i++) {
            double[] row = rows[i];
            for (int j = 0; j < unknowns; j++) {
                if (Math.abs(row[j]) > largest) {
                    largest = Math.abs(row[j]);
                    found = i;
                    pivots[rank] = j;
                }
            }
        }
        if (found >= 0) {
            double[] row = rows[found];
            rows[found] = rows[rank];
            rows[rank] = row;
        }
        return found >= 0;
    }
}
