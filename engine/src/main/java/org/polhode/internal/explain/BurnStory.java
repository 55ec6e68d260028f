package org.polhode.internal.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.effect.burn.Burn;
import org.polhode.internal.effect.dissipation.Dissipation;
import org.polhode.internal.input.Words;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.Window;
import org.polhode.internal.theory.Spacecraft;

/** A case's coasts and burns in the order in which they happen, and the delta-V that they come to. */
final class BurnStory {
    private final Inspection figures;
    private final Spacecraft craft;
    private final List<String> sentences = new ArrayList<>();

    private BurnStory(Inspection figures) {
        this.figures = figures;
        this.craft = figures.subject().craft;
    }

    /** Empty without a burn. */
    static List<String> of(Inspection figures) {
        BurnStory story = new BurnStory(figures);
        List<Burn> burns = figures.subject().dynamics().all(Burn.class).stream()
                .sorted(Comparator.comparingDouble(burn -> story.windowOf(burn).from()))
                .toList();
        if (figures.has("delta_v_m_s")) {
            story.tell(burns);
        }
        story.warnOfAxisClass(burns);
        return story.sentences;
    }

    private Window windowOf(Burn burn) {
        return burn.windows(craft).get(0);
    }

    private void tell(List<Burn> burns) {
        double time = 0;
        double nutation = figures.number("nutation_deg");
        for (Burn burn : burns) {
            Window window = windowOf(burn);
            if (window.from() >= craft.duration) {
                break;
            }
            double atIgnition = figures.number(burn.origin().column("nutation_ignition_deg"));
            coast(time, window.from(), nutation, atIgnition);
            sentences.add("Ignition of " + window.title() + ", at " + Words.duration(window.from()) + ", "
                    + withNutation(atIgnition) + ".");
            if (window.until() >= time) {
                time = window.until();
                nutation = figures.number(burn.origin().column("nutation_burnout_deg"));
            }
            if (window.until() <= craft.duration * (1 + PrincipalFrame.EQUAL)) {
                sentences.add("Burnout, " + Words.duration(window.until() - window.from()) + " later, "
                        + withNutation(figures.number(burn.origin().column("nutation_burnout_deg")))
                        + " and an inertia ratio of "
                        + Words.figure(figures.number(burn.origin().column("inertia_ratio_burnout")), 4) + "."
                        + laterTimeConstant(burn));
            }
        }
        coast(time, craft.duration, nutation, figures.number("nutation_final_deg"));
        if (figures.has("delta_v_error_deg")) {
            sentences.add("The delta-V is " + Words.figure(figures.number("delta_v_m_s"), 5) + " m/s, and points "
                    + degrees(figures.number("delta_v_error_deg")) + " from its aim"
                    + (burns.size() == 1
                            ? "."
                            : ", which is the direction of "
                                    + figures.subject()
                                            .dynamics()
                                            .all(Burn.class)
                                            .get(0)
                                            .origin()
                                            .title() + ", the first in the list."));
        }
        burns.forEach(burn -> burn.caution(craft).ifPresent(caution -> sentences.add("Warning: " + caution)));
    }

    private String laterTimeConstant(Burn burn) {
        return figures.subject().dynamics().all(Dissipation.class).stream()
                .filter(loss -> figures.subject().dynamics().any(Effect.Trait.DRAINS))
                .map(loss -> loss.timeConstantAbout(craft, burn.axisAtEnd(craft)))
                .filter(Double::isFinite)
                .map(seconds ->
                        " With that inertia, the stated time constant has become " + Words.duration(seconds) + ".")
                .collect(joining());
    }

    private void coast(double from, double until, double before, double after) {
        if (until > from * (1 + PrincipalFrame.EQUAL)) {
            sentences.add("Coast for " + Words.duration(until - from)
                    + (Double.isNaN(before + after)
                            ? "."
                            : ": the nutation angle goes from " + degrees(before) + " to " + degrees(after) + "."));
        }
    }

    private void warnOfAxisClass(List<Burn> burns) {
        String before = figures.label("axis_class");
        for (Burn burn : burns) {
            String after = Words.label(burn.axisAtEnd(craft).axisClass());
            if (!after.equals(before)) {
                sentences.add("Warning: " + burn.origin().title() + " changes the spin axis's class from " + before
                        + " to " + after + ". The verdict of stability is about the start alone.");
            }
            before = after;
        }
    }

    private static String withNutation(double angle) {
        return Double.isNaN(angle) ? "with no angular momentum" : "with a nutation angle of " + degrees(angle);
    }

    private static String degrees(double angle) {
        return Words.figure(angle, 4) + "°";
    }
}
