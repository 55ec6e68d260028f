package org.polhode.internal.report;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.types.DataTypes;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.analysis.Variable;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Tally;

/** Maps of the labels that differ between rows: over the inertia plane where theory has lines on it, and else over the inputs that matter. */
final class StabilityMaps {
    private StabilityMaps() {}

    /** The list is filled as the survey runs. */
    static List<PageData> of(Survey survey, Tally tally) {
        Samples samples = survey.samples;
        List<Layer> layers = new ArrayList<>();
        if (samples.has("stability") && isMixed(tally, Field.STABILITY)) {
            layers.add(Layer.ofLabels(
                    "Theory: the linear verdict",
                    survey.scan,
                    col("stability"),
                    Field.STABILITY.column().labels()));
        }
        if (samples.has("outcome") && isMixed(tally, Field.OUTCOME) && tally.count(Field.OUTCOME, "held") > 0) {
            layers.add(Layer.ofShare(
                    "Simulation: the share that held [%]",
                    new Variable(survey.scan.column(col("outcome").equalTo("held")))));
        }
        if (samples.has("precession") && isMixed(tally, Field.PRECESSION)) {
            layers.add(Layer.ofLabels(
                    "Precession at the start",
                    survey.scan,
                    col("precession"),
                    Field.PRECESSION.column().labels()));
        }
        ending(survey).ifPresent(layers::add);
        Optional<InertiaPlane> plane = layers.isEmpty() ? Optional.empty() : InertiaPlane.of(samples, survey.scan);
        List<PageData> maps = new ArrayList<>();
        survey.afterFirstPass(() -> {
            layers.removeIf(layer -> !survey.extents().varies(layer.variable().column()));
            if (plane.filter(found -> survey.extents().varies(found.x().column())
                            && survey.extents().varies(found.y().column()))
                    .isPresent()) {
                layers.forEach(layer -> survey.map(
                        plane.get().x(), plane.get().y(), layer, plane.get().boundaries(), samples.count(), maps::add));
            } else {
                layers.forEach(layer -> survey.rank(
                        layer.variable(), drivers -> survey.map(drivers, layer, samples.count(), maps::add)));
            }
        });
        return maps;
    }

    private static boolean isMixed(Tally tally, Field field) {
        return field.column().labels().stream()
                        .filter(label -> tally.count(field, label) > 0)
                        .count()
                > 1;
    }

    /** Which way up a craft that loses energy ends. */
    private static Optional<Layer> ending(Survey survey) {
        Dynamics dynamics = survey.samples.study().dynamics();
        List<String> rates = List.of("wx_final_rad_s", "wy_final_rad_s", "wz_final_rad_s");
        if (!dynamics.any(Effect.Trait.DISSIPATES)
                || dynamics.hasOutsideTorque()
                || !rates.stream().allMatch(survey.samples::has)) {
            return Optional.empty();
        }
        org.apache.spark.sql.Column fastest =
                greatest(rates.stream().map(name -> abs(col(name))).toArray(org.apache.spark.sql.Column[]::new));
        org.apache.spark.sql.Column ending = lit(null).cast(DataTypes.StringType);
        for (String name : rates) {
            String axis = name.substring(1, 2);
            ending = when(
                            abs(col(name)).equalTo(fastest),
                            when(col(name).lt(0), "−" + axis).otherwise("+" + axis))
                    .otherwise(ending);
        }
        return Optional.of(Layer.ofLabels(
                "At the end: the axis and sense of the fastest rate",
                survey.scan,
                ending,
                List.of("+x", "−x", "+y", "−y", "+z", "−z")));
    }
}
