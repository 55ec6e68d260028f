package org.polhode.internal.effect.damper;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Mat;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.Creep;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Carrier;
import org.polhode.internal.model.ClosedForms;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.model.Hub;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferencePart;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/**
 * A sphere of inertia J in a fluid of damping μ, which the hub or a free wheel carries. The state is the sphere's inertial
 * rate ν, whose equation needs no ω'.
 *
 * @param wheel the name of the wheel that carries it; empty for the hub
 */
public record Damper(Origin origin, Quantity inertia, Quantity damping, String wheel) implements Effect {
    private static final Key INERTIA = Key.quantity(
            "inertia", Dimension.INERTIA, Bounds.POSITIVE, "The sphere's moment, which the body's inertia includes");
    private static final Key DAMPING =
            Key.quantity("damping", Dimension.MOMENTUM, Bounds.NOT_NEGATIVE, "The torque for each rad/s of slip");

    public static final EffectKind KIND = new EffectKind(
            List.of(
                    Key.section("damper", "{inertia: 18, damping: 30}", "One sphere in viscous fluid", INERTIA, DAMPING)
                            .optional(),
                    Key.section(
                                    "dampers",
                                    "{inertia: 0.1, damping: 1}",
                                    "Any number of spheres in viscous fluid",
                                    Key.NAME,
                                    INERTIA,
                                    DAMPING,
                                    Key.plain(
                                                    "wheel",
                                                    Key.Form.TEXT,
                                                    "The name of the free wheel that carries its fluid")
                                            .orElse("the hub"))
                            .as(Key.Form.LIST)
                            .optional()),
            (study, earlier) -> study.oneAndMany("damper", "dampers").stream()
                    .map(damper -> read(damper, study))
                    .toList());

    private static Damper read(Section damper, Section study) {
        return new Damper(
                Origin.of("damper", damper),
                damper.quantity("inertia"),
                damper.quantity("damping"),
                damper.mapping()
                        .findScalar("wheel")
                        .map(name -> findWheel(name, study))
                        .orElse(""));
    }

    private static String findWheel(Scalar name, Section study) {
        Map<String, Section> wheels = new LinkedHashMap<>();
        study.items("wheels")
                .forEach(wheel -> wheels.put(Origin.of("wheel", wheel).name(), wheel));
        Section wheel = wheels.get(Words.identifier(name.text()));
        if (wheel == null) {
            throw name.place()
                    .error("there is no wheel " + name.describe() + "." + Words.didYouMean(name.text(), wheels.keySet())
                            + (wheels.isEmpty()
                                    ? " Add it under wheels, or leave this key out."
                                    : " The wheels are " + Words.list(wheels.keySet(), "and") + "."));
        }
        if (!wheel.has("inertia")) {
            throw name.place()
                    .error(
                            "the wheel " + name.describe()
                                    + " has a momentum and no speed, so it cannot carry a fluid. Give it an inertia and a speed instead.");
        }
        return Words.identifier(name.text());
    }

    @Override
    public void addTo(Model model) {
        Hub hub = model.hub;
        Carrier carrier = carrier(model);
        Real moment = model.value(inertia);
        Vec sphereRate = model.state(
                model.equations.startOf(hub.rate()).plus(carrier.startingRate()), model.equations.rateUnit());
        Vec againstHub = sphereRate.minus(hub.rate());
        Vec drag = againstHub.minus(carrier.relativeRate()).times(model.value(damping));

        model.addRate(sphereRate, againstHub.cross(hub.rate()).minus(drag.over(moment)));
        carrier.torque().accept(drag);
        hub.setFree(Mat.isotropic(moment));
        hub.addMomentum(againstHub.times(moment));
        hub.addEnergy(againstHub.dot(sphereRate.plus(hub.rate())).times(moment).times(0.5));

        carrier.riding().accept(sphereRate.times(moment));
        model.equilibrium.guess(sphereRate, hub.rate().plus(carrier.relativeRate()));
        model.equilibrium.mayConserve(sphereRate, sphereRate.squared());
        model.trace(origin.column("slip"), "_rad_s", againstHub.minus(carrier.relativeRate()));
        model.settling.addSlip(againstHub);
        model.settling.addDecay(this::roughDecay);
        if (model.dynamics().hasOneEffect()) {
            model.offer(new Creep(
                    model.equations, hub.rate(), sphereRate, hub.startingInertia(), moment, this::relaxationTime));
        }
    }

    private double relaxationTime(Spacecraft craft) {
        return inertia.in(craft) / damping.in(craft);
    }

    /** To first order in J, for a symmetric body with the mean of the two lesser moments. */
    private double roughDecay(Spacecraft craft) {
        double[] moments = craft.principal.moments;
        double across = moments[MIN] / 2 + moments[MID] / 2;
        double precession = Triples.length(craft.momentum) / across;
        double lag = precession * relaxationTime(craft);
        return inertia.in(craft) / across * (1 - across / moments[MAX]) * precession / (lag + 1 / lag);
    }

    @Override
    public boolean boundsTheStep(Spacecraft craft, Dynamics dynamics) {
        return !dynamics.hasOneEffect() || Double.isInfinite(Creep.startOf(craft, relaxationTime(craft)));
    }

    /** Frozen in its fluid, it is a part of its carrier. */
    @Override
    public void addLockedTo(Model model) {
        Vec momentum = carrier(model).startingRate().times(model.value(inertia));
        model.hub.addWheelMomentum(momentum);
    }

    private Carrier carrier(Model model) {
        return wheel.isEmpty() ? Carrier.hubOf(model) : model.carrier(wheel);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.INTERNAL, Trait.KEEPS_POLHODE, Trait.DISSIPATES, Trait.SETTLES);
    }

    @Override
    public boolean claim(ClosedForms forms) {
        return wheel.isEmpty() && forms.addSphere(inertia, damping);
    }

    @Override
    public void place(Spacecraft craft) {
        craft.largestFreeInertia = Math.max(craft.largestFreeInertia, inertia.in(craft));
    }

    @Override
    public @Nullable Fault faultOf(Spacecraft craft) {
        return craft.isCrowdedBy(inertia.in(craft)) ? Fault.DAMPER_TOO_LARGE : null;
    }

    @Override
    public BadInput explain(Fault fault, Spacecraft craft) {
        double room = craft.hubMoment + inertia.in(craft);
        return inertia.place()
                .error("a damper of " + Dimension.INERTIA.show(inertia.in(craft))
                        + " does not fit in this body, whose smallest principal moment, " + Dimension.INERTIA.show(room)
                        + (origin.name().isEmpty() ? "" : " without the other parts")
                        + ", includes it. Make the damper's inertia smaller than that.");
    }

    @Override
    public double ownRate(Spacecraft craft) {
        return damping.in(craft) / inertia.in(craft) + damping.in(craft) / craft.hubMoment;
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        return Optional.of(new DamperReference(this, craft));
    }
}
