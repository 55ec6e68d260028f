package org.polhode.internal.analysis;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.nanvl;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.study.Limit;
import org.polhode.internal.study.Requirement;

/** A requirement as columns of numbers. Its text is only ever parsed as one expression, and never pasted into a query. */
public final class Condition {
    /** The result on a row where the condition is null. */
    static final double UNDECIDED = -1;

    /** A column, or its size, against a number, anywhere in a condition: which way is worse is then plain. */
    private static final Pattern COMPARISON =
            Pattern.compile("(?i)(abs\\( *([a-z]\\w*) *\\)|\\b([a-z]\\w*)) *([<>])=? *[-+.\\d]");

    private final Requirement requirement;
    private final Dataset<Row> rows;
    private final Optional<Limit> limit;

    /** What ranks the rows: the limit, or else the first comparison in the condition, or else the largest angle. */
    private final Limit ranking;

    /** The rows are needed only for their columns. */
    public Condition(Requirement requirement, Dataset<Row> rows) {
        this(requirement, rows, Optional.empty());
    }

    private Condition(Requirement requirement, Dataset<Row> rows, Optional<Limit> watched) {
        this.requirement = requirement;
        this.rows = rows;
        this.limit = Limit.parse(requirement.holds()).filter(parsed -> isNumber(parsed.quantity()));
        this.ranking = watched.or(() -> limit)
                .or(() -> COMPARISON
                        .matcher(requirement.holds())
                        .results()
                        .map(found -> new Limit(found.group(1), found.group(4).equals("<"), true, Double.NaN))
                        .filter(found -> isNumber(found.column()))
                        .findFirst())
                .or(() -> Stream.of("pointing_max_deg", "nutation_max_deg")
                        .filter(this::has)
                        .findFirst()
                        .map(angle -> new Limit(angle, true, true, Double.NaN)))
                .orElse(new Limit("id", false, true, Double.NaN));
    }

    /** One that every row passes, and that ranks the rows by a column. */
    public static Condition watching(String column, boolean isHighWorse, Dataset<Row> rows) {
        Place place = Place.of(column);
        return new Condition(
                new Requirement(column, "true", place, 0.5, 0.5, place, 0.95, List.of()),
                rows,
                Optional.of(new Limit(column, isHighWorse, true, Double.NaN)));
    }

    private boolean has(String column) {
        return List.of(rows.columns()).contains(column);
    }

    private boolean isNumber(String expression) {
        try {
            StructField[] fields = Sql.blaming(
                    requirement.place(),
                    () -> rows.select(expr(expression)).schema().fields());
            return fields.length == 1 && fields[0].dataType() instanceof NumericType;
        } catch (BadInput e) {
            return false;
        }
    }

    public Requirement requirement() {
        return requirement;
    }

    /** Present if the whole condition is a number against a limit. */
    public Optional<Limit> limit() {
        return limit;
    }

    /** Its value is NaN unless it is the condition's own limit. */
    public Limit ranking() {
        return ranking;
    }

    Column isStatus(String label) {
        return (has("status") ? col("status") : lit("ok")).equalTo(label);
    }

    /** 1 for a pass, 0 for a failure, null for an unphysical row, or {@link #UNDECIDED}. It is evaluated only on rows that are ok. */
    Column result() {
        return when(isStatus("ok"), coalesce(expr(requirement.holds()).cast(DataTypes.DoubleType), lit(UNDECIDED)))
                .when(isStatus("failed"), 0.0);
    }

    /** Larger the worse a row is. To SQL, NaN is above every number. */
    Column severity() {
        Column infinity = lit(Double.POSITIVE_INFINITY);
        return when(
                        isStatus("ok"),
                        nanvl(expr(ranking.quantity()).cast(DataTypes.DoubleType), infinity)
                                .multiply(ranking.sign()))
                .when(isStatus("failed"), infinity);
    }

    /** A hash of the row's group. The hash skips nulls, so each column also says whether it is one. */
    Column group() {
        return Scan.hashOf(requirement.byColumns().stream()
                .flatMap(name -> Stream.of(col(name), col(name).isNull()))
                .toArray(Column[]::new));
    }
}
