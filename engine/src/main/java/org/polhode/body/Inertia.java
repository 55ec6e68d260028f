package org.polhode.body;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.body.Tensor;

/**
 * An inertia tensor in kg m². The products are the tensor's own entries, so {@code xy} is −∫xy dm.
 *
 * <p>Any finite symmetric tensor is allowed, since a cut-out has a negative one; see {@link #isPhysical}.
 */
public record Inertia(double xx, double yy, double zz, double xy, double xz, double yz) {
    public Inertia {
        if (!DoubleStream.of(xx, yy, zz, xy, xz, yz).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("An inertia must be finite, not " + List.of(xx, yy, zz, xy, xz, yz));
        }
    }

    /** A tensor whose principal axes are x, y and z. */
    public static Inertia diagonal(double xx, double yy, double zz) {
        return new Inertia(xx, yy, zz, 0, 0, 0);
    }

    /** Whether the moments are positive and the two smaller ones reach the largest, as a flat plate's just do. */
    public boolean isPhysical() {
        PrincipalFrame frame = frame();
        return frame.isPositiveDefinite() && frame.meetsTriangleInequality();
    }

    public PrincipalAxes principalAxes() {
        PrincipalFrame frame = frame();
        return new PrincipalAxes(
                Arrays.stream(frame.moments).boxed().toList(),
                Arrays.stream(frame.axes)
                        .map(axis -> new Vector3D(axis[0] + 0.0, axis[1] + 0.0, axis[2] + 0.0))
                        .toList());
    }

    /** I ω, in N m s. */
    public Vector3D momentum(Vector3D rate) {
        double[] product = new double[3];
        tensor().multiply(rate.toArray(), product);
        return new Vector3D(product);
    }

    /** ½ ω·I ω, in joules. */
    public double energy(Vector3D rate) {
        return rate.dotProduct(momentum(rate)) / 2;
    }

    /** I ω' + ω × I ω: the torque that a motion needs about the centre of mass, or about a fixed pivot. */
    public Vector3D torque(Vector3D rate, Vector3D angularAcceleration) {
        return momentum(angularAcceleration).add(rate.crossProduct(momentum(rate)));
    }

    /** The part of that torque, across the axis, which bearings must supply to hold the body to a fixed axis. */
    public Vector3D bearingTorque(Vector3D axis, double rate, double angularAcceleration) {
        if (!(axis.getNorm() > 0)) {
            throw new IllegalArgumentException("The axis must have a direction, and " + axis + " has none");
        }
        Vector3D unit = axis.normalize();
        Vector3D whole = torque(unit.scalarMultiply(rate), unit.scalarMultiply(angularAcceleration));
        return whole.subtract(whole.dotProduct(unit), unit);
    }

    static Inertia of(Tensor tensor) {
        return new Inertia(
                tensor.xx + 0.0, tensor.yy + 0.0, tensor.zz + 0.0, tensor.xy + 0.0, tensor.xz + 0.0, tensor.yz + 0.0);
    }

    Tensor tensor() {
        Tensor tensor = new Tensor();
        tensor.set(xx, yy, zz, xy, xz, yz);
        return tensor;
    }

    private PrincipalFrame frame() {
        PrincipalFrame frame = new PrincipalFrame();
        frame.solve(tensor());
        return frame;
    }
}
