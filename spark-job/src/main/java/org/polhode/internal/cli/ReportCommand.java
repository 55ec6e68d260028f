package org.polhode.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.analysis.Sql;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.job.Spark;
import org.polhode.internal.report.HtmlPage;
import org.polhode.internal.report.ReportPage;
import org.polhode.internal.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code polhode report}. */
@Command(
        name = "report",
        description = "Write one self-contained HTML page on a results folder.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  polhode report results/plane",
            "  polhode report results/wheel --x rotor_momentum_n_m_s --y izz_kg_m2 --out wheel.html"
        })
final class ReportCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(paramLabel = "DIR", description = "The results folder.")
    String folder;

    @Option(names = "--out", paramLabel = "FILE", description = "Default: DIR/_report.html.")
    @Nullable
    Path out;

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            description = "With --y, map these two columns in place of the inertia plane.")
    @Nullable
    String x;

    @Option(names = "--y", paramLabel = "COLUMN", description = "The map's other axis.")
    @Nullable
    String y;

    @Mixin
    SparkOptions sparkOptions;

    @Override
    public Integer call() throws IOException {
        if ((x == null) != (y == null)) {
            throw Place.of(x == null ? "--y" : "--x").error("a map has two axes. Give both --x and --y.");
        }
        List<Scalar> axes = x == null || y == null
                ? List.of()
                : List.of(new Scalar(Place.of("--x"), x), new Scalar(Place.of("--y"), y));
        OutputFile file = out == null ? null : new OutputFile(out, HtmlPage.SIGNATURE);
        try (Spark spark = sparkOptions.spark()) {
            Results results = Results.open(spark.folder(folder));
            results.shortfall().ifPresent(main.console::warn);
            String page = Sql.blaming(
                    Place.of(folder),
                    () -> new ReportPage(
                                    new Samples(spark.session(), results),
                                    results.readTally(),
                                    words -> Shell.plainCommand(words))
                            .render(axes, main.console::warn));
            if (file == null) {
                results.folder().publish(Results.REPORT, page.getBytes(UTF_8));
            } else {
                file.write(writer -> writer.write(page));
            }
        }
        main.console.print(out == null ? folder.replaceFirst("/*$", "/") + Results.REPORT : out.toString());
        return Main.DONE;
    }
}
