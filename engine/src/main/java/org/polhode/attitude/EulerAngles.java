package org.polhode.attitude;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Three turns in radians, in the order of their sequence. */
public record EulerAngles(EulerSequence sequence, double first, double second, double third) {
    /** How fast the three angles change, in rad/s. */
    public record Rates(double first, double second, double third) {}

    public Attitude toAttitude() {
        return turn(0, first).then(turn(1, second)).then(turn(2, third));
    }

    /** The body's rate against the reference frame, in body axes. */
    public Vector3D bodyRate(Rates rates) {
        List<Vector3D> axes = axesInBody();
        return new Vector3D(rates.first, axes.get(0), rates.second, axes.get(1), rates.third, axes.get(2));
    }

    /**
     * The inverse of {@link #bodyRate}. At gimbal lock, where the first and third rates have no separate values, the
     * first is zero and any rate across the two remaining axes is lost.
     */
    public Rates rates(Vector3D bodyRate) {
        List<Vector3D> axes = axesInBody();
        Vector3D across = axes.get(1).crossProduct(axes.get(2));
        double volume = axes.get(0).dotProduct(across);
        double firstRate = Math.abs(volume) <= 2 * EulerSolver.LOCKED ? 0 : bodyRate.dotProduct(across) / volume;
        return new Rates(
                firstRate,
                bodyRate.dotProduct(axes.get(1)),
                bodyRate.subtract(firstRate, axes.get(0)).dotProduct(axes.get(2)));
    }

    private List<Vector3D> axesInBody() {
        Attitude last = turn(2, third);
        return List.of(
                turn(1, second).then(last).toBody(sequence.direction(0)),
                last.toBody(sequence.direction(1)),
                sequence.direction(2));
    }

    private Attitude turn(int index, double angle) {
        return Attitude.about(sequence.direction(index), angle);
    }
}
