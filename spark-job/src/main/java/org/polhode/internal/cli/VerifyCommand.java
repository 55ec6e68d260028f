package org.polhode.internal.cli;

import java.util.concurrent.Callable;
import org.polhode.internal.analysis.Verification;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.job.Spark;
import org.polhode.internal.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code polhode verify}. */
@Command(
        name = "verify",
        description = "Check every file, and integrate a sample of rows again with Hipparchus.",
        sortOptions = false,
        footer = {
            "",
            "Exits with 1 on damage or disagreement.",
            "",
            "Example:",
            "  polhode verify results/plane --rows 1000"
        })
final class VerifyCommand implements Callable<Integer> {
    private static final int MOST_ROWS = 100_000;

    @ParentCommand
    Main main;

    @Parameters(paramLabel = "DIR", description = "The results folder.")
    String folder;

    @Option(names = "--rows", paramLabel = "N", description = "How many rows to integrate again. Default: 200.")
    String rows = "200";

    @Option(
            names = "--time-limit",
            paramLabel = "T",
            description = "How long to spend on those rows, such as 10min. Default: 1min.")
    String timeLimit = "1 min";

    @Mixin
    SparkOptions sparkOptions;

    @Override
    public Integer call() {
        int count = (int) new Scalar(Place.of("--rows"), rows).whole(1, MOST_ROWS);
        double seconds = seconds();
        try (Spark spark = sparkOptions.spark()) {
            Results results = Results.open(spark.folder(folder));
            results.shortfall().ifPresent(main.console::warn);
            results.drift().ifPresent(main.console::warn);
            return new Verification(spark, results, main.console::print).run(count, seconds, line -> {
                        main.console.flush();
                        main.console.warn(line);
                    })
                    ? Main.DONE
                    : Main.FAILED;
        }
    }

    private double seconds() {
        Scalar text = new Scalar(Place.of("--time-limit"), timeLimit);
        Measure limit = Measure.read(text, Dimension.TIME);
        if (limit.base() != TimeBase.SECONDS || limit.value() <= 0) {
            throw text.place()
                    .error(text.describe() + " is not a positive time on the clock. Write one, such as 10min.");
        }
        return limit.value();
    }
}
