package org.polhode.internal.study;

import java.util.List;
import org.polhode.internal.effect.dissipation.Dissipation;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.quantity.Key;

/**
 * How a study's motion is computed.
 *
 * @param accuracy the relative error of a step
 * @param stepLimit the most steps that one sample may take
 */
public record Numerics(Method method, double accuracy, long stepLimit) {
    private static final double FINEST = 1e-15;
    private static final double COARSEST = 1e-6;

    static final Key METHOD = Key.label(
                    "method",
                    Words.labels(Method.values()),
                    "Averaged follows only the energy, for a long coast with dissipation alone")
            .orElse("integrate");
    static final Key ACCURACY = Key.plain(
                    "accuracy", Key.Form.VALUE, "The relative error of a step, from 1e-15 to 1e-6")
            .orElse("1e-13");
    static final Key STEP_LIMIT = Key.plain(
                    "step_limit",
                    Key.Form.WHOLE,
                    "The most steps that one sample may take before it becomes a failed row")
            .orElse("10,000,000");

    /** How a sample gets to the end of its duration. */
    public enum Method {
        INTEGRATE,
        AVERAGED
    }

    static Numerics read(Mapping study, Dynamics dynamics) {
        return new Numerics(
                study.findScalar("method")
                        .map(method -> readMethod(method, dynamics))
                        .orElse(Method.INTEGRATE),
                study.findScalar("accuracy").map(Numerics::readAccuracy).orElse(Settings.DEFAULT_TOLERANCE),
                study.findScalar("step_limit")
                        .map(limit -> limit.whole(1, Study.MOST_ROWS))
                        .orElse(Settings.DEFAULT_STEP_LIMIT));
    }

    private static Method readMethod(Scalar text, Dynamics dynamics) {
        Method method = text.oneOf(Method.class);
        if (method == Method.AVERAGED && !canAverage(dynamics)) {
            List<String> others = dynamics.effects().stream()
                    .filter(effect -> effect.stage() != Effect.Stage.HUB && !(effect instanceof Dissipation))
                    .map(effect -> effect.traits().contains(Effect.Trait.IDLE_AT_FIRST)
                            ? "the burns"
                            : effect.origin().title())
                    .distinct()
                    .toList();
            throw text.place()
                    .error("averaged needs dissipation as the only effect, and this study has "
                            + (others.isEmpty()
                                    ? "none. Add one, such as dissipation: {time_constant: 2 d},"
                                    : Words.list(others, "and") + ". Give the loss as dissipation alone,")
                            + " or use method: integrate.");
        }
        return method;
    }

    private static double readAccuracy(Scalar text) {
        double accuracy = Measure.read(text, Dimension.NUMBER).value();
        if (accuracy < FINEST || accuracy > COARSEST) {
            throw text.place()
                    .error(text.describe()
                            + " will not do. Write the relative error of a step, from 1e-15 to 1e-6, such as 1e-8.");
        }
        return accuracy;
    }

    public static boolean canAverage(Dynamics dynamics) {
        return dynamics.hasOneEffect() && !dynamics.all(Dissipation.class).isEmpty();
    }

    public Settings settings() {
        return Settings.standard(stepLimit).withTolerance(accuracy);
    }
}
