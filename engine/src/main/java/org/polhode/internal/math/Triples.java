package org.polhode.internal.math;

/** Three-vectors as {@code double[3]}, for code that may not allocate. A result may not alias an operand. */
public final class Triples {
    private Triples() {}

    /** The next axis in the cycle x, y, z. */
    public static int next(int axis) {
        return axis == 2 ? 0 : axis + 1;
    }

    /** The previous axis in the cycle x, y, z. */
    public static int previous(int axis) {
        return axis == 0 ? 2 : axis - 1;
    }

    public static void set(double[] target, double x, double y, double z) {
        target[0] = x;
        target[1] = y;
        target[2] = z;
    }

    public static void scale(double factor, double[] a, double[] result) {
        set(result, factor * a[0], factor * a[1], factor * a[2]);
    }

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    public static void cross(double[] a, double[] b, double[] result) {
        set(result, a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
    }

    public static double length(double[] a) {
        return length(a[0], a[1], a[2]);
    }

    /** Safe from overflow and underflow in the squares. */
    public static double length(double x, double y, double z) {
        double squared = x * x + y * y + z * z;
        if (squared > 1e-200 && squared < 1e200) {
            return Math.sqrt(squared);
        }
        double unit = binaryUnit(Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))));
        double a = x / unit;
        double b = y / unit;
        double c = z / unit;
        return unit * Math.sqrt(a * a + b * b + c * c);
    }

    /** The power of two at or just below a magnitude, or 1 for zero. Dividing by it rescales without rounding. */
    public static double binaryUnit(double magnitude) {
        if (magnitude == 0) {
            return 1;
        }
        long exponentBits = Double.doubleToRawLongBits(magnitude) & 0x7FF0_0000_0000_0000L;
        return Math.max(Double.MIN_NORMAL, Double.longBitsToDouble(exponentBits));
    }

    /** The angle, from 0 to 90 degrees, between a vector and the nearer end of a unit axis. */
    public static double degreesFromLine(double[] a, double[] axis) {
        double across = length(
                a[1] * axis[2] - a[2] * axis[1], a[2] * axis[0] - a[0] * axis[2], a[0] * axis[1] - a[1] * axis[0]);
        return Degrees.atan2(across, Math.abs(dot(a, axis)));
    }

    public static boolean isFinite(double[] a) {
        return Double.isFinite(a[0]) && Double.isFinite(a[1]) && Double.isFinite(a[2]);
    }
}
