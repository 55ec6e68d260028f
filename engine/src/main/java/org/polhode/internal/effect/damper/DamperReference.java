package org.polhode.internal.effect.damper;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.reference.ReferenceCarrier;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;

/** The damper in its rate σ against the hub: σ' = −ω' − ω × σ − drag / J, and h = J σ. */
final class DamperReference implements ReferencePart {
    private final double inertia;
    private final double damping;
    private final int slip;
    private final @Nullable ReferenceCarrier wheel;
    private Vector3D drag = Vector3D.ZERO;

    DamperReference(Damper damper, ReferenceCraft craft) {
        inertia = damper.inertia().in(craft.sample);
        damping = damper.damping().in(craft.sample);
        wheel = damper.wheel().isEmpty() ? null : craft.carrier(damper.wheel());
        slip = craft.addRateState(wheel == null ? Vector3D.ZERO : wheel.startingRate());
    }

    @Override
    public void describe(ReferenceHub hub) {
        hub.addMomentum(hub.vector(slip).scalarMultiply(inertia));
    }

    /** −h', less its term in ω'. */
    @Override
    public void load(ReferenceHub hub) {
        drag = (wheel == null ? hub.vector(slip) : hub.vector(slip).subtract(wheel.rate(hub))).scalarMultiply(damping);
        if (wheel != null) {
            wheel.drag(hub, drag);
        }
        hub.addTorque(drag.add(inertia, ReferenceHub.cross(hub.rate, hub.vector(slip))));
        hub.freeSphere(inertia);
    }

    @Override
    public void finish(ReferenceHub hub) {
        hub.setRate(
                slip,
                ReferenceHub.cross(hub.vector(slip), hub.rate)
                        .subtract(hub.angularAcceleration)
                        .subtract(1 / inertia, drag));
    }
}
