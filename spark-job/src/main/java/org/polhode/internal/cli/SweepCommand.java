package org.polhode.internal.cli;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Judgement;
import org.polhode.internal.analysis.Requirements;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.analysis.Summary;
import org.polhode.internal.decision.Evidence;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.DryRun;
import org.polhode.internal.job.RangeReport;
import org.polhode.internal.job.Spark;
import org.polhode.internal.job.SweepJob;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Tally;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code polhode sweep}. */
@Command(
        name = "sweep",
        description = "Run a study on Spark into Parquet, and judge its requirements. Run again, it resumes.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  polhode sweep datasets/studies/envisat.yaml --out results/envisat --samples 10000",
            "  polhode sweep datasets/studies/explorer-1.yaml --dry-run",
            "  polhode sweep study.yaml --out hdfs://host/runs/big --master spark://host:7077"
        })
final class SweepCommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Parameters(
            paramLabel = "STUDY",
            description = "The study file, in YAML or JSON; or a results folder, whose study is then run.")
    String source;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The results folder: a path or a Hadoop URI. Required, except for a dry run.")
    String out = "";

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "In place of the study's samples. More than DIR holds extends it.")
    @Nullable
    String samples;

    @Mixin
    StudyOptions studyOptions;

    @Option(names = "--overwrite", description = "Replace the results that Polhode wrote in DIR.")
    boolean overwrite;

    @Option(
            names = "--dry-run",
            description = "Time a few samples, and print the expected duration and size. Writes nothing.")
    boolean dryRun;

    @Option(names = "--format", paramLabel = "text|json", description = "Of the summary. Default: text.")
    JsonObject.Format format = JsonObject.Format.TEXT;

    @Mixin
    SparkOptions sparkOptions;

    @Override
    public Integer call() {
        try (StopSignal signal = new StopSignal();
                Spark spark = sparkOptions.spark()) {
            Study study = studyOptions.readToRun(source, samples, spark, main.console);
            List<String> columns =
                    Columns.selected(study).stream().map(Column::name).toList();
            if (dryRun) {
                dryRun(study, columns, spark);
                return Main.DONE;
            }
            if (out.isBlank()) {
                throw Place.of("--out").error("the results folder is missing. Add one, such as --out results/first.");
            }
            try {
                return sweep(study, columns, spark);
            } catch (Exception e) {
                if (!signal.received()) {
                    throw e;
                }
                main.console.warn(
                        "Stopped. Any finished files in " + out + " are kept. To resume, run the same command again"
                                + (overwrite ? ", without --overwrite." : "."));
                return Main.FAILED;
            }
        }
    }

    /** Refuses whatever the sweep would, as far as that can be known without writing. */
    private void dryRun(Study study, List<String> columns, Spark spark) {
        if (!out.isBlank()) {
            SweepJob.checkFolder(spark.folder(out), study, overwrite);
        }
        // Timed first, since Spark's start would slow the samples down.
        List<String> lines = DryRun.of(study, spark.localCores());
        if (!study.requirements().isEmpty()) {
            Requirements.check(spark.session(), study, columns);
            List<Row> rows = DryRun.sampleRows(study);
            Requirements.rehearse(spark.session(), study, rows);
            lines = Stream.concat(
                            lines.stream(),
                            Stream.of("The requirements can be judged on the " + Words.count(rows.size(), "row")
                                    + " tried. The sweep may still meet a null in another."))
                    .toList();
        }
        if (format == JsonObject.Format.JSON) {
            new JsonObject()
                    .put("name", study.name())
                    .put("rows", study.rows())
                    .put("dry_run", lines)
                    .print(main.console);
        } else {
            lines.forEach(main.console::print);
        }
    }

    private int sweep(Study study, List<String> columns, Spark spark) {
        Runnable checkRequirements = () -> {
            if (!study.requirements().isEmpty()) {
                Requirements.check(spark.session(), study, columns);
            }
        };
        SweepJob.Finished finished = new SweepJob(spark, study, new ConsoleProgress(main.console))
                .run(spark.folder(out), overwrite, checkRequirements);
        warnOfSlowBackEnds(finished.report(), spark);
        if (format == JsonObject.Format.TEXT) {
            summarise(study, finished);
            main.console.flush();
        }
        JsonObject json = new JsonObject()
                .put("name", study.name())
                .put("folder", out)
                .put("rows", study.rows())
                .put("rows_computed", finished.report().rowsComputed())
                .put("counts", Summary.labels(finished.report().tally()))
                .put("requirements", List.of())
                .put("notes", List.of());
        boolean isMet = study.requirements().isEmpty()
                || judge(
                        new Samples(spark.session(), finished.results(), study),
                        finished.report().tally(),
                        json);
        if (format == JsonObject.Format.JSON) {
            json.print(main.console);
        } else {
            main.console.print("\nNext: " + Shell.command("query", out, Summary.nextQuery(columns)) + "\n  or: "
                    + Shell.command("report", out));
        }
        return isMet ? Main.DONE : Main.NOT_SHOWN;
    }

    /** Says whether all requirements are met. */
    private boolean judge(Samples rows, Tally tally, JsonObject json) {
        List<Judgement> judgements = Requirements.judge(rows, tally);
        VerdictOutput verdicts = new VerdictOutput(rows, judgements, out);
        if (format == JsonObject.Format.JSON) {
            json.put("requirements", verdicts.json()).put("notes", Judgement.caveats(rows));
        } else {
            verdicts.text().forEach(main.console::print);
        }
        return Judgement.verdictOf(judgements) == Evidence.Verdict.MET;
    }

    private void warnOfSlowBackEnds(RangeReport report, Spark spark) {
        String remedy = spark.isLocal()
                ? ""
                : " For executors: --conf spark.executor.extraJavaOptions=--add-modules=jdk.incubator.vector";
        report.notices()
                .forEach(notice -> main.console.warn(notice + (notice.contains("--add-modules") ? remedy : "")));
    }

    private void summarise(Study study, SweepJob.Finished finished) {
        RangeReport report = finished.report();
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
