package org.polhode.internal.model;

import java.util.function.Consumer;
import org.polhode.internal.equation.Vec;

/**
 * What a part can ride on: the hub, or a wheel.
 *
 * @param relativeRate its rate against the hub
 * @param startingRate that at the start, as a constant
 * @param torque takes a torque that the part puts on it
 * @param riding is told the part's own angular momentum in space
 */
public record Carrier(Vec relativeRate, Vec startingRate, Consumer<Vec> torque, Consumer<Vec> riding) {
    public static Carrier hubOf(Model model) {
        Vec zero = model.equations.graph().zero();
        return new Carrier(zero, zero, model.hub::addTorque, momentum -> {});
    }
}
