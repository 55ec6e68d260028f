package org.polhode.internal.effect.damper;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;

/** The damper in its rate σ against the hub: σ' = −ω' − ω × σ − drag / J, and h = J σ. */
final class DamperReference implements ReferencePart {
    private final double inertia;
    private final double damping;
    private final int slip;
    private Vector3D drag = Vector3D.ZERO;

    DamperReference(Damper damper, ReferenceCraft craft) {
        inertia = damper.inertia().in(craft.sample);
        damping = damper.damping().in(craft.sample);
        slip = craft.addRateState(Vector3D.ZERO);
    }

    @Override
    public void describe(ReferenceHub hub) {
        hub.addMomentum(hub.vector(slip).scalarMultiply(inertia));
    }

    /** −h', less its term in ω'. */
    @Override
    public void load(ReferenceHub hub) {
        drag = hub.vector(slip).scalarMultiply(damping);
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
