package org.polhode.internal.analysis;

import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.results.Plan;
import org.polhode.internal.results.Results;
import org.polhode.internal.results.RunFailure;
import org.polhode.internal.results.Schemas;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;

/** Spark SQL over results, with its errors put in the user's terms. */
public final class Sql {
    /** The view that holds a folder's rows. */
    public static final String SAMPLES = "samples";

    private Sql() {}

    /** Offers a folder's rows under a name. Behind a filter, they are no table that an INSERT could overwrite. */
    public static Dataset<Row> view(SparkSession session, String name, Results results) {
        Dataset<Row> rows = files(session, results).where("true");
        rows.createOrReplaceTempView("`" + name + "`");
        return rows;
    }

    /** Only planned files are read, so a user's notes or copies in the folder change no answer. */
    static Dataset<Row> files(SparkSession session, Results results) {
        BitSet finished = results.finishedRanges();
        if (finished.isEmpty()) {
            return empty(
                    session,
                    Columns.named(results.readStudy(), results.manifest().columns()));
        }
        String folder = results.folder().forSpark();
        // Hadoop's search for wildcards cannot take a colon, and a name with a bracket is no pattern.
        DataFrameReader literal = session.read().option("__globPaths__", "false");
        if (results.holdsOnlyItsOwn()) {
            return literal.parquet(folder);
        }
        List<String> names = finished.stream().mapToObj(Plan::fileName).toList();
        String escaped = folder.replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
        // Without that search, Spark reads each of several paths that look like patterns once for every one of them.
        if (!escaped.equals(folder) && results.folder().uri().getPath().contains(":")) {
            return literal.option("pathGlobFilter", "{" + String.join(",", names) + "}")
                    .parquet(folder);
        }
        return session.read()
                .parquet(names.stream().map(name -> escaped + "/" + name).toArray(String[]::new));
    }

    static Dataset<Row> empty(SparkSession session, List<Column> columns) {
        return session.createDataFrame(List.<Row>of(), Schemas.spark(columns));
    }

    /** Runs SQL whose text is the user's, so that a mistake in it is bad input and anything else a failed run. */
    public static <T> T blaming(Place place, Callable<T> work) {
        try {
            return work.call();
        } catch (BadInput | RunFailure | UncheckedIOException | CancellationException e) {
            throw e;
        } catch (Exception e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInput bad) {
                    throw bad;
                }
                if (cause instanceof AnalysisException analysis) {
                    throw mistake(
                            place,
                            analysis.line().isDefined()
                                    ? (Integer) analysis.line().get()
                                    : 1,
                            analysis.getSimpleMessage(),
                            e);
                }
                // Class 22 is SQL's "data exception": a division by zero, say, or a bad cast.
                if (cause instanceof SparkThrowable spark
                        && Objects.toString(spark.getSqlState(), "").matches("(2[12]|42|P0).*")) {
                    throw mistake(place, 1, String.valueOf(cause.getMessage()), e);
                }
            }
            throw new RunFailure(
                    "The query failed: " + RunFailure.reason(e)
                            + ". If a file is damaged, \"polhode verify\" finds it.",
                    e);
        }
    }

    private static BadInput mistake(Place place, int line, String message, Exception cause) {
        String plain = message.strip()
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^\\[[A-Z_.0-9]+] ", "")
                .replaceFirst("(?: SQLSTATE: \\w+|; line \\d+|\\(line \\d+, pos).*", "");
        String remedy = plain.contains("table or view")
                ? " A folder's rows are the view \"samples\", unless it was given as NAME=DIR."
                : plain.contains("Did you mean") ? "" : " Correct the SQL.";
        return new BadInput(
                place.atLine(place.line() == 0 || !place.path().isEmpty() ? place.line() : place.line() + line - 1)
                        + ": " + Words.printable(plain) + remedy,
                cause);
    }
}
