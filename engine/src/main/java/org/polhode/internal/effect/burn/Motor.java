package org.polhode.internal.effect.burn;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Schedule;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.theory.Spacecraft;

/**
 * One entry of {@code burns}.
 *
 * @param burnout null if it drains nothing
 */
record Motor(
        Origin origin,
        Quantity from,
        Schedule thrust,
        Triple position,
        Aim aim,
        @Nullable Burnout burnout,
        Burn.JetDamping jetDamping,
        Quantity nozzleRadius) {

    boolean drains() {
        return burnout != null;
    }

    Burnout drained() {
        return requireNonNull(burnout);
    }

    /** In seconds, like the end. */
    double ignition(Spacecraft craft) {
        return thrust.timeOf(craft, 0);
    }

    double end(Spacecraft craft) {
        return thrust.timeOf(craft, thrust.size() - 1);
    }

    /** In N s. */
    double impulse(Spacecraft craft) {
        return thrust.integralTo(craft, Double.POSITIVE_INFINITY);
    }

    /** u, the direction of the real thrust. */
    Vec line(Model model) {
        return model.fromBody(model.vector((craft, time, result) -> aim.fill(craft, Aim.THRUST, result)));
    }
}
