package org.polhode.internal.effect.rigid;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;

import java.util.Optional;
import java.util.Set;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.ClosedForms;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Hub;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Spacecraft;

/**
 * The hub's own equations. With K = I less the inertia that turns freely, and h the wheels' momentum:
 *
 * <pre>
 * K ω' = −ω × (I ω + h) + M
 * m a = F</pre>
 *
 * M and F are what the other effects put on the hub. They depend on a and ω' where masses move.
 */
public record RigidBody(Origin origin, Body body, Spin spin) implements Effect {
    public static RigidBody read(Section study) {
        Body body = Body.read(study.child("body"));
        return new RigidBody(new Origin("body", "body", body.place()), body, Spin.read(study));
    }

    @Override
    public void addTo(Model model) {
        Hub hub = model.hub;
        Vec rate = hub.rate();
        Vec torque = hub.torque().minus(rate.cross(hub.inertiaTimes(rate))).minus(rate.cross(hub.wheelMomentum()));
        model.attitudes.close();
        if (hub.isExplicit()) {
            model.addRate(rate, hub.startingInertia().minus(hub.freeInertia()).solve(torque));
            return;
        }

        Vec slope = hub.angularAcceleration();
        Vec unbalancedTorque =
                hub.inertiaTimes(slope).minus(hub.freeInertia().times(slope)).minus(torque);
        model.addRate(rate, slope);
        if (hub.recoils()) {
            Vec unbalancedForce = hub.acceleration().times(hub.mass()).minus(hub.force());
            model.equations.solve(hub.acceleration(), unbalancedForce, slope, unbalancedTorque);
        } else {
            model.equations.solve(slope, unbalancedTorque);
        }
    }

    @Override
    public Stage stage() {
        return Stage.HUB;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.INTERNAL, Trait.KEEPS_POLHODE, Trait.SETTLES);
    }

    @Override
    public boolean claim(ClosedForms forms) {
        return true;
    }

    /** The factor passes 1 only for a body that breaks the triangle inequality, or has a large damper. */
    @Override
    public double pace(Spacecraft craft) {
        double[] moments = craft.principal.moments;
        return Triples.length(craft.rate) * Math.max(1, (moments[MAX] - moments[MID]) / craft.hubMoment);
    }

    /** The rest is {@link ReferenceHub}'s, as that of {@link #addTo} is {@link Hub}'s. */
    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        boolean isWhole = craft.sample.movingMasses.mass == 0;
        double[] moments = craft.sample.principal.moments;
        craft.setInertia(
                isWhole
                        ? new double[][] {{moments[0], 0, 0}, {0, moments[1], 0}, {0, 0, moments[2]}}
                        : craft.fromBody(craft.sample.hub.inertia),
                isWhole);
        return Optional.of(ReferencePart.NOTHING);
    }
}
