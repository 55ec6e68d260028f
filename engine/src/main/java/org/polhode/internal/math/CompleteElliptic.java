package org.polhode.internal.math;

/**
 * Complete elliptic integrals in terms of the complementary modulus kc = √(1 − m), which keeps its digits where m
 * rounds to 1.
 *
 * <p>Method: Gauss's arithmetic-geometric mean, carrying the weights along as in Bulirsch's general integral.
 * Every term is positive, so nothing cancels. Hipparchus's versions take m and allocate.
 */
public final class CompleteElliptic {
    /** The means converge quadratically: agreement to this leaves an error below rounding after one more round. */
    private static final double CONVERGED = 1e-8;

    private CompleteElliptic() {}

    /** K, the quarter period of the Jacobi functions, for kc in (0, 1]. */
    public static double quarterPeriod(double kc) {
        double arithmetic = 1;
        double geometric = kc;
        while (Math.abs(arithmetic - geometric) > CONVERGED * arithmetic) {
            double product = arithmetic * geometric;
            arithmetic = (arithmetic + geometric) / 2;
            geometric = Math.sqrt(product);
        }
        return Math.PI / (arithmetic + geometric);
    }

    /** The integral over a quarter period of (a cn² + b sn²) / (cn² + p sn²), for positive p. */
    public static double general(double kc, double p, double a, double b) {
        double arithmetic = 1;
        double geometric = kc;
        double pole = Math.sqrt(p);
        double cosineWeight = a;
        double sineWeight = b / pole;
        while (true) {
            double product = arithmetic * geometric;
            double image = product / pole;
            double nextCosineWeight = cosineWeight + sineWeight / pole;
            sineWeight = 2 * (sineWeight + cosineWeight * image);
            cosineWeight = nextCosineWeight;
            pole += image;
            boolean converged = !(Math.abs(arithmetic - geometric) > CONVERGED * arithmetic);
            arithmetic += geometric;
            if (converged) {
                return Math.PI / 2 * (sineWeight + cosineWeight * arithmetic) / (arithmetic * (arithmetic + pole));
            }
            geometric = 2 * Math.sqrt(product);
        }
    }
}
