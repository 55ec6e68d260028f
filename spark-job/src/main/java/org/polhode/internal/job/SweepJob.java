package org.polhode.internal.job;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.results.Destination;
import org.polhode.internal.results.Folder;
import org.polhode.internal.results.Plan;
import org.polhode.internal.results.Results;
import org.polhode.internal.results.RunFailure;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Tally;
import org.polhode.internal.sweep.Workload;

/** Runs a study into a folder, or finishes the ranges that an earlier run left. There is no shuffle. */
public final class SweepJob {
    /** Spark holds every task of a job in the driver's memory, so a long plan is run as several jobs. */
    private static final int RANGES_PER_JOB = 20_000;

    private static final long POLL_MILLIS = 100;
    private static final String GROUP = "polhode-sweep";

    private final Spark spark;
    private final Study study;
    private final Progress progress;

    /** A finished sweep. The time leaves out starting Spark. */
    public record Finished(Results results, RangeReport report, Duration time) {}

    public SweepJob(Spark spark, Study study, Progress progress) {
        this.spark = spark;
        this.study = study;
        this.progress = progress;
    }

    /**
     * Throws {@link CancellationException} if the thread is interrupted, and keeps the finished files.
     *
     * @param lastCheck run once the folder has been found fit, and before anything is written
     */
    public Finished run(Folder folder, boolean asksToOverwrite, Runnable lastCheck) {
        boolean overwrite = asksToOverwrite && !(Spark.isRetry() && canResume(folder));
        try {
            checkFolder(folder, study, overwrite);
            lastCheck.run();
            Workload workload = Workload.of(study, Columns.selected(study));
            DryRun.warnings(study, workload).forEach(progress::notice);
            JavaSparkContext context = spark.context();
            try (Destination destination = Destination.claim(folder, study, overwrite, progress::notice)) {
                Plan plan = destination.begin(rows -> Plan.of(rows, workload.secondsPerRow(), Cores.of(context)));
                long start = System.nanoTime();
                RangeReport report = runRanges(context, folder, plan, destination);
                return new Finished(destination.finish(), report, Duration.ofNanos(System.nanoTime() - start));
            }
        } catch (IOException | ExecutionException e) {
            throw new RunFailure(
                    folder.name() + ": the sweep stopped: " + RunFailure.reason(e)
                            + ". Any finished files are sound. Remove the cause, then run the same command again"
                            + (overwrite ? ", without --overwrite," : "") + " to go on.",
                    e);
        }
    }

    /** A second attempt must not throw away what the first one wrote. */
    private boolean canResume(Folder folder) {
        try {
            checkFolder(folder, study, false);
            return true;
        } catch (BadInput otherResults) {
            return String.valueOf(otherResults.getMessage()).contains("another sweep is writing");
        }
    }

    /** Refuses a folder that a sweep may not use, without touching it. */
    public static void checkFolder(Folder folder, Study study, boolean overwrite) {
        try {
            Destination.check(folder, study, overwrite);
        } catch (IOException e) {
            throw new RunFailure(
                    folder.name() + ": the folder cannot be read: " + RunFailure.reason(e)
                            + ". Check its address and permissions.",
                    e);
        }
    }

    private RangeReport runRanges(JavaSparkContext context, Folder folder, Plan plan, Destination destination)
            throws ExecutionException, IOException {
        Results begun = Results.open(folder);
        long earlierRows = plan.rowsIn(begun.finishedRanges());
        RangeTask task = new RangeTask(
                context.broadcast(PortableStudy.of(study)),
                begun.manifest().columns(),
                begun.manifest().rowsVersion(),
                plan,
                folder.uri(),
                destination.token(),
                context.broadcast(new SerializableConfiguration(context.hadoopConfiguration())),
                context.sc().longAccumulator());
        RangeReport total = RangeReport.ofEarlier(new Tally());
        context.setJobGroup(GROUP, "Sweep " + study.name(), true);
        progress.begin(earlierRows, plan.rows());
        try {
            for (int first = 0; first < plan.count(); first += RANGES_PER_JOB) {
                List<Integer> ranges = IntStream.range(first, Math.min(plan.count(), first + RANGES_PER_JOB))
                        .boxed()
                        .toList();
                JavaFutureAction<List<RangeReport>> job =
                        context.parallelize(ranges, ranges.size()).map(task).collectAsync();
                total = await(job, () -> {
                            destination.requireHeld();
                            return earlierRows + task.progress().sum();
                        })
                        .stream()
                        .reduce(total, RangeReport::merge);
            }
            progress.update(plan.rows());
            return total;
        } catch (ExecutionException e) {
            destination.checkHeld();
            throw e;
        } finally {
            if (!context.sc().isStopped()) {
                context.cancelJobGroup(GROUP);
                context.clearJobGroup();
            }
            progress.end();
        }
    }

    private List<RangeReport> await(JavaFutureAction<List<RangeReport>> job, LongSupplier rowsDone)
            throws ExecutionException {
        while (true) {
            try {
                return job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                progress.update(rowsDone.getAsLong());
            } catch (InterruptedException e) {
                // Stopping Spark ends the tasks before the folder is tidied.
                spark.close();
                throw new CancellationException();
            }
        }
    }
}
