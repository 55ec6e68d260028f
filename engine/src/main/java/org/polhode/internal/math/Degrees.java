package org.polhode.internal.math;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Trigonometry in degrees. Right angles are exact, so a tilt of 90° leaves no residue along the spin axis.
 *
 * <p>These are short Taylor series on reduced arguments, right to a few roundings and the same everywhere. Math's
 * functions differ between processors, and with Hipparchus's a theory-only sweep takes a quarter longer.
 */
public final class Degrees {
    private static final int TANGENT_STEPS = 16;
    private static final double[] ARCTANGENTS = IntStream.rangeClosed(0, TANGENT_STEPS)
            .mapToDouble(step -> Math.toDegrees(StrictMath.atan((double) step / TANGENT_STEPS)))
            .toArray();

    /** For an even or an odd n, (−1)^⌊n/2⌋ / n!: the series of the cosine and of the sine, interleaved. */
    private static final double[] SERIES = IntStream.rangeClosed(0, 17)
            .mapToDouble(n -> (n % 4 < 2 ? 1.0 : -1.0)
                    / (double) LongStream.rangeClosed(1, n).reduce(1, Math::multiplyExact))
            .toArray();

    private Degrees() {}

    public static double sin(double degrees) {
        return sine(degrees, 0);
    }

    public static double cos(double degrees) {
        return sine(degrees, 1);
    }

    /** From −180 to 180, and zero at the origin. */
    public static double atan2(double y, double x) {
        double across = Math.abs(y);
        double along = Math.abs(x);
        double acute = across == 0 ? 0 : across <= along ? arctangent(across / along) : 90 - arctangent(along / across);
        return Math.copySign(x < 0 ? 180 - acute : acute, y + 0.0);
    }

    /** For a tangent from 0 to 1: that of the nearest step, plus the series of what is left. */
    private static double arctangent(double tangent) {
        int step = (int) (tangent * TANGENT_STEPS + 0.5);
        double nearest = (double) step / TANGENT_STEPS;
        double rest = (tangent - nearest) / (1 + tangent * nearest);
        double s = rest * rest;
        return ARCTANGENTS[step]
                + Math.toDegrees(rest
                        + rest * s * (-1.0 / 3 + s * (1.0 / 5 + s * (-1.0 / 7 + s * (1.0 / 9 - s * (1.0 / 11))))));
    }

    private static double sine(double degrees, int extraQuarterTurns) {
        double reduced = Math.abs(degrees) <= 720 ? degrees : degrees % 360;
        double quarterTurns = Math.rint(reduced * (1.0 / 90));
        double rest = Math.toRadians(reduced - 90 * quarterTurns);
        int quadrant = (int) quarterTurns + extraQuarterTurns;
        // Chosen by arithmetic, because a random angle's quadrant defeats branch prediction.
        int odd = ~quadrant & 1;
        double square = rest * rest;
        double sum = SERIES[16 + odd];
        for (int n = 14; n >= 0; n -= 2) {
            sum = sum * square + SERIES[n + odd];
        }
        return sum * (rest * odd + (1 - odd)) * (1 - (quadrant & 2));
    }
}
