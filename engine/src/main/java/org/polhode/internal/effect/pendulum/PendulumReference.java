package org.polhode.internal.effect.pendulum;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Spacecraft;

/** The pendulum in its angular rate w against the hub, with e' = w × e, as a mass that the hub carries along its rod. */
final class PendulumReference implements ReferencePart {
    private final double mass;
    private final double length;
    private final double stiffness;
    private final double damping;
    private final Vector3D pivot;
    private final Vector3D rest;
    private final int direction;
    private final int swingRate;
    private Vector3D place = Vector3D.ZERO;
    private Vector3D velocity = Vector3D.ZERO;

    /** l e'', less the part that the hub's accelerations give, and apart from a multiple of e. */
    private Vector3D known = Vector3D.ZERO;

    PendulumReference(Pendulum pendulum, ReferenceCraft craft) {
        Spacecraft sample = craft.sample;
        mass = pendulum.mass().in(sample);
        length = pendulum.length().in(sample);
        stiffness = pendulum.stiffness().in(sample);
        damping = pendulum.damping().in(sample);
        pivot = craft.placeOf(pendulum.pivot());
        rest = craft.fromBody(pendulum.direction().in(sample));
        direction = craft.addState(rest, 1);
        swingRate = craft.addRateState(Vector3D.ZERO);
        craft.addPeak(
                pendulum.origin().column("swing_max_deg"), hub -> ReferenceCraft.degrees(hub.vector(direction), rest));
    }

    @Override
    public void describe(ReferenceHub hub) {
        Vector3D e = hub.vector(direction);
        place = pivot.subtract(hub.centreDrift).add(length, e);
        velocity = ReferenceHub.cross(hub.vector(swingRate), e).scalarMultiply(length);
        hub.addMass(mass, place, velocity);
    }

    @Override
    public void load(ReferenceHub hub) {
        Vector3D e = hub.vector(direction);
        Vector3D w = hub.vector(swingRate);
        Vector3D torque = ReferenceHub.cross(e, rest).scalarMultiply(stiffness).subtract(damping, w);
        Vector3D across = ReferenceHub.cross(torque, e).scalarMultiply(1 / (mass * length));
        Vector3D swirl = hub.swirl(place, velocity);
        known = across.subtract(swirl);
        hub.addForce(
                across.add(ReferenceHub.dot(swirl, e) - length * w.getNormSq(), e)
                        .scalarMultiply(-mass),
                place);
        hub.carryAlong(mass, place, e);
    }

    @Override
    public void finish(ReferenceHub hub) {
        hub.setRate(direction, velocity.scalarMultiply(1 / length));
        hub.setRate(
                swingRate,
                ReferenceHub.cross(hub.vector(direction), known.subtract(hub.carried(place)))
                        .scalarMultiply(1 / length));
    }
}
