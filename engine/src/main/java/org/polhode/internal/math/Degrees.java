package org.polhode.internal.math;

/** Trigonometry in degrees. Right angles are exact, so a tilt of 90° leaves no residue along the spin axis. */
public final class Degrees {
    private Degrees() {}

    public static double sin(double degrees) {
        return sine(degrees, 0);
    }

    public static double cos(double degrees) {
        return sine(degrees, 1);
    }

    public static double atan2(double y, double x) {
        return y == 0 && x > 0 ? 0 : Math.toDegrees(StrictMath.atan2(y, x));
    }

    private static double sine(double degrees, int extraQuarterTurns) {
        double reduced = Math.abs(degrees) <= 720 ? degrees : degrees % 360;
        double quarterTurns = Math.rint(reduced / 90);
        double rest = Math.toRadians(reduced - 90 * quarterTurns);
        int quadrant = ((int) quarterTurns + extraQuarterTurns) & 3;
        double value = (quadrant & 1) == 0 ? StrictMath.sin(rest) : StrictMath.cos(rest);
        return quadrant < 2 ? value : -value;
    }
}
