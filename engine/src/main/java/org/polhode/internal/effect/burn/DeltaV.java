package org.polhode.internal.effect.burn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.model.Attitudes;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.model.Output;
import org.polhode.internal.model.Ramp;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferencePart;

/**
 * The velocity that all burns give, Δv = ∫ F u / m dt in space, with m the whole craft's mass. It is carried in body axes.
 * Its error is from where the first burn's direction pointed at the start.
 */
record DeltaV(Origin origin, List<Motor> motors) implements Effect {
    @Override
    public void addTo(Model model) {
        Attitudes attitudes = model.attitudes;
        Vec none = model.equations.graph().zero();
        if (model.isCoasting()) {
            // It stays zero, but the same states must be declared.
            model.state(none, model.number(1));
            aimed(model, Aim.MEANT);
            return;
        }
        Vec gained = attitudes.fixedInSpace(none);
        Vec force = motors.stream()
                .map(motor ->
                        motor.line(model).times(Ramp.of(model, motor.thrust()).value()))
                .reduce(none, Vec::plus);
        model.addRate(gained, force.over(model.hub.craftMass()));

        Vec meant = aimed(model, Aim.MEANT);
        Real speed = gained.length();
        Real error = gained.degreesTo(meant).combine(speed, (degrees, length) -> length > 0 ? degrees : Double.NaN);
        Real towardsZero = gained.dot(aimed(model, Aim.AZIMUTH_0));
        Real towardsNinety = gained.dot(aimed(model, Aim.AZIMUTH_90));
        Real azimuth = towardsNinety.combine(towardsZero, Degrees::atan2);
        model.follow(error);
        model.addColumn("delta_v_m_s", "m/s", "Length of the velocity gained", Output.atEnd(speed));
        model.addColumn(
                "delta_v_error_deg",
                "deg",
                "Its angle from where the first burn's direction pointed at the start",
                Output.atEnd(error));
        model.addColumn(
                "delta_v_error_x_deg",
                "deg",
                "That angle's component towards where the burn's azimuth 0 pointed",
                Output.atEnd(error.times(azimuth.map(Degrees::cos))));
        model.addColumn(
                "delta_v_error_y_deg",
                "deg",
                "Its component towards where the azimuth 90° pointed",
                Output.atEnd(error.times(azimuth.map(Degrees::sin))));

        for (int i = 0; i < 3; i++) {
            model.trace(
                    "delta_v_" + "xyz".charAt(i) + "_m_s", gained.dot(attitudes.asAtStart(attitudes.startOfAxis(i))));
        }
        model.trace("delta_v_m_s", speed);
        model.trace("delta_v_error_deg", error);
    }

    private Vec aimed(Model model, int which) {
        Aim aim = motors.get(0).aim();
        return model.attitudes.asAtStart(
                model.fromBody(model.vector((craft, time, result) -> aim.fill(craft, which, result))));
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
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        return Optional.of(new DeltaVReference(motors, craft));
    }
}
