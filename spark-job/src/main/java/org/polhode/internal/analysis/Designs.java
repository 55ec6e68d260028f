package org.polhode.internal.analysis;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.functions.avg;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.struct;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Label;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.table.CaseTable;

/** Names a study's designs, and finds the best and the worst among those that one verdict pools. */
public final class Designs {
    private static final int MOST_NAMES = 2;

    private Designs() {}

    /** As in "case_index 1 (name B)". */
    static String describe(Study study, Map<String, @Nullable Object> values) {
        String names = values.get("case_index") instanceof Long row && values.size() == 1
                ? namesOf(study, row.intValue())
                : "";
        return values.entrySet().stream()
                        .map(entry -> entry.getKey() + " "
                                + (entry.getValue() instanceof Double number
                                        ? Words.figure(number)
                                        : Words.printable(String.valueOf(entry.getValue()))))
                        .collect(joining(", "))
                + (names.isEmpty() ? "" : " (" + names + ")");
    }

    /** The same for a page: in words, and in the study's units. */
    public static String label(Samples samples, Map<String, @Nullable Object> values) {
        Study study = samples.study();
        return Columns.named(study, List.copyOf(values.keySet())).stream()
                .map(column -> {
                    Object value = values.get(column.name());
                    Label label = Label.of(study, column);
                    String names = column.name().equals("case_index") && value instanceof Long row
                            ? namesOf(study, row.intValue()).replace("\"", "")
                            : "";
                    if (value instanceof Number number && names.isEmpty()) {
                        return (label.title() + " " + Words.figure(number.doubleValue() * label.factor()) + " "
                                        + label.unit())
                                .strip();
                    }
                    return names.isEmpty() ? String.valueOf(value) : names;
                })
                .collect(joining(", "));
    }

    private static String namesOf(Study study, int row) {
        return study.table().orElseThrow().series().stream()
                .filter(series -> series.kind() == CaseTable.Kind.TEXT && !Double.isNaN(series.values()[row]))
                .limit(MOST_NAMES)
                .map(series -> Words.quote(series.labels().get((int) series.values()[row])))
                .collect(joining(", "));
    }

    /** The columns that tell one point of a grid or a table from another. */
    static List<String> columns(Study study) {
        return Stream.concat(
                        study.table().map(table -> "case_index").stream(),
                        study.gridAxes().stream().map(Quantity::column))
                .toList();
    }

    /** Empty unless the requirement pools several points that have several samples each. */
    public static List<String> extremes(Samples samples, Requirement requirement) {
        Study study = samples.study();
        if (!requirement.by().isEmpty() || study.points() == 1 || study.samples() == 1) {
            return List.of();
        }
        org.apache.spark.sql.Column result = new Condition(requirement, samples.all()).result();
        Row found = Sql.blaming(
                requirement.place(),
                () -> samples.physical()
                        .groupBy(col("id").mod(study.points()).as("point"))
                        .agg(avg(result).as("share"), count(lit(1)).as("judged"))
                        .agg(
                                max(struct(col("share"), col("point").multiply(-1), col("judged"))),
                                min(struct(col("share"), col("point"), col("judged"))))
                        .first());
        if (found.isNullAt(0)) {
            return List.of();
        }
        String advice =
                "For a verdict on each, add by: [" + String.join(", ", columns(study)) + "] to the requirement.";
        return found.getStruct(0).getDouble(0) == found.getStruct(1).getDouble(0)
                ? List.of(
                        "The same share passes at each of the " + Words.count(study.points(), "point") + ". " + advice)
                : List.of(
                        "Best of the " + Words.count(study.points(), "point") + ": "
                                + describe(study, found.getStruct(0)),
                        "Worst: " + describe(study, found.getStruct(1)),
                        advice);
    }

    private static String describe(Study study, Row point) {
        long judged = point.getLong(2);
        long passes = Math.round(point.getDouble(0) * (double) judged);
        return describe(study, Sweeper.row(study, Math.abs(point.getLong(1)), Columns.named(study, columns(study))))
                + ", where " + Summary.share(passes, judged) + " pass.";
    }
}
