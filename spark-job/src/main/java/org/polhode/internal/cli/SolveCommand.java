package org.polhode.internal.cli;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Requirements;
import org.polhode.internal.decision.BoundarySearch;
import org.polhode.internal.decision.Evidence;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Spark;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code polhode solve}. */
@Command(
        name = "solve",
        description = "Find the value of one quantity at which all requirements are just met.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  polhode solve datasets/studies/balance.yaml --for body.tolerances.products.within --between 0,1",
            "  polhode solve study.yaml --for spin.rate --between 5rpm,60rpm"
        })
final class SolveCommand implements Callable<Integer> {
    /** The confirmation has this many times the samples, so that it seldom has to move the value. */
    private static final int MORE_SAMPLES = 4;

    @ParentCommand
    Main main;

    @Option(
            names = "--for",
            required = true,
            paramLabel = "KEY",
            description = "The quantity's key path, such as spin.rate or body.tolerances.products.within.")
    String key;

    @Option(
            names = "--between",
            required = true,
            paramLabel = "A,B",
            description = "The range to search, with units as in a study.")
    String between;

    @Option(names = "--samples", paramLabel = "N", description = "In place of the study's samples.")
    @Nullable
    String samples;

    @Mixin
    QuestionOptions options;

    @Override
    public Integer call() {
        try (Spark spark = options.sparkOptions.spark()) {
            Study study = options.studyOptions.readToRun(options.source, samples, spark, main.console);
            SearchRange range = SearchRange.read(study, key.strip(), between);
            range.apply(study, range.high()).requireRandom("no requirement can be shown to hold with any confidence");
            checkRequirements(study);
            Requirements.check(
                    spark.session(),
                    study,
                    Columns.available(study).stream().map(Column::name).toList());
            if (range.kind().replacesSpread()) {
                main.console.warn(
                        range.key() + " varies in the study. Here it is held at each value in turn, with no spread.");
            }
            BoundarySearch search = new BoundarySearch(
                    range.low(), range.high(), range.kind().isWhole(), trial(spark, study, range, "Trying "));
            Study fresh =
                    study.with("seed", whole(study.seed() + 1)).with("samples", whole(MORE_SAMPLES * study.samples()));
            Optional<BoundarySearch.Boundary> boundary = search.confirm(trial(spark, fresh, range, "Confirming "));
            SolveOutput output = new SolveOutput(study, fresh, range, search, boundary);
            options.print(main.console, output.json(), output.text());
            return boundary.filter(BoundarySearch.Boundary::confirmed).isPresent() ? Main.DONE : Main.NOT_SHOWN;
        }
    }

    private static Scalar whole(long value) {
        return new Scalar(Place.of("the confirmation"), Long.toString(value));
    }

    private static void checkRequirements(Study study) {
        study.requireRequirements();
        for (Requirement requirement : study.requirements()) {
            long needed = new Evidence(0, 0, requirement.probability(), requirement.confidence())
                    .trialsIfNoMoreFail()
                    .orElse(Study.MOST_ROWS);
            if (needed > (requirement.by().isEmpty() ? study.rows() : study.samples())) {
                throw requirement
                        .probabilityPlace()
                        .error("even with no failure it takes " + Words.count(needed, "sample")
                                + " to show this, and the study has " + Words.count(study.samples())
                                + ". Add --samples " + 10 * needed + ", which leaves room for a few failures.");
            }
        }
    }

    private BoundarySearch.Trial trial(Spark spark, Study study, SearchRange range, String lead) {
        return value -> {
            Set<String> unmet = Requirements.unmet(spark, range.apply(study, value));
            main.console.warn(lead + range.kind().show(value) + ": "
                    + (unmet.isEmpty() ? "all met" : SolveOutput.names(unmet) + " not shown to be met"));
            return unmet;
        };
    }
}
