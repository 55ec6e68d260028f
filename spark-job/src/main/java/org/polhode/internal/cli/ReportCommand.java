package org.polhode.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Sql;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Spark;
import org.polhode.internal.report.ChosenMap;
import org.polhode.internal.report.HtmlPage;
import org.polhode.internal.report.ReportPage;
import org.polhode.internal.results.Folder;
import org.polhode.internal.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code polhode report}. */
@Command(
        name = "report",
        description = "Write one self-contained HTML page on a results folder, or on several side by side.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  polhode report results/plane",
            "  polhode report results/wheel --x rotor_momentum_n_m_s --y izz_kg_m2 --colour outcome",
            "  polhode report A=results/light B=results/heavy --out comparison.html"
        })
final class ReportCommand implements Callable<Integer> {
    private static final Pattern NAMED = Pattern.compile("([^=/:]+)=(.+)");
    private static final int MOST_FOLDERS = 6;

    @ParentCommand
    Main main;

    @Parameters(
            paramLabel = "[NAME=]DIR",
            arity = "1..*",
            description = "The results folder; or several, each with the name of its design.")
    List<String> folders = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Default: DIR/_report.html; for several folders, comparison.html.")
    @Nullable
    Path out;

    @Option(names = "--x", paramLabel = "COLUMN", description = "With --y, also draw a map over these two columns.")
    @Nullable
    String x;

    @Option(names = "--y", paramLabel = "COLUMN", description = "That map's other axis.")
    @Nullable
    String y;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "NAME",
            description = "The requirement or the column that colours that map.")
    @Nullable
    String colour;

    @Mixin
    SparkOptions sparkOptions;

    @Override
    public Integer call() throws IOException {
        if ((x == null) != (y == null)) {
            throw Place.of(x == null ? "--y" : "--x").error("a map has two axes. Give both --x and --y.");
        }
        ChosenMap chosen = new ChosenMap(
                x == null || y == null
                        ? List.of()
                        : List.of(new Scalar(Place.of("--x"), x), new Scalar(Place.of("--y"), y)),
                Optional.ofNullable(colour).map(name -> new Scalar(Place.of("--colour"), name)));
        Path target = out == null && folders.size() > 1 ? Path.of("comparison.html") : out;
        OutputFile file = target == null ? null : new OutputFile(target, HtmlPage.SIGNATURE);
        try (Spark spark = sparkOptions.spark()) {
            Map<String, Results> designs = open(spark);
            ReportPage page = new ReportPage(chosen, Shell::plainCommand, main.console::warn);
            designs.forEach((name, results) ->
                    Sql.blaming(Place.of(results.folder().name()), () -> {
                        page.add(designs.size() > 1 ? name : "", results, spark::session);
                        return page;
                    }));
            if (file == null) {
                Folder folder = designs.values().iterator().next().folder();
                folder.publish(Results.REPORT, page.render().getBytes(UTF_8));
                main.console.print(folder.name().replaceFirst("/*$", "/") + Results.REPORT);
            } else {
                file.write(writer -> writer.write(page.render()));
                main.console.print(String.valueOf(target));
            }
        }
        return Main.DONE;
    }

    private Map<String, Results> open(Spark spark) {
        if (folders.size() > MOST_FOLDERS) {
            throw Place.of("report")
                    .error(folders.size() + " folders are given, and a page compares " + MOST_FOLDERS
                            + " at most. For more designs, use a case table and by.");
        }
        Map<String, Results> designs = new LinkedHashMap<>();
        for (String argument : folders) {
            Matcher named = NAMED.matcher(argument);
            boolean hasName = named.matches() && !new File(argument).exists();
            Results results = Results.open(spark.folder(hasName ? named.group(2) : argument));
            results.shortfall().ifPresent(main.console::warn);
            if (designs.put(hasName ? named.group(1) : argument, results) != null) {
                throw Place.of(Words.printable(argument))
                        .error("this name is already taken. Give each folder its own, as in A=results/a B=results/b.");
            }
        }
        return designs;
    }
}
