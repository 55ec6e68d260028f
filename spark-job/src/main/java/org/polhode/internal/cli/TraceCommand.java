package org.polhode.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Trace;
import org.polhode.internal.explain.TraceFrame;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequences;
import org.polhode.internal.input.Words;
import org.polhode.internal.report.HtmlPage;
import org.polhode.internal.report.TracePage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code polhode trace}. */
@Command(
        name = "trace",
        description = "Print one case's time history as CSV, or write it as a page. ",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  polhode trace results/plane --id 81422 --out tumble.html",
            "  polhode trace datasets/studies/toutatis.yaml --method exact --frame momentum --step 1h"
        })
final class TraceCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Mixin
    CaseOptions caseOptions;

    @Option(
            names = "--step",
            paramLabel = "T",
            description = "The time between rows, such as 0.1s. Default: about 30 or more rows a turn.")
    @Nullable
    String step;

    @Option(
            names = "--method",
            paramLabel = "auto|integrate|exact",
            description =
                    "Exact is for a torque-free rigid body. Default: auto, which integrates, unless that strays from the exact solution.")
    Trace.Method method = Trace.Method.AUTO;

    @Option(
            names = "--euler",
            paramLabel = "313",
            description = "The sequence of the angles: any of the twelve. Default: 313.")
    String euler = "313";

    @Option(
            names = "--frame",
            paramLabel = "reference|momentum",
            description =
                    "What the attitude is measured from. Default: reference; for a page of free motion, momentum.")
    @Nullable
    TraceFrame frame;

    @Option(names = "--out", paramLabel = "FILE", description = "A .csv or .html file, in place of stdout.")
    @Nullable
    Path out;

    @Override
    public Integer call() throws IOException {
        EulerSequence sequence = Sequences.parse(new Scalar(Place.of("--euler"), euler));
        Case subject = caseOptions.read(main.console);
        String ending =
                out == null ? "" : out.toString().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", ".");
        boolean isPage = ending.matches("\\.html?");
        TraceFrame usualFrame = isPage && subject.hasFixedMomentum() ? TraceFrame.MOMENTUM : TraceFrame.REFERENCE;
        subject.standings().forEach(standing -> main.console.warn(standing.sentence()));
        Trace trace = new Trace(subject, method, sequence, frame == null ? usualFrame : frame);
        double usualStep = isPage ? trace.defaultStep(TracePage.USUAL_ROWS) : trace.defaultStep();
        double seconds = step == null ? usualStep : trace.readStep(new Scalar(Place.of("--step"), step));
        trace.sensitivity().ifPresent(main.console::warn);
        if (!trace.countsTurns(seconds)) {
            main.console.warn(
                    "The body makes too many turns between rows to count them, so angle1 and angle3 are right only up to whole turns.");
        }
        if (out == null) {
            writeCsv(trace, seconds, main.console.out());
        } else if (isPage) {
            new OutputFile(out, HtmlPage.SIGNATURE)
                    .write(writer -> writer.write(TracePage.render(subject, trace, seconds)));
        } else if (ending.equals(".csv")) {
            new OutputFile(out, String.join(",", Trace.COLUMNS)).write(writer -> writeCsv(trace, seconds, writer));
        } else {
            throw Place.of("--out")
                    .error(Words.quote(out.toString())
                            + " does not say what to write. End the name with .csv or .html.");
        }
        return Main.DONE;
    }

    private static void writeCsv(Trace trace, double step, Writer writer) throws IOException {
        RowPrinter csv = new CsvPrinter(trace.columns(), writer);
        trace.run(step, point -> {
            try {
                csv.print(Arrays.stream(point.row())
                        .<@Nullable Double>mapToObj(value -> Double.isFinite(value) ? value + 0.0 : null)
                        .toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        csv.finish();
    }
}
