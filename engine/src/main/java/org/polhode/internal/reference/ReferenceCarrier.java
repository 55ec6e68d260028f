package org.polhode.internal.reference;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A wheel that a part can ride on, in the reference equations. Its rates are against the hub. */
public interface ReferenceCarrier {
    Vector3D startingRate();

    Vector3D rate(ReferenceHub hub);

    /** Takes a rider's torque, once its own loads have been added. */
    void drag(ReferenceHub hub, Vector3D drag);
}
