package org.polhode.internal.effect.pendulum;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Angles;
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

/**
 * A point mass m at {@code pivot} + l e, with e × m l A = −c e × e' + k e × e₀, where A is its acceleration in space.
 *
 * <p>The states are the unit vector e and its rate in space, u = e' + ω × e. The joint's torque is the same as a force
 * (k e₀ − c e') / l on the mass, and the rod adds whatever force along e keeps its length.
 */
public record Pendulum(
        Origin origin,
        Quantity mass,
        Triple pivot,
        Quantity length,
        Direction direction,
        Quantity damping,
        Quantity stiffness)
        implements Effect {
    public static final EffectKind KIND = EffectKind.of(
                    Key.section(
                                    "pendulums",
                                    "{mass: 20 kg, pivot: [0.6, 0, 0], length: 0.15 m, direction: x, damping: 0.5 N*m*s}",
                                    "Masses on ball joints, for slosh, wire booms and whip antennas",
                                    Key.NAME,
                                    Key.quantity("mass", Dimension.MASS, Bounds.POSITIVE, "At the end of the rod"),
                                    Key.position("pivot", "Where the joint is"),
                                    Key.quantity("length", Dimension.LENGTH, Bounds.POSITIVE, "Of the rod"),
                                    Direction.key("direction", "From the pivot to the mass, at rest"),
                                    Key.quantity(
                                                    "damping",
                                                    Dimension.MOMENTUM,
                                                    Bounds.NOT_NEGATIVE,
                                                    "The joint's torque for each rad/s of swing")
                                            .orElse("0"),
                                    Key.quantity(
                                                    "stiffness",
                                                    Dimension.ANGULAR_STIFFNESS,
                                                    Bounds.NOT_NEGATIVE,
                                                    "The joint's torque for each radian of a small swing")
                                            .orElse("0"))
                            .as(Key.Form.LIST)
                            .optional(),
                    pendulum -> new Pendulum(
                            Origin.of("pendulum", pendulum),
                            pendulum.quantity("mass"),
                            Triple.read(pendulum, "pivot"),
                            pendulum.quantity("length"),
                            Direction.read(pendulum, "direction"),
                            pendulum.quantity("damping"),
                            pendulum.quantity("stiffness")))
            .usingMass();

    /** How fast an error in the rod's length dies, in units of the fastest motion. Left alone, it would grow as t². */
    private static final double LENGTH_CORRECTION = 0.125;

    private static final int GUESS_ROUNDS = 6;

    @Override
    public void addTo(Model model) {
        Hub hub = model.hub;
        Real m = model.value(mass);
        Real l = model.value(length);
        Real k = model.value(stiffness);
        Vec rest = model.direction(direction);
        Vec joint = model.place(pivot);
        Vec e = model.state(rest, model.number(1));
        Vec u = model.state(model.equations.startOf(hub.rate()).cross(rest), model.equations.rateUnit());
        Vec swing = u.minus(hub.rate().cross(e));
        Vec place = joint.plus(e.times(l));

        // Each for unit mass. The correction cancels out while e·e = 1 and e·u = 0, and leaves the pull e·lag − l u·u.
        Real gamma = model.equations.rateUnit().times(LENGTH_CORRECTION);
        Vec correction = u.times(2).plus(e.times(gamma)).times(gamma.times(l));
        Vec jointForce = rest.times(k).minus(swing.times(model.value(damping))).over(m.times(l));
        Vec lag = hub.accelerationOf(joint, model.equations.graph().zero())
                .minus(jointForce)
                .minus(correction);
        Vec pull = e.times(e.dot(lag).minus(u.squared().minus(gamma.squared()).times(l)));
        model.addRate(e, swing);
        model.addRate(
                u, u.cross(hub.rate()).plus(pull.minus(lag).minus(correction).over(l)));
        hub.addForce(pull.plus(jointForce).times(m).negated(), joint);
        hub.addTorque(jointForce.cross(e).times(m.times(l)));
        hub.addMovingMass(m, place, swing.times(l));
        hub.addEnergy(e.minus(rest).squared().times(k).times(0.5));

        model.equilibrium.constrain(e.squared().plus(-1));
        model.equilibrium.constrain(e.dot(u));
        model.equilibrium.guess(e, hanging(model, rest, joint));
        model.equilibrium.guess(u, hub.rate().cross(e));
        model.addColumn(
                origin.column("swing_max_deg"),
                "deg",
                "The largest angle of " + origin.title() + " from its rest direction",
                Output.highest(EventFunction.angleOfUnit(e, rest), Angles::degreesOf));
        model.trace(origin.column("swing_deg"), e.degreesTo(rest));
        model.trace(origin.column("direction"), "", e);
    }

    /** Where the spring and the centrifugal force would hold it. Of its equilibria, that is the one it settles in. */
    private Vec hanging(Model model, Vec rest, Vec joint) {
        Vec rate = model.hub.rate();
        Real l = model.value(length);
        Vec spring = rest.times(model.value(stiffness).over(model.value(mass).times(l)));
        // So that it keeps its direction where nothing pulls.
        Vec trace = rest.times(l.times(model.equations.rateUnit().squared()).times(1e-14));
        model.equilibrium.maySettleOnAnySide(this::isNearAxis);
        Vec side = model.vector(
                (craft, time, result) -> Triples.scale(isNearAxis(craft) ? 1 : 0, model.equilibrium.side, result));
        Vec guess = rest.times(1e-3).plus(side);
        for (int round = 0; round < GUESS_ROUNDS; round++) {
            guess = spring.minus(rate.cross(rate.cross(joint.plus(guess.times(l)))))
                    .plus(trace)
                    .unit();
        }
        return guess;
    }

    /** Whether the pivot is so near to the spin axis that the centrifugal force does not pick a side. */
    private boolean isNearAxis(Spacecraft craft) {
        double x = craft.spinAxis == 0 ? 0 : pivot.x().in(craft) - craft.hub.centre[0];
        double y = craft.spinAxis == 1 ? 0 : pivot.y().in(craft) - craft.hub.centre[1];
        double z = craft.spinAxis == 2 ? 0 : pivot.z().in(craft) - craft.hub.centre[2];
        return Triples.length(x, y, z) < length.in(craft) / 4;
    }

    @Override
    public void addLockedTo(Model model) {
        model.hub.addFixedMass(
                model.value(mass),
                model.place(pivot).plus(model.direction(direction).times(model.value(length))));
    }

    @Override
    public Set<Trait> traits() {
        return damping.isAlwaysZero()
                ? Set.of(Trait.INTERNAL, Trait.KEEPS_POLHODE, Trait.MOVES_MASS)
                : Set.of(Trait.INTERNAL, Trait.KEEPS_POLHODE, Trait.MOVES_MASS, Trait.DISSIPATES);
    }

    @Override
    public void place(Spacecraft craft) {
        double[] unit = craft.assembly.position;
        direction.fill(craft, unit);
        double l = length.in(craft);
        craft.movingMasses.addPoint(
                mass.in(craft),
                pivot.x().in(craft) + l * unit[0],
                pivot.y().in(craft) + l * unit[1],
                pivot.z().in(craft) + l * unit[2]);
    }

    @Override
    public @Nullable Fault prepare(Spacecraft craft) {
        return direction.faultOf(craft);
    }

    @Override
    public BadInput explain(Fault fault, Spacecraft craft) {
        return direction.refusal();
    }

    /** The spin holds it out as a spring would. */
    @Override
    public double ownRate(Spacecraft craft) {
        double l = length.in(craft);
        double inertia = mass.in(craft) * l * l;
        double[] centre = craft.hub.centre;
        double arm = Triples.length(
                pivot.x().in(craft) - centre[0],
                pivot.y().in(craft) - centre[1],
                pivot.z().in(craft) - centre[2]);
        return Math.sqrt(stiffness.in(craft) / inertia)
                + damping.in(craft) / inertia
                + Triples.length(craft.rate) * Math.sqrt(arm / l);
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        return Optional.of(new PendulumReference(this, craft));
    }
}
