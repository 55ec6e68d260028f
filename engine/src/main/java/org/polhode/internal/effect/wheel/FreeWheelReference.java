package org.polhode.internal.effect.wheel;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.reference.ReferenceCarrier;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.reference.ReferenceRamp;
import org.polhode.internal.theory.Spacecraft;

/** The free wheel in its speed S against the hub: h = J S g. */
final class FreeWheelReference implements ReferencePart, ReferenceCarrier {
    private final double inertia;
    private final double damping;
    private final double startingSpeed;
    private final Vector3D axis;
    private final ReferenceRamp motor;
    private final int speed;

    /** All that turns it. */
    private double torque;

    FreeWheelReference(FreeWheel wheel, ReferenceCraft craft) {
        Spacecraft sample = craft.sample;
        inertia = wheel.inertia().in(sample);
        damping = wheel.damping().in(sample);
        startingSpeed = wheel.speed().in(sample);
        axis = craft.fromBody(wheel.axis().in(sample));
        motor = new ReferenceRamp(wheel.torque(), sample, true);
        speed = craft.addState(startingSpeed, Double.NaN);
        craft.offerCarrier(wheel.origin().name(), this);
    }

    @Override
    public double switchAt(double time) {
        return motor.switchAt(time);
    }

    @Override
    public void describe(ReferenceHub hub) {
        hub.addMomentum(rate(hub).scalarMultiply(inertia));
    }

    @Override
    public void load(ReferenceHub hub) {
        torque = motor.value(hub) - damping * hub.scalar(speed);
        hub.addTorque(axis.scalarMultiply(-torque));
        hub.freeWheel(inertia, axis);
    }

    @Override
    public void finish(ReferenceHub hub) {
        hub.setRate(speed, torque / inertia - ReferenceHub.dot(axis, hub.angularAcceleration));
    }

    @Override
    public Vector3D startingRate() {
        return axis.scalarMultiply(startingSpeed);
    }

    @Override
    public Vector3D rate(ReferenceHub hub) {
        return axis.scalarMultiply(hub.scalar(speed));
    }

    @Override
    public void drag(ReferenceHub hub, Vector3D drag) {
        double axial = ReferenceHub.dot(axis, drag);
        torque += axial;
        hub.addTorque(axis.scalarMultiply(-axial));
    }
}
