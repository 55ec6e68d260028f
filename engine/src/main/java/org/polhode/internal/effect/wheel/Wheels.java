package org.polhode.internal.effect.wheel;

import java.util.List;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.model.Origin;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Direction;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Schedule;
import org.polhode.internal.quantity.Section;

/** The keys of {@code wheels}, each of which either has its momentum prescribed or turns freely. */
public final class Wheels {
    private static final List<String> OF_FREE_WHEEL = List.of("speed", "damping", "torque");

    public static final EffectKind KIND = EffectKind.of(
            Key.section(
                            "wheels",
                            "{axis: z, momentum: 14 N*m*s}",
                            "Wheels on any axes, which the body's inertia includes",
                            Key.NAME,
                            Direction.key("axis", "What it turns about"),
                            Key.quantity(
                                            "momentum",
                                            Dimension.MOMENTUM,
                                            Bounds.ANY,
                                            "Against the hub, for a wheel that is held to it")
                                    .as(Key.Form.QUANTITY_OR_SCHEDULE)
                                    .orElse("this or the inertia"),
                            Key.quantity(
                                            "inertia",
                                            Dimension.INERTIA,
                                            Bounds.POSITIVE,
                                            "About its axis, for a wheel that turns freely")
                                    .orElse("this or the momentum"),
                            Key.quantity(
                                            "speed",
                                            Dimension.RATE,
                                            Bounds.ANY,
                                            "A free wheel's, against the hub at the start")
                                    .orElse("0"),
                            Key.quantity(
                                            "damping",
                                            Dimension.MOMENTUM,
                                            Bounds.NOT_NEGATIVE,
                                            "A free wheel's friction for each rad/s of speed")
                                    .orElse("0"),
                            Key.quantity("torque", Dimension.TORQUE, Bounds.ANY, "Of a free wheel's motor")
                                    .as(Key.Form.QUANTITY_OR_SCHEDULE)
                                    .orElse("0"))
                    .as(Key.Form.LIST)
                    .optional(),
            Wheels::read);

    private Wheels() {}

    private static Effect read(Section wheel) {
        Origin origin = Origin.of("wheel", wheel);
        Direction axis = Direction.read(wheel, "axis");
        if (wheel.mapping().exactlyOneOf(List.of("momentum", "inertia")).equals("inertia")) {
            return new FreeWheel(
                    origin,
                    axis,
                    wheel.quantity("inertia"),
                    wheel.quantity("speed"),
                    wheel.quantity("damping"),
                    Schedule.read(wheel, "torque", Schedule.Style.HELD));
        }
        OF_FREE_WHEEL.stream().filter(wheel::has).findFirst().ifPresent(key -> {
            throw wheel.node(key, "")
                    .place()
                    .error(
                            "this is for a free wheel, and this one's momentum is prescribed. Leave the key out, or give inertia in place of momentum.");
        });
        return new PrescribedWheel(origin, axis, Schedule.read(wheel, "momentum", Schedule.Style.HELD_CONTINUOUS));
    }
}
