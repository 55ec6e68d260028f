package org.polhode.internal.effect.wheel;

import static org.polhode.internal.body.PrincipalFrame.MAX;

import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.model.Ramp;
import org.polhode.internal.quantity.Direction;
import org.polhode.internal.quantity.Schedule;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.reference.ReferenceRamp;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/** A wheel whose momentum against the hub is given. Its motor turns the hub the other way as that changes. */
record PrescribedWheel(Origin origin, Direction axis, Schedule momentum) implements Effect {
    @Override
    public void addTo(Model model) {
        Vec along = model.direction(axis);
        Ramp stored = Ramp.of(model, momentum);
        model.hub.addWheelMomentum(along.times(stored.value()));
        model.hub.addTorque(along.times(stored.slope()).negated());
        model.trace(origin.column("momentum_n_m_s"), stored.value());
    }

    @Override
    public void addLockedTo(Model model) {
        addTo(model);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.INTERNAL);
    }

    @Override
    public @Nullable Fault prepare(Spacecraft craft) {
        return axis.faultOf(craft) != null ? Fault.ZERO_DIRECTION : momentum.prepare(craft, 0);
    }

    @Override
    public BadInput explain(Fault fault, Spacecraft craft) {
        return fault == Fault.ZERO_DIRECTION ? axis.refusal() : momentum.explainBackwards(craft);
    }

    @Override
    public boolean isDriven(Spacecraft craft) {
        return !momentum.isLevel();
    }

    @Override
    public double pace(Spacecraft craft) {
        return momentum.largest(craft) / craft.hubMoment;
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        Vector3D along = craft.fromBody(axis.in(craft.sample));
        ReferenceRamp stored = new ReferenceRamp(momentum, craft.sample, true);
        craft.reach(
                momentum.constant().isPresent()
                        ? 0
                        : momentum.largest(craft.sample) / craft.sample.principal.moments[MAX]);
        return Optional.of(new ReferencePart() {
            @Override
            public double switchAt(double time) {
                return stored.switchAt(time);
            }

            @Override
            public void describe(ReferenceHub hub) {
                hub.addMomentum(along.scalarMultiply(stored.value(hub)));
            }

            @Override
            public void load(ReferenceHub hub) {
                hub.addTorque(along.scalarMultiply(-stored.slope()));
            }
        });
    }
}
