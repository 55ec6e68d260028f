package org.polhode.internal.effect.orbit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;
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
import org.polhode.internal.theory.Spacecraft;

/**
 * The gravity gradient of a Kepler orbit, with the nadir c and the orbit normal b as states.
 *
 * @param size the period, or the altitude of the semi-major axis above the Earth's equator
 */
public record Orbit(Origin origin, Quantity size, Quantity eccentricity, Quantity trueAnomaly, Target target)
        implements Effect {
    /** WGS 84, in m³/s² and m. */
    private static final double EARTH_GRAVITY = 3.986004418e14;

    private static final double EARTH_RADIUS = 6_378_137;

    public static final EffectKind KIND = EffectKind.of(
            Key.section(
                            "orbit",
                            "{altitude: 500 km, target: nadir}",
                            "Adds the gravity gradient, and makes the orbit frame the reference frame",
                            Key.quantity("period", Dimension.TIME, Bounds.ANY, "Of the orbit")
                                    .orElse("this or the altitude"),
                            Key.quantity(
                                            "altitude",
                                            Dimension.LENGTH,
                                            Bounds.ANY,
                                            "Of the semi-major axis, above the Earth's equator")
                                    .orElse("this or the period"),
                            Key.quantity("eccentricity", Dimension.NUMBER, Bounds.ELLIPSE, "Of the orbit")
                                    .orElse("0"),
                            Key.quantity("true_anomaly", Dimension.ANGLE, Bounds.ANY, "At the start")
                                    .orElse("0"),
                            Key.label(
                                    "target",
                                    Words.labels(Target.values()),
                                    "The line that the spin axis should keep to"))
                    .optional(),
            Orbit::read);

    /** A line in the orbit frame. */
    public enum Target {
        NADIR,
        NORMAL
    }

    private static Orbit read(Section orbit) {
        Quantity size = orbit.quantity(orbit.mapping().exactlyOneOf(List.of("period", "altitude")));
        if (size.base() != TimeBase.SECONDS) {
            throw size.place()
                    .error("a period cannot be counted in " + Words.label(size.base())
                            + ". Give it in s, min, h or d.");
        }
        return new Orbit(
                Origin.of("orbit", orbit),
                size,
                orbit.quantity("eccentricity"),
                orbit.quantity("true_anomaly"),
                orbit.node("target", "nadir").scalar().oneOf(Target.class));
    }

    /** With ρ = p / r = 1 + e cos f and k = n (1 − e²)^−3/2, the true anomaly has f' = k ρ², and n² (a / r)³ = k² ρ³. */
    @Override
    public void addTo(Model model) {
        Hub hub = model.hub;
        Real one = model.number(1);
        Real k = model.equations.input(this::anomalyRateAtLatusRectum);
        Real rho = one;
        // Only a circular orbit has a steady state.
        if (!eccentricity.isAlwaysZero() && !model.isSteady()) {
            rho = model.state(model.equations.input(this::latusRectumOverRadius), one);
            Real eSinF = model.state(
                    model.equations.input(craft -> eccentricity.in(craft) * Degrees.sin(trueAnomaly.in(craft))), one);
            model.addRate(rho, eSinF.times(rho.squared()).times(k).negated());
            model.addRate(eSinF, rho.plus(-1).times(rho.squared()).times(k));
        }
        Real anomalyRate = rho.squared().times(k);
        Real gradient = rho.power(3).times(k.squared().times(3));

        Vec nadir = model.state(model.attitudes.startOfAxis(2), one);
        Vec normal = model.attitudes.fixedInSpace(model.attitudes.startOfAxis(1).negated());
        model.addRate(nadir, nadir.cross(hub.turnRate().minus(normal.times(anomalyRate))));
        hub.addTorque(nadir.cross(hub.craftInertiaTimes(nadir)).times(gradient));
        model.attitudes.setFrame(normal.negated(), nadir, target == Target.NADIR ? nadir : normal);
        if (model.isSteady()) {
            model.equilibrium.setFrame(nadir, normal);
            model.equilibrium.constrain(nadir.squared().minus(one));
            model.equilibrium.constrain(nadir.dot(normal));
            // With these, the energy is Jacobi's integral.
            model.equilibrium.addPotential(
                    nadir.dot(hub.craftInertiaTimes(nadir)).times(gradient).times(0.5));
            model.equilibrium.addPotential(hub.momentum().dot(normal).times(k).negated());
        }
    }

    /** Sets the frame's rates, and the default attitude. The frame's z is the nadir, and its y is against the normal. */
    @Override
    public void place(Spacecraft craft) {
        double radius = EARTH_RADIUS + size.in(craft);
        craft.frameMeanRate =
                isByAltitude() ? Math.sqrt(EARTH_GRAVITY / radius) / radius : 2 * Math.PI / size.in(craft);
        craft.frameRate = anomalyRateAtLatusRectum(craft) * latusRectumOverRadius(craft) * latusRectumOverRadius(craft);
        if (target == Target.NADIR) {
            craft.attitude.carry(craft.spinAxis, 2, 1);
        } else {
            craft.attitude.carry(craft.spinAxis, 1, -1);
        }
    }

    /** Roughly, for a rigid body on one core of a recent server. */
    public double secondsPerVerdict() {
        if (eccentricity.isAlwaysZero()) {
            return target == Target.NADIR ? 0 : 6e-6;
        }
        return target == Target.NADIR ? 5e-4 : 3e-5;
    }

    /** Of the spin axis at the start, from the nearer end of the target's line. */
    public double degreesFromTarget(Spacecraft craft) {
        double[] spinAxis = new double[3];
        spinAxis[craft.spinAxis] = 1;
        return Triples.degreesFromLine(craft.attitude.rows[target == Target.NADIR ? 2 : 1], spinAxis);
    }

    /** At the start. */
    private double latusRectumOverRadius(Spacecraft craft) {
        return 1 + eccentricity.in(craft) * Degrees.cos(trueAnomaly.in(craft));
    }

    private double anomalyRateAtLatusRectum(Spacecraft craft) {
        double oneLessESquared = (1 - eccentricity.in(craft)) * (1 + eccentricity.in(craft));
        return craft.frameMeanRate / (oneLessESquared * Math.sqrt(oneLessESquared));
    }

    private boolean isByAltitude() {
        return size.dimension() == Dimension.LENGTH;
    }

    @Override
    public Stage stage() {
        return Stage.FRAME;
    }

    @Override
    public double pace(Spacecraft craft) {
        return anomalyRateAtLatusRectum(craft);
    }

    @Override
    public Optional<ReferencePart> reference(ReferenceCraft craft) {
        return Optional.of(new OrbitReference(this, craft));
    }

    /**
     * No planet is denser than the Earth, so a period too short for it is too short for any. A period does not name the
     * planet, though, and the equations need none, so a low perigee there is only pointed out.
     */
    @Override
    public void checkStudy(Spacecraft nominal, Consumer<String> notices) {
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
}
