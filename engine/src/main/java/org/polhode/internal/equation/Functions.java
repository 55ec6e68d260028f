package org.polhode.internal.equation;

/** The values of the functions that expressions use, with the same bits on every machine. */
public final class Functions {
    /** A vector shorter than this, against one of about unit length, is rounding, and has no direction. */
    public static final double SHORTEST = 1e-12;

    private Functions() {}

    public static double apply(Operation function, double parameter, double x) {
        return switch (function) {
            case POWER -> power(x, parameter);
            case EXP -> StrictMath.exp(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            default -> throw new IllegalArgumentException(function + " is no function of one number");
        };
    }

    /** StrictMath's own power allocates on Java 17. */
    private static double power(double x, double exponent) {
        if (exponent == -1) {
            return 1 / x;
        }
        return exponent == 0.5 ? Math.sqrt(x) : StrictMath.exp(exponent * StrictMath.log(x));
    }

    /**
     * 1 − cos θ between a vector and a unit vector, whose components lie a stride apart in an array. It is taken from the
     * cross product, so that nothing cancels at small angles. A vector with no direction gives zero.
     */
    public static double versine(double[] m, int vector, int unit, int stride) {
        double vx = m[vector];
        double vy = m[vector + stride];
        double vz = m[vector + 2 * stride];
        double sx = m[unit];
        double sy = m[unit + stride];
        double sz = m[unit + 2 * stride];
        double x = vy * sz - vz * sy;
        double y = vz * sx - vx * sz;
        double z = vx * sy - vy * sx;
        double acrossSquared = Math.fma(z, z, Math.fma(y, y, x * x));
        double along = Math.fma(vz, sz, Math.fma(vy, sy, vx * sx));
        double length = Math.sqrt(Math.fma(along, along, acrossSquared));
        double reach = length + Math.abs(along);
        return length < SHORTEST ? 0 : Math.fma(Math.abs(along) - along, reach, acrossSquared) / (length * reach);
    }
}
