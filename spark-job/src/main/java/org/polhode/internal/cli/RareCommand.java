package org.polhode.internal.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Condition;
import org.polhode.internal.analysis.Requirements;
import org.polhode.internal.analysis.SqlResponse;
import org.polhode.internal.decision.Estimate;
import org.polhode.internal.decision.Evidence;
import org.polhode.internal.decision.FrozenCase;
import org.polhode.internal.decision.RareEvent;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Progress;
import org.polhode.internal.job.Spark;
import org.polhode.internal.study.InputSpace;
import org.polhode.internal.study.Limit;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code polhode rare}. */
@Command(
        name = "rare",
        description = "Estimate a probability of failure that is too small to count.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  polhode rare datasets/studies/balance.yaml --requirement wobble --save likeliest.yaml"
        })
final class RareCommand implements Callable<Integer> {
    private static final long MOST_EVALUATIONS = 1_000_000_000;
    private static final int MOST_INPUTS_SHOWN = 30;

    @ParentCommand
    Main main;

    @Option(
            names = "--requirement",
            paramLabel = "NAME",
            description = "One of the form \"expression < number\". Default: the study's only one.")
    @Nullable
    String name;

    @Option(names = "--evaluations", paramLabel = "N", description = "The most cases to compute. Default: 500000.")
    String evaluations = Long.toString(RareEvent.DEFAULT_EVALUATIONS);

    @Option(
            names = {"--save", "--out"},
            paramLabel = "FILE",
            description = "Write the likeliest failure as a study, to inspect or trace.")
    @Nullable
    Path save;

    @Mixin
    QuestionOptions options;

    @Override
    public Integer call() {
        long budget = new Scalar(Place.of("--evaluations"), evaluations)
                .whole(RareEvent.FEWEST_EVALUATIONS, MOST_EVALUATIONS);
        OutputFile file = save == null ? null : new OutputFile(save, FrozenCase.SIGNATURE);
        try (Spark spark = options.sparkOptions.spark()) {
            Study study = options.read(spark, main.console, null, "a failure is either certain or impossible");
            Requirement requirement = study.requirement(name, Place.of("--requirement"));
            RareEvent.Result result = estimate(spark, study, requirement, budget);
            Optional<FrozenCase> likeliest = result.likeliest().map(point -> new FrozenCase(study, point));
            List<String> notes = Stream.concat(doubt(result).stream(), QuestionOptions.pooling(study).stream())
                    .toList();
            if (file != null) {
                likeliest.ifPresentOrElse(
                        found -> file.write(out ->
                                out.write(found.toYaml(study.name() + ", likeliest failure of " + requirement.name()))),
                        () -> main.console.warn("No failure was found, so " + save + " was not written."));
            }
            options.print(
                    main.console,
                    new JsonObject()
                            .put("requirement", requirement.name())
                            .put("failure_probability", result.probability().value())
                            .put("lower", result.probability().lower())
                            .put("upper", result.probability().upper())
                            .put("evaluations", result.evaluations())
                            .put("verdict", result.verdict().words())
                            .put("converged", result.converged())
                            .put(
                                    "likeliest_failure",
                                    likeliest.map(FrozenCase::inputs).orElse(null))
                            .put("notes", notes),
                    text(requirement, result, notes, likeliest));
            return result.verdict() == Evidence.Verdict.MET ? Main.DONE : Main.NOT_SHOWN;
        }
    }

    private RareEvent.Result estimate(Spark spark, Study study, Requirement requirement, long budget) {
        if (!requirement.by().isEmpty()) {
            throw requirement
                    .by()
                    .get(0)
                    .place()
                    .error(
                            "rare gives one probability, and this requirement is judged for each design. Leave out by, and run it on one design at a time.");
        }
        if (Limit.parse(requirement.holds()).isEmpty()) {
            throw otherForm(requirement);
        }
        Dataset<Row> columns = SqlResponse.columnsOf(spark, study);
        Requirements.check(requirement, columns);
        Condition condition = new Condition(requirement, columns);
        Limit limit = condition.limit().orElseThrow(() -> otherForm(requirement));
        Progress progress = new ConsoleProgress(main.console);
        progress.begin(0, budget);
        try {
            RareEvent.Result result = RareEvent.estimate(
                    SqlResponse.ofSeverity(spark, study, condition, progress::update),
                    new InputSpace(study).dimension(),
                    limit.greatestSeverity(),
                    requirement.failure(),
                    requirement.confidence(),
                    budget,
                    study.seed());
            progress.update(budget);
            return result;
        } finally {
            progress.end();
        }
    }

    private static BadInput otherForm(Requirement requirement) {
        return requirement
                .place()
                .error(
                        Words.quote(requirement.holds())
                                + " is not of the form \"expression < number\", which rare needs to tell how near a case is to failing."
                                + " Write it so, such as \"nutation_max_deg < 5\". Two limits can be joined, as in \"greatest(nutation_max_deg / 5, wobble_deg / 2) < 1\".");
    }

    private static Optional<String> doubt(RareEvent.Result result) {
        if (result.converged()) {
            return Optional.empty();
        }
        return Optional.of(
                result.likeliest().isEmpty()
                        ? "The estimate did not converge: no failure was found, and there may be none. The upper bound is how far the search got."
                        : "The estimate did not converge, so rely only on its bounds. More --evaluations may help, or an expression that changes smoothly towards failure.");
    }

    private List<String> text(
            Requirement requirement, RareEvent.Result result, List<String> notes, Optional<FrozenCase> likeliest) {
        Estimate found = result.probability();
        List<String> lines = new ArrayList<>();
        lines.add("Requirement " + Words.quote(requirement.name()) + ": "
                + result.verdict().words());
        lines.add("  " + Words.printable(requirement.holds().strip().replace('\n', ' '))
                + " may fail with a probability of " + Words.figure(requirement.failure()));
        lines.add("  It fails with a probability of "
                + (result.converged()
                        ? Words.figure(found.value(), 3) + " (95% interval " + bound(found.lower(), RoundingMode.FLOOR)
                                + " to " + bound(found.upper(), RoundingMode.CEILING) + ")."
                        : "at least " + bound(found.lower(), RoundingMode.FLOOR) + " and at most "
                                + bound(found.upper(), RoundingMode.CEILING) + " (95% interval)."));
        lines.add("  " + Words.count(result.evaluations(), "case") + " were computed, in "
                + Words.count(result.levels(), "level") + " of subset simulation.");
        notes.forEach(note -> lines.add("  " + note));
        likeliest.ifPresent(failure -> {
            lines.add("\nThe likeliest failure"
                    + (result.pieces() > 1 ? ", of " + result.pieces() + " found in different directions:" : ":"));
            failure.inputs().entrySet().stream()
                    .limit(MOST_INPUTS_SHOWN)
                    .forEach(input -> lines.add(String.format(
                            Locale.ROOT,
                            "  %-36s %s",
                            input.getKey(),
                            Words.figure(input.getValue().doubleValue(), 5))));
            if (failure.inputs().size() > MOST_INPUTS_SHOWN) {
                lines.add("  and more, which --format json lists.");
            }
            lines.add(
                    save == null
                            ? "\nTo inspect or trace it, add --save likeliest.yaml."
                            : "\nNext: " + Shell.command("inspect", save.toString()));
        });
        return lines;
    }

    private static String bound(double value, RoundingMode outwards) {
        return Words.figure(new BigDecimal(value, new MathContext(3, outwards)).doubleValue(), 3);
    }
}
