package org.polhode.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.explain.AveragedTrace;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Timeline;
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
                    "Exact is for a torque-free rigid body. Default: auto, which integrates, unless that strays from the exact solution, or the study averages.")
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
        subject.standings().forEach(standing -> main.console.warn(standing.sentence()));
        Optional<AveragedTrace> averaged = method == Trace.Method.AUTO ? AveragedTrace.of(subject) : Optional.empty();
        if (averaged.isPresent()) {
            writeEnvelope(subject, averaged.get());
        } else {
            writeMotion(subject, sequence);
        }
        return Main.DONE;
    }

    private void writeEnvelope(Case subject, AveragedTrace trace) throws IOException {
        double seconds = stepOr(trace.defaultStep(), trace.timeline());
        main.console.warn(AveragedTrace.NOTICE);
        if (isPage()) {
            writePage(TracePage.render(subject, trace, seconds));
        } else {
            writeCsv(AveragedTrace.COLUMNS, sink -> trace.run(seconds, sink));
        }
    }

    private void writeMotion(Case subject, EulerSequence sequence) throws IOException {
        TraceFrame usualFrame = isPage() && subject.hasFixedMomentum() ? TraceFrame.MOMENTUM : TraceFrame.REFERENCE;
        Trace trace = new Trace(subject, method, sequence, frame == null ? usualFrame : frame);
        double seconds =
                stepOr(isPage() ? trace.defaultStep(TracePage.USUAL_ROWS) : trace.defaultStep(), trace.timeline());
        trace.sensitivity().ifPresent(main.console::warn);
        if (!trace.countsTurns(seconds)) {
            main.console.warn(
                    "The body makes too many turns between rows to count them, so angle1 and angle3 are right only up to whole turns.");
        }
        if (isPage()) {
            writePage(TracePage.render(subject, trace, seconds));
        } else {
            writeCsv(trace.columns(), sink -> trace.run(seconds, point -> sink.accept(point.row())));
        }
    }

    private double stepOr(double usual, Timeline timeline) {
        return step == null ? usual : timeline.readStep(new Scalar(Place.of("--step"), step));
    }

    private String ending() {
        return out == null ? "" : out.toString().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", ".");
    }

    private boolean isPage() {
        return ending().matches("\\.html?");
    }

    private void writePage(String page) throws IOException {
        new OutputFile(requireNonNull(out), HtmlPage.SIGNATURE).write(writer -> writer.write(page));
    }

    private void writeCsv(List<String> columns, Consumer<Consumer<double[]>> rows) throws IOException {
        if (out == null) {
            print(columns, rows, main.console.out());
        } else if (ending().equals(".csv")) {
            // A file that starts as this trace does is an earlier one, and may be replaced.
            new OutputFile(
                            out,
                            String.join(
                                    ",",
                                    columns.stream().limit(Trace.COLUMNS.size()).toList()))
                    .write(writer -> print(columns, rows, writer));
        } else {
            throw Place.of("--out")
                    .error(Words.quote(out.toString())
                            + " does not say what to write. End the name with .csv or .html.");
        }
    }

    private static void print(List<String> columns, Consumer<Consumer<double[]>> rows, Writer writer)
            throws IOException {
        RowPrinter csv = new CsvPrinter(columns, writer);
        rows.accept(row -> {
            try {
                csv.print(Arrays.stream(row)
                        .<@Nullable Double>mapToObj(value -> Double.isFinite(value) ? value + 0.0 : null)
                        .toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        csv.finish();
    }
}
