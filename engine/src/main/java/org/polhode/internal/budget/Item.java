package org.polhode.internal.budget;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.body.MassProperties;
import org.polhode.internal.input.Place;

/**
 * One row of a budget, in SI units and with its products as tensor entries.
 *
 * @param row its place among the table's rows
 * @param values in the order of {@link BudgetColumns#FIGURES}, with NaN for a blank
 * @param slacks how far each value can be from the truth, given its printed digits
 */
@SuppressWarnings("ArrayRecordComponent")
record Item(int row, String name, Place place, double[] values, double[] sigmas, double[] slacks) {
    double mass() {
        return values[0];
    }

    boolean hasPosition() {
        return !Double.isNaN(values[1] + values[2] + values[3]);
    }

    boolean hasInertia() {
        return Arrays.stream(values, 4, 10).anyMatch(value -> !Double.isNaN(value));
    }

    /** A blank is zero. */
    double value(int figure) {
        return Double.isNaN(values[figure]) ? 0 : values[figure];
    }

    long varying() {
        return Arrays.stream(sigmas).filter(sigma -> sigma > 0).count();
    }

    /** A cut-out's own moments are written as positive. */
    MassProperties properties() {
        double sense = mass() < 0 ? -1 : 1;
        return new MassProperties(
                mass(),
                new Vector3D(value(1), value(2), value(3)),
                new Inertia(
                        sense * value(4),
                        sense * value(5),
                        sense * value(6),
                        sense * value(7),
                        sense * value(8),
                        sense * value(9)));
    }

    /** Their masses must add up to more than zero. */
    static MassProperties sum(List<Item> items) {
        return MassProperties.sum(items.stream().map(Item::properties).toArray(MassProperties[]::new));
    }

    static double massOf(List<Item> items) {
        return items.stream().mapToDouble(Item::mass).sum();
    }
}
