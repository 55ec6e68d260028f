package org.polhode.internal.body;

import org.polhode.internal.math.Triples;

/** A mutable inertia tensor in kg m². The products are tensor entries: xy = −∫xy dm. */
public final class Tensor {
    public double xx;
    public double yy;
    public double zz;
    public double xy;
    public double xz;
    public double yz;

    public void set(double xx, double yy, double zz, double xy, double xz, double yz) {
        this.xx = xx;
        this.yy = yy;
        this.zz = zz;
        this.xy = xy;
        this.xz = xz;
        this.yz = yz;
    }

    /** The body with Smelt parameters kx = (Izz − Iyy) / Ixx and ky = (Izz − Ixx) / Iyy. */
    public void setSmelt(double kx, double ky, double izz) {
        double divisor = Math.fma(-kx, ky, 1);
        set(izz * ((1 - ky) / divisor), izz * ((1 - kx) / divisor), izz, 0, 0, 0);
    }

    public void multiply(double[] v, double[] result) {
        Triples.set(
                result,
                xx * v[0] + xy * v[1] + xz * v[2],
                xy * v[0] + yy * v[1] + yz * v[2],
                xz * v[0] + yz * v[1] + zz * v[2]);
    }

    /** a·I b. */
    public double between(double[] a, double[] b) {
        return a[0] * (xx * b[0] + xy * b[1] + xz * b[2])
                + a[1] * (xy * b[0] + yy * b[1] + yz * b[2])
                + a[2] * (xz * b[0] + yz * b[1] + zz * b[2]);
    }

    public double entry(int row, int column) {
        if (row == column) {
            return row == 0 ? xx : row == 1 ? yy : zz;
        }
        return row + column == 1 ? xy : row + column == 2 ? xz : yz;
    }

    public void scale(double factor) {
        set(factor * xx, factor * yy, factor * zz, factor * xy, factor * xz, factor * yz);
    }

    public void copy(Tensor other) {
        set(other.xx, other.yy, other.zz, other.xy, other.xz, other.yz);
    }

    public void addScaled(double factor, Tensor other) {
        set(
                xx + factor * other.xx,
                yy + factor * other.yy,
                zz + factor * other.zz,
                xy + factor * other.xy,
                xz + factor * other.xz,
                yz + factor * other.yz);
    }

    public void addPointMass(double mass, double x, double y, double z) {
        set(
                xx + mass * (y * y + z * z),
                yy + mass * (x * x + z * z),
                zz + mass * (x * x + y * y),
                xy - mass * x * y,
                xz - mass * x * z,
                yz - mass * y * z);
    }

    /** Takes the tensor to other axes, which are the rows of the matrix. */
    public void turn(double[][] axes) {
        set(
                between(axes[0], axes[0]),
                between(axes[1], axes[1]),
                between(axes[2], axes[2]),
                between(axes[0], axes[1]),
                between(axes[0], axes[2]),
                between(axes[1], axes[2]));
    }

    /** Clears what rounding leaves of products that cancel, so that a balanced assembly has no wobble at all. */
    void dropRounding() {
        double threshold = 1e-15 * largestMagnitude();
        xy = Math.abs(xy) <= threshold ? 0 : xy;
        xz = Math.abs(xz) <= threshold ? 0 : xz;
        yz = Math.abs(yz) <= threshold ? 0 : yz;
    }

    /** NaN if any entry is. */
    double largestMagnitude() {
        double moments = Math.max(Math.abs(xx), Math.max(Math.abs(yy), Math.abs(zz)));
        return Math.max(moments, Math.max(Math.abs(xy), Math.max(Math.abs(xz), Math.abs(yz))));
    }
}
