package org.polhode.internal.analysis;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.sum;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.polhode.internal.decision.Evidence;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.ComputedRows;
import org.polhode.internal.job.Spark;
import org.polhode.internal.quantity.Distribution;
import org.polhode.internal.results.Schemas;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Tally;

/** Judges a study's requirements.  */
public final class Requirements {
    private Requirements() {}

    /** Refuses a condition that cannot be judged on these columns, before any row exists. */
    public static void check(SparkSession session, Study study, List<String> columns) {
        Dataset<Row> written = Sql.empty(session, Columns.named(study, columns));
        for (Requirement requirement : study.requirements()) {
            Place place = requirement.place();
            if (!isCondition(written, requirement)
                    && isCondition(Sql.empty(session, Columns.available(study)), requirement)) {
                throw place.error(Words.quote(requirement.holds())
                        + " uses a column that is not among the study's columns. Add it there.");
            }
            check(requirement, written);
            requirement.by().forEach(name -> checkGroups(study, name, columns));
        }
    }

    /** The rows are needed only for their columns. */
    public static void check(Requirement requirement, Dataset<Row> rows) {
        Place place = requirement.place();
        StructField[] fields = Sql.blaming(
                place, () -> rows.select(expr(requirement.holds())).schema().fields());
        if (fields.length != 1
                || !fields[0].dataType().equals(DataTypes.BooleanType)
                || !isCondition(rows, requirement)) {
            throw place.error(Words.quote(requirement.holds())
                    + " is not true or false of one row. Write a condition, such as \"nutation_max_deg < 5\".");
        }
        if (isCondition(rows.sparkSession().emptyDataFrame(), requirement)) {
            throw place.error(
                    Words.quote(requirement.holds())
                            + " names no column, so it says nothing of a row. Write a condition, such as \"nutation_max_deg < 5\".");
        }
    }

    private static void checkGroups(Study study, Scalar name, List<String> columns) {
        String column = name.text().strip().toLowerCase(Locale.ROOT);
        List<String> designs = Designs.columns(study);
        String remedy = designs.isEmpty()
                ? " Name a column with few values, such as that of a grid or a choice."
                : " The designs differ in " + Words.list(designs, "and") + ".";
        if (!columns.contains(column)) {
            throw name.place()
                    .error(name.describe() + " is not among the study's columns." + Words.didYouMean(column, columns)
                            + remedy);
        }
        if (study.drawn().stream()
                .anyMatch(drawn -> drawn.column().equals(column)
                        && drawn.hasSpread()
                        && !(drawn.distribution() instanceof Distribution.Choice))) {
            throw name.place()
                    .error(name.describe() + " is drawn at random, so every row would be a group of its own." + remedy);
        }
    }

    /** Refuses a condition that is null, or cannot be computed, on some rows. Each has the study's columns and then its id. */
    public static void rehearse(SparkSession session, Study study, List<Row> rows) {
        String id = "row number";
        Dataset<Row> tried = session.createDataFrame(
                        rows, Schemas.spark(Columns.selected(study)).add(id, DataTypes.LongType))
                .where(col("status").equalTo("ok"));
        for (Requirement requirement : study.requirements()) {
            List<Row> undecided = Sql.blaming(
                    requirement.place(),
                    () -> tried.where(expr(requirement.holds()).isNull()).collectAsList());
            if (!undecided.isEmpty()) {
                Row first = undecided.get(0);
                throw undecided(
                        requirement,
                        Words.count(undecided.size()) + " of the " + Words.count(rows.size(), "row") + " tried",
                        first,
                        first.getLong(first.fieldIndex(id)),
                        "");
            }
        }
    }

    private static boolean isCondition(Dataset<Row> rows, Requirement requirement) {
        try {
            return isCondition(
                    rows, Sql.blaming(requirement.place(), () -> expr(requirement.holds())), requirement.place());
        } catch (BadInput e) {
            return false;
        }
    }

    static boolean isCondition(Dataset<Row> rows, Column condition, Place place) {
        try {
            Sql.blaming(place, () -> rows.where(condition).schema());
            return true;
        } catch (BadInput e) {
            return false;
        }
    }

    /** The tally is of the same rows. */
    public static List<Judgement> judge(Samples samples, Tally tally) {
        Scan scan = new Scan(samples.all());
        List<Assessment> assessments =
                assess(samples, tally, scan, Optional.of(new Sensitivity(scan, samples.count(), samples.inputs())));
        run(scan, samples.all(), samples.study());
        return assessments.stream()
                .flatMap(assessment -> assessment.judgements().values().stream())
                .toList();
    }

    /** Runs a scan that evaluates a study's requirements, and names the one that cannot be computed, if any. */
    public static void run(Scan scan, Dataset<Row> rows, Study study) {
        Place place =
                study.document().find("requirements").orElse(study.document()).place();
        try {
            Sql.blaming(place, () -> {
                scan.run();
                return scan;
            });
        } catch (BadInput e) {
            for (Requirement requirement : e.getCause() == null ? List.<Requirement>of() : study.requirements()) {
                Sql.blaming(
                        requirement.place(),
                        () -> rows.agg(sum(new Condition(requirement, rows).result()))
                                .first());
            }
            throw e;
        }
    }

    /** A study's rows, with the columns that its requirements need. */
    public static Dataset<Row> computed(Spark spark, Study study) {
        List<String> texts = new ArrayList<>(List.of("id"));
        study.requirements().forEach(requirement -> texts.add(requirement.holds() + " " + requirement.byColumns()));
        return new ComputedRows(spark, study, ComputedRows.mentionedIn(study, texts)).ofStudy();
    }

    /** The id of the row that misses a requirement by most, or passes it by least. */
    public static long worstId(Dataset<Row> rows, Study study, Requirement requirement) {
        Scan scan = new Scan(rows);
        GroupCounts counts = scan.ask(
                new GroupCounts(new Condition(requirement, rows), scan),
                counted -> Assessment.check(counted, requirement, rows, ""));
        run(scan, rows, study);
        return (long) counts.groups().stream()
                .flatMap(group -> group.worst().stream())
                .min(counts::compare)
                .orElseThrow(() -> requirement
                        .place()
                        .error("no row is physical, so none is the worst. See the sweep's summary."))[Scan.ID];
    }

    /** The names of those that a sweep would not show to be met. Nothing is stored. */
    public static Set<String> unmet(Spark spark, Study study) {
        Dataset<Row> rows = computed(spark, study);
        Scan scan = new Scan(rows);
        Set<String> unmet = new LinkedHashSet<>();
        for (Requirement requirement : study.requirements()) {
            scan.ask(new GroupCounts(new Condition(requirement, rows), scan), counts -> {
                Assessment.check(counts, requirement, rows, "");
                List<GroupCounts.Counts> judged = counts.groups().stream()
                        .filter(group -> group.judged() > 0)
                        .toList();
                if (judged.isEmpty()
                        || judged.stream()
                                .anyMatch(group -> group.evidence(requirement).verdict() != Evidence.Verdict.MET)) {
                    unmet.add(requirement.name());
                }
            });
        }
        run(scan, rows, study);
        return unmet;
    }

    /** They are complete once the scan has run. */
    public static List<Assessment> assess(Samples samples, Tally tally, Scan scan, Optional<Sensitivity> sensitivity) {
        List<Requirement> requirements = samples.study().requirements();
        if (!requirements.isEmpty() && !samples.has("status") && tally.count(Field.STATUS, "ok") < samples.count()) {
            throw requirements
                    .get(0)
                    .place()
                    .error("some rows are unphysical or failed, and the results have no status column to tell which."
                            + " Sweep again with --overwrite, which now writes it.");
        }
        return requirements.stream()
                .map(requirement -> new Assessment(samples, requirement, scan, sensitivity))
                .toList();
    }

    static BadInput undecided(Requirement requirement, String rows, Row row, long id, String more) {
        List<String> columns = List.of(row.schema().fieldNames());
        String column = Pattern.compile("\\w+")
                .matcher(requirement.holds().toLowerCase(Locale.ROOT))
                .results()
                .map(word -> word.group())
                .filter(word -> columns.contains(word) && row.isNullAt(row.fieldIndex(word)))
                .findFirst()
                .orElse("(" + requirement.holds() + ")");
        return requirement
                .place()
                .error(Words.quote(requirement.holds()) + " is null, neither true nor false, on "
                        + rows
                        + ", such as row " + id + ". Say what null means there, as in \""
                        + Words.printable(column + " IS NULL OR " + requirement.holds())
                        + "\"." + more);
    }
}
