package org.polhode.internal.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.effect.damper.Damper;
import org.polhode.internal.effect.dissipation.Dissipation;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.stability.GeneralJudge;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.Stability;

/** The verdict in words for a craft that has no closed form, with the part that is to blame if it is unstable. */
final class GeneralVerdict {
    /** A stated time constant that the real one misses by more than this share is pointed out. */
    private static final double NOTABLE = 0.01;

    private final Inspection figures;
    private final Spacecraft craft;
    private final Dynamics dynamics;

    GeneralVerdict(Inspection figures) {
        this.figures = figures;
        this.craft = figures.subject().craft;
        this.dynamics = figures.subject().dynamics();
    }

    /** The place says where the spin axis stands in the locked craft. */
    String describe(String place) {
        double growth = figures.number("growth_rate_per_s");
        String pace = growth == 0 || Double.isNaN(growth)
                ? ""
                : " by a factor of e every " + Words.duration(1 / Math.abs(growth));
        return switch (figures.label("stability")) {
                    case "stable" ->
                        "Stable. " + place + ", and "
                                + (growth < 0
                                        ? "every small motion dies away, the slowest" + pace + "."
                                        : "the spin is an energy minimum, which survives dissipation." + undamped());
                    case "gyroscopic" ->
                        "Stable only while nothing more dissipates. " + place
                                + ". No small motion grows, but the spin is no energy minimum, so slosh or flexing could open the nutation.";
                    case "unstable" -> unstable(place, pace);
                    case "neutral" -> "Neutral. " + place + ", and there is a motion that nothing restores.";
                    default -> "No verdict from theory. " + place + ", but " + whyNone();
                }
                + statedTimeConstant();
    }

    private String undamped() {
        return dynamics.any(Effect.Trait.DISSIPATES) ? " At least one of its modes is not damped." : "";
    }

    private String unstable(String place, String pace) {
        boolean isMajor = figures.label("axis_class").equals("major");
        return "Unstable" + (isMajor ? ", although it obeys the major-axis rule" : "") + ". " + place
                + ", and a small disturbance grows" + pace + ". "
                + culprit()
                        .map(parts -> StringUtils.capitalize(Words.list(
                                        parts.stream()
                                                .map(part -> part.origin().title())
                                                .toList(),
                                        "and"))
                                + (parts.size() == 1
                                        ? " makes it so: without its motion or its loss, "
                                        : " make it so: without their motion or their loss, ")
                                + "nothing would grow.")
                        .orElse(
                                dynamics.hasPolhode()
                                        ? "It would be unstable even if it were rigid."
                                        : "It would be unstable even if it were rigid, with its wheels' momentum as it is.");
    }

    /** Parts that must be locked for nothing to grow, and of which none can be spared. */
    private Optional<List<Effect>> culprit() {
        List<Effect> parts = dynamics.judged().stream()
                .filter(effect -> effect.stage() != Effect.Stage.HUB)
                .toList();
        if (!isCalmWith(parts)) {
            return Optional.empty();
        }

        List<Effect> locked = new ArrayList<>(parts);
        for (Effect part : parts) {
            List<Effect> fewer = new ArrayList<>(locked);
            fewer.remove(part);
            locked = isCalmWith(fewer) ? fewer : locked;
        }
        return locked.isEmpty() ? Optional.empty() : Optional.of(locked);
    }

    private boolean isCalmWith(List<Effect> locked) {
        Stability verdict = judge(locked);
        return verdict != null && verdict != Stability.UNSTABLE;
    }

    private @Nullable Stability judge(List<Effect> locked) {
        Linearised result = new Linearised();
        result.clear();
        new GeneralJudge(BackEnd.singleLane(), dynamics, locked)
                .judge(craft, figures.subject().axis(), result);
        return result.verdict();
    }

    private String whyNone() {
        List<Effect> riders = dynamics.all(Damper.class).stream()
                .filter(damper -> !damper.wheel().isEmpty())
                .collect(Collectors.toList());
        return !riders.isEmpty() && judge(riders) != null
                ? "the spin is not along the axis of the wheel that carries "
                        + Words.list(
                                riders.stream()
                                        .map(rider -> rider.origin().title())
                                        .toList(),
                                "and")
                        + ", so the sphere can never be at rest in its fluid. Give a duration, and read the simulation."
                : "no steady spin lies within 45° of it. Give a duration, and read the simulation.";
    }

    private String statedTimeConstant() {
        double real = figures.number("nutation_time_constant_s");
        return dynamics.all(Dissipation.class).stream()
                .mapToDouble(loss -> loss.timeConstant().in(craft))
                .filter(stated -> figures.has("stability") && !(Math.abs(real / stated - 1) <= NOTABLE))
                .mapToObj(
                        stated -> " The time constant differs from the stated one, " + Words.duration(stated)
                                + ", which holds only for the major or the minor axis of a craft with no other parts, and while it is longer than a nutation period.")
                .collect(joining());
    }
}
