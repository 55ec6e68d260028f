package org.polhode.internal.study;

import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Spacecraft;

/** The physical sections of a study: how a sample's values make a spacecraft. */
final class Blueprint {
    private static final double DEFAULT_DEPARTURE_DEG = 30;

    final Body body;
    final Spin spin;
    final @Nullable Quantity duration;
    final Features features;

    private final @Nullable OrbitSection orbit;
    private final @Nullable DamperSection damper;
    private final @Nullable TorqueSection torque;
    private final Quantity departure;
    /** In the order in which they depend on each other. */
    private final Ingredient[] ingredients;

    Blueprint(Section study) {
        Mapping keys = study.mapping();
        body = Body.read(study);
        spin = Spin.read(study);
        Orientation attitude =
                keys.has("attitude") ? Orientation.read(study.child("attitude", Orientation.EXAMPLE)) : null;
        damper = keys.has("damper") ? DamperSection.read(study) : null;
        RotorSection rotor = keys.has("rotor") ? RotorSection.read(study) : null;
        torque = keys.has("torque") ? TorqueSection.read(study) : null;
        orbit = keys.has("orbit") ? OrbitSection.read(study) : null;
        duration = keys.has("duration") ? study.required("duration", Dimension.TIME, Bounds.POSITIVE) : null;
        departure = study.optional("departure", Dimension.ANGLE, Bounds.HALF_TURN, DEFAULT_DEPARTURE_DEG);
        features = new Features(
                damper != null,
                rotor != null,
                torque != null,
                orbit == null ? null : orbit.target(),
                orbit != null && !orbit.eccentricity().isAlwaysZero());
        Ingredient pointing = attitude == null ? null : (values, craft) -> attitude.fill(values, craft.attitude);
        ingredients = Stream.of(body, orbit, pointing, spin, damper, rotor, torque)
                .filter(Objects::nonNull)
                .toArray(Ingredient[]::new);
        study.quantities().forEach(this::checkTimeBase);
    }

    private void checkTimeBase(Quantity time) {
        if (time.base() == TimeBase.SPINS && spin.canBeAtRest()) {
            throw time.place()
                    .error(
                            "a body at rest makes no spins, and this one's rate can be zero. Give the time in s, min, h or d.");
        }
        if (time.base() == TimeBase.ORBITS && orbit == null) {
            throw time.place()
                    .error("this time is in orbits, and the study has no orbit. Give it in s, min, h, d or spins.");
        }
    }

    /** Fills and resolves a spacecraft, and returns why it is unphysical, if it is. Times among the values become seconds. */
    @Nullable
    Fault build(double[] values, Spacecraft craft) {
        craft.spinAxis = spin.axis();
        for (Ingredient ingredient : ingredients) {
            ingredient.build(values, craft);
        }
        craft.duration = duration == null ? Double.NaN : duration.toSeconds(values, craft);
        craft.departureDeg = departure.in(values);
        craft.resolve();
        Fault fault = body.faultOf(craft);
        return fault == null && craft.hullMoment(MIN) <= PrincipalFrame.EQUAL * craft.damperInertia
                ? Fault.DAMPER_TOO_LARGE
                : fault;
    }

    /** A drawn body that cannot exist is a row that says so; one that the user wrote out is a mistake. */
    void checkDesign(Spacecraft nominal, @Nullable Fault fault) {
        boolean damperDrawn = fault == Fault.DAMPER_TOO_LARGE
                && damper != null
                && !damper.inertia().isWrittenOut();
        if (fault != null && body.isWrittenOut() && !damperDrawn) {
            throw explain(fault, nominal);
        }
        if (torque != null) {
            torque.checkOrder(nominal);
        }
        if (duration != null && Double.isInfinite(nominal.duration) && spin.isWrittenOut()) {
            throw duration.place().error("a body at rest makes no spins. Give the duration in s, min, h or d.");
        }
    }

    void checkWhole(Spacecraft nominal, Consumer<String> notices) {
        if (orbit != null) {
            orbit.checkClearance(notices);
        }
        Optional.ofNullable(body.tolerances()).ifPresent(tolerances -> tolerances.check(nominal.inertia, notices));
    }

    BadInput explain(Fault fault, Spacecraft craft) {
        return fault == Fault.DAMPER_TOO_LARGE && damper != null
                ? damper.tooLarge(craft)
                : body.place().error(Body.explain(fault, craft));
    }
}
