package org.polhode.internal.effect.rigid;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.theory.Spacecraft;

/**
 * The {@code spin} section.
 *
 * @param axis the intended spin axis: 0, 1 or 2
 * @param polar whether the three quantities are rate, tilt and azimuth, and not wx, wy and wz
 * @param inOrbitFrame whether the rate is given against the orbit frame
 */
public record Spin(int axis, boolean inOrbitFrame, boolean polar, Quantity first, Quantity second, Quantity third) {
    public static final List<String> AXES = List.of("x", "y", "z");

    public static final Key KEY = Key.section(
                    "spin",
                    "{rate: 10 rpm, tilt: 2 deg}",
                    "The initial rate",
                    Key.label("axis", AXES, "The body axis meant to be the spin axis")
                            .orElse("z"),
                    Key.label("frame", List.of("inertial", "orbit"), "What the rate is given against")
                            .orElse("inertial"),
                    Key.quantity(
                                    "rate",
                                    Dimension.RATE,
                                    Bounds.ANY,
                                    "The length of the rate vector. A negative one reverses the vector")
                            .orElse("required with tilt or azimuth"),
                    Key.quantity(
                                    "tilt",
                                    Dimension.ANGLE,
                                    Bounds.ANY,
                                    "The rate's angle from the spin axis. The word isotropic draws tilt and azimuth evenly over the sphere")
                            .orElse("0"),
                    Key.quantity(
                                    "azimuth",
                                    Dimension.ANGLE,
                                    Bounds.ANY,
                                    "About the spin axis: from x towards y for z, and cyclically")
                            .orElse("0"),
                    component("wx"),
                    component("wy"),
                    component("wz"))
            .orElse("required for a sweep, unless a torque or an orbit acts");

    private static Key component(String name) {
        return Key.quantity(name, Dimension.RATE, Bounds.ANY, "A component, in place of rate, tilt and azimuth")
                .orElse("0");
    }

    /** A study without the section is at rest. */
    static Spin read(Section study) {
        Mapping document = study.mapping();
        Section spin = study.child("spin");
        Mapping mapping = spin.mapping();
        int axis = AXES.indexOf(spin.label("axis"));
        boolean inOrbitFrame = spin.label("frame").equals("orbit");
        if (inOrbitFrame && !document.has("orbit")) {
            throw mapping.require("frame", "")
                    .place()
                    .error(
                            "the rates are against the orbit frame, and the study has no orbit. Add one, or leave this key out.");
        }
        List<String> polarKeys =
                Stream.of("rate", "tilt", "azimuth").filter(mapping::has).toList();
        List<String> components =
                Stream.of("wx", "wy", "wz").filter(mapping::has).toList();
        if (polarKeys.isEmpty()) {
            return new Spin(axis, inOrbitFrame, false, spin.quantity("wx"), spin.quantity("wy"), spin.quantity("wz"));
        }
        if (!components.isEmpty()) {
            throw mapping.place()
                    .error(polarKeys.get(0) + " and " + components.get(0)
                            + " are given together. Give either rate, tilt and azimuth, or wx, wy and wz.");
        }
        return readPolar(spin, axis, inOrbitFrame);
    }

    private static Spin readPolar(Section spin, int axis, boolean inOrbitFrame) {
        Quantity rate = spin.required("rate");
        if (!(spin.mapping().entries().get("tilt") instanceof Scalar tilt
                && Words.nearest(tilt.text().strip(), List.of("isotropic")).isPresent())) {
            return new Spin(axis, inOrbitFrame, true, rate, spin.quantity("tilt"), spin.quantity("azimuth"));
        }
        tilt.oneOf(List.of("isotropic"));
        spin.mapping().find("azimuth").ifPresent(azimuth -> {
            throw azimuth.place().error("\"tilt: isotropic\" draws the azimuth too. Leave this key out.");
        });
        return new Spin(
                axis,
                inOrbitFrame,
                true,
                rate,
                spin.add("tilt", Dimension.ANGLE, new Distribution.PolarAngle()),
                spin.add("azimuth", Dimension.ANGLE, new Distribution.Uniform(0, 360)));
    }

    public boolean isWrittenOut() {
        return first.isWrittenOut() && (polar || (second.isWrittenOut() && third.isWrittenOut()));
    }

    /** A table's rows are checked one by one instead. */
    public boolean canBeAtRest() {
        return !inOrbitFrame
                && (polar ? Stream.of(first) : Stream.of(first, second, third))
                        .allMatch(rate -> rate.distribution().canEqual(0));
    }

    /** The attitude and the reference frame must have been set. */
    public void build(Spacecraft craft) {
        setRate(craft);
        if (inOrbitFrame) {
            // The orbit frame turns about the orbit normal, which is its own −y.

            for (int i = 0; i < 3; i++) {
                craft.rateInBody[i] -= craft.frameRate * craft.attitude.rows[1][i];
            }
        }
    }

    private void setRate(Spacecraft craft) {
        if (!polar) {
            Triples.set(craft.rateInBody, first.in(craft), second.in(craft), third.in(craft));
            return;
        }
        double across = first.in(craft) * Degrees.sin(second.in(craft));
        craft.rateInBody[axis] = first.in(craft) * Degrees.cos(second.in(craft));
        craft.rateInBody[Triples.next(axis)] = across * Degrees.cos(third.in(craft));
        craft.rateInBody[Triples.previous(axis)] = across * Degrees.sin(third.in(craft));
    }
}
