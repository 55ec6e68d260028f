package org.polhode.internal.analysis;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import java.util.function.LongConsumer;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.polhode.internal.decision.Points;
import org.polhode.internal.decision.Response;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.ComputedRows;
import org.polhode.internal.job.Spark;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Columns;

/** An SQL expression on a study's rows, evaluated on Spark at chosen points. Only its values come back to the driver. */
public final class SqlResponse implements Response {
    private final ComputedRows rows;
    private final String text;
    private final Column value;
    private final Place place;
    private final LongConsumer progress;
    private long evaluations;

    private SqlResponse(Spark spark, Study study, String text, Column value, Place place, LongConsumer progress) {
        this.rows = new ComputedRows(spark, study, ComputedRows.mentionedIn(study, List.of(text)));
        this.text = text;
        this.value = value;
        this.place = place;
        this.progress = progress;
    }

    /** A chosen point has no id. */
    public static Dataset<Row> columnsOf(Spark spark, Study study) {
        return Sql.empty(spark.session(), Columns.available(study)).drop("id");
    }

    /** The progress is told the count of evaluations so far. */
    public static SqlResponse ofSeverity(Spark spark, Study study, Condition condition, LongConsumer progress) {
        return new SqlResponse(
                spark,
                study,
                condition.ranking().quantity(),
                condition.severity(),
                condition.requirement().place(),
                progress);
    }

    /** Of a number, or of a condition as 0 or 1. */
    public static SqlResponse of(Spark spark, Study study, Scalar expression, LongConsumer progress) {
        Dataset<Row> empty = columnsOf(spark, study);
        Place place = expression.place();
        StructField[] fields = Sql.blaming(
                place, () -> empty.select(expr(expression.text())).schema().fields());
        if (fields.length != 1
                || !(fields[0].dataType() instanceof NumericType
                        || fields[0].dataType().equals(DataTypes.BooleanType))
                || !Requirements.isCondition(empty, expr(expression.text()).isNull(), place)) {
            throw place.error(
                    expression.describe()
                            + " is not a number or a condition on one row. Write one, such as nutation_max_deg or \"outcome = 'held'\".");
        }
        Column value = when(col("status").equalTo("ok"), expr(expression.text()).cast(DataTypes.DoubleType));
        return new SqlResponse(spark, study, expression.text(), value, place, progress);
    }

    @Override
    public double[] at(Points points) {
        List<Row> found = Sql.blaming(
                place,
                () -> rows.at(points).select(value, col("status").equalTo("ok")).collectAsList());
        if (found.stream().anyMatch(row -> row.isNullAt(0) && row.getBoolean(1))) {
            throw place.error(Words.quote(text)
                    + " is null on some cases. Say what null means there with coalesce, as in \"coalesce("
                    + Words.printable(text) + ", 1e9)\".");
        }
        evaluations += points.size();
        progress.accept(evaluations);
        return found.stream()
                .mapToDouble(row -> row.isNullAt(0) ? Double.NaN : row.getDouble(0))
                .toArray();
    }
}
