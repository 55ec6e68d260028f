package org.polhode.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.polhode.internal.analysis.Summary;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.DryRun;
import org.polhode.internal.job.RangeReport;
import org.polhode.internal.job.Spark;
import org.polhode.internal.job.SweepJob;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code polhode sweep}. */
@Command(
        name = "sweep",
        description = "Run a study on Spark into Parquet. Run again, it resumes.",
        sortOptions = false,
        footer = {"", "Example:", "  polhode sweep datasets/studies/envisat.yaml --out results/envisat --samples 10000"
        })
final class SweepCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(paramLabel = "STUDY", description = "The study file, in YAML or JSON.")
    Path studyFile;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The results folder: a path or a Hadoop URI. Required, except for a dry run.")
    String out = "";

    @Mixin
    StudyOptions studyOptions;

    @Option(names = "--overwrite", description = "Replace the results that Polhode wrote in DIR.")
    boolean overwrite;

    @Option(
            names = "--dry-run",
            description = "Time a few samples, and print the expected duration and size. Writes nothing.")
    boolean dryRun;

    @Mixin
    SparkOptions sparkOptions;

    @Override
    public Integer call() {
        Study study = studyOptions.read(studyFile, main.console);
        study.requireSpin();
        List<Column> columns = Columns.selected(study);
        if (dryRun) {
            DryRun.of(study, sparkOptions.spark().localCores()).forEach(main.console::print);
            return Main.DONE;
        }
        if (out.isBlank()) {
            throw Place.of("--out").error("the results folder is missing. Add one, such as --out results/first.");
        }
        try (StopSignal signal = new StopSignal();
                Spark spark = sparkOptions.spark()) {
            SweepJob.Finished finished;
            try {
                finished =
                        new SweepJob(spark, study, new ConsoleProgress(main.console)).run(spark.folder(out), overwrite);
            } catch (RuntimeException e) {
                if (!signal.received()) {
                    throw e;
                }
                main.console.warn(
                        "Stopped. The finished files in " + out + " are kept. To resume, run the same command again"
                                + (overwrite ? ", without --overwrite." : "."));
                return Main.FAILED;
            }
            summarise(study, finished, spark);
            main.console.print("\nNext: " + Shell.command("query", out, Summary.nextQuery(columns)));
            return Main.DONE;
        }
    }

    private void summarise(Study study, SweepJob.Finished finished, Spark spark) {
        RangeReport report = finished.report();
        String remedy =
                spark.isLocal() ? "" : " For executors, add that to spark.executor.extraJavaOptions with --conf.";
        report.notices()
                .forEach(notice -> main.console.warn(notice + (notice.contains("--add-modules") ? remedy : "")));
        double seconds = (double) finished.time().toNanos() / 1e9;
        String work = report.rowsComputed() == 0
                ? "already complete"
                : (report.rowsComputed() < study.rows()
                                ? "the last " + Words.count(report.rowsComputed()) + " in "
                                : "")
                        + Words.duration(seconds)
                        + (report.backEnds().isEmpty()
                                ? ", theory only"
                                : " on the " + Words.list(report.backEnds(), "and") + " integrator");
        main.console.print(Words.printable(study.name()) + ": " + Words.count(study.rows(), "row") + " in " + out + " ("
                + work + ")");
        Summary.counts(study, report.tally()).forEach(main.console::print);
    }
}
