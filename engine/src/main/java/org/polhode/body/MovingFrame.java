package org.polhode.body;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A frame's motion against inertial space, with all three vectors in the frame's own axes. */
public record MovingFrame(Vector3D originAcceleration, Vector3D rate, Vector3D angularAcceleration) {
    /** The inertial acceleration of a point that is fixed in the frame. */
    public Vector3D accelerationOf(Vector3D position) {
        return originAcceleration
                .add(angularAcceleration.crossProduct(position))
                .add(rate.crossProduct(rate.crossProduct(position)));
    }

    /** The inertial acceleration of a point whose velocity and acceleration are given as the frame sees them. */
    public Vector3D accelerationOf(Vector3D position, Vector3D relativeVelocity, Vector3D relativeAcceleration) {
        return accelerationOf(position)
                .add(2, rate.crossProduct(relativeVelocity))
                .add(relativeAcceleration);
    }
}
