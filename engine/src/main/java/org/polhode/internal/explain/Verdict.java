package org.polhode.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.polhode.internal.effect.burn.Burn;
import org.polhode.internal.effect.damper.Damper;
import org.polhode.internal.effect.torque.Torque;
import org.polhode.internal.effect.wheel.Rotor;
import org.polhode.internal.input.Words;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;

/** What a case does and why, in a few plain sentences. */
public final class Verdict {
    private final Inspection figures;
    private final Case subject;
    private final Dynamics dynamics;
    private final String axis;

    private Verdict(Inspection figures) {
        this.figures = figures;
        this.subject = figures.subject();
        this.dynamics = subject.dynamics();
        this.axis = String.valueOf("xyz".charAt(subject.craft.spinAxis));
    }

    public static List<String> of(Inspection figures) {
        Case subject = figures.subject();
        if (subject.fault != null) {
            return List.of("Unphysical. "
                    + subject.study.explain(subject.fault, subject.craft).getMessage());
        }
        Verdict verdict = new Verdict(figures);
        List<String> sentences = new ArrayList<>(
                figures.standings().stream().map(Standing::sentence).toList());
        sentences.add((subject.dynamics().hasOrbit() ? new OrbitVerdict(figures).describe() : verdict.spin())
                + verdict.leftOut());
        sentences.add(verdict.precession());
        sentences.addAll(BurnStory.of(figures));
        sentences.add(verdict.outcome());
        sentences.add(verdict.settling());
        subject.averaged()
                .ifPresent(
                        motion -> sentences.add(
                                "These angles and times are the envelope's, from averaging over the nutation, which leaves the final rates open."));
        return sentences.stream().filter(sentence -> !sentence.isEmpty()).toList();
    }

    private String spin() {
        String place = switch (figures.label("axis_class")) {
            case "spherical" -> "All three moments are equal";
            case "transverse" -> "The spin axis, " + axis + ", shares its moment with another axis";
            default ->
                "The spin axis, " + axis + ", is "
                        + (figures.number("wobble_deg") > 0 ? degrees("wobble_deg") + " from " : "") + "the "
                        + figures.label("axis_class") + " axis";
        };
        if (dynamics.newClosedForm().isEmpty()) {
            return new GeneralVerdict(figures)
                    .describe(place
                            + (dynamics.any(Effect.Trait.MOVES_MASS) ? " of the craft with its masses locked" : ""));
        }
        return closedForm(place);
    }

    private String closedForm(String place) {
        String wheel = !dynamics.all(Rotor.class).isEmpty() ? " with this rotor" : "";
        return switch (figures.label("stability")) {
            case "stable" ->
                "Stable. " + place + ", and" + wheel + " the spin is an energy minimum, "
                        + (figures.number("growth_rate_per_s") < 0
                                ? "so the damper shrinks any nutation" + pace()
                                : "which survives dissipation")
                        + ".";
            case "gyroscopic" ->
                "Stable only while nothing dissipates. " + place + ", so" + wheel
                        + " slosh or flexing would open the nutation.";
            case "unstable" ->
                "Unstable. " + place + ", and" + wheel
                        + (!dynamics.all(Damper.class).isEmpty() ? " with this damper" : "") + " a small nutation grows"
                        + pace() + ".";
            case "neutral" ->
                subject.rate().getNormInf() == 0 && dynamics.hasPolhode()
                        ? "At rest. " + place + "."
                        : "Neutral. "
                                + (subject.craft.rateInBody[subject.craft.spinAxis] == 0 && dynamics.hasPolhode()
                                        ? "There is no spin about " + axis + ": is spin.axis right? "
                                        : "")
                                + place + ", and" + wheel + " nothing restores the spin after a disturbance.";
            default ->
                "No verdict from theory. " + place + ", and with this rotor no steady spin lies within 45° of it.";
        };
    }

    /** What the theory's verdict does not cover. */
    private String leftOut() {
        if (!figures.has("stability")) {
            return "";
        }
        List<String> disturbances = dynamics.effects().stream()
                .filter(effect -> effect.traits().contains(Effect.Trait.DISTURBANCE))
                .map(effect ->
                        effect instanceof Burn ? "the burns" : effect.origin().title())
                .distinct()
                .toList();
        List<String> driven = dynamics.judged().stream()
                .filter(effect -> effect.isDriven(subject.craft))
                .map(effect -> effect.origin().title())
                .toList();
        return (disturbances.isEmpty() ? "" : " This verdict leaves out " + Words.list(disturbances, "and") + ".")
                + (driven.isEmpty()
                        ? ""
                        : " It is about the start, as if a motor held " + Words.list(driven, "and")
                                + " at the starting speed.");
    }

    private String pace() {
        return " by a factor of e every " + Words.duration(1 / Math.abs(figures.number("growth_rate_per_s")));
    }

    private String precession() {
        String sense = figures.label("precession");
        if (sense.isEmpty() || subject.rate().getNormInf() == 0) {
            return "";
        }
        if (sense.equals("none")) {
            return subject.rigidMotion().isSteady()
                    ? "It starts in pure spin, so it does not precess."
                    : "It starts on the separatrix, so it has no period: its rate creeps towards the intermediate axis.";
        }
        boolean direct = sense.equals("direct");
        String own = direct ? "minor" : "major";
        boolean elsewhere = figures.label("axis_class").equals(direct ? "major" : "minor");
        return "Its rate circles the " + own + " axis" + (elsewhere ? ", not the spin axis," : "") + " every "
                + Words.duration(figures.number("polhode_period_s"))
                + (dynamics.isFreeRigidBody() ? "" : " at first") + ", and the precession is " + sense + ".";
    }

    private String outcome() {
        if (figures.label("status").equals("failed")) {
            return figures.label("status_reason").equals("step_limit")
                    ? "The simulation failed: it needs more than " + Words.count(subject.study.stepLimit(), "step")
                            + ". Shorten the duration, or raise step_limit."
                    : "The simulation failed: a value went beyond the range of a double"
                            + (dynamics.all(Torque.class).isEmpty()
                                    ? "."
                                    : ", or a formula turned singular, as by a division by zero, or by a root or a fractional power of something that is negative or reaches zero, even at the start.");
        }
        String angle = dynamics.hasOutsideTorque() ? "pointing" : "nutation";
        if (!figures.has(angle + "_max_deg")) {
            return "";
        }
        String departure = Words.figure(subject.study.departure().in(subject.craft), 4) + "°";
        String lead = "Over " + Words.duration(subject.craft.duration) + " it ";
        String peak = degrees(angle + "_max_deg");
        return switch (figures.label("outcome")) {
            case "held" ->
                figures.standings().isEmpty()
                        ? lead + "holds: the " + angle + " angle peaks at " + peak + ", within " + departure + "."
                        : "Over " + Words.duration(subject.craft.duration) + " the " + angle + " angle peaks at " + peak
                                + ". The outcome \"held\" says only that this is within the departure angle, "
                                + departure + ".";
            case "departed" ->
                lead + "departs: the " + angle + " angle " + passes(departure, "departure_time_s") + ", and peaks at "
                        + peak + ".";
            default ->
                lead + "tumbles: the " + angle + " angle " + passes("90°", "tumble_time_s") + ", and peaks at " + peak
                        + ".";
        };
    }

    private String settling() {
        if (!figures.has("nutation_final_deg") || subject.study.settled().isEmpty()) {
            return "";
        }
        String limit = Words.figure(subject.study.settled().get().in(subject.craft), 4) + "°";
        double time = figures.number("settling_time_s");
        if (Double.isNaN(time)) {
            return "It has not settled: the nutation angle ends at " + degrees("nutation_final_deg") + ", above "
                    + limit + ".";
        }
        return "The nutation angle stays within " + limit
                + (time == 0 ? " throughout." : " from " + Words.duration(time) + " to the end.");
    }

    private String passes(String limit, String key) {
        return figures.number(key) == 0
                ? "starts beyond " + limit
                : "passes " + limit + " after " + Words.duration(figures.number(key));
    }

    private String degrees(String key) {
        return Words.figure(figures.number(key), 4) + "°";
    }
}
