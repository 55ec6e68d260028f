package org.polhode.attitude;

import java.util.List;
import org.hipparchus.complex.Quaternion;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A unit quaternion, scalar first and in Hamilton's convention, that turns body vectors into reference vectors.
 *
 * <p>Hipparchus's {@link Rotation} stores the conjugate of this; {@link #toRotation} and {@link #of} take care of that.
 */
public record Attitude(double w, double x, double y, double z) {
    public static final Attitude ALIGNED = new Attitude(1, 0, 0, 0);

    /** Scales the components to unit length. */
    public Attitude {
        double length = Math.sqrt(w * w + x * x + y * y + z * z);
        if (!(length > 0 && Double.isFinite(length))) {
            throw new IllegalArgumentException("A quaternion must be finite and not zero, not " + List.of(w, x, y, z));
        }
        w /= length;
        x /= length;
        y /= length;
        z /= length;
    }

    /** A right-handed turn of the body away from alignment. */
    public static Attitude about(Vector3D axis, double angle) {
        return angle == 0 ? ALIGNED : of(new Rotation(axis, angle, RotationConvention.VECTOR_OPERATOR));
    }

    /** From a rotation whose {@code applyTo} turns body vectors into reference vectors. */
    public static Attitude of(Rotation bodyToReference) {
        return new Attitude(
                bodyToReference.getQ0(), -bodyToReference.getQ1(), -bodyToReference.getQ2(), -bodyToReference.getQ3());
    }

    public Rotation toRotation() {
        return new Rotation(w, -x, -y, -z, false);
    }

    public Vector3D toReference(Vector3D inBody) {
        return toRotation().applyTo(inBody);
    }

    public Vector3D toBody(Vector3D inReference) {
        return toRotation().applyInverseTo(inReference);
    }

    /** This attitude, followed by a turn that is given in the body's axes. */
    public Attitude then(Attitude turn) {
        Quaternion product = new Quaternion(w, x, y, z).multiply(new Quaternion(turn.w, turn.x, turn.y, turn.z));
        return new Attitude(product.getQ0(), product.getQ1(), product.getQ2(), product.getQ3());
    }

    public Attitude inverse() {
        return new Attitude(w, -x, -y, -z);
    }

    /** The angle, from 0 to π, of the smallest turn from this attitude to another. */
    public double angleTo(Attitude other) {
        return toRotation()
                .composeInverse(other.toRotation(), RotationConvention.VECTOR_OPERATOR)
                .getAngle();
    }

    /**
     * The usual angles: the first and third from −π to π, and the second from 0 to π if the sequence repeats an axis,
     * else from −π/2 to π/2. At gimbal lock the first is zero, and the third takes the whole turn.
     */
    public EulerAngles angles(EulerSequence sequence) {
        return EulerSolver.usual(this, sequence);
    }

    /**
     * The angles that lie nearest to those of a moment ago, which may leave the usual ranges. Called in small steps
     * along a motion, it gives angles that are continuous through whole turns and through gimbal lock.
     */
    public EulerAngles anglesNear(EulerAngles previous) {
        return EulerSolver.near(this, previous);
    }
}
