package org.polhode.internal.study;

import org.polhode.internal.input.Dimension;
import org.polhode.internal.theory.Spacecraft;

/** The {@code rotor} section. */
record RotorSection(Quantity momentum) implements Ingredient {
    static RotorSection read(Section study) {
        return new RotorSection(study.child("rotor", "{momentum: 400}")
                .allowOnly("momentum")
                .required("momentum", Dimension.MOMENTUM, Bounds.ANY));
    }

    @Override
    public void build(double[] values, Spacecraft craft) {
        craft.rotorMomentum = momentum.in(values);
    }
}
