package org.polhode.internal.effect.burn;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.MassBuffer;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.effect.rigid.Body;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Real;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.model.Ramp;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.AxisClass;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;

/**
 * The burns that drain the hub. Its mass, its centre and its tensor each go linearly with the impulse spent, from what the
 * burn before left to the burn's own {@code burnout}.
 */
record Propellant(Origin origin, Body body, List<Motor> motors) implements Effect {
    @Override
    public void addTo(Model model) {
        if (model.isCoasting()) {
            return;
        }
        Equations equations = model.equations;
        for (Motor motor : motors) {
            Burnout burnout = motor.drained();
            Real elapsed = equations.elapsed();
            Ramp thrust = Ramp.of(model, motor.thrust());
            Real meanThrust = thrust.value().minus(thrust.slope().times(elapsed).times(0.5));
            Real spent = equations.switched(motor.thrust()::integralTo).plus(meanThrust.times(elapsed));
            model.hub.drain(
                    spent.over(equations.input(motor::impulse)),
                    equations.input(burnout::massChange),
                    model.fromBody(model.vector((craft, time, result) -> Triples.set(
                            result,
                            burnout.centreChange(craft, 0),
                            burnout.centreChange(craft, 1),
                            burnout.centreChange(craft, 2)))),
                    burnout.inertiaChange(model));
        }
    }

    @Override
    public Stage stage() {
        return Stage.MASS;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.DISTURBANCE, Trait.KEEPS_POLHODE, Trait.DRAINS, Trait.IDLE_AT_FIRST);
    }

    /** It works out each burn's changes on the way. */
    @Override
    public @Nullable Fault faultOf(Spacecraft craft) {
        // By index, here and below, because an iterator would be an allocation.
        for (int i = 0; i < motors.size(); i++) {
            Fault fault = faultOf(motors.get(i), craft);
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    private @Nullable Fault faultOf(Motor motor, Spacecraft craft) {
        if (!(motor.impulse(craft) > 0)) {
            return Fault.NO_IMPULSE;
        }
        Motor earlier = before(motor, craft);
        if (earlier != null && earlier.end(craft) > motor.ignition(craft) * (1 + PrincipalFrame.EQUAL)) {
            return Fault.BURNS_OVERLAP;
        }
        Burnout burnout = motor.drained();
        if (burnout.mass().in(craft) > massBefore(motor, craft)) {
            return Fault.BURNOUT_TOO_HEAVY;
        }
        burnout.clearChange(craft);
        burnout.addToChange(craft, earlier == null ? craft.hub : hubAfter(earlier, craft), -1);
        MassBuffer hub = hubAfter(motor, craft);
        burnout.addToChange(craft, hub, 1);
        return body.isReal(hub, craft.scratchFrame) && craft.smallestTurnedMoment(hub.inertia) > 0
                ? null
                : Fault.BURNOUT_NOT_A_BODY;
    }

    /** The burn that drains last before another; null if there is none. Of two that start together, the earlier entry. */
    private @Nullable Motor before(Motor motor, Spacecraft craft) {
        Motor latest = null;
        boolean isListedEarlier = true;
        for (int i = 0; i < motors.size(); i++) {
            Motor other = motors.get(i);
            isListedEarlier &= other.drained().first() != motor.drained().first();
            double lead = motor.ignition(craft) - other.ignition(craft);
            if ((lead > 0 || (lead == 0 && isListedEarlier))
                    && (latest == null || other.ignition(craft) >= latest.ignition(craft))) {
                latest = other;
            }
        }
        return latest;
    }

    /** In the sense of the study's {@code body}. */
    private double massBefore(Motor motor, Spacecraft craft) {
        Motor earlier = before(motor, craft);
        return earlier == null
                ? body.described(craft).mass
                : earlier.drained().mass().in(craft);
    }

    /** In the spacecraft's scratch space. The body's tolerances scatter it by the same draws. */
    private MassBuffer hubAfter(Motor motor, Spacecraft craft) {
        MassBuffer hub = craft.scratchBody;
        hub.copy(body.described(craft));
        hub.mass = motor.drained().mass().in(craft);
        motor.drained().inertia().fill(craft, hub.inertia);
        body.scatter(craft, hub.inertia);
        for (Motor last = motor; last != null; last = before(last, craft)) {
            Triple centre = last.drained().centre();
            if (centre != null) {
                centre.fill(craft, hub.centre);
                break;
            }
        }
        if (body.includesMovingMasses() && craft.movingMasses.mass > 0) {
            hub.add(craft.movingMasses, -1);
        }
        return hub;
    }

    /** Finds the spin axis of the locked craft as that is at a time. */
    void findAxis(Spacecraft craft, double time, SpinAxis axis) {
        MassBuffer whole = craft.scratchBody;
        whole.copy(craft.hub);
        for (int i = 0; i < motors.size(); i++) {
            Motor motor = motors.get(i);
            motor.drained().apply(craft, motor.thrust().integralTo(craft, time) / motor.impulse(craft), whole);
        }
        if (craft.movingMasses.mass > 0) {
            whole.add(craft.movingMasses, 1);
        }
        craft.scratchFrame.solve(whole.inertia);
        axis.find(craft.scratchFrame, craft.spinAxis);
    }

    @Override
    public @Nullable AxisClass laterAxisClass(Spacecraft craft, AxisClass start, SpinAxis scratch) {
        AxisClass found = null;
        double soonest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < motors.size(); i++) {
            double end = motors.get(i).end(craft);
            findAxis(craft, end, scratch);
            if (scratch.axisClass() != start && end < soonest) {
                found = scratch.axisClass();
                soonest = end;
            }
        }
        return found;
    }

    @Override
    public BadInput explain(Fault fault, Spacecraft craft) {
        Motor motor = motors.stream()
                .filter(each -> faultOf(each, craft) == fault)
                .findFirst()
                .orElseThrow();
        Burnout burnout = motor.drained();
        return switch (fault) {
            case NO_IMPULSE ->
                burnout.place()
                        .error(
                                "the burn has no impulse, so it cannot drain the craft. Give it some thrust, or leave burnout out.");
            case BURNS_OVERLAP -> {
                Motor earlier = requireNonNull(before(motor, craft));
                yield motor.from()
                        .place()
                        .error(
                                "this burn starts at " + Dimension.TIME.show(motor.ignition(craft)) + ", before "
                                        + earlier.origin().title()
                                        + " ends at " + Dimension.TIME.show(earlier.end(craft))
                                        + ", and burns that drain may not overlap. Start it later, or give only one of them a burnout.");
            }
            case BURNOUT_TOO_HEAVY ->
                burnout.mass()
                        .place()
                        .error(Dimension.MASS.show(burnout.mass().in(craft)) + " is more than the "
                                + Dimension.MASS.show(massBefore(motor, craft))
                                + " at ignition. Give the craft's mass after the burn.");
            default -> burnout.place().error(explainHub(hubAfter(motor, craft), craft));
        };
    }

    private String explainHub(MassBuffer hub, Spacecraft craft) {
        return body.isReal(hub, craft.scratchFrame)
                ? "the wheels and dampers do not fit in this inertia, which includes them: it would be left with a moment of "
                        + Dimension.INERTIA.show(craft.smallestTurnedMoment(hub.inertia)) + ". Check the figures."
                : body.explainHub(hub, craft);
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        motors.forEach(motor -> craft.add(new PropellantReference(motor, craft)));
        return Optional.of(ReferencePart.NOTHING);
    }
}
