package org.polhode.internal.effect.burn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Angles;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Hub;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.model.Output;
import org.polhode.internal.model.Ramp;
import org.polhode.internal.model.Window;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;

/**
 * A thrust F along u, at r from the hub's centre of mass. With q the mass flow and R the nozzle's radius:
 *
 * <pre>
 * jet = I' ω + q [r × (ω × r) + (R² / 4)(ω + u (u·ω))]
 * M = r × F u − (the part of jet that is kept)</pre>
 */
public final class Burn implements Effect {
    /** Which part of the jet's torque is kept. */
    enum JetDamping {
        /** That across the thrust, which leaves the spin rate alone. */
        TRANSVERSE,
        FULL,
        NONE
    }

    /** In m/s². */
    private static final double STANDARD_GRAVITY = 9.80665;

    /** In seconds: well below cold gas, and well above an ion engine. */
    private static final double LEAST_SPECIFIC_IMPULSE = 10;

    private static final double MOST_SPECIFIC_IMPULSE = 20_000;

    private final Motor motor;
    private final Propellant propellant;

    Burn(Motor motor, Propellant propellant) {
        this.motor = motor;
        this.propellant = propellant;
    }

    @Override
    public Origin origin() {
        return motor.origin();
    }

    @Override
    public void addTo(Model model) {
        if (model.isCoasting()) {
            return;
        }
        Hub hub = model.hub;
        Real thrust = Ramp.of(model, motor.thrust()).value();
        Vec u = motor.line(model);
        Vec r = model.place(motor.position());
        hub.addForce(u.times(thrust), r);

        if (motor.drains() && motor.jetDamping() != JetDamping.NONE) {
            Vec rate = hub.rate();
            Real propellantMass =
                    model.equations.input(motor.drained()::massChange).negated();
            Vec overExit = motor.nozzleRadius().isAlwaysZero()
                    ? model.equations.graph().zero()
                    : rate.plus(u.times(u.dot(rate)))
                            .times(model.value(motor.nozzleRadius()).squared().times(0.25));
            // For the whole burn. The thrust over the impulse is the share of that which goes each second.
            Vec jet = motor.drained()
                    .inertiaChange(model)
                    .times(rate)
                    .plus(r.cross(rate.cross(r)).plus(overExit).times(propellantMass));
            Vec kept = motor.jetDamping() == JetDamping.FULL ? jet : jet.minus(u.times(u.dot(jet)));
            hub.addTorque(kept.times(thrust.over(model.equations.input(motor::impulse)))
                    .negated());
        }
        addColumns(model);
    }

    private void addColumns(Model model) {
        Origin origin = origin();
        model.addColumn(
                origin.column("nutation_ignition_deg"),
                "deg",
                "Nutation angle when " + origin.title() + " starts",
                Output.at(model.equations.input(motor::ignition), Angles::nutationDeg));
        model.addColumn(
                origin.column("nutation_burnout_deg"),
                "deg",
                "Nutation angle when " + origin.title() + " ends",
                Output.at(model.equations.input(motor::end), Angles::nutationDeg));
        SpinAxis axis = new SpinAxis();
        model.addColumn(
                origin.column("inertia_ratio_burnout"),
                "",
                "Inertia ratio when " + origin.title() + " ends",
                (request, angles) -> lane -> {
                    propellant.findAxis(lane.craft, motor.end(lane.craft), axis);
                    return axis.inertiaRatio();
                });
    }

    @Override
    public Stage stage() {
        return Stage.LOAD;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.DISTURBANCE, Trait.KEEPS_POLHODE, Trait.IDLE_AT_FIRST);
    }

    @Override
    public double firstAction(Spacecraft craft) {
        return motor.ignition(craft);
    }

    @Override
    public @Nullable Fault prepare(Spacecraft craft) {
        if (motor.aim().direction().faultOf(craft) != null) {
            return Fault.ZERO_DIRECTION;
        }
        motor.aim().prepare(craft);
        return motor.thrust().prepare(craft, motor.from().in(craft));
    }

    @Override
    public BadInput explain(Fault fault, Spacecraft craft) {
        return fault == Fault.ZERO_DIRECTION
                ? motor.aim().direction().refusal()
                : motor.thrust().explainBackwards(craft);
    }

    @Override
    public Optional<String> caution(Spacecraft craft) {
        if (!(motor.end(craft) > craft.duration * (1 + PrincipalFrame.EQUAL))) {
            return cautionOfImpulse(craft);
        }
        return Optional.of(origin().title() + " runs until " + Dimension.TIME.show(motor.end(craft))
                + ", past the study's duration of "
                + Dimension.TIME.show(craft.duration) + ", so the delta-V and the angles leave "
                + (motor.ignition(craft) < craft.duration ? "the rest of it" : "all of it")
                + " out. Lengthen the duration.");
    }

    private Optional<String> cautionOfImpulse(Spacecraft craft) {
        double spent = motor.drains() ? -motor.drained().massChange(craft) : 0;
        double specificImpulse = motor.impulse(craft) / spent / STANDARD_GRAVITY;
        return spent > 0 && (specificImpulse < LEAST_SPECIFIC_IMPULSE || specificImpulse > MOST_SPECIFIC_IMPULSE)
                ? Optional.of(origin().title() + " spends " + Dimension.MASS.show(spent) + " on an impulse of "
                        + Words.figure(motor.impulse(craft), 4) + " N s. That is a specific impulse of "
                        + Words.figure(specificImpulse, 3)
                        + " s, which no motor has. Check the units of its thrust and its masses.")
                : Optional.empty();
    }

    @Override
    public List<Window> windows(Spacecraft craft) {
        return List.of(new Window(origin().title(), motor.ignition(craft), motor.end(craft)));
    }

    /** The spin axis when it ends. */
    public SpinAxis axisAtEnd(Spacecraft craft) {
        SpinAxis axis = new SpinAxis();
        propellant.findAxis(craft, motor.end(craft), axis);
        return axis;
    }

    @Override
    public double pace(Spacecraft craft) {
        double[] line = craft.assembly.position;
        motor.aim().fill(craft, Aim.THRUST, line);
        double x = motor.position().x().in(craft) - craft.hub.centre[0];
        double y = motor.position().y().in(craft) - craft.hub.centre[1];
        double z = motor.position().z().in(craft) - craft.hub.centre[2];
        double lever = Triples.length(y * line[2] - z * line[1], z * line[0] - x * line[2], x * line[1] - y * line[0]);
        return Math.sqrt(motor.thrust().largest(craft) * lever / craft.hubMoment);
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        craft.addProbe(origin().column("nutation_ignition_deg"), "nutation_max_deg", motor.ignition(craft.sample));
        craft.addProbe(origin().column("nutation_burnout_deg"), "nutation_max_deg", motor.end(craft.sample));
        return Optional.of(new BurnReference(motor, craft));
    }
}
