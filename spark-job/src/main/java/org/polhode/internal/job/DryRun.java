package org.polhode.internal.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.model.Effect;
import org.polhode.internal.results.Plan;
import org.polhode.internal.study.Numerics;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Block;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.sweep.Workload;
import org.polhode.internal.theory.Spacecraft;

/** Times a few of a study's samples on this machine, without Spark and without writing anything. */
public final class DryRun {
    private static final double SECONDS_TIMED = 2;
    private static final int LANES_FULL = 32;
    /** A part whose own rate is this many times the motion's sets the step, and does little else. */
    private static final double STIFF = 30;

    private static final double MANY_STEPS = 1e6;
    private static final int RUNS_SAMPLED = 32;
    private static final int LONGEST_RUN = 128;

    private DryRun() {}

    public static List<String> of(Study study, int cores) {
        List<Column> columns = Columns.selected(study);
        Workload workload = Workload.of(study, columns);
        int rows = (int) Math.min(
                study.rows(), Math.max(LANES_FULL, Math.min(5000, Math.round(0.05 / workload.secondsPerRow()))));
        boolean timed = workload.secondsPerRow() * LANES_FULL < SECONDS_TIMED;
        double secondsPerRow = timed ? time(study, columns, rows) : workload.secondsPerRow();
        Plan plan = Plan.of(study.rows(), workload.secondsPerRow(), cores);
        double seconds = secondsPerRow * (double) study.rows();
        List<String> lines = new ArrayList<>();
        lines.add(Words.printable(study.name()) + ": " + Words.count(study.rows(), "row") + " of "
                + Words.count(columns.size(), "column") + " in " + Words.count(plan.count(), "file")
                + ". Nothing was written.");
        lines.add("  cost  " + Words.figure(secondsPerRow * 1e6, 2) + " µs a row on one core"
                + (workload.steps() > 0 ? ", about " + Words.count(Math.round(workload.steps()), "step") + " each" : "")
                + (timed ? "" : " (from the first steps of a few samples)"));
        lines.add("  time  about " + Words.duration(seconds / Math.min(cores, plan.count())) + " on "
                + Words.count(cores, "core") + ", plus Spark's start and the disk's time");
        lines.add("  size  about " + size(bytesPerRow(study, columns) * (double) study.rows()));
        lines.addAll(savings(study, columns, workload));
        lines.addAll(warnings(study, workload));
        return lines;
    }

    /** What a coarser accuracy or averaging would save, by the steps that a few samples then take. */
    private static List<String> savings(Study study, List<Column> columns, Workload workload) {
        List<String> lines = new ArrayList<>();
        if (workload.steps() > 0 && study.numerics().accuracy() < 1e-8) {
            double left =
                    Workload.of(study.with("accuracy", "1e-8"), columns).secondsPerRow() / workload.secondsPerRow();
            lines.add("  save  "
                    + (left > 0.9 ? "next to nothing" : "about " + 10 * Math.round(10 * (1 - left)) + "% of that time")
                    + " with accuracy: 1e-8");
        }
        if (workload.steps() > 0 && Numerics.canAverage(study.dynamics())) {
            double left =
                    Workload.of(study.with("method", "averaged"), columns).secondsPerRow() / workload.secondsPerRow();
            if (left < 0.5) {
                lines.add("  save  all but about " + Words.figure(100 * left, 1)
                        + "% of it with method: averaged, which gives the envelope and no final rates");
            }
        }
        return lines;
    }

    /** Rows from all over a study, as many as can be afforded, with its columns in order and the id after them. */
    public static List<Row> sampleRows(Study study) {
        List<Column> columns = Columns.selected(study);
        double affordable = SECONDS_TIMED / Workload.of(study, columns).secondsPerRow();
        int run = (int) Math.min((double) study.rows(), Math.max(1, Math.min(affordable / RUNS_SAMPLED, LONGEST_RUN)));
        Sweeper sweeper = new Sweeper(study, columns, run < 8 ? BackEnd.singleLane() : BackEnd.fastest(), run);
        List<Row> rows = new ArrayList<>();
        // A lone row takes many times as long as its share of full lanes.
        for (long place :
                Sampler.spreadIds((study.rows() + run - 1) / run, (int) Math.min(RUNS_SAMPLED, affordable / 4))) {
            Block block = sweeper.sweep(place * run, study.rows());
            for (int row = 0; row < block.rows(); row++) {
                Object[] cells = new Object[columns.size() + 1];
                for (int i = 0; i < columns.size(); i++) {
                    cells[i] = columns.get(i).box(block.values(columns.get(i))[row]);
                }
                cells[columns.size()] = place * run + row;
                rows.add(RowFactory.create(cells));
            }
        }
        return rows;
    }

    /** Passes from the first half of the time are dropped if more follow, since they ran before the compiler had. */
    private static double time(Study study, List<Column> columns, int rows) {
        Sweeper sweeper = new Sweeper(study, columns, BackEnd.fastest(), rows);
        long[] firstIds = Sampler.spreadIds(study.rows() - rows + 1, 8);
        double[] fastest = new double[firstIds.length];
        Arrays.fill(fastest, Double.POSITIVE_INFINITY);
        long warm = System.nanoTime() + (long) (SECONDS_TIMED / 2 * 1e9);
        long end = warm + (long) (SECONDS_TIMED / 2 * 1e9);
        boolean isWarm = false;
        for (int pass = 0; pass == 0 || System.nanoTime() < end; pass++) {
            int place = pass % firstIds.length;
            long start = System.nanoTime();
            if (!isWarm && start > warm) {
                isWarm = true;
                Arrays.fill(fastest, Double.POSITIVE_INFINITY);
            }
            sweeper.sweep(firstIds[place], study.rows());
            fastest[place] = Math.min(fastest[place], (double) (System.nanoTime() - start) / 1e9 / rows);
        }
        return Arrays.stream(fastest).filter(Double::isFinite).average().orElseThrow();
    }

    /** Eight bytes for each number that is there and is not constant. Simulated columns are taken as full. */
    private static double bytesPerRow(Study study, List<Column> columns) {
        List<Column> unsimulated = columns.stream()
                .filter(column -> column.group() == Column.Group.INPUT || column.group() == Column.Group.THEORY)
                .toList();
        Block block = new Sweeper(study, unsimulated, BackEnd.singleLane(), 2000).sweep(0, study.rows());
        return columns.stream()
                .mapToDouble(column -> {
                    if (column.type() == Column.Type.STRING) {
                        return 0.25;
                    }
                    if (column.group() == Column.Group.SIMULATED) {
                        return column.name().endsWith("_time_s") ? Double.BYTES / 2.0 : Double.BYTES;
                    }
                    double[] present = Arrays.stream(block.values(column), 0, block.rows())
                            .filter(value -> !Double.isNaN(value))
                            .toArray();
                    return Arrays.stream(present).distinct().count() > 1
                            ? (double) Double.BYTES * present.length / block.rows()
                            : 0;
                })
                .sum();
    }

    /** What makes a study far dearer than its author may think. */
    public static List<String> warnings(Study study, Workload workload) {
        List<String> warnings = new ArrayList<>();
        double stiffness = 0;
        String stiffest = "";
        double duration = 0;
        Sampler sampler = new Sampler(study);
        Spacecraft craft = new Spacecraft();
        for (long id : Sampler.spreadIds(study.rows(), LANES_FULL)) {
            if (workload.steps() > 0 && sampler.build(id, craft) == null) {
                double motion = Math.max(study.dynamics().pace(craft), 100 / craft.duration);
                for (Effect effect : study.dynamics().effects()) {
                    double ratio = effect.boundsTheStep(craft, study.dynamics()) ? effect.ownRate(craft) / motion : 0;
                    stiffest = ratio > stiffness ? effect.origin().title() : stiffest;
                    stiffness = Math.max(stiffness, ratio);
                }
                duration = Math.max(duration, craft.duration);
            }
        }
        if (stiffness > STIFF) {
            warnings.add(
                    StringUtils.capitalize(stiffest) + " is stiff: its own rate is up to " + Words.figure(stiffness, 2)
                            + " times the rate of the motion, so it sets the step while it hardly moves. Check its units.");
        } else if (workload.steps() > MANY_STEPS || workload.shareOverLimit() > 0) {
            warnings.add("The duration, up to " + Words.duration(duration)
                    + ", is very long for this motion. Check its unit, or shorten it.");
        }
        if (workload.shareOverLimit() > 0) {
            warnings.add("About " + Words.figure(100 * workload.shareOverLimit(), 2)
                    + "% of the samples will pass the step limit of " + Words.count(study.stepLimit())
                    + " and become failed rows. The key step_limit raises it.");
        }
        return warnings;
    }

    private static String size(double bytes) {
        List<String> units = List.of("kB", "MB", "GB", "TB");
        int power = (int) Math.min(Math.max(Math.log10(bytes) / 3, 1), units.size());
        return Words.figure(Math.max(bytes, 10_000) / Math.pow(1000, power), 2) + " " + units.get(power - 1);
    }
}
