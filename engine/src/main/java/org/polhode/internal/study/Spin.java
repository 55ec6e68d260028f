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
 * @param inOrbitFrame whether the rate is given against the orbit frame
 */
record Spin(int axis, boolean inOrbitFrame, boolean polar, Quantity first, Quantity second, Quantity third)
        implements Ingredient {
    static final List<String> AXES = List.of("x", "y", "z");

    /** A study without the section is at rest. */
    static Spin read(Section study) {
        Mapping document = study.mapping();
        Section spin = document.has("spin")
                ? study.child("spin", "{rate: 10 rpm, tilt: 2 deg}")
                : study.child("spin", Mapping.empty(document.place()));
        Mapping mapping = spin.allowOnly("axis", "frame", "rate", "tilt", "azimuth", "wx", "wy", "wz")
                .mapping();
        int axis = readAxis(mapping);
        boolean inOrbitFrame = mapping.findScalar("frame")
                .map(frame -> frame.oneOf(List.of("inertial", "orbit")).equals("orbit"))
                .orElse(false);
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
            return new Spin(
                    axis,
                    inOrbitFrame,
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
        return readPolar(spin, axis, inOrbitFrame);
    }

    static int readAxis(Mapping mapping) {
        return mapping.findScalar("axis")
                .map(name -> AXES.indexOf(name.oneOf(AXES)))
                .orElse(2);
    }

    private static Spin readPolar(Section spin, int axis, boolean inOrbitFrame) {
        Quantity rate = spin.required("rate", Dimension.RATE, Bounds.ANY);
        if (!(spin.mapping().entries().get("tilt") instanceof Scalar tilt
                && Words.nearest(tilt.text().strip(), List.of("isotropic")).isPresent())) {
            return new Spin(
                    axis,
                    inOrbitFrame,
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
                inOrbitFrame,
                true,
                rate,
                spin.add("tilt", Dimension.ANGLE, new Distribution.PolarAngle()),
                spin.add("azimuth", Dimension.ANGLE, new Distribution.Uniform(0, 360)));
    }

    boolean isWrittenOut() {
        return first.isWrittenOut() && (polar || (second.isWrittenOut() && third.isWrittenOut()));
    }

    /** A table's rows are checked one by one instead. */
    boolean canBeAtRest() {
        return !inOrbitFrame
                && (polar ? Stream.of(first) : Stream.of(first, second, third))
                        .allMatch(rate -> rate.distribution().canEqual(0));
    }

    @Override
    public void build(double[] values, Spacecraft craft) {
        setRate(values, craft);
        if (inOrbitFrame) {
            // The orbit frame turns about the orbit normal, which is its own −y.
            double anomalyRate = craft.anomalyRateScale() * craft.closeness() * craft.closeness();
            for (int i = 0; i < 3; i++) {
                craft.rateInBody[i] -= anomalyRate * craft.attitude.rows[1][i];
            }
        }
    }

    private void setRate(double[] values, Spacecraft craft) {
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
