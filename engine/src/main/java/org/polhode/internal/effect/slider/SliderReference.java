package org.polhode.internal.effect.slider;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Spacecraft;

/** The slider as a mass that the hub carries in the two directions across its tube. */
final class SliderReference implements ReferencePart {
    private final double mass;
    private final double stiffness;
    private final double damping;
    private final Vector3D rest;
    private final Vector3D axis;
    private final Vector3D firstAcross;
    private final Vector3D secondAcross;
    private final int travel;
    private final int speed;
    private Vector3D place = Vector3D.ZERO;

    /** z'', less the part that the hub's accelerations give. */
    private double known;

    SliderReference(Slider slider, ReferenceCraft craft) {
        Spacecraft sample = craft.sample;
        mass = slider.mass().in(sample);
        stiffness = slider.stiffness().in(sample);
        damping = slider.damping().in(sample);
        rest = craft.placeOf(slider.position());
        axis = craft.fromBody(slider.axis().in(sample));
        firstAcross = axis.orthogonal();
        secondAcross = ReferenceHub.cross(axis, firstAcross);
        travel = craft.addState(0, 1);
        speed = craft.addState(0, Double.NaN);
        craft.addPeak(slider.origin().column("travel_max_m"), hub -> Math.abs(hub.scalar(travel)));
    }

    @Override
    public void describe(ReferenceHub hub) {
        place = rest.subtract(hub.centreDrift).add(hub.scalar(travel), axis);
        hub.addMass(mass, place, axis.scalarMultiply(hub.scalar(speed)));
    }

    @Override
    public void load(ReferenceHub hub) {
        Vector3D swirl = hub.swirl(place, axis.scalarMultiply(hub.scalar(speed)));
        known = -(stiffness * hub.scalar(travel) + damping * hub.scalar(speed)) / mass - ReferenceHub.dot(swirl, axis);
        hub.addForce(swirl.add(known, axis).scalarMultiply(-mass), place);
        hub.carryAlong(mass, place, firstAcross);
        hub.carryAlong(mass, place, secondAcross);
    }

    @Override
    public void finish(ReferenceHub hub) {
        hub.setRate(travel, hub.scalar(speed));
        hub.setRate(speed, known - ReferenceHub.dot(hub.carried(place), axis));
    }
}
