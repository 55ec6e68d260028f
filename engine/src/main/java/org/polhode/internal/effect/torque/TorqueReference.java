package org.polhode.internal.effect.torque;

import static java.util.Objects.requireNonNull;
import static org.polhode.internal.body.PrincipalFrame.MAX;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.formula.Formula;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Spacecraft;

/** A torque whose formulas are worked out directly, and whose windows are counted off one by one. */
final class TorqueReference implements ReferencePart {
    private final Torque torque;
    private final ReferenceCraft craft;
    private final Vector3D constant;
    private final Vector3D[] bodyAxes;
    private final Map<String, ToDoubleFunction<ReferenceHub>> variables = new HashMap<>();
    private final double from;
    private final double until;
    private int window;
    private boolean firing;

    TorqueReference(Torque torque, ReferenceCraft craft) {
        Spacecraft sample = craft.sample;
        Quantity end = torque.windows().until();
        this.torque = torque;
        this.craft = craft;
        constant = craft.fromBody(torque.numberOf(0, sample), torque.numberOf(1, sample), torque.numberOf(2, sample));
        bodyAxes = new Vector3D[] {craft.fromBody(1, 0, 0), craft.fromBody(0, 1, 0), craft.fromBody(0, 0, 1)};
        from = torque.windows().from().in(sample);
        until = end == null ? Double.POSITIVE_INFINITY : end.in(sample);
        torque.components().stream()
                .flatMap(component -> Stream.ofNullable(component.formula()))
                .flatMap(Formula::variables)
                .forEach(name -> variables.computeIfAbsent(name, this::variable));
        craft.reach(torque.constantSize(sample)
                * Math.max(0, Math.min(until, sample.duration) - from)
                / sample.principal.moments[MAX]);
    }

    private ToDoubleFunction<ReferenceHub> variable(String name) {
        Quantity parameter = torque.parameters().get(name);
        if (parameter != null) {
            return hub -> Variables.inSi(parameter, craft.sample);
        }
        if (name.equals("t")) {
            return hub -> hub.time;
        }
        if (name.startsWith("c")) {
            Function<ReferenceHub, Vector3D> row = craft.referenceAxis(Integer.parseInt(name.substring(1, 2)) - 1);
            return hub -> ReferenceHub.dot(row.apply(hub), bodyAxes[name.charAt(2) - '1']);
        }
        Vector3D axis = bodyAxes["xyz".indexOf(name.charAt(1))];
        return hub -> ReferenceHub.dot(name.startsWith("w") ? hub.rate : hub.momentum(), axis);
    }

    @Override
    public double switchAt(double time) {
        double every = torque.windows().interval(craft.sample);
        double count = torque.windows().total(craft.sample);
        while (window < count && time >= until + window * every) {
            window++;
        }
        firing = window < count && time >= from + window * every;
        return window >= count ? Double.POSITIVE_INFINITY : (firing ? until : from) + window * every;
    }

    @Override
    public void load(ReferenceHub hub) {
        if (!firing) {
            return;
        }
        hub.addTorque(constant);
        for (int axis = 0; axis < 3; axis++) {
            Formula formula = torque.components().get(axis).formula();
            if (formula != null) {
                hub.addTorque(bodyAxes[axis].scalarMultiply(formula.evaluate(
                        name -> requireNonNull(variables.get(name)).applyAsDouble(hub))));
            }
        }
    }
}
