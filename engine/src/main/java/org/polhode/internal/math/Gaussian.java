package org.polhode.internal.math;

import org.hipparchus.special.Erf;

/** The standard normal distribution, with the same bits everywhere and no allocation. */
public final class Gaussian {
    /** As far as a uniform number of 52 bits can reach. */
    public static final double REACH = 8.3;

    private static final double ROOT_TWO = Math.sqrt(2);

    private Gaussian() {}

    public static double quantile(double u) {
        return ROOT_TWO * Erf.erfInv(2 * u - 1);
    }

    /** Strictly between 0 and 1, and right to about 1e-15. Method: Marsaglia's series. */
    public static double cdf(double z) {
        double x = Math.max(-REACH, Math.min(z, REACH));
        double term = x;
        double sum = x;
        for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
            term *= x * x / odd;
            sum += term;
        }
        return Math.max(0x1p-53, Math.min(0.5 + sum * density(x), 1 - 0x1p-53));
    }

    public static double density(double z) {
        return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
}
