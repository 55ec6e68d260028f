package org.polhode.internal.effect.burn;

import java.util.ArrayList;
import java.util.List;
import org.polhode.internal.effect.rigid.Body;
import org.polhode.internal.effect.rigid.BodyKeys;
import org.polhode.internal.effect.rigid.RigidBody;
import org.polhode.internal.effect.rigid.TensorEntries;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Words;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.model.Origin;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Direction;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Schedule;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.quantity.Triple;

/** The keys of {@code burns}. A study's burns make one effect each, one for their propellant, and one for the delta-V. */
public final class Burns {
    private static final Key BURNOUT = Key.section(
                    "burnout",
                    "{mass: 484 kg, inertia: {ixx: 222, iyy: 222, izz: 102}}",
                    "The mass properties after the burn, in the same sense as those of body",
                    Key.quantity("mass", Dimension.MASS, Bounds.POSITIVE, "After the burn"),
                    BodyKeys.INERTIA,
                    Key.position("centre_of_mass", "After the burn").orElse("it does not move"))
            .orElse("nothing drains");

    private static final Key KEY = Key.section(
                    "burns",
                    "{thrust: 76 kN, duration: 84 s, position: [0, 0, -0.8], direction: z}",
                    "Firings of a motor that is fixed in the body",
                    Key.NAME,
                    Key.quantity("from", Dimension.TIME, Bounds.NOT_NEGATIVE, "The time of ignition")
                            .orElse("0"),
                    Key.quantity("duration", Dimension.TIME, Bounds.POSITIVE, "How long a constant thrust lasts")
                            .orElse("required, unless thrust is a schedule"),
                    Key.quantity(
                                    "thrust",
                                    Dimension.FORCE,
                                    Bounds.NOT_NEGATIVE,
                                    "A schedule's times count from ignition, and it is zero outside its points")
                            .as(Key.Form.QUANTITY_OR_SCHEDULE),
                    Key.position("position", "Of the nozzle's exit, where the thrust acts"),
                    Direction.key("direction", "In which the motor is meant to push the craft"),
                    Key.quantity("misalignment", Dimension.ANGLE, Bounds.ANY, "Of the real thrust from that direction")
                            .orElse("0"),
                    Key.quantity(
                                    "azimuth",
                                    Dimension.ANGLE,
                                    Bounds.ANY,
                                    "Which way it is tipped: for a burn along z, from x towards y")
                            .orElse("0"),
                    BURNOUT,
                    Key.label(
                                    "jet_damping",
                                    Words.labels(Burn.JetDamping.values()),
                                    "Which part of the exhaust's torque counts")
                            .orElse("transverse"),
                    Key.quantity(
                                    "nozzle_radius",
                                    Dimension.LENGTH,
                                    Bounds.NOT_NEGATIVE,
                                    "Of the exit; required for full jet damping")
                            .orElse("0"))
            .as(Key.Form.LIST)
            .optional();

    public static final EffectKind KIND = new EffectKind(List.of(KEY), Burns::read).usingMass();

    private Burns() {}

    private static List<Effect> read(Section study, List<Effect> earlier) {
        Body body = ((RigidBody) earlier.get(0)).body();
        List<Motor> motors = study.items("burns").stream().map(Burns::readMotor).toList();
        body.requireMass("the delta-V of a burn depends on it");
        Origin whole = new Origin("burns", "burns", study.node("burns", "").place());
        Propellant propellant = new Propellant(
                whole, body, motors.stream().filter(Motor::drains).toList());
        List<Effect> effects = new ArrayList<>();
        if (!propellant.motors().isEmpty()) {
            effects.add(propellant);
        }
        motors.forEach(motor -> effects.add(new Burn(motor, propellant)));
        effects.add(new DeltaV(whole, motors));
        return effects;
    }

    private static Motor readMotor(Section burn) {
        Burn.JetDamping jetDamping = burn.node("jet_damping", "").scalar().oneOf(Burn.JetDamping.class);
        if (jetDamping == Burn.JetDamping.FULL && !burn.has("nozzle_radius")) {
            throw burn.place()
                    .error(
                            "nozzle_radius is missing, and with jet_damping: full the spin rate depends on it. Add it, such as nozzle_radius: 0.5 m.");
        }
        return new Motor(
                Origin.of("burn", burn),
                burn.quantity("from"),
                readThrust(burn),
                Triple.read(burn, "position"),
                new Aim(
                        Direction.read(burn, "direction"),
                        burn.quantity("misalignment"),
                        burn.quantity("azimuth"),
                        burn.reserve(Aim.DERIVED)),
                burn.has("burnout") ? readBurnout(burn.child("burnout")) : null,
                jetDamping,
                burn.quantity("nozzle_radius"));
    }

    private static Schedule readThrust(Section burn) {
        if (!Schedule.isGiven(burn, "thrust")) {
            burn.mapping().require("thrust", "76 kN");
            return Schedule.pulse(burn, "thrust", burn.required("duration"));
        }
        if (burn.has("duration")) {
            throw burn.node("duration", "")
                    .place()
                    .error("the thrust's schedule already says when it ends. Leave this key out.");
        }
        Schedule thrust = Schedule.read(burn, "thrust", Schedule.Style.PULSE);
        if (thrust.size() < 2) {
            throw burn.node("thrust", "")
                    .place()
                    .error(
                            "the thrust is zero outside its points, so one point is no burn. Give at least two, such as [[0 s, 76 kN], [84 s, 76 kN]].");
        }
        return thrust;
    }

    private static Burnout readBurnout(Section burnout) {
        return new Burnout(
                burnout.place(),
                burnout.quantity("mass"),
                TensorEntries.read(burnout.child("inertia")),
                burnout.has("centre_of_mass") ? Triple.read(burnout, "centre_of_mass") : null,
                burnout.reserve(Burnout.DERIVED));
    }
}
