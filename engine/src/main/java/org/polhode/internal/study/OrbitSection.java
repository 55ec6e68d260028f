package org.polhode.internal.study;

import java.util.List;
import java.util.function.Consumer;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Words;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Spacecraft;

/**
 * The {@code orbit} section.
 *
 * @param size the period, or the altitude of the semi-major axis above the Earth's equator
 */
record OrbitSection(Quantity size, Quantity eccentricity, Quantity trueAnomaly, Features.Target target)
        implements Ingredient {
    /** WGS 84, in m³/s² and m. */
    private static final double EARTH_GRAVITY = 3.986004418e14;

    private static final double EARTH_RADIUS = 6_378_137;

    static OrbitSection read(Section study) {
        Section orbit = study.child("orbit", "{altitude: 500 km, target: nadir}")
                .allowOnly("period", "altitude", "eccentricity", "true_anomaly", "target");
        String sizeKey = orbit.mapping().exactlyOneOf(List.of("period", "altitude"));
        Quantity size =
                orbit.required(sizeKey, sizeKey.equals("period") ? Dimension.TIME : Dimension.LENGTH, Bounds.ANY);
        if (size.base() != TimeBase.SECONDS) {
            throw size.place()
                    .error("a period cannot be counted in " + Words.label(size.base())
                            + ". Give it in s, min, h or d.");
        }
        return new OrbitSection(
                size,
                orbit.optional("eccentricity", Dimension.NUMBER, Bounds.ELLIPSE, 0),
                orbit.optional("true_anomaly", Dimension.ANGLE, Bounds.ANY, 0),
                orbit.mapping().require("target", "nadir").scalar().oneOf(Features.Target.class));
    }

    /**
     * No planet is denser than the Earth, so a period too short for it is too short for any. A period does not name the
     * planet, though, and the equations need none, so a low perigee there is only pointed out.
     */
    void checkClearance(Consumer<String> notices) {
        double lowest = size.distribution().lowest();
        String subject =
                (size.varies() ? "a draw can reach " : "") + size.show(lowest) + (size.varies() ? ", which" : "");
        double semiMajorAxis = isByAltitude()
                ? EARTH_RADIUS + lowest
                : Math.cbrt(EARTH_GRAVITY * Math.pow(Math.max(0, lowest) / (2 * Math.PI), 2));
        if (semiMajorAxis <= EARTH_RADIUS) {
            throw size.place()
                    .error(subject + " is an orbit below the Earth's surface. Give "
                            + (isByAltitude()
                                    ? "an altitude above zero, such as 500 km."
                                    : "a period of at least 84.5 min."));
        }
        double depth =
                EARTH_RADIUS - semiMajorAxis * (1 - eccentricity.distribution().highest());
        if (depth >= 0) {
            String problem = "with an eccentricity of "
                    + Words.figure(eccentricity.distribution().highest()) + ", the perigee is "
                    + Words.figure(depth / 1000, 4)
                    + " km below the Earth's surface. Raise the orbit, or lower its eccentricity.";
            if (isByAltitude()) {
                throw size.place().error(problem);
            }
            notices.accept(size.place() + ": warning: " + problem);
        } else if (isByAltitude() && size.distribution().highest() < 50_000) {
            notices.accept(size.place() + ": warning: " + size.show(lowest)
                    + " is inside the atmosphere. A bare number is in metres: did you mean km?");
        }
    }

    private boolean isByAltitude() {
        return size.dimension() == Dimension.LENGTH;
    }

    @Override
    public void build(double[] values, Spacecraft craft) {
        double radius = EARTH_RADIUS + size.in(values);
        craft.meanMotion = isByAltitude() ? Math.sqrt(EARTH_GRAVITY / radius) / radius : 2 * Math.PI / size.in(values);
        craft.eccentricity = eccentricity.in(values);
        craft.trueAnomalyDeg = trueAnomaly.in(values);
        // The default attitude. The orbit frame's z is the nadir, and its y is against the orbit normal.
        if (target == Features.Target.NADIR) {
            craft.attitude.carry(craft.spinAxis, 2, 1);
        } else {
            craft.attitude.carry(craft.spinAxis, 1, -1);
        }
    }
}
