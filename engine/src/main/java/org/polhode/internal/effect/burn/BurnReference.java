package org.polhode.internal.effect.burn;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.body.MassBuffer;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.reference.ReferenceRamp;
import org.polhode.internal.theory.Spacecraft;

/** The thrust and the jet's torque, which are only worked out while the motor fires. */
final class BurnReference implements ReferencePart {
    private final Burn.JetDamping jetDamping;
    private final ReferenceRamp thrust;
    private final Vector3D nozzle;
    private final Vector3D line;
    private final double radius;
    private final double impulse;
    private final double propellantMass;
    private final double[][] inertiaChange;

    BurnReference(Motor motor, ReferenceCraft craft) {
        Spacecraft sample = craft.sample;
        MassBuffer change = PropellantReference.changeOf(motor, sample);
        jetDamping = motor.drains() ? motor.jetDamping() : Burn.JetDamping.NONE;
        thrust = new ReferenceRamp(motor.thrust(), sample, false);
        nozzle = craft.placeOf(motor.position());
        line = craft.fromBody(motor.aim().in(sample, Aim.THRUST));
        radius = motor.nozzleRadius().in(sample);
        impulse = motor.impulse(sample);
        propellantMass = -change.mass;
        inertiaChange = craft.fromBody(change.inertia);
    }

    @Override
    public double switchAt(double time) {
        return thrust.switchAt(time);
    }

    @Override
    public void load(ReferenceHub hub) {
        double force = thrust.value(hub);
        if (force == 0) {
            return;
        }
        Vector3D arm = nozzle.subtract(hub.centreDrift);
        hub.addForce(line.scalarMultiply(force), arm);
        if (jetDamping != Burn.JetDamping.NONE) {
            double disc = radius * radius / 4;
            Vector3D carriedOff = hub.rate
                    .scalarMultiply(arm.getNormSq() + disc)
                    .subtract(ReferenceHub.dot(arm, hub.rate), arm)
                    .add(disc * ReferenceHub.dot(line, hub.rate), line);
            Vector3D jet = ReferenceHub.times(inertiaChange, hub.rate).add(propellantMass, carriedOff);
            Vector3D kept =
                    jetDamping == Burn.JetDamping.FULL ? jet : ReferenceHub.cross(line, ReferenceHub.cross(jet, line));
            hub.addTorque(kept.scalarMultiply(-force / impulse));
        }
    }
}
