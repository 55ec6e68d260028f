package org.polhode.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.runner.RunnerException;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.BackEnd;

/** The end-to-end benchmark, printed as Markdown tables. It runs from the project's root, and needs 6 GB of scratch disk. */
public final class Report {
    private static final List<String> SECTIONS = List.of(
            "headline",
            "scalar",
            "precision",
            "peak",
            "row",
            "period",
            "shortcuts",
            "verdict",
            "parts",
            "scaling",
            "report",
            "start");
    private static final PrintStream OUT = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);

    private Report() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException, RunnerException {
        if (arguments.length == 2 && arguments[0].equals("against")) {
            EarlierBuild.compareWith(Path.of(arguments[1]));
            return;
        }
        List<String> sections = arguments.length == 0 ? SECTIONS : List.of(arguments);
        if (!SECTIONS.containsAll(sections)) {
            System.err.println("The sections are " + Words.list(SECTIONS, "and") + ".");
            System.exit(2);
        }
        OUT.println("Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores. "
                + BackEnd.fastest().notice().orElse(""));
        Path scratch = Files.createTempDirectory("polhode-benchmark");
        try {
            for (String section : sections) {
                run(section, scratch);
            }
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    private static void run(String section, Path scratch)
            throws IOException, ReflectiveOperationException, RunnerException {
        switch (section) {
            case "headline" -> Headline.run(workloads());
            case "scalar" -> KernelSections.scalarAgainstVector(workloads());
            case "precision" -> KernelSections.workAgainstPrecision();
            case "peak" -> KernelSections.shareOfPeak();
            case "row" -> new SweepSections(scratch).costOfARow();
            case "period" -> new SweepSections(scratch).periodReduction();
            case "shortcuts" -> ShortcutSections.run();
            case "verdict" -> new SweepSections(scratch).verdict();
            case "parts" -> new SweepSections(scratch).parts();
            case "scaling" -> new JobSections(scratch).scaling();
            case "report" -> new JobSections(scratch).report();
            default -> new JobSections(scratch).start();
        }
    }

    /** All of them, unless the property polhode.workloads names some. */
    private static List<Physics> workloads() {
        String names = System.getProperty("polhode.workloads", "");
        return Arrays.stream(Physics.values())
                .filter(physics -> names.isEmpty() || names.contains(Words.label(physics)))
                .toList();
    }

    static void heading(String title, String... columns) {
        OUT.println("\n" + title + "\n");
        row((Object[]) columns);
        row(Collections.nCopies(columns.length, "---").toArray());
    }

    static void row(Object... cells) {
        OUT.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? Words.figure(number, 3) : cell.toString())
                .collect(joining(" | ", "| ", " |")));
    }
}
