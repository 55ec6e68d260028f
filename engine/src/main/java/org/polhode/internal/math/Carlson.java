package org.polhode.internal.math;

/**
 * Carlson's symmetric elliptic integrals, by his duplication theorems.
 *
 * <p>Duplication goes on until the arguments agree so well that their mean alone is right to rounding. Hipparchus's
 * versions stop after 16 rounds, which is too few for the arguments of an all but symmetric body, and they allocate.
 */
public final class Carlson {
    /** The error of stopping is the square of this. */
    private static final double AGREED = 1e-8;

    private Carlson() {}

    /** R_F, for arguments that are not negative, of which at most one is zero. */
    public static double rF(double x, double y, double z) {
        double mean = (x + y + z) / 3;
        if (!(Math.abs(x - mean) + Math.abs(y - mean) > AGREED * mean)) {
            return 1 / Math.sqrt(mean);
        }
        double shift = Math.sqrt(x) * Math.sqrt(y) + Math.sqrt(z) * (Math.sqrt(x) + Math.sqrt(y));
        return rF((x + shift) / 4, (y + shift) / 4, (z + shift) / 4);
    }

    /** R_J, for the same arguments and a positive p. */
    public static double rJ(double x, double y, double z, double p) {
        double mean = (x + y + z + 2 * p) / 5;
        if (!(Math.abs(x - mean) + Math.abs(y - mean) + Math.abs(z - mean) > AGREED * mean)) {
            return 1 / (mean * Math.sqrt(mean));
        }
        double shift = Math.sqrt(x) * Math.sqrt(y) + Math.sqrt(z) * (Math.sqrt(x) + Math.sqrt(y));
        double alpha = p * (Math.sqrt(x) + Math.sqrt(y) + Math.sqrt(z)) + Math.sqrt(x * y * z);
        double beta = p * (p + shift) * (p + shift);
        return 3 * rF(alpha * alpha, beta, beta)
                + rJ((x + shift) / 4, (y + shift) / 4, (z + shift) / 4, (p + shift) / 4) / 4;
    }
}
