package org.polhode.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.effect.rigid.Body;
import org.polhode.internal.effect.rigid.Orientation;
import org.polhode.internal.effect.rigid.RigidBody;
import org.polhode.internal.effect.rigid.Spin;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.model.StartValues;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/** The physical sections of a study: how a sample's values make a spacecraft. */
final class Blueprint {
    /** In all of the lists together. */
    private static final int MOST_EFFECTS = 64;

    final Body body;
    final Spin spin;
    final Dynamics dynamics;
    final @Nullable Quantity duration;
    final Quantity departure;
    final @Nullable Quantity settled;

    /** Whether the attitude's angles are a further turn from the orbit's default attitude. */
    final boolean turnsFromTarget;

    private final @Nullable Orientation attitude;

    private final Effect[] effects;

    /** Times in spins or orbits. */
    private final Quantity[] counted;

    private final int derivedCount;

    Blueprint(Section study, Catalogue catalogue) {
        RigidBody rigid = RigidBody.read(study);
        body = rigid.body();
        spin = rigid.spin();
        attitude = study.has("attitude") ? Orientation.read(study.child("attitude")) : null;
        List<Effect> all = new ArrayList<>(List.of(rigid));
        for (EffectKind kind : catalogue.kinds()) {
            if (kind.keys().stream().anyMatch(key -> study.has(key.name()))) {
                all.addAll(kind.reader().read(study, List.copyOf(all)));
            }
            List<Effect> parts = all.stream()
                    .filter(effect -> !effect.origin().name().isEmpty())
                    .toList();
            if (parts.size() > MOST_EFFECTS) {
                throw parts.get(MOST_EFFECTS)
                        .origin()
                        .place()
                        .error("the study lists more than " + MOST_EFFECTS
                                + " parts, torques and burns in all, which is the limit. Merge or remove some.");
            }
        }
        dynamics = new Dynamics(all);
        effects = dynamics.effects().toArray(Effect[]::new);
        turnsFromTarget = attitude != null && readOrigin(study.child("attitude"));
        duration = study.find("duration");
        departure = study.quantity("departure");
        settled = study.find("settled");
        counted = study.quantities().stream()
                .filter(quantity -> quantity.base() != TimeBase.SECONDS)
                .toArray(Quantity[]::new);
        derivedCount = study.reserve(0);
        Arrays.stream(counted).forEach(this::checkTimeBase);
        if (dynamics.any(Effect.Trait.MOVES_MASS)) {
            body.requireMovingMasses();
        }
    }

    private boolean readOrigin(Section angles) {
        boolean isTarget = angles.label("from").equals("target");
        if (isTarget && !dynamics.hasOrbit()) {
            throw angles.mapping()
                    .require("from", "")
                    .place()
                    .error(
                            "the angles are from an orbit's target, and the study has no orbit. Add one, or leave this key out.");
        }
        return isTarget;
    }

    private void checkTimeBase(Quantity time) {
        if (time.base() == TimeBase.SPINS && spin.canBeAtRest()) {
            throw time.place()
                    .error(
                            "a body at rest makes no spins, and this one's rate can be zero. Give the time in s, min, h or d.");
        }
        if (time.base() == TimeBase.ORBITS && !dynamics.hasOrbit()) {
            throw time.place()
                    .error("this time is in orbits, and the study has no orbit. Give it in s, min, h, d or spins.");
        }
    }

    /** Fills and resolves a spacecraft from its values, and returns why it is unphysical, if it is. Times become seconds. */
    @Nullable
    Fault build(Spacecraft craft, StartValues startValues) {
        if (craft.derived.length != derivedCount) {
            craft.derived = new double[derivedCount];
        }
        craft.spinAxis = spin.axis();
        craft.movingMasses.clear();
        craft.largestFreeInertia = 0;
        for (Effect effect : effects) {
            effect.place(craft);
        }
        body.build(craft);
        if (attitude != null) {
            if (!turnsFromTarget) {
                craft.attitude.reset();
            }
            attitude.turnFurther(craft, craft.attitude);
        }
        spin.build(craft);
        for (Quantity time : counted) {
            time.toSeconds(craft);
        }
        craft.duration = duration == null ? Double.NaN : duration.in(craft);
        craft.departureDeg = departure.in(craft);
        craft.resolve();

        Fault fault = body.faultOf(craft);
        for (int i = 0; fault == null && i < effects.length; i++) {
            fault = effects[i].prepare(craft);
        }
        if (fault == null) {
            startValues.addTo(craft);
        }
        for (int i = 0; fault == null && i < effects.length; i++) {
            fault = effects[i].faultOf(craft);
        }
        return fault;
    }

    /** Refuses what is a mistake in a design, whatever is drawn about it. */
    void checkDesign(Spacecraft design) {
        Arrays.stream(effects).forEach(effect -> effect.checkDesign(design));
        if (duration != null && Double.isInfinite(design.duration) && spin.isWrittenOut()) {
            throw duration.place().error("a body at rest makes no spins. Give the duration in s, min, h or d.");
        }
    }

    void checkWhole(Spacecraft nominal, Consumer<String> notices) {
        Arrays.stream(effects).forEach(effect -> effect.checkStudy(nominal, notices));
        Optional.ofNullable(body.tolerances()).ifPresent(tolerances -> tolerances.check(nominal.inertia, notices));
    }

    /** Whether the fault is the body's own, and no part's. */
    boolean isOfBody(Spacecraft craft) {
        return body.faultOf(craft) != null;
    }

    BadInput explain(Fault fault, Spacecraft craft) {
        if (isOfBody(craft)) {
            return body.explain(fault, craft);
        }
        return Arrays.stream(effects)
                .filter(effect -> effect.prepare(craft) == fault)
                .findFirst()
                .or(() -> Arrays.stream(effects)
                        .filter(effect -> effect.faultOf(craft) == fault)
                        .findFirst())
                .orElseThrow()
                .explain(fault, craft);
    }
}
