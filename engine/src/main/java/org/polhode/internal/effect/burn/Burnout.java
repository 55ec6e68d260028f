package org.polhode.internal.effect.burn;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.MassBuffer;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.effect.rigid.TensorEntries;
import org.polhode.internal.equation.Mat;
import org.polhode.internal.input.Place;
import org.polhode.internal.model.Model;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.theory.Spacecraft;

/**
 * A burn's {@code burnout}, and how much the burn changes the hub.
 *
 * @param centre null if it does not move
 * @param first where the changes start among a sample's derived numbers: mass, centre, and then the tensor by rows
 */
record Burnout(
        Place place,
        Quantity mass,
        TensorEntries inertia,
        @Nullable Triple centre,
        int first) {
    static final int DERIVED = 13;

    /** Adds a hub's mass properties to the changes, or takes them off for a sign of −1. */
    void addToChange(Spacecraft craft, MassBuffer hub, double sign) {
        craft.derived[first] += sign * hub.mass;
        for (int i = 0; i < 3; i++) {
            craft.derived[first + 1 + i] += sign * hub.centre[i];
            for (int j = 0; j < 3; j++) {
                craft.derived[first + 4 + 3 * i + j] += sign * hub.inertia.entry(i, j);
            }
        }
    }

    void clearChange(Spacecraft craft) {
        Arrays.fill(craft.derived, first, first + DERIVED, 0);
    }

    double massChange(Spacecraft craft) {
        return craft.derived[first];
    }

    double centreChange(Spacecraft craft, int axis) {
        return craft.derived[first + 1 + axis];
    }

    double inertiaChange(Spacecraft craft, int row, int column) {
        return craft.derived[first + 4 + 3 * row + column];
    }

    Mat inertiaChange(Model model) {
        return model.tensor(this::inertiaChange);
    }

    /** Changes a hub by a share of that. */
    void apply(Spacecraft craft, double share, MassBuffer hub) {
        hub.mass += share * massChange(craft);
        for (int i = 0; i < 3; i++) {
            hub.centre[i] += share * centreChange(craft, i);
        }
        Tensor t = hub.inertia;
        t.set(
                t.xx + share * inertiaChange(craft, 0, 0),
                t.yy + share * inertiaChange(craft, 1, 1),
                t.zz + share * inertiaChange(craft, 2, 2),
                t.xy + share * inertiaChange(craft, 0, 1),
                t.xz + share * inertiaChange(craft, 0, 2),
                t.yz + share * inertiaChange(craft, 1, 2));
    }
}
