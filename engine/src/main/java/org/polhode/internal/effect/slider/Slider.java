package org.polhode.internal.effect.slider;

import static org.polhode.internal.body.PrincipalFrame.MAX;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.model.Hub;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.model.Output;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Direction;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/** A point mass m at {@code position} + z {@code axis}, with m A·axis = −k z − c z', where A is its acceleration in space. */
public record Slider(
        Origin origin, Quantity mass, Triple position, Direction axis, Quantity stiffness, Quantity damping)
        implements Effect {
    public static final EffectKind KIND = EffectKind.of(
                    Key.section(
                                    "sliders",
                                    "{mass: 2 kg, position: [0.8, 0, 0], axis: z, stiffness: 3 N/m, damping: 0.5 N*s/m}",
                                    "Masses on springs in straight tubes",
                                    Key.NAME,
                                    Key.quantity("mass", Dimension.MASS, Bounds.POSITIVE, "Of the ball"),
                                    Key.position("position", "Where it rests"),
                                    Direction.key("axis", "Along the tube"),
                                    Key.quantity(
                                            "stiffness", Dimension.STIFFNESS, Bounds.NOT_NEGATIVE, "Of the spring"),
                                    Key.quantity(
                                                    "damping",
                                                    Dimension.LINEAR_DAMPING,
                                                    Bounds.NOT_NEGATIVE,
                                                    "The force for each m/s along the tube")
                                            .orElse("0"))
                            .as(Key.Form.LIST)
                            .optional(),
                    slider -> new Slider(
                            Origin.of("slider", slider),
                            slider.quantity("mass"),
                            Triple.read(slider, "position"),
                            Direction.read(slider, "axis"),
                            slider.quantity("stiffness"),
                            slider.quantity("damping")))
            .usingMass();

    @Override
    public void addTo(Model model) {
        Hub hub = model.hub;
        Real m = model.value(mass);
        Real k = model.value(stiffness);
        Vec along = model.direction(axis);
        Real size = model.equations.input(craft -> Math.sqrt(craft.principal.moments[MAX] / craft.locked.mass));
        Real travel = model.state(model.number(0), size);
        Real speed = model.state(model.number(0), size.times(model.equations.rateUnit()));
        Vec place = model.place(position).plus(along.times(travel));
        Vec velocity = along.times(speed);

        Vec carried = hub.accelerationOf(place, velocity);
        Real restoring = travel.times(k).plus(speed.times(model.value(damping))).negated();
        Real acceleration = restoring.over(m).minus(carried.dot(along));
        model.addRate(travel, speed);
        model.addRate(speed, acceleration);
        hub.addForce(carried.plus(along.times(acceleration)).times(m).negated(), place);
        hub.addMovingMass(m, place, velocity);
        hub.addEnergy(travel.squared().times(k).times(0.5));

        model.addColumn(
                origin.column("travel_max_m"),
                "m",
                "The farthest that " + origin.title() + " moves from its rest place",
                Output.highest(EventFunction.of(travel.squared()), Math::sqrt));
        model.trace(origin.column("travel_m"), travel);
    }

    @Override
    public void addLockedTo(Model model) {
        model.hub.addFixedMass(model.value(mass), model.place(position));
    }

    @Override
    public Set<Trait> traits() {
        return damping.isAlwaysZero()
                ? Set.of(Trait.INTERNAL, Trait.KEEPS_POLHODE, Trait.MOVES_MASS)
                : Set.of(Trait.INTERNAL, Trait.KEEPS_POLHODE, Trait.MOVES_MASS, Trait.DISSIPATES);
    }

    @Override
    public void place(Spacecraft craft) {
        craft.movingMasses.addPoint(
                mass.in(craft),
                position.x().in(craft),
                position.y().in(craft),
                position.z().in(craft));
    }

    @Override
    public @Nullable Fault prepare(Spacecraft craft) {
        return axis.faultOf(craft);
    }

    @Override
    public BadInput explain(Fault fault, Spacecraft craft) {
        return axis.refusal();
    }

    @Override
    public double ownRate(Spacecraft craft) {
        return Math.sqrt(stiffness.in(craft) / mass.in(craft)) + damping.in(craft) / mass.in(craft);
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        return Optional.of(new SliderReference(this, craft));
    }
}
