package org.polhode.internal.math;

/**
 * The complex roots of a real polynomial of low degree, without allocating.
 *
 * <p>Method: Aberth's simultaneous iteration from a fixed start, so the result is the same on
 * every machine. Roots at zero are taken out exactly.
 */
public final class Roots {
    public static final int HIGHEST_DEGREE = 5;

    private static final int MOST_SWEEPS = 200;
    /** Convergence is cubic: a sweep whose corrections are this small leaves nothing but rounding. */
    private static final double CONVERGED = 1e-8;

    public final double[] real = new double[HIGHEST_DEGREE];
    public final double[] imaginary = new double[HIGHEST_DEGREE];

    /** The coefficients ascend, and that of the given degree is not zero. */
    public void solve(double[] coefficients, int degree) {
        int zeros = 0;
        while (zeros < degree && coefficients[zeros] == 0) {
            zeros++;
        }
        int count = degree - zeros;
        start(coefficients, zeros, degree);
        boolean converged = false;
        for (int sweep = 0; sweep < MOST_SWEEPS && !converged; sweep++) {
            converged = true;
            for (int root = 0; root < count; root++) {
                converged &= correct(coefficients, zeros, degree, root);
            }
        }
    }

    /** On a spiral of no symmetry, since a start that is symmetric about the real axis can stay so. */
    private void start(double[] coefficients, int zeros, int degree) {
        int exponents = Math.getExponent(coefficients[zeros]) - Math.getExponent(coefficients[degree]);
        double x = Math.scalb(0.3, exponents / Math.max(1, degree - zeros));
        double y = 2.5 * x;
        for (int root = 0; root < degree; root++) {
            real[root] = root < degree - zeros ? x : 0;
            imaginary[root] = root < degree - zeros ? y : 0;
            double turnedX = 0.15 * x - 1.1 * y;
            y = 1.1 * x + 0.15 * y;
            x = turnedX;
        }
    }

    private boolean correct(double[] coefficients, int zeros, int degree, int root) {
        double x = real[root];
        double y = imaginary[root];
        double valueX = coefficients[degree];
        double valueY = 0;
        double slopeX = 0;
        double slopeY = 0;
        for (int k = degree - 1; k >= zeros; k--) {
            double nextSlopeX = slopeX * x - slopeY * y + valueX;
            slopeY = slopeX * y + slopeY * x + valueY;
            slopeX = nextSlopeX;
            double nextValueX = valueX * x - valueY * y + coefficients[k];
            valueY = valueX * y + valueY * x;
            valueX = nextValueX;
        }
        // The other roots push this one away, so that no two settle on the same zero.
        for (int other = 0; other < degree - zeros; other++) {
            double apartX = x - real[other];
            double apartY = y - imaginary[other];
            double squared = apartX * apartX + apartY * apartY;
            if (squared > 0) {
                slopeX -= (valueX * apartX + valueY * apartY) / squared;
                slopeY -= (valueY * apartX - valueX * apartY) / squared;
            }
        }
        double slopeSquared = slopeX * slopeX + slopeY * slopeY;
        if (slopeSquared == 0) {
            return true;
        }
        double stepX = (valueX * slopeX + valueY * slopeY) / slopeSquared;
        double stepY = (valueY * slopeX - valueX * slopeY) / slopeSquared;
        real[root] = x - stepX;
        imaginary[root] = y - stepY;
        return !(Math.abs(stepX) + Math.abs(stepY) > CONVERGED * (Math.abs(x) + Math.abs(y)));
    }
}
