package org.polhode.internal.analysis;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.results.Schemas;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Tally;

/** Judges a study's requirements. A condition is only ever parsed as one expression, and never pasted into a query. */
public final class Requirements {
    private static final int WORST_ROWS = 3;
    /** A column, or its size, against a limit: which way is worse is then plain. */
    private static final Pattern LIMIT =
            Pattern.compile("(?i)(abs\\( *([a-z]\\w*) *\\)|\\b([a-z]\\w*)) *([<>])=? *[-+.\\d]");

    private static final String KEPT = " The results are kept: to judge them, run the sweep again without --overwrite.";

    private final Samples samples;
    private final Column isOk;
    private final Column isFailed;

    private Requirements(Samples samples) {
        this.samples = samples;
        Column status = samples.has("status") ? col("status") : lit("ok");
        this.isOk = status.equalTo("ok");
        this.isFailed = status.equalTo("failed");
    }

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
            StructField[] fields = Sql.blaming(
                    place,
                    () -> written.select(expr(requirement.holds())).schema().fields());
            if (fields.length != 1
                    || !fields[0].dataType().equals(DataTypes.BooleanType)
                    || !isCondition(written, requirement)) {
                throw place.error(Words.quote(requirement.holds())
                        + " is not true or false of one row. Write a condition, such as \"nutation_max_deg < 5\".");
            }
            if (isCondition(session.emptyDataFrame(), requirement)) {
                throw place.error(
                        Words.quote(requirement.holds())
                                + " names no column, so it says nothing of a row. Write a condition, such as \"nutation_max_deg < 5\".");
            }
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
            Sql.blaming(
                    requirement.place(),
                    () -> rows.where(expr(requirement.holds())).schema());
            return true;
        } catch (BadInput e) {
            return false;
        }
    }

    /** The tally is of the same rows. */
    public static List<Judgement> judge(Samples samples, Tally tally) {
        List<Requirement> requirements = samples.study().requirements();
        if (!requirements.isEmpty() && !samples.has("status") && tally.count(Field.STATUS, "ok") < samples.count()) {
            throw requirements
                    .get(0)
                    .place()
                    .error("some rows are unphysical or failed, and the results have no status column to tell which."
                            + " Sweep again with --overwrite, which now writes it.");
        }
        Requirements judge = new Requirements(samples);
        List<Evidence> evidence = requirements.stream().map(judge::weigh).toList();
        List<Column> passing = requirements.stream()
                .map(requirement -> judge.passes(requirement).cast(DataTypes.IntegerType))
                .toList();
        boolean anyMixed = evidence.stream().anyMatch(counts -> counts.passes() > 0 && counts.failures() > 0);
        List<List<Sensitivity.Share>> drivers =
                Sensitivity.of(samples.physical(), samples.count(), anyMixed ? samples.inputs() : List.of(), passing);
        return IntStream.range(0, requirements.size())
                .mapToObj(i -> new Judgement(
                        requirements.get(i),
                        evidence.get(i),
                        tally.count(Field.STATUS, "failed"),
                        tally.count(Field.STATUS, "unphysical"),
                        judge.worst(requirements.get(i)),
                        drivers.get(i)))
                .toList();
    }

    /** The condition is evaluated only on rows that are ok. */
    private Column passes(Requirement requirement) {
        return when(isOk, expr(requirement.holds())).otherwise(false);
    }

    private Evidence weigh(Requirement requirement) {
        Column passes = passes(requirement);
        Row counts = Sql.blaming(
                requirement.place(),
                () -> samples.physical()
                        .agg(
                                count(lit(1)),
                                count(when(passes, 1)),
                                count(when(passes.isNull(), 1)),
                                min(when(passes.isNull(), col("id"))))
                        .first());
        if (counts.getLong(2) > 0) {
            Row first =
                    samples.all().where(col("id").equalTo(counts.getLong(3))).first();
            throw undecided(requirement, Words.count(counts.getLong(2), "row"), first, counts.getLong(3), KEPT);
        }
        return new Evidence(
                counts.getLong(1),
                counts.getLong(0) - counts.getLong(1),
                requirement.probability(),
                requirement.confidence());
    }

    private static BadInput undecided(Requirement requirement, String rows, Row row, long id, String more) {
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

    private List<Judgement.Case> worst(Requirement requirement) {
        Optional<MatchResult> limit = LIMIT.matcher(requirement.holds())
                .results()
                .filter(found -> samples.has(columnOf(found)))
                .findFirst();
        String shown =
                limit.map(Requirements::columnOf).or(samples::maximumAngle).orElse("id");
        Column measure = limit.filter(found -> found.group(2) != null).isPresent() ? abs(col(shown)) : col(shown);
        boolean lowIsWorse = limit.map(found -> found.group(4).equals(">")).orElse(shown.equals("id"));
        return Sql.blaming(
                        requirement.place(),
                        () -> samples.physical()
                                .orderBy(
                                        passes(requirement),
                                        lowIsWorse ? measure.asc_nulls_last() : measure.desc_nulls_last(),
                                        col("id"))
                                .select(col("id"), passes(requirement), isFailed, col(shown))
                                .takeAsList(WORST_ROWS))
                .stream()
                .map(row -> new Judgement.Case(row.getLong(0), describe(row, shown)))
                .toList();
    }

    private static String columnOf(MatchResult limit) {
        return Objects.requireNonNullElse(limit.group(2), limit.group(3)).toLowerCase(Locale.ROOT);
    }

    private static String describe(Row row, String shown) {
        if (row.getBoolean(2)) {
            return "its simulation failed";
        }
        String value = row.get(3) instanceof Double number
                ? Words.figure(number, 5)
                : Words.printable(String.valueOf(row.get(3)));
        return (row.getBoolean(1) ? "passes" : "fails") + (shown.equals("id") ? "" : ", " + shown + " " + value);
    }
}
