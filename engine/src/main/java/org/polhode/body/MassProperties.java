package org.polhode.body;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.attitude.Attitude;
import org.polhode.internal.body.Assembly;
import org.polhode.internal.body.Shape;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.math.Triples;

/**
 * A part or a whole body. The shapes are uniform, centred on the origin, and have their axis along z.
 *
 * @param mass in kg; negative for a cut-out
 * @param centre the centre of mass, in metres
 * @param inertia about that centre
 */
public record MassProperties(double mass, Vector3D centre, Inertia inertia) {
    public MassProperties {
        if (!Double.isFinite(mass) || centre.isNaN() || centre.isInfinite()) {
            throw new IllegalArgumentException(
                    "The mass and its centre must be finite, not " + mass + " and " + centre);
        }
    }

    public static MassProperties point(double mass) {
        return of(Shape.POINT, mass, 0, 0, 0);
    }

    public static MassProperties rod(double mass, double length) {
        return of(Shape.ROD, mass, length, 0, 0);
    }

    public static MassProperties box(double mass, double edgeX, double edgeY, double edgeZ) {
        return of(Shape.BOX, mass, edgeX, edgeY, edgeZ);
    }

    public static MassProperties cylinder(double mass, double length, double radius) {
        return of(Shape.CYLINDER, mass, length, radius, 0);
    }

    public static MassProperties hollowCylinder(double mass, double length, double radius, double innerRadius) {
        if (innerRadius > radius) {
            throw new IllegalArgumentException("The inner radius " + innerRadius + " exceeds the radius " + radius);
        }
        return of(Shape.HOLLOW_CYLINDER, mass, length, radius, innerRadius);
    }

    public static MassProperties sphere(double mass, double radius) {
        return of(Shape.SPHERE, mass, radius, 0, 0);
    }

    /** The parts as one body, whose mass must be positive. */
    public static MassProperties sum(MassProperties... parts) {
        Assembly assembly = new Assembly();
        for (MassProperties part : parts) {
            assembly.part.set(0, 0, 0, 0, 0, 0);
            assembly.part.addScaled(1, part.inertia.tensor());
            Triples.scale(1, part.centre.toArray(), assembly.position);
            assembly.add(part.mass);
        }
        if (!(assembly.mass() > 0)) {
            throw new IllegalArgumentException(
                    "The parts' masses must add up to more than zero, not " + assembly.mass());
        }
        double[] centre = new double[3];
        Tensor tensor = new Tensor();
        assembly.total(centre, tensor);
        return new MassProperties(assembly.mass(), new Vector3D(centre), Inertia.of(tensor));
    }

    public MassProperties movedBy(Vector3D offset) {
        return new MassProperties(mass, centre.add(offset), inertia);
    }

    /** This part, turned about the origin so that its axes have this attitude against the body's. */
    public MassProperties turnedBy(Attitude attitude) {
        Tensor tensor = inertia.tensor();
        tensor.turn(attitude.toRotation().getMatrix());
        return new MassProperties(mass, attitude.toReference(centre), Inertia.of(tensor));
    }

    /** By the parallel-axis theorem. */
    public Inertia inertiaAbout(Vector3D point) {
        Vector3D offset = point.subtract(centre);
        Tensor tensor = inertia.tensor();
        tensor.addPointMass(mass, offset.getX(), offset.getY(), offset.getZ());
        return Inertia.of(tensor);
    }

    /** About a point, with the velocity that the centre of mass has relative to it. */
    public Vector3D momentumAbout(Vector3D point, Vector3D velocity, Vector3D rate) {
        return inertia.momentum(rate).add(mass, centre.subtract(point).crossProduct(velocity));
    }

    /** ½ m v² + ½ ω·I ω, with the velocity of the centre of mass. */
    public double kineticEnergy(Vector3D velocity, Vector3D rate) {
        return mass * velocity.getNormSq() / 2 + inertia.energy(rate);
    }

    /** The torque that a motion needs about a point of the body, given that point's inertial acceleration. */
    public Vector3D torqueAbout(
            Vector3D point, Vector3D pointAcceleration, Vector3D rate, Vector3D angularAcceleration) {
        return inertiaAbout(point)
                .torque(rate, angularAcceleration)
                .add(mass, centre.subtract(point).crossProduct(pointAcceleration));
    }

    private static MassProperties of(Shape shape, double mass, double first, double second, double third) {
        if (first < 0 || second < 0 || third < 0) {
            throw new IllegalArgumentException(
                    "A size must not be negative, and one is " + Math.min(first, Math.min(second, third)));
        }
        Tensor tensor = new Tensor();
        shape.fill(mass, first, second, third, tensor);
        return new MassProperties(mass, Vector3D.ZERO, Inertia.of(tensor));
    }
}
