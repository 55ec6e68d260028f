package org.polhode.internal.explain;

import org.polhode.internal.effect.orbit.Orbit;
import org.polhode.internal.effect.orbit.OrbitJury;
import org.polhode.internal.input.Words;
import org.polhode.internal.theory.Spacecraft;

/** The verdict in words for a craft in an orbit: which theory it comes from, or why there is none. */
final class OrbitVerdict {
    private static final String SIMULATE = " Give a duration, and read the simulation.";

    /** In degrees: an equilibrium nearer than this to the intended attitude is not pointed out. */
    private static final double NOTABLE_OFFSET = 0.01;

    private final Inspection figures;
    private final Spacecraft craft;
    private final OrbitJury jury;
    private final boolean isNadir;

    OrbitVerdict(Inspection figures) {
        Case subject = figures.subject();
        this.figures = figures;
        craft = subject.craft;
        isNadir = subject.dynamics().all(Orbit.class).get(0).target() == Orbit.Target.NADIR;
        jury = subject.orbitJury();
    }

    String describe() {
        if (!figures.has("stability")) {
            return "No verdict from theory. " + whyNone() + SIMULATE;
        }
        if (jury.basis() == OrbitJury.Basis.NO_SMALL_LIBRATION) {
            return "Unstable. The eccentric orbit drives a libration in pitch, and "
                    + (Double.isFinite(jury.librationDeg())
                            ? "the smallest that repeats in each orbit reaches " + degrees(jury.librationDeg())
                                    + ", beyond the departure angle of " + degrees(craft.departureDeg) + "."
                            : "none that repeats in each orbit stays near the nadir.");
        }
        return label() + motion();
    }

    private String label() {
        String attitude = isNadir ? "This Earth-pointing attitude" : "This spin about the orbit normal";
        double growth = figures.number("growth_rate_per_s");
        String pace = Math.abs(growth) > 0 ? " by a factor of e every " + Words.duration(1 / Math.abs(growth)) : "";
        boolean isRigid = jury.basis() != OrbitJury.Basis.LINEARISATION;
        return switch (figures.label("stability")) {
            case "stable" ->
                "Stable. " + attitude
                        + (growth < 0
                                ? " comes back after any small error, at the slowest" + pace + "."
                                : isRigid ? classicalRegion() : " is an energy minimum.");
            case "gyroscopic" ->
                "Stable only while nothing " + (isRigid ? "" : "more ") + "dissipates. " + attitude
                        + (isNadir && jury.basis() == OrbitJury.Basis.CLOSED_FORM
                                ? " is in the DeBra-Delp region."
                                : " has no growing mode, but is no strict energy minimum.");
            case "unstable" ->
                "Unstable. " + attitude + " is not held by the gravity gradient: a small error grows" + pace + ".";
            default -> "Neutral. " + attitude + " has a direction in which nothing restores it.";
        };
    }

    private String classicalRegion() {
        return isNadir ? " is in the Lagrange region, an energy minimum." : " meets Thomson's conditions.";
    }

    private String motion() {
        if (jury.basis() == OrbitJury.Basis.FLOQUET) {
            return isNadir
                    ? " The verdict is from Floquet's multipliers, about the pitch libration of "
                            + degrees(jury.librationDeg())
                            + " that the eccentric orbit drives. A start that is not on that libration swings further."
                    : " The verdict is from Floquet's multipliers, since the motion is periodic.";
        }
        return jury.offsetDeg() > NOTABLE_OFFSET
                ? " Its wheels hold it " + degrees(jury.offsetDeg())
                        + " from that attitude, and the verdict is about that rest."
                : "";
    }

    private String whyNone() {
        return switch (jury.basis()) {
            case TURNS_TOO_FAST ->
                "A verdict for target: nadir is about a body at rest in the orbit frame, and this one starts by turning against"
                        + " that frame at more than twice the orbit's rate. A spinner's target is the normal.";
            case UNSYMMETRIC_AND_ECCENTRIC ->
                "The spinner's two transverse moments differ and its orbit is eccentric, so its motion never repeats.";
            case PARTS_AND_ECCENTRIC -> "A craft with parts has a steady motion to judge only in a circular orbit.";
            case MOVING_MASSES ->
                "The tidal force on sliders and pendulums is not modelled, and an orbit's verdict would depend on it."
                        + " Without the orbit, the study has a verdict on the spin itself.";
            case UNSYMMETRIC_SPIN_WITH_PARTS ->
                "With parts, a spinner in an orbit has a steady motion only if it is symmetric about the normal, wheels and all."
                        + " Without the orbit, the study has a verdict on the spin itself.";
            case LINEARISATION -> "With these parts, the craft has no steady attitude within 45° of the target.";
            default -> "One period of its motion holds too many swings to integrate.";
        };
    }

    private static String degrees(double angle) {
        return Words.figure(angle, 3) + "°";
    }
}
