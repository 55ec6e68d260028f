package org.polhode.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/**
 * The {@code spin} section.
 *
 * @param axis the intended spin axis: 0, 1 or 2
 * @param polar whether the three quantities are rate, tilt and azimuth, and not wx, wy and wz
 */
record Spin(int axis, boolean polar, Quantity first, Quantity second, Quantity third) {
    static final List<String> AXES = List.of("x", "y", "z");

    static Spin read(Section study) {
        Section spin = study.child("spin", "{rate: 10 rpm, tilt: 2 deg}")
                .allowOnly("axis", "rate", "tilt", "azimuth", "wx", "wy", "wz");
        Mapping mapping = spin.mapping();
        int axis = mapping.findScalar("axis")
                .map(name -> AXES.indexOf(name.oneOf(AXES)))
                .orElse(2);
        List<String> polarKeys =
                Stream.of("rate", "tilt", "azimuth").filter(mapping::has).toList();
        List<String> components =
                Stream.of("wx", "wy", "wz").filter(mapping::has).toList();
        if (polarKeys.isEmpty()) {
            return new Spin(
                    axis,
                    false,
                    spin.optional("wx", Dimension.RATE, Bounds.ANY, 0),
                    spin.optional("wy", Dimension.RATE, Bounds.ANY, 0),
                    spin.optional("wz", Dimension.RATE, Bounds.ANY, 0));
        }
        if (!components.isEmpty()) {
            throw mapping.place()
                    .error(polarKeys.get(0) + " and " + components.get(0)
                            + " are given together. Give either rate, tilt and azimuth, or wx, wy and wz.");
        }
        return readPolar(spin, axis);
    }

    private static Spin readPolar(Section spin, int axis) {
        Quantity rate = spin.required("rate", Dimension.RATE, Bounds.ANY);
        if (!(spin.mapping().entries().get("tilt") instanceof Scalar tilt
                && Words.nearest(tilt.text().strip(), List.of("isotropic")).isPresent())) {
            return new Spin(
                    axis,
                    true,
                    rate,
                    spin.optional("tilt", Dimension.ANGLE, Bounds.ANY, 0),
                    spin.optional("azimuth", Dimension.ANGLE, Bounds.ANY, 0));
        }
        tilt.oneOf(List.of("isotropic"));
        spin.mapping().find("azimuth").ifPresent(azimuth -> {
            throw azimuth.place().error("\"tilt: isotropic\" draws the azimuth too. Leave this key out.");
        });
        return new Spin(
                axis,
                true,
                rate,
                spin.add("tilt", Dimension.ANGLE, new Distribution.PolarAngle()),
                spin.add("azimuth", Dimension.ANGLE, new Distribution.Uniform(0, 360)));
    }

    boolean canBeAtRest() {
        return (polar ? Stream.of(first) : Stream.of(first, second, third))
                .allMatch(rate -> rate.distribution().canEqual(0));
    }

    void build(double[] values, Spacecraft craft) {
        craft.spinAxis = axis;
        if (!polar) {
            Triples.set(craft.rateInBody, first.in(values), second.in(values), third.in(values));
            return;
        }
        double across = first.in(values) * Degrees.sin(second.in(values));
        craft.rateInBody[axis] = first.in(values) * Degrees.cos(second.in(values));
        craft.rateInBody[Triples.next(axis)] = across * Degrees.cos(third.in(values));
        craft.rateInBody[Triples.previous(axis)] = across * Degrees.sin(third.in(values));
    }
}
