package org.polhode.internal.model;

import org.jspecify.annotations.Nullable;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.theory.Judge;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinStability;

/**
 * The craft whose verdict has a closed form: a rigid body with at most one sphere on the hub and one constant wheel on
 * the spin axis. Each method says whether its place was still free.
 */
public final class ClosedForms {
    private @Nullable Quantity sphereInertia;
    private @Nullable Quantity damping;
    private @Nullable Quantity wheelMomentum;

    ClosedForms() {}

    public boolean addSphere(Quantity inertia, Quantity sphereDamping) {
        boolean isFree = sphereInertia == null;
        sphereInertia = inertia;
        damping = sphereDamping;
        return isFree;
    }

    public boolean addWheelOnSpinAxis(Quantity momentum) {
        boolean isFree = wheelMomentum == null;
        wheelMomentum = momentum;
        return isFree;
    }

    Judge newJudge() {
        SpinStability stability = new SpinStability();
        return (craft, axis, result) -> stability.solve(
                craft,
                axis,
                valueOf(sphereInertia, craft),
                valueOf(damping, craft),
                valueOf(wheelMomentum, craft),
                result);
    }

    private static double valueOf(@Nullable Quantity quantity, Spacecraft craft) {
        return quantity == null ? 0 : quantity.in(craft);
    }
}
