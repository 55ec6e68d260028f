package org.polhode.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polhode.internal.effect.burn.Burn;
import org.polhode.internal.effect.dissipation.Dissipation;
import org.polhode.internal.effect.orbit.Orbit;
import org.polhode.internal.effect.orbit.OrbitJury;
import org.polhode.internal.effect.rigid.Tolerances;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.Trajectory;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.Stability;
import org.polhode.internal.theory.State;

/** Things in a study that are valid, and keep their meaning, but are probably not what was meant. One warning for each. */
public final class Traps {
    private static final int ROWS_TRIED = 64;

    /** Following a row costs far more than drawing it. */
    private static final int ROWS_FOLLOWED = 8;

    private static final double FAR_DEG = 30;

    /** A burn that shortens a stated time constant by more than this factor is pointed out. */
    private static final double COLLAPSE = 10;

    /** In degrees: a turn as small as this is rounding. */
    private static final double STILL = 1e-11;

    /** In radians of the fastest motion. They share no period, so that a motion cannot be back at its start at each. */
    private static final double[] LOOKS = {0.37, 1, 2.3};

    private final Study study;
    private final Mapping document;
    private final long[] ids;
    private final Sampler sampler;
    private final Spacecraft craft = new Spacecraft();
    private final List<String> warnings = new ArrayList<>();

    private Traps(Study study, long... ids) {
        this.study = study;
        this.document = study.document();
        this.ids = ids;
        this.sampler = new Sampler(study);
        checkDisturbance();
        checkOrbit();
        study.dynamics().all(Dissipation.class).forEach(this::checkTimeConstant);
        Tolerances.bareUnitWarning(document.require("body", "").mapping("")).ifPresent(warnings::add);
        study.requirements().forEach(this::checkProbability);
    }

    /** From a spread of a study's rows. */
    public static List<String> of(Study study) {
        return new Traps(study, Sampler.spreadIds(study.rows(), ROWS_TRIED)).warnings;
    }

    public static List<String> of(Case subject) {
        return new Traps(subject.study, subject.id).warnings;
    }

    private void warn(Place place, String text) {
        warnings.add(place + ": warning: " + text);
    }

    private String lead(long id) {
        if (study.rows() == 1) {
            return "";
        }
        return id == Sampler.NOMINAL
                ? "in the nominal case, "
                : "in row " + id + (ids.length > 1 ? ", and perhaps others, " : ", ");
    }

    private void checkDisturbance() {
        if (!study.hasDuration() || study.dynamics().hasAppliedTorque()) {
            return;
        }
        boolean hasOrbit = study.dynamics().hasOrbit();
        Arrays.stream(ids)
                .filter(id -> sampler.build(id, craft) == null && startsInPureSpin() && isUnstable(id))
                .limit(ROWS_FOLLOWED)
                .filter(id -> staysUndisturbed(new Case(study, id)))
                .findFirst()
                .ifPresent(id -> warn(
                        document.find("spin").orElse(document).place(),
                        lead(id)
                                + "the motion is unstable, but it starts exactly at its equilibrium and nothing disturbs it,"
                                + " so the simulation does not show that. Give it a small error, such as "
                                + (hasOrbit ? "attitude angles of 0.1 deg with attitude.from: target, or " : "")
                                + "spin.tilt: 0.1 deg."));
    }

    private boolean startsInPureSpin() {
        return Triples.length(craft.rate) == 0 || Triples.degreesFromLine(craft.momentum, craft.rate) <= STILL;
    }

    private boolean isUnstable(long id) {
        return Words.label(Stability.UNSTABLE)
                .equals(Sweeper.row(study, id, List.of(Field.STABILITY.column()))
                        .get("stability"));
    }

    /** The rate keeps its direction. In an orbit it does so in any pitch motion too, which may or may not be what grows. */
    private boolean staysUndisturbed(Case subject) {
        Dynamics dynamics = subject.dynamics();
        Motion motion = new Motion(dynamics, subject.craft, Trajectory.settings(study.stepLimit()));
        State start = motion.at(0);
        boolean pitches = false;
        try {
            for (double look : LOOKS) {
                State later = motion.at(Math.min(look / dynamics.pace(subject.craft), subject.craft.duration));
                if (later.rate().crossProduct(start.rate()).getNorm()
                        > Math.toRadians(STILL)
                                * later.rate().getNorm()
                                * start.rate().getNorm()) {
                    return false;
                }
                pitches |= dynamics.hasOrbit() && Math.abs(pointing(later) - pointing(start)) > STILL;
            }
        } catch (Trajectory.Stopped e) {
            return false;
        }
        return !pitches || growsOnlyOutOfPlane(subject);
    }

    private static double pointing(State state) {
        return state.extras().get(state.extras().size() - 1);
    }

    private static boolean growsOnlyOutOfPlane(Case subject) {
        OrbitJury jury = subject.orbitJury();
        return subject.dynamics().all(Orbit.class).get(0).target() == Orbit.Target.NADIR && !jury.mayGrowInPitch();
    }

    private void checkOrbit() {
        for (Orbit orbit : study.dynamics().all(Orbit.class)) {
            if (!document.has("spin")) {
                warn(
                        orbit.origin().place(),
                        "the study has no spin section, so the body starts at rest in space, and not in the orbit frame."
                                + " For a body that turns with its orbit, add \"spin: {frame: orbit, rate: 0 rpm}\".");
            }
            document.find("attitude")
                    .filter(attitude -> !attitude.mapping("").has("from"))
                    .ifPresent(attitude -> checkStart(orbit, attitude.place()));
        }
    }

    private void checkStart(Orbit orbit, Place place) {
        for (long id : ids) {
            if (sampler.build(id, craft) == null && orbit.degreesFromTarget(craft) > FAR_DEG) {
                warn(
                        place,
                        lead(id) + "the spin axis starts " + Words.figure(orbit.degreesFromTarget(craft), 3)
                                + "° from the orbit's " + Words.label(orbit.target())
                                + ", which is its target, since these angles are from the orbit frame. If they are an error"
                                + " about the target, write attitude.from: target. If this start is meant, write attitude.from: reference.");
                return;
            }
        }
    }

    private void checkTimeConstant(Dissipation loss) {
        for (long id : study.dynamics().any(Effect.Trait.DRAINS) ? ids : new long[0]) {
            double shortest = sampler.build(id, craft) != null
                    ? Double.NaN
                    : study.dynamics().all(Burn.class).stream()
                            .mapToDouble(burn -> loss.timeConstantAbout(craft, burn.axisAtEnd(craft)))
                            .min()
                            .orElseThrow();
            if (shortest < loss.timeConstant().in(craft) / COLLAPSE) {
                warn(
                        loss.origin().place(),
                        lead(id) + "the time constant of "
                                + Words.duration(loss.timeConstant().in(craft))
                                + " holds at the start, and has shrunk to " + Words.duration(shortest)
                                + " by burnout, since the burn moves the moments far apart. If the loss belongs to one part, model it as a damper or a pendulum.");
                return;
            }
        }
    }

    private void checkProbability(Requirement requirement) {
        double share = requirement.probability();
        if (share < 0.5) {
            String given = Words.figure(100 * share) + "%";
            warn(
                    requirement.probabilityPlace(),
                    requirement.probabilityPlace().path().endsWith("failure")
                            ? "failure is the share of cases that may fail, so this is met if only " + given
                                    + " pass. For the share that must pass, use the key probability."
                            : "the probability is the share of cases that must pass, so this is met if only " + given
                                    + " do. If that is the share that may fail, write failure: " + given + ".");
        }
    }
}
