package org.polhode.internal.report;

import static org.apache.spark.sql.functions.col;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.polhode.internal.analysis.Variable;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Label;

/**
 * The map that the command line asks for.
 *
 * @param axes two columns, or none for the two inputs that matter most
 * @param colour a requirement or a column
 */
public record ChosenMap(List<Scalar> axes, Optional<Scalar> colour) {
    /** It is put in the data as the survey runs. */
    void addTo(Survey survey, List<Topic> topics, PageData data) {
        if (axes.isEmpty() && colour.isEmpty()) {
            return;
        }
        List<Axis> chosen = axes.stream()
                .map(name -> Axis.of(survey.samples, survey.scan, name.text(), name.place()))
                .toList();
        Supplier<Layer> wanted = colour.map(name -> layerOf(name, survey, topics))
                .orElse(() -> topics.stream()
                        .map(Topic::layer)
                        .filter(layer -> layer.kind() != Layer.Kind.COUNT)
                        .min(Comparator.comparing(Layer::kind))
                        .orElse(Layer.ROWS));
        survey.afterFirstPass(() -> {
            Layer asked = wanted.get();
            boolean varies = asked.kind() != Layer.Kind.COUNT
                    && survey.extents().varies(asked.variable().column());
            Layer layer = varies ? asked : Layer.ROWS;
            if (!varies && colour.isPresent()) {
                data.put(
                        "chosenNote",
                        Words.quote(colour.get().text()) + " is the same in every row, so it cannot colour a map.");
            }
            if (!chosen.isEmpty()) {
                survey.map(
                        chosen.get(0),
                        chosen.get(1),
                        layer,
                        "",
                        survey.samples.count(),
                        map -> data.put("chosen", map));
            } else if (varies) {
                survey.rank(
                        layer.variable(),
                        drivers -> survey.map(drivers, layer, survey.samples.count(), map -> data.put("chosen", map)));
            }
        });
    }

    private static Supplier<Layer> layerOf(Scalar name, Survey survey, List<Topic> topics) {
        List<String> requirements = survey.samples.study().requirements().stream()
                .map(Requirement::name)
                .toList();
        Optional<Topic> topic = topics.stream()
                .filter(own -> requirements.contains(name.text()) && own.name().equals(name.text()))
                .findFirst();
        if (topic.isPresent()) {
            return topic.get()::layer;
        }
        List<String> known = Stream.concat(
                        requirements.stream(), survey.samples.columns().stream().map(Column::name))
                .toList();
        Column column = survey.samples.columns().stream()
                .filter(written -> written.name().equalsIgnoreCase(name.text()))
                .findFirst()
                .orElseThrow(() -> name.place()
                        .error("these results have no requirement or column named " + name.describe() + "."
                                + Words.didYouMean(name.text(), known) + " They have "
                                + Words.printable(Words.list(known, "and")) + "."));
        Label label = survey.label(column.name());
        Layer layer = column.type() == Column.Type.STRING
                ? Layer.ofLabels(label.title(), survey.scan, col(column.name()), column.labels())
                : Layer.ofMean(label.heading(), new Variable(survey.scan.column(column.name())), label.factor());
        return () -> layer;
    }
}
