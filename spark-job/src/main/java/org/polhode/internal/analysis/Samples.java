package org.polhode.internal.analysis;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.results.Plan;
import org.polhode.internal.results.Results;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;

/** A folder's rows in Spark, with the study that made them. The rows always have an id, even if none was written. */
public final class Samples {
    private final Results results;
    private final Study study;
    private final Dataset<Row> rows;

    public Samples(SparkSession session, Results results) {
        this(session, results, results.readStudy());
    }

    /** With the study as the user wrote it, whose places are the ones to name in messages. */
    public Samples(SparkSession session, Results results, Study study) {
        this.results = results;
        this.study = study;
        Dataset<Row> files = Sql.files(session, results);
        this.rows = has("id")
                ? files
                : files.withColumn("id", results.finishedRanges().isEmpty() ? lit(0L) : idFromPosition());
    }

    private org.apache.spark.sql.Column idFromPosition() {
        org.apache.spark.sql.Column range =
                functions.regexp_extract(col("_metadata.file_name"), "\\d+", 0).cast(DataTypes.LongType);
        org.apache.spark.sql.Column id = col("_metadata.row_index");
        long before = 0;
        for (Plan.Batch batch : results.manifest().plan().batches()) {
            id = id.plus(
                    least(greatest(range.minus(before), lit(0L)).multiply(batch.rowsPerRange()), lit(batch.rows())));
            before += batch.count();
        }
        return id;
    }

    public Results results() {
        return results;
    }

    public Study study() {
        return study;
    }

    public Dataset<Row> all() {
        return rows;
    }

    public Dataset<Row> physical() {
        return has("status") ? rows.where(col("status").notEqual("unphysical")) : rows;
    }

    public long count() {
        return results.manifest().plan().rowsIn(results.finishedRanges());
    }

    /** Whether the column was written. */
    public boolean has(String column) {
        return results.manifest().columns().contains(column);
    }

    public List<Column> columns() {
        return Columns.named(study, results.manifest().columns());
    }

    /** Empty for a plain number, and for a name that is no column. */
    public String unitOf(String column) {
        return columns().stream()
                .filter(written -> written.name().equals(column))
                .map(Column::unit)
                .findFirst()
                .orElse("");
    }

    /** The column of the largest watched angle, if it was written. */
    public Optional<String> maximumAngle() {
        return Stream.of(study.dynamics().hasOutsideTorque() ? "pointing_max_deg" : "nutation_max_deg")
                .filter(this::has)
                .findFirst();
    }

    /** The written columns of the quantities that differ between rows. */
    public List<String> inputs() {
        return study.quantities().stream()
                .filter(Quantity::hasSpread)
                .map(Quantity::column)
                .filter(this::has)
                .toList();
    }
}
