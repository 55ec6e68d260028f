package org.polhode.internal.study;

import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.theory.Spacecraft;

/** The {@code damper} section. */
record DamperSection(Quantity inertia, Quantity damping) implements Ingredient {
    static DamperSection read(Section study) {
        Section damper = study.child("damper", "{inertia: 18, damping: 30}").allowOnly("inertia", "damping");
        return new DamperSection(
                damper.required("inertia", Dimension.INERTIA, Bounds.POSITIVE),
                damper.required("damping", Dimension.MOMENTUM, Bounds.NOT_NEGATIVE));
    }

    @Override
    public void build(double[] values, Spacecraft craft) {
        craft.damperInertia = inertia.in(values);
        craft.damping = damping.in(values);
    }

    BadInput tooLarge(Spacecraft craft) {
        return inertia.place()
                .error("a damper of " + Dimension.INERTIA.show(craft.damperInertia)
                        + " does not fit in this body, whose smallest principal moment, "
                        + Dimension.INERTIA.show(craft.principal.moments[MIN])
                        + ", includes it. Make the damper's inertia smaller than that.");
    }
}
