package org.polhode.internal.effect.burn;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.body.MassBuffer;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.reference.ReferenceRamp;
import org.polhode.internal.theory.Spacecraft;

/** What one burn drains, with the share of its impulse that has been spent as a state. */
final class PropellantReference implements ReferencePart {
    private final ReferenceRamp thrust;
    private final double impulse;
    private final double massChange;
    private final Vector3D centreChange;
    private final double[][] inertiaChange;
    private final int spent;

    PropellantReference(Motor motor, ReferenceCraft craft) {
        MassBuffer change = changeOf(motor, craft.sample);
        thrust = new ReferenceRamp(motor.thrust(), craft.sample, false);
        impulse = motor.impulse(craft.sample);
        massChange = change.mass;
        centreChange = craft.fromBody(change.centre);
        inertiaChange = craft.fromBody(change.inertia);
        spent = craft.addState(0, 1);
    }

    /** All zero for a burn that drains nothing. */
    static MassBuffer changeOf(Motor motor, Spacecraft sample) {
        MassBuffer change = new MassBuffer();
        change.clear();
        if (motor.drains()) {
            motor.drained().apply(sample, 1, change);
        }
        return change;
    }

    @Override
    public double switchAt(double time) {
        return thrust.switchAt(time);
    }

    @Override
    public void describe(ReferenceHub hub) {
        hub.mass += hub.scalar(spent) * massChange;
        hub.centreDrift = hub.centreDrift.add(hub.scalar(spent), centreChange);
        hub.addInertia(hub.scalar(spent), inertiaChange);
    }

    @Override
    public void finish(ReferenceHub hub) {
        hub.setRate(spent, thrust.value(hub) / impulse);
    }
}
