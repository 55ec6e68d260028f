package org.polhode.internal.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.polhode.internal.analysis.Judgement;
import org.polhode.internal.analysis.Requirements;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.analysis.Summary;
import org.polhode.internal.explain.Traps;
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
        try (StopSignal signal = new StopSignal();
                Spark spark = sparkOptions.spark()) {
            Study study = studyOptions.read(source, spark, main.console).withPresentDraws();
            study.requireSpin();
            Traps.of(study).forEach(main.console::warn);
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
        lines.forEach(main.console::print);
    }

    private int sweep(Study study, List<String> columns, Spark spark) {
        Runnable checkRequirements = () -> {
            if (!study.requirements().isEmpty()) {
                Requirements.check(spark.session(), study, columns);
            }
        };
        SweepJob.Finished finished = new SweepJob(spark, study, new ConsoleProgress(main.console))
                .run(spark.folder(out), overwrite, checkRequirements);
        summarise(study, finished, spark);
        List<Judgement> judgements = List.of();
        if (!study.requirements().isEmpty()) {
            main.console.flush();
            judgements = Requirements.judge(
                    new Samples(spark.session(), finished.results(), study),
                    finished.report().tally());
            judgements.forEach(this::print);
            Judgement.caveat(study).ifPresent(caveat -> main.console.print("\n" + caveat));
        }
        main.console.print("\nNext: " + Shell.command("query", out, Summary.nextQuery(columns)) + "\n  or: "
                + Shell.command("report", out));
        return judgements.stream().allMatch(Judgement::isMet) ? Main.DONE : Main.NOT_SHOWN;
    }

    private void summarise(Study study, SweepJob.Finished finished, Spark spark) {
        RangeReport report = finished.report();
        String remedy = spark.isLocal()
                ? ""
                : " For executors: --conf spark.executor.extraJavaOptions=--add-modules=jdk.incubator.vector";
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

    private void print(Judgement judgement) {
        main.console.print(
                "\nRequirement " + Words.quote(judgement.requirement().name()) + ": "
                        + judgement.evidence().verdict().words());
        main.console.print("  " + Words.printable(judgement.demand().replace('\n', ' ')));
        judgement.sentences().forEach(sentence -> main.console.print("  " + sentence));
        String drivers = judgement.drivers().stream()
                .filter(driver -> driver.share() >= 0.001)
                .limit(3)
                .map(driver -> driver.input() + " " + Judgement.percent(driver.share(), 2))
                .collect(joining(", "));
        if (!drivers.isEmpty()) {
            main.console.print("  Shares of the variance of passing: " + drivers);
        }
        for (Judgement.Case row : judgement.worst()) {
            main.console.print(
                    "  " + Shell.command("inspect", out, "--id", Long.toString(row.id())) + "  # " + row.detail());
        }
    }
}
