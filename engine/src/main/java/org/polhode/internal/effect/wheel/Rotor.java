package org.polhode.internal.effect.wheel;

import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.model.ClosedForms;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Spacecraft;

/** A wheel of constant momentum h against the hub, along the spin axis. */
public record Rotor(Origin origin, Quantity momentum) implements Effect {
    public static final EffectKind KIND = EffectKind.of(
            Key.section(
                            "rotor",
                            "{momentum: 400}",
                            "One wheel of constant momentum, on the spin axis",
                            Key.quantity("momentum", Dimension.MOMENTUM, Bounds.ANY, "Against the hub"))
                    .optional(),
            rotor -> new Rotor(Origin.of("rotor", rotor), rotor.quantity("momentum")));

    @Override
    public void addTo(Model model) {
        model.hub.addWheelMomentum(model.spinAxis().times(model.value(momentum)));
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
    public boolean claim(ClosedForms forms) {
        return forms.addWheelOnSpinAxis(momentum);
    }

    @Override
    public double pace(Spacecraft craft) {
        return Math.abs(momentum.in(craft)) / craft.hubMoment;
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        Vector3D stored = new Vector3D(momentum.in(craft.sample), new Vector3D(craft.sample.spinDirection));
        return Optional.of(new ReferencePart() {
            @Override
            public void describe(ReferenceHub hub) {
                hub.addMomentum(stored);
            }
        });
    }
}
