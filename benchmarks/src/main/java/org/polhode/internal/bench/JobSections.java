package org.polhode.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.polhode.internal.bench.Stopwatch.Work;
import org.polhode.internal.cli.Console;
import org.polhode.internal.cli.Main;

/** The real job: on Spark in this JVM once it is warm, and through the launcher as a user runs it. */
final class JobSections {
    private static final int NOT_MET = 3;
    private static final int WARM_ROWS = 4_000_000;
    private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

    private final Path scratch;
    private final Path results;

    /** One run of the launcher. The resident size is NaN where the system does not tell it. */
    private record Launch(double seconds, double heapMegabytes, double residentMegabytes) {}

    JobSections(Path scratch) {
        this.scratch = scratch;
        this.results = scratch.resolve("results");
    }

    void scaling() throws IOException {
        String study = write(WARM_ROWS);
        Console silent = new Console(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
        Work clearing = new Work(1, any -> clear());
        IntFunction<Work> onCores = cores -> new Work(WARM_ROWS, rows -> {
            if (Main.run(silent, "sweep", study, "--out", results.toString(), "--master", "local[" + cores + "]")
                    != 0) {
                throw new IllegalStateException("The sweep failed.");
            }
        });
        double[] times = Stopwatch.microseconds(3, onCores.apply(1), clearing, onCores.apply(2), clearing);
        Report.heading("Cores: a whole warm job of 4,000,000 rows, in µs a row", "one core", "two cores", "ratio");
        Report.row(times[0], times[2], times[0] / times[2]);

        launch(1, true);
        Launch small = launch(2_000_000, true);
        Launch large = launch(20_000_000, true);
        Report.heading(
                "Rows: the launcher's whole run in a 1 GB heap",
                "rows",
                "seconds",
                "most heap after a collection, MB",
                "peak resident MB",
                "ratio of times");
        Report.row("2,000,000", small.seconds, small.heapMegabytes, small.residentMegabytes, "");
        Report.row(
                "20,000,000",
                large.seconds,
                large.heapMegabytes,
                large.residentMegabytes,
                large.seconds / small.seconds);
    }

    void report() {
        clear();
        launch(true, "sweep", "datasets/studies/balance.yaml", "--samples", "2000000", "--out", results.toString());
        double[] times = Stopwatch.microseconds(
                3,
                new Work(1, any -> launch(true, "report", results.toString())),
                new Work(
                        1,
                        any -> launch(
                                true,
                                "query",
                                results.toString(),
                                "SELECT outcome, count(*) FROM samples GROUP BY outcome")));
        Report.heading("Reading 2,000,000 rows through the launcher, in seconds", "report", "a plain query", "ratio");
        Report.row(times[0] / 1e6, times[1] / 1e6, times[0] / times[1]);
    }

    void start() {
        double[] times = Stopwatch.microseconds(
                3, new Work(1, rows -> launch(rows, false)), new Work(1, rows -> launch(rows, true)));
        Report.heading("A one-row sweep, in seconds", "without the archive", "with it", "ratio");
        Report.row(times[0] / 1e6, times[1] / 1e6, times[1] / times[0]);
    }

    private String write(long rows) throws IOException {
        return Files.writeString(scratch.resolve("study.yaml"), Physics.RIGID.yaml(rows, Contest.SPINS))
                .toString();
    }

    /** Between runs, so that the system is not still writing one run's files to disk during the next. */
    private void clear() {
        try {
            if (Files.exists(results)) {
                PathUtils.deleteDirectory(results);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Launch launch(long rows, boolean archive) {
        clear();
        try {
            return launch(archive, "sweep", write(rows), "--out", results.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Launch launch(boolean archive, String... arguments) {
        try {
            Path log = scratch.resolve("gc.log");
            ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("./polhode"), Arrays.stream(arguments))
                    .toList());
            builder.environment().put("POLHODE_ARCHIVE", archive ? "on" : "off");
            builder.environment()
                    .merge(
                            "POLHODE_JAVA_OPTS",
                            "-Xmx1g -Xlog:gc:file=" + log + "::filecount=0",
                            (users, own) -> users + " " + own);
            long start = System.nanoTime();
            Process process = builder.redirectErrorStream(true)
                    .redirectOutput(scratch.resolve("sweep.log").toFile())
                    .start();
            double resident = Double.NaN;
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                resident = peakResident(process).orElse(resident);
            }
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0 && process.exitValue() != NOT_MET) {
                throw new IllegalStateException(Files.readString(scratch.resolve("sweep.log")));
            }
            return new Launch(
                    seconds,
                    HEAP_AFTER_COLLECTION
                            .matcher(Files.readString(log))
                            .results()
                            .mapToDouble(size -> Double.parseDouble(size.group(1)))
                            .max()
                            .orElse(0),
                    resident);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static OptionalDouble peakResident(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst();
        } catch (IOException notLinux) {
            return OptionalDouble.empty();
        }
    }
}
