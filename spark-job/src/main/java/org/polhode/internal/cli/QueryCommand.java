package org.polhode.internal.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Script;
import org.polhode.internal.analysis.Sql;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TextFile;
import org.polhode.internal.input.Words;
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
        description =
                "Run Spark SQL over results. A folder's rows are the view \"samples\"; those of NAME=DIR are the view NAME.",
        customSynopsis = "polhode query [OPTIONS] [[NAME=]DIR...] (SQL | --file FILE)",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  polhode query results/plane \"SELECT outcome, count(*) FROM samples GROUP BY ALL\"",
            "  polhode query results/plane --file questions.sql --format csv",
            "  polhode query old=results/a new=results/b \"SELECT count_if(old.outcome <> new.outcome) FROM old JOIN new USING (id)\""
        })
final class QueryCommand implements Callable<Integer> {
    private static final Pattern NAMED = Pattern.compile("([A-Za-z_]\\w*)=(.+)");
    private static final int MOST_MEGABYTES = 1;

    @ParentCommand
    Main main;

    @Parameters(
            paramLabel = "[NAME=]DIR... SQL",
            description = "The results folders, then the SQL. Statements are separated by semicolons.")
    List<String> arguments = new ArrayList<>();

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "A file of SQL, in place of the last argument.")
    @Nullable
    Path file;

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "Default: table, which rounds to 7 digits.")
    RowPrinter.Format format = RowPrinter.Format.TABLE;

    @Mixin
    SparkOptions sparkOptions;

    @Override
    public Integer call() {
        List<Script.Statement> statements = readStatements();
        try (Spark spark = sparkOptions.spark()) {
            Map<String, Results> views =
                    openFolders(spark, arguments.subList(0, arguments.size() - (file == null ? 1 : 0)));
            SparkSession session = spark.session();
            views.forEach((name, results) ->
                    Sql.blaming(Place.of(results.folder().name()), () -> Sql.view(session, name, results)));
            QueryOutput output = new QueryOutput(format, main.console.out());
            for (Script.Statement statement : statements) {
                Sql.blaming(statement.place(), () -> output.print(session.sql(statement.text())));
            }
            return Main.DONE;
        }
    }

    private List<Script.Statement> readStatements() {
        String last = arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1);
        if (file == null && last.matches("[^\\n]{1,200}\\.sql") && new File(last).isFile()) {
            file = Path.of(arguments.remove(arguments.size() - 1));
        }
        if (file != null) {
            return Script.split(TextFile.read(file, MOST_MEGABYTES), Place.of(file.toString()));
        }
        boolean lastIsFolder = !last.matches("(?s).*\\s.*") && arguments.size() == 1;
        return Script.split(lastIsFolder || new File(last).isDirectory() ? "" : last, Place.of("SQL"));
    }

    private Map<String, Results> openFolders(Spark spark, List<String> folders) {
        Map<String, Results> views = new LinkedHashMap<>();
        for (String argument : folders) {
            Matcher named = NAMED.matcher(argument);
            boolean hasName = named.matches() && !new File(argument).exists();
            String name = hasName ? named.group(1).toLowerCase(Locale.ROOT) : Sql.SAMPLES;
            if (views.containsKey(name)) {
                throw Place.of(Words.printable(argument))
                        .error(
                                "the view " + Words.quote(name) + " is already taken."
                                        + " Give each folder a name of its own, as in old=results/a new=results/b, and put the SQL in quotes.");
            }
            Results results = Results.open(spark.folder(hasName ? named.group(2) : argument));
            results.shortfall().ifPresent(main.console::warn);
            views.put(name, results);
        }
        return views;
    }
}
