package org.polhode.internal.effect.wheel;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Mat;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.model.Carrier;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Hub;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.model.Ramp;
import org.polhode.internal.quantity.Direction;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Schedule;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/**
 * A wheel of inertia J about the axis g, at the speed S against the hub: J (S' + g·ω') = torque − damping S, plus the drag
 * of any dampers that it carries. The state is its rate in space about that axis, S + g·ω, whose equation needs no ω'.
 */
public record FreeWheel(
        Origin origin, Direction axis, Quantity inertia, Quantity speed, Quantity damping, Schedule torque)
        implements Effect {
    private static final double MOST_MISALIGNMENT_DEG = 5;

    @Override
    public void addTo(Model model) {
        Hub hub = model.hub;
        Vec g = model.direction(axis);
        Real moment = model.value(inertia);
        Real friction = model.value(damping);
        Real startingSpeed = model.value(speed);
        Real inSpace =
                model.state(startingSpeed.plus(g.dot(model.equations.startOf(hub.rate()))), model.equations.rateUnit());
        Real againstHub = inSpace.minus(g.dot(hub.rate()));
        Real motor = model.isSteady()
                ? startingSpeed.times(friction)
                : Ramp.of(model, torque).value();

        Consumer<Real> turn = axial -> {
            model.addRate(inSpace, axial.over(moment));
            hub.addTorque(g.times(axial).negated());
        };
        turn.accept(motor.minus(againstHub.times(friction)));
        hub.setFree(Mat.outer(g, g.times(moment)));
        hub.addWheelMomentum(g.times(againstHub).times(moment));
        hub.addEnergy(
                againstHub.times(inSpace.plus(g.dot(hub.rate()))).times(moment).times(0.5));

        // A rider's torque passes through the bearing to the hub, apart from what turns the wheel.
        model.offerCarrier(
                origin.name(),
                new Carrier(
                        g.times(againstHub),
                        g.times(startingSpeed),
                        rider -> {
                            hub.addTorque(rider);
                            turn.accept(g.dot(rider));
                        },
                        momentum -> {
                            model.equilibrium.mayConserve(inSpace, g.dot(momentum));
                            if (model.isSteady()) {
                                // With any wobble, a rider's slip slowly brakes the wheel. The motor makes up for that
                                // too.
                                turn.accept(g.dot(hub.rate().cross(momentum)).times(isNearSpinAxis(model, g)));
                            }
                        }));
        model.equilibrium.mayConserve(inSpace, inSpace.times(moment));
        model.equilibrium.require(againstHub.minus(startingSpeed));
        model.equilibrium.guess(inSpace, startingSpeed.plus(g.dot(hub.rate())));
        model.trace(origin.column("speed_rad_s"), againstHub);
    }

    /** 1 or 0. Further off, a rider's slip takes real power, and there is no steady spin to judge. */
    private static Real isNearSpinAxis(Model model, Vec g) {
        return g.cross(model.spinAxis()).length().map(sine -> sine <= Degrees.sin(MOST_MISALIGNMENT_DEG) ? 1 : 0);
    }

    /** Held at its starting speed. */
    @Override
    public void addLockedTo(Model model) {
        Vec rate = model.direction(axis).times(model.value(speed));
        model.hub.addWheelMomentum(rate.times(model.value(inertia)));
        model.offerCarrier(origin.name(), new Carrier(rate, rate, model.hub::addTorque, momentum -> {}));
    }

    @Override
    public Stage stage() {
        return Stage.CARRIER;
    }

    @Override
    public Set<Trait> traits() {
        return damping.isAlwaysZero() ? Set.of(Trait.INTERNAL) : Set.of(Trait.INTERNAL, Trait.DISSIPATES);
    }

    @Override
    public void place(Spacecraft craft) {
        craft.largestFreeInertia = Math.max(craft.largestFreeInertia, inertia.in(craft));
    }

    @Override
    public @Nullable Fault prepare(Spacecraft craft) {
        return axis.faultOf(craft) != null ? Fault.ZERO_DIRECTION : torque.prepare(craft, 0);
    }

    @Override
    public @Nullable Fault faultOf(Spacecraft craft) {
        return craft.isCrowdedBy(inertia.in(craft)) ? Fault.WHEEL_TOO_LARGE : null;
    }

    @Override
    public BadInput explain(Fault fault, Spacecraft craft) {
        return switch (fault) {
            case ZERO_DIRECTION -> axis.refusal();
            case SCHEDULE_BACKWARDS -> torque.explainBackwards(craft);
            default ->
                inertia.place()
                        .error("a wheel of " + Dimension.INERTIA.show(inertia.in(craft))
                                + " does not fit in this body. The body's inertia includes its wheels and dampers, and would be left with a moment of "
                                + Dimension.INERTIA.show(craft.hubMoment) + ". Make the wheel's inertia smaller.");
        };
    }

    @Override
    public boolean isDriven(Spacecraft craft) {
        return torque.largest(craft) > 0 || damping.in(craft) * speed.in(craft) != 0;
    }

    @Override
    public double pace(Spacecraft craft) {
        return Math.abs(inertia.in(craft) * speed.in(craft)) / craft.hubMoment
                + Math.sqrt(torque.largest(craft) / craft.hubMoment);
    }

    @Override
    public double ownRate(Spacecraft craft) {
        return damping.in(craft) / inertia.in(craft) + damping.in(craft) / craft.hubMoment;
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        return Optional.of(new FreeWheelReference(this, craft));
    }
}
