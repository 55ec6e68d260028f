package org.polhode.internal.analysis;

import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.col;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Cores;
import org.polhode.internal.job.PortableStudy;
import org.polhode.internal.job.Spark;
import org.polhode.internal.results.Folder;
import org.polhode.internal.results.Plan;
import org.polhode.internal.results.RangeFile;
import org.polhode.internal.results.Results;
import org.polhode.internal.study.Study;
import org.polhode.internal.verify.Limits;
import org.polhode.internal.verify.RowCheck;

/** Checks a folder: every file against its checksums and the plan, then a seeded sample of rows against Hipparchus. */
public final class Verification {
    private static final int MOST_LISTED = 10;
    private static final int MOST_TASKS = 10_000;

    private final Spark spark;
    private final Results results;
    private final Consumer<String> out;

    public Verification(Spark spark, Results results, Consumer<String> out) {
        this.spark = spark;
        this.results = results;
        this.out = out;
    }

    /** Prints what it finds, and says whether all is sound. The rows get so many seconds, and the files what they need. */
    public boolean run(int rowsToCheck, double seconds, Consumer<String> progress) {
        List<String> damage = new ArrayList<>();
        Plan plan = results.manifest().plan();
        BitSet finished = results.finishedRanges();
        IntStream.range(0, plan.count())
                .filter(range -> !finished.get(range))
                .forEach(range -> damage.add(Plan.fileName(range) + " is missing"));
        for (String file : results.strayFiles()) {
            if (file.contains(".parquet")) {
                damage.add(Words.printable(file) + " is not in the plan, and other readers would take it for rows");
            } else {
                out.accept("Note: " + Words.printable(file)
                        + " is not Polhode's. Other readers of the folder may stumble on it.");
            }
        }
        damage.addAll(readFiles(plan, finished));
        if (!damage.isEmpty()) {
            out.accept("Damaged: " + Words.count(damage.size(), "problem") + " in "
                    + Words.count(plan.count(), "planned file") + ".");
            damage.stream().limit(MOST_LISTED).forEach(problem -> out.accept("  " + problem));
            out.accept(results.howToMend());
            return false;
        }
        out.accept("Files: all " + Words.count(plan.count()) + " are there once, with "
                + Words.count(plan.rows(), "row") + ", and every checksum holds.");
        Samples samples = new Samples(spark.session(), results);
        progress.accept("Checking rows, for about " + Words.duration(seconds) + " at most.");
        return report(
                checkRows(samples, rowsToCheck, seconds),
                new Limits(samples.study().numerics().accuracy()));
    }

    private List<String> readFiles(Plan plan, BitSet finished) {
        JavaSparkContext context = spark.context();
        Broadcast<SerializableConfiguration> hadoop =
                context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
        URI location = results.folder().uri();
        List<String> columns = results.manifest().columns();
        List<Integer> ranges = finished.stream().boxed().toList();
        return context.parallelize(ranges, Math.max(1, Math.min(ranges.size(), MOST_TASKS)))
                .flatMap(range -> new RangeFile(
                                new Folder(location, hadoop.value().value()), plan, range)
                        .findDamage(columns).stream().iterator())
                .collect();
    }

    private List<RowCheck> checkRows(Samples samples, int count, double seconds) {
        Study study = samples.study();
        LongStream ids = study.rows() <= count
                ? LongStream.range(0, study.rows())
                : new SplittableRandom(study.seed())
                        .longs(0, study.rows())
                        .distinct()
                        .limit(count);
        List<Row> stored =
                samples.all().where(col("id").isin(ids.boxed().toArray())).collectAsList();
        List<Map<String, @Nullable Object>> rows =
                stored.stream().map(Verification::byName).toList();
        Broadcast<PortableStudy> portable = spark.context().broadcast(PortableStudy.of(study));
        boolean replays = results.drift().isEmpty();
        return spark.context()
                // One task for each core, so that they all spend their time at once.
                .parallelize(rows, Cores.of(spark.context()))
                .mapPartitions(some -> {
                    long start = System.nanoTime();
                    BooleanSupplier hasTime = () -> (double) (System.nanoTime() - start) < seconds * 1e9;
                    Study opened = portable.value().open();
                    List<RowCheck> checks = new ArrayList<>();
                    some.forEachRemaining(row -> checks.add(
                            RowCheck.of(opened, (Long) requireNonNull(row.get("id")), row, replays, hasTime)));
                    return checks.iterator();
                })
                .collect();
    }

    private static Map<String, @Nullable Object> byName(Row row) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Arrays.stream(row.schema().fieldNames()).forEach(name -> values.put(name, row.get(row.fieldIndex(name))));
        return values;
    }

    private boolean report(List<RowCheck> checks, Limits limits) {
        List<RowCheck> integrated = checks.stream()
                .filter(check -> !Double.isNaN(check.rateDeviation()))
                .toList();
        long skipped = checks.stream()
                .filter(check -> check.finding() == RowCheck.Finding.SKIPPED)
                .count();
        String replayed = (skipped == 0 ? "each" : Words.count(checks.size() - skipped)) + " replayed bit for bit, ";
        out.accept("Rows: " + Words.count(checks.size()) + " sampled, "
                + (results.drift().isEmpty() ? replayed : "") + "and " + Words.count(integrated.size())
                + " integrated again by Hipparchus.");
        long averaged = checks.stream()
                .filter(check -> check.finding() == RowCheck.Finding.AGREES_ON_AVERAGE)
                .count();
        if (averaged > 0) {
            out.accept("  " + Words.count(averaged, "averaged row") + " within 1% of step-by-step integration");
        }
        if (!integrated.isEmpty()) {
            out.accept(deviation("final rate, relative", integrated, RowCheck::rateDeviation, limits.rate()));
            out.accept(deviation("angles, in degrees  ", integrated, RowCheck::angleDeviationDeg, limits.angleDeg()));
        }
        list(
                checks,
                RowCheck.Finding.SENSITIVE,
                "near the separatrix, chaotic or very long, where Hipparchus strays as far from itself. Trust their statistics, and not their end states");
        boolean sound = list(checks, RowCheck.Finding.WRONG, "not explained by any sensitivity") == 0;
        boolean isWhole = listUnchecked(checks);
        out.accept(sound ? (isWhole ? "Sound." : "Sound, as far as it was checked.") : "Not sound.");
        return sound;
    }

    /** Says whether every sampled row was checked. */
    private boolean listUnchecked(List<RowCheck> checks) {
        Map<String, Long> reasons = checks.stream()
                .filter(check ->
                        check.finding() == RowCheck.Finding.UNCHECKED || check.finding() == RowCheck.Finding.SKIPPED)
                .collect(Collectors.groupingBy(RowCheck::remark, TreeMap::new, Collectors.counting()));
        out.accept("Not checked independently:");
        reasons.forEach((reason, count) -> out.accept("  " + Words.count(count, "sampled row") + ": " + reason
                + (reason.equals(RowCheck.OUT_OF_TIME) ? ". A longer --time-limit checks more" : "")));
        out.accept("  the draws, the theory columns, precession_final, axis_final, energy_change and momentum_error");
        return reasons.isEmpty();
    }

    private static String deviation(
            String title, List<RowCheck> checks, ToDoubleFunction<RowCheck> measure, double limit) {
        double[] sorted = checks.stream().mapToDouble(measure).sorted().toArray();
        return "  " + title + "  largest deviation " + Words.figure(sorted[sorted.length - 1], 2) + ", 99th percentile "
                + Words.figure(sorted[(int) Math.ceil(0.99 * sorted.length) - 1], 2) + " (limit " + Words.figure(limit)
                + ")";
    }

    private int list(List<RowCheck> checks, RowCheck.Finding finding, String meaning) {
        List<RowCheck> found = checks.stream()
                .filter(check -> check.finding() == finding)
                .sorted(Comparator.comparingLong(RowCheck::id))
                .toList();
        if (!found.isEmpty()) {
            out.accept(Words.count(found.size(), Words.label(finding) + " row") + ", " + meaning + ":");
            found.stream()
                    .limit(MOST_LISTED)
                    .forEach(check -> out.accept("  row " + check.id() + ": " + check.remark()));
        }
        return found.size();
    }
}
