package org.polhode.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.polhode.internal.analysis.SqlResponse;
import org.polhode.internal.decision.Estimate;
import org.polhode.internal.decision.Response;
import org.polhode.internal.decision.SobolIndices;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Progress;
import org.polhode.internal.job.Spark;
import org.polhode.internal.study.InputSpace;
import org.polhode.internal.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code polhode sensitivity}. */
@Command(
        name = "sensitivity",
        description = "Find which inputs an output depends on, alone or together: Sobol's indices.",
        sortOptions = false,
        footer = {"", "Example:", "  polhode sensitivity datasets/studies/balance.yaml --of wobble_deg"})
final class SensitivityCommand implements Callable<Integer> {
    private static final long MOST_SAMPLES = 1_000_000_000;

    @ParentCommand
    Main main;

    @Option(
            names = "--of",
            required = true,
            paramLabel = "EXPRESSION",
            description = "Spark SQL on one row: a number, or a condition.")
    String expression;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Base samples. Each costs two cases, and one more for each input. Default: 32768.")
    String samples = "32768";

    @Mixin
    QuestionOptions options;

    @Override
    public Integer call() {
        long count = new Scalar(Place.of("--samples"), samples).whole(2L * SobolIndices.REPLICATES, MOST_SAMPLES);
        Scalar output = new Scalar(Place.of("--of"), expression).scalar();
        try (Spark spark = options.sparkOptions.spark()) {
            Study study = options.read(spark, main.console, null, "no output has a variance to share out");
            SobolIndices indices = find(spark, study, output, count);
            if (indices.inputs().isEmpty()) {
                throw output.place()
                        .error(
                                indices.samples() == 0
                                        ? "every sample held an unphysical or failed case. Narrow the distributions; a sweep's summary says what is wrong."
                                        : output.describe() + " is " + Words.figure(indices.mean())
                                                + " in every case, so nothing drives it. Choose an output that varies.");
            }
            List<String> notes =
                    new ArrayList<>(QuestionOptions.pooling(study).stream().toList());
            if (indices.leftOut() > 0) {
                notes.add(
                        Words.count(indices.leftOut()) + " of the " + Words.count(count, "sample")
                                + " held an unphysical or failed case, and were left out."
                                + " The rest are then not quite independent, which shifts the indices by more than their intervals show.");
            }
            options.print(main.console, json(indices, notes), text(indices, notes));
            return Main.DONE;
        }
    }

    private SobolIndices find(Spark spark, Study study, Scalar output, long count) {
        InputSpace space = new InputSpace(study);
        Progress progress = new ConsoleProgress(main.console);
        Response response = SqlResponse.of(spark, study, output, progress::update);
        progress.begin(0, SobolIndices.evaluationsFor(space.groups().size(), count));
        try {
            return SobolIndices.of(response, space.dimension(), space.groups(), count, study.seed());
        } finally {
            progress.end();
        }
    }

    private JsonObject json(SobolIndices indices, List<String> notes) {
        return new JsonObject()
                .put("of", expression)
                .put(
                        "inputs",
                        indices.inputs().stream()
                                .map(input -> new JsonObject()
                                        .put("column", String.join("+", input.columns()))
                                        .put("columns", input.columns())
                                        .put("first", input.first().value())
                                        .put("first_lower", input.first().lower())
                                        .put("first_upper", input.first().upper())
                                        .put("total", input.total().value())
                                        .put("total_lower", input.total().lower())
                                        .put("total_upper", input.total().upper())
                                        .values())
                                .toList())
                .put("mean", indices.mean())
                .put("standard_deviation", indices.deviation())
                .put("samples", indices.samples())
                .put("evaluations", indices.evaluations())
                .put("notes", notes);
    }

    private List<String> text(SobolIndices indices, List<String> notes) {
        List<String> lines = new ArrayList<>();
        lines.add(Words.printable(expression) + ": mean " + Words.figure(indices.mean(), 4) + ", standard deviation "
                + Words.figure(indices.deviation(), 4) + ", from " + Words.count(indices.evaluations(), "case"));
        lines.add("\nShares of its variance, with 95% intervals:");
        String layout = "  %-24s  %-24s  %s";
        lines.add(String.format(Locale.ROOT, layout, "alone (first order)", "with others too (total)", "input"));
        indices.inputs()
                .forEach(input -> lines.add(String.format(
                        Locale.ROOT,
                        layout,
                        show(input.first()),
                        show(input.total()),
                        String.join(" + ", input.columns()) + (input.columns().size() > 1 ? " (correlated)" : ""))));
        notes.forEach(note -> lines.add("\n" + note));
        return lines;
    }

    private static String show(Estimate share) {
        return String.format(Locale.ROOT, "%.3f (%.3f to %.3f)", share.value(), share.lower(), share.upper());
    }
}
