package org.polhode.internal.effect.dissipation;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.model.Hub;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceHub;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;

/**
 * A loss that keeps H fixed in space, and makes a small nutation decay or grow as exp(∓t / τ):
 *
 * <pre>δ = (2 / τ) H × ω / (|H|² D),   D = |1 / I_a − 1 / I_s| + |1 / I_b − 1 / I_s|</pre>
 *
 * The hub gains the torque H × δ, and its attitude turns at ω + δ.
 */
public record Dissipation(Origin origin, Quantity timeConstant) implements Effect {
    public static final EffectKind KIND = EffectKind.of(
            Key.section(
                            "dissipation",
                            "{time_constant: 600 s}",
                            "A loss of energy that is known only by its effect",
                            Key.quantity(
                                    "time_constant",
                                    Dimension.TIME,
                                    Bounds.POSITIVE,
                                    "In which a small nutation shrinks or grows by a factor of e"))
                    .optional(),
            section -> new Dissipation(Origin.of("stated dissipation", section), section.quantity("time_constant")));

    @Override
    public void addTo(Model model) {
        Hub hub = model.hub;
        SpinAxis axis = new SpinAxis();
        Real startingLength = model.equations.input(craft -> Triples.length(craft.momentum));
        Vec momentum = hub.momentum();
        Real squared = model.keepsMomentumLength()
                ? model.number(1)
                : momentum.over(startingLength).squared();

        Vec drift = momentum.cross(hub.rate())
                .over(startingLength)
                .times(model.equations.input(craft -> strength(craft, axis)).over(startingLength))
                .over(squared);
        hub.addTorque(momentum.cross(drift));
        hub.addAttitudeDrift(drift);
        model.settling.addDecay(craft -> {
            double[] moments = craft.principal.moments;
            return strength(craft, axis) / 2 * (1 / moments[MIN] + 1 / moments[MID] - 2 / moments[MAX]);
        });
    }

    /** 2 / (τ D), or zero for a sphere, which has no nutation to lose. */
    double strength(Spacecraft craft, SpinAxis axis) {
        axis.find(craft);
        return spread(axis) == 0 ? 0 : 2 / (timeConstant.in(craft) * spread(axis));
    }

    /** D. */
    private static double spread(SpinAxis axis) {
        return (Math.abs(axis.moment() - axis.smallerOther()) / axis.smallerOther()
                        + Math.abs(axis.moment() - axis.largerOther()) / axis.largerOther())
                / axis.moment();
    }

    /** What the time constant becomes when the craft's inertia has changed, since D keeps its starting value. */
    public double timeConstantAbout(Spacecraft craft, SpinAxis later) {
        return 2 / (strength(craft, new SpinAxis()) * spread(later));
    }

    @Override
    public Stage stage() {
        return Stage.LOSS;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.INTERNAL, Trait.KEEPS_POLHODE, Trait.DISSIPATES, Trait.SETTLES);
    }

    @Override
    public @Nullable Fault faultOf(Spacecraft craft) {
        return Triples.length(craft.momentum) == 0 ? Fault.NO_MOMENTUM : null;
    }

    @Override
    public BadInput explain(Fault fault, Spacecraft craft) {
        return origin.place()
                .error(
                        "a time constant describes the nutation about the angular momentum, and this craft starts with none. Give it a spin, or use a damper.");
    }

    @Override
    public double ownRate(Spacecraft craft) {
        return 2 / timeConstant.in(craft);
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        SpinAxis axis = new SpinAxis();
        axis.find(craft.sample);
        double spread = Math.abs(1 / axis.smallerOther() - 1 / axis.moment())
                + Math.abs(1 / axis.largerOther() - 1 / axis.moment());
        double factor = spread == 0 ? 0 : 2 / timeConstant.in(craft.sample) / spread;
        return Optional.of(new ReferencePart() {
            @Override
            public void load(ReferenceHub hub) {
                Vector3D momentum = hub.momentum();
                Vector3D drift = ReferenceHub.cross(momentum, hub.rate).scalarMultiply(factor / momentum.getNormSq());
                hub.addTorque(ReferenceHub.cross(momentum, drift));
                hub.turnRate = hub.turnRate.add(drift);
            }
        });
    }
}
