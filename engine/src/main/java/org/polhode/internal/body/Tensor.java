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

    /** NaN if any entry is. */
    double largestMagnitude() {
        double moments = Math.max(Math.abs(xx), Math.max(Math.abs(yy), Math.abs(zz)));
        return Math.max(moments, Math.max(Math.abs(xy), Math.max(Math.abs(xz), Math.abs(yz))));
    }
}
