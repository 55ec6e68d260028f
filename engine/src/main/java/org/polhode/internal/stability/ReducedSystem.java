package org.polhode.internal.stability;

/**
 * The linearised equations, on the small motions that keep every constraint and everything that is conserved. That leaves
 * out the roots which those pin at zero. Each is used to eliminate one state, so that the states that stay are the parts'
 * own.
 */
final class ReducedSystem {
    /** An invariant that changes more slowly than this share of the fastest motion is conserved. */
    private static final double CONSERVED = 1e-11;

    /** A gradient of which only this share is left depends on the earlier ones. */
    private static final double DEPENDENT = 1e-10;

    /** The leading {@link #size} rows and columns count. */
    final double[][] matrix;

    /** For each state that stays: its place among all of them, and the motion of all that goes with it, in SI units. */
    final int[] kept;

    final double[][] directions;

    int size;

    private final Linearisation system;
    private final double[][] gradients;

    ReducedSystem(Linearisation system) {
        int n = system.size;
        this.system = system;
        matrix = new double[n][n];
        kept = new int[n];
        directions = new double[n][n];
        gradients = new double[system.endOfInvariants][n];
    }

    /** At the state that the linearisation was last evaluated at. */
    void reduce() {
        size = system.size;
        for (int i = 0; i < size; i++) {
            kept[i] = i;
            for (int j = 0; j < size; j++) {
                matrix[i][j] = system.entry(i, j);
                directions[i][j] = i == j ? system.scales[i] : 0;
            }
        }
        for (int output = system.endOfConditions; output < gradients.length; output++) {
            system.gradient(output, gradients[output]);
        }
        for (int output = system.endOfConditions; output < gradients.length; output++) {
            double[] gradient = gradients[output];
            int pivot = 0;
            for (int j = 1; j < size; j++) {
                pivot = Math.abs(gradient[j]) > Math.abs(gradient[pivot]) ? j : pivot;
            }
            if (Math.abs(gradient[pivot]) > DEPENDENT
                    && (output < system.endOfConstraints || isConserved(gradient, pivot))) {
                eliminate(output, pivot);
            }
        }
    }

    private boolean isConserved(double[] gradient, int pivot) {
        double largestChange = 0;
        double largestEntry = 0;
        for (int j = 0; j < size; j++) {
            double change = 0;
            for (int i = 0; i < size; i++) {
                change += gradient[i] * matrix[i][j];
                largestEntry = Math.max(largestEntry, Math.abs(matrix[i][j]));
            }
            largestChange = Math.max(largestChange, Math.abs(change));
        }
        return largestChange <= CONSERVED * largestEntry * Math.abs(gradient[pivot]);
    }

    /** Writes the pivot's state in terms of the others, and moves the last state into its place. */
    private void eliminate(int output, int pivot) {
        double[] gradient = gradients[output];
        for (int j = 0; j < size; j++) {
            double share = gradient[j] / gradient[pivot];
            if (j != pivot && share != 0) {
                for (int i = 0; i < size; i++) {
                    matrix[i][j] -= share * matrix[i][pivot];
                }
                for (int later = output + 1; later < gradients.length; later++) {
                    gradients[later][j] -= share * gradients[later][pivot];
                }
                for (int i = 0; i < system.size; i++) {
                    directions[j][i] -= share * directions[pivot][i];
                }
            }
        }
        size--;
        kept[pivot] = kept[size];
        System.arraycopy(matrix[size], 0, matrix[pivot], 0, size + 1);
        System.arraycopy(directions[size], 0, directions[pivot], 0, system.size);
        for (int i = 0; i < size; i++) {
            matrix[i][pivot] = matrix[i][size];
        }
        for (int later = output + 1; later < gradients.length; later++) {
            gradients[later][pivot] = gradients[later][size];
        }
    }
}
