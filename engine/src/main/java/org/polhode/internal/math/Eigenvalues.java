package org.polhode.internal.math;

/**
 * The eigenvalues of a real matrix, without allocating, which rules Hipparchus's out for a sweep.
 *
 * <p>Method: balancing by powers of two, reduction to Hessenberg form by elimination, and Francis's double-shift QR
 * iteration; see Golub and Van Loan, Matrix Computations, section 7.5.
 */
public final class Eigenvalues {
    private static final int MOST_SWEEPS = 300;

    public final double[] real;
    public final double[] imaginary;

    private final double[][] a;
    private double norm;

    public Eigenvalues(int capacity) {
        a = new double[capacity][capacity];
        real = new double[capacity];
        imaginary = new double[capacity];
    }

    /** The largest entry of the balanced matrix, which the roots' rounding errors are in proportion to. */
    public double norm() {
        return norm;
    }

    /** Of the leading n rows and columns. It balances the given matrix in place, and says whether it converged. */
    public boolean solve(double[][] matrix, int n) {
        balance(matrix, n);
        norm = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i][j] = matrix[i][j];
                norm = Math.max(norm, Math.abs(a[i][j]));
            }
        }
        if (!Double.isFinite(norm)) {
            return false;
        }
        toHessenberg(n);
        int sweeps = 0;
        for (int last = n - 1; last >= 0; ) {
            int first = startOfBlock(last);
            if (first >= last - 1) {
                takeRoots(first, last);
                last = first - 1;
                sweeps = 0;
            } else if (++sweeps > MOST_SWEEPS) {
                return false;
            } else {
                sweep(first, last, sweeps % 10 == 0);
            }
        }
        return true;
    }

    private static void balance(double[][] m, int n) {
        boolean changed = true;
        for (int round = 0; changed && round < n + 10; round++) {
            changed = false;
            for (int i = 0; i < n; i++) {
                // With the diagonal, so that a row that is zero but for rounding does not drag its column down with it.
                double column = 0;
                double row = 0;
                for (int j = 0; j < n; j++) {
                    column += Math.abs(m[j][i]);
                    row += Math.abs(m[i][j]);
                }
                int shift = column > 0 && row > 0 ? (Math.getExponent(row) - Math.getExponent(column)) / 2 : 0;
                if (Math.abs(shift) > 0 && Math.abs(shift) < 20) {
                    scale(m, n, i, Math.scalb(1.0, shift));
                    changed = true;
                }
            }
        }
    }

    private static void scale(double[][] m, int n, int index, double factor) {
        for (int j = 0; j < n; j++) {
            m[j][index] *= factor;
            m[index][j] /= factor;
        }
    }

    private void toHessenberg(int n) {
        for (int k = 1; k < n - 1; k++) {
            int pivot = k;
            for (int i = k + 1; i < n; i++) {
                pivot = Math.abs(a[i][k - 1]) > Math.abs(a[pivot][k - 1]) ? i : pivot;
            }
            swap(n, k, pivot);
            for (int i = k + 1; i < n; i++) {
                if (a[i][k - 1] != 0) {
                    double factor = a[i][k - 1] / a[k][k - 1];
                    a[i][k - 1] = 0;
                    for (int j = k; j < n; j++) {
                        a[i][j] -= factor * a[k][j];
                    }
                    for (int j = 0; j < n; j++) {
                        a[j][k] += factor * a[j][i];
                    }
                }
            }
        }
    }

    private void swap(int n, int one, int other) {
        double[] row = a[one];
        a[one] = a[other];
        a[other] = row;
        for (int i = 0; i < n; i++) {
            double entry = a[i][one];
            a[i][one] = a[i][other];
            a[i][other] = entry;
        }
    }

    /** The first row of the last block that no negligible entry below the diagonal splits. */
    private int startOfBlock(int last) {
        int first = last;
        while (first > 0 && Math.abs(a[first][first - 1]) > 0x1p-53 * norm) {
            first--;
        }
        if (first > 0) {
            a[first][first - 1] = 0;
        }
        return first;
    }

    private void takeRoots(int first, int last) {
        real[last] = a[last][last];
        imaginary[last] = 0;
        if (first == last) {
            return;
        }
        double half = (a[first][first] - a[last][last]) / 2;
        double product = a[first][last] * a[last][first];
        double discriminant = half * half + product;
        double root = Math.sqrt(Math.abs(discriminant));
        double larger = half + Math.copySign(root, half);
        real[first] = a[last][last] + (discriminant < 0 ? half : larger);
        real[last] += discriminant < 0 ? half : larger == 0 ? 0 : -product / larger;
        imaginary[first] = discriminant < 0 ? root : 0;
        imaginary[last] = -imaginary[first];
    }

    /** Shifts by the roots of the last two rows, or by others where those have led nowhere, and chases the bulge down. */
    private void sweep(int first, int last, boolean exceptional) {
        double off = Math.abs(a[last][last - 1]) + Math.abs(a[last - 1][last - 2]);
        double p = exceptional ? a[last][last] + 0.75 * off : a[last][last];
        double q = exceptional ? p : a[last - 1][last - 1];
        double cross = exceptional ? -0.4375 * off * off : a[last][last - 1] * a[last - 1][last];
        double corner = a[first][first];
        double x = ((corner - p) * (corner - q) - cross) / a[first + 1][first] + a[first][first + 1];
        double y = (corner - p) + (a[first + 1][first + 1] - q);
        double z = a[first + 2][first + 1];
        for (int k = first; k < last; k++) {
            reflect(k, first, last, x, y, z);
            x = a[k + 1][k];
            y = k + 2 <= last ? a[k + 2][k] : 0;
            z = k + 3 <= last ? a[k + 3][k] : 0;
        }
    }

    /** Applies, on both sides, the Householder reflection of rows k to k + 2 that takes (x, y, z) onto the first axis. */
    private void reflect(int k, int first, int last, double x, double y, double z) {
        double length = Math.copySign(Triples.length(x, y, z), x);
        if (length == 0) {
            return;
        }
        double v1 = y / (x + length);
        double v2 = z / (x + length);
        double weight = (x + length) / length;
        // On the last two rows z is zero, and any row can stand in for the third.
        int third = Math.min(k + 2, last);
        double[] top = a[k];
        double[] middle = a[k + 1];
        double[] bottom = a[third];
        for (int j = k; j <= last; j++) {
            double share = weight * (top[j] + v1 * middle[j] + v2 * bottom[j]);
            top[j] -= share;
            middle[j] -= share * v1;
            bottom[j] -= share * v2;
        }
        if (k > first) {
            top[k - 1] = -length;
            middle[k - 1] = 0;
            bottom[k - 1] = 0;
        }
        for (int i = first; i <= Math.min(k + 3, last); i++) {
            double[] row = a[i];
            double share = weight * (row[k] + v1 * row[k + 1] + v2 * row[third]);
            row[k] -= share;
            row[k + 1] -= share * v1;
            row[third] -= share * v2;
        }
    }
}
