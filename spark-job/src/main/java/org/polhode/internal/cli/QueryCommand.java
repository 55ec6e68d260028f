package org.polhode.internal.cli;

import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.polhode.internal.analysis.Sql;
import org.polhode.internal.input.Place;
import org.polhode.internal.job.Spark;
import org.polhode.internal.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code polhode query}. */
@Command(
        name = "query",
        description = "Run Spark SQL over a results folder, whose rows are the view \"samples\".",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  polhode query results/plane \"SELECT outcome, count(*) FROM samples GROUP BY ALL\"",
            "  polhode query results/plane \"DESCRIBE samples\""
        })
final class QueryCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(index = "0", paramLabel = "DIR", description = "The results folder.")
    String folder;

    @Parameters(index = "1", paramLabel = "SQL", description = "The query.")
    String sql;

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "Default: table, which rounds to 7 digits.")
    RowPrinter.Format format = RowPrinter.Format.TABLE;

    @Mixin
    SparkOptions sparkOptions;

    @Override
    public Integer call() {
        Place place = Place.of("SQL");
        if (sql.isBlank()) {
            throw place.error("the query is empty. Write one, such as \"SELECT * FROM samples LIMIT 10\".");
        }
        try (Spark spark = sparkOptions.spark()) {
            Results results = Results.open(spark.folder(folder));
            results.shortfall().ifPresent(main.console::warn);
            SparkSession session = spark.session();
            return Sql.blaming(place, () -> {
                Sql.rows(session, results).createOrReplaceTempView(Sql.SAMPLES);
                QueryOutput.print(session.sql(sql), format, main.console.out());
                return Main.DONE;
            });
        }
    }
}
