package org.polhode.internal.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.polhode.internal.bench.Stopwatch.Work;
import org.polhode.internal.job.Spark;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.results.Folder;
import org.polhode.internal.results.Plan;
import org.polhode.internal.results.RangeFile;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Block;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.sweep.Workload;
import org.polhode.internal.theory.Spacecraft;

/** What a task does for one more row, on one core, from the draw to the Parquet file. */
final class SweepSections {
    private static final int ROWS = 2 * RangeFile.BLOCK_ROWS;
    private static final int ROUNDS = 9;

    private final Folder folder;

    SweepSections(Path scratch) {
        folder = new Spark(Map.of()).folder(scratch.toString());
    }

    void costOfARow() {
        Study study = Physics.RIGID.study(ROWS, Contest.SPINS);
        Study theory = Physics.RIGID.study(ROWS, 0);
        Contest contest = new Contest(Physics.RIGID);
        Sampler sampler = new Sampler(study);
        Spacecraft craft = new Spacecraft();
        double[] times = Stopwatch.microseconds(
                ROUNDS,
                new Work(ROWS, rows -> IntStream.range(0, rows).forEach(id -> sampler.build(id, craft))),
                inMemory(theory, Settings.standard(1)),
                new Work(ROWS, contest.kernel(BackEnd.fastest(), Settings.standard(Settings.DEFAULT_STEP_LIMIT))),
                inMemory(study, Settings.standard(Settings.DEFAULT_STEP_LIMIT)),
                writing(study, false),
                writing(study, true),
                writing(theory, false),
                writing(theory, true));
        Report.heading(
                "One more row of the standard sweep, in µs",
                "drawing",
                "theory",
                "integration",
                "events",
                "writing",
                "whole row");
        Report.row(
                times[0],
                times[1] - times[0],
                times[2] - times[0],
                times[3] - times[2] - (times[1] - times[0]),
                times[4],
                times[5]);
        Report.heading("A theory-only sweep, in µs a row", "writing its columns", "whole row", "ratio");
        Report.row(times[6], times[7], times[7] / times[6]);
    }

    void periodReduction() {
        double[] times = Stopwatch.microseconds(
                5,
                everyStep(Physics.RIGID),
                writing(Physics.RIGID.study(ROWS, 20), true),
                writing(Physics.RIGID.study(ROWS, 2000), true));
        Report.heading(
                "The period reduction, in µs a row",
                "20 spins, every step",
                "20 spins, reduced",
                "gain",
                "2,000 spins, reduced");
        Report.row(times[0], times[1], times[0] / times[1], times[2]);
    }

    /** Whole rows to a file, without the period reduction. */
    Work everyStep(Physics physics) {
        int rows = physics.scaled(physics == Physics.RIGID ? ROWS : 4096);
        Study study = physics.study(rows, Contest.SPINS);
        return writing(study, physics.likeForLike(study.numerics().settings()), true);
    }

    void verdict() {
        Study tanks = Physics.TWO_TANKS.study(ROWS, 0);
        Study wobbling = Physics.parse(Physics.TWO_TANKS
                .yaml(ROWS, 0)
                .replace("mass: 10,", "mass: 10, tolerances: {misalignment: {sigma: 1 deg}},"));
        Work work = inMemory(tanks, 2000);
        double[] times = Stopwatch.microseconds(
                ROUNDS, writing(Physics.RIGID.study(ROWS, Contest.SPINS), true), work, inMemory(wobbling, 2000));
        Report.heading(
                "A theory-only row with two tanks, in µs",
                "rigid simulated row",
                "two tanks",
                "ratio",
                "with wobble",
                "ratio",
                "bytes");
        Report.row(
                times[0], times[1], times[1] / times[0], times[2], times[2] / times[0], Stopwatch.bytesPerSample(work));
    }

    /** Tanks on a ring, without the verdict. They weigh the same in all, so that the motion stays about the same. */
    void parts() {
        Report.heading(
                "A simulated row against the number of pendulums",
                "pendulums",
                "µs",
                "steps",
                "ns for each step and pendulum");
        for (int count : new int[] {2, 4, 8, 16, 32}) {
            String tanks = IntStream.range(0, count)
                    .mapToObj(i -> {
                        double x = Degrees.cos(360.0 * i / count);
                        double y = Degrees.sin(360.0 * i / count);
                        return "{mass: " + 0.4 / count + ", pivot: [" + 0.4 * x + ", " + 0.4 * y
                                + ", 0.1], length: 0.1, direction: [" + x + ", " + y + ", 0], damping: " + 0.002 / count
                                + "}";
                    })
                    .collect(joining(", ", "pendulums: [", "]"));
            Study study = Physics.parse(Physics.TWO_TANKS
                    .yaml(ROWS, Contest.SPINS)
                    .replaceFirst("(?s)pendulums:.*", "columns: [id, outcome]\n" + tanks));
            double time = Stopwatch.microseconds(3, inMemory(study, 4096 / count))[0];
            double steps = Workload.of(study, Columns.selected(study)).steps();
            Report.row(count, time, steps, 1000 * time / steps / count);
        }
    }

    static Work inMemory(Study study, int rows) {
        return inMemory(study, rows, study.numerics().settings());
    }

    static Work inMemory(Study study, int rows, Settings settings) {
        Sweeper sweeper = new Sweeper(study, Columns.selected(study), BackEnd.fastest(), rows, settings);
        return new Work(rows, count -> sweeper.sweep(0, count));
    }

    private static Work inMemory(Study study, Settings settings) {
        Sweeper sweeper =
                new Sweeper(study, Columns.selected(study), BackEnd.fastest(), RangeFile.BLOCK_ROWS, settings);
        return new Work(
                ROWS,
                rows -> IntStream.range(0, rows / RangeFile.BLOCK_ROWS)
                        .forEach(block -> sweeper.sweep((long) block * RangeFile.BLOCK_ROWS, rows)));
    }

    private Work writing(Study study, boolean sweeps) {
        return writing(study, study.numerics().settings(), sweeps);
    }

    /** Writes a file of rows that are swept on the way, or of one block that was swept beforehand. */
    private Work writing(Study study, Settings settings, boolean sweeps) {
        List<Column> columns = Columns.selected(study);
        Sweeper sweeper = new Sweeper(study, columns, BackEnd.fastest(), RangeFile.BLOCK_ROWS, settings);
        Block ready = sweeper.sweep(0, sweeps ? 1 : study.rows());
        RangeFile file = new RangeFile(folder, new Plan(study.rows(), study.rows()), 0);
        return new Work((int) study.rows(), rows -> {
            try {
                file.write(columns, sweeps ? sweeper::sweep : (first, end) -> ready);
                folder.delete(file.name());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
