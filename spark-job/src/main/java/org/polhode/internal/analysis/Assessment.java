package org.polhode.internal.analysis;

import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Limit;
import org.polhode.internal.study.Requirement;

/** One requirement on its way through a {@link Scan}: its counts, then its design values and sensitivities. */
public final class Assessment {
    private static final int WORST_ROWS = 3;

    /** The groups that fail most get sensitivities, up to this many. */
    private static final int MOST_EXPLAINED = 12;

    /** How many numbers a task may hold for the design values of all requirements. */
    private static final int ROOM = 200_000;

    private static final String KEPT = " The results are kept: to judge them, run the sweep again without --overwrite.";

    private final Samples samples;
    private final Scan scan;
    private final Condition condition;
    private final Requirement requirement;
    private final GroupCounts counts;
    private final Map<Double, Double> designSeverities = new HashMap<>();
    private final Map<Double, List<Sensitivity.Share>> drivers = new HashMap<>();

    /** It is complete once the scan has run. */
    public Assessment(Samples samples, Requirement requirement, Scan scan, Optional<Sensitivity> sensitivity) {
        this.samples = samples;
        this.scan = scan;
        this.requirement = requirement;
        this.condition = new Condition(requirement, samples.all());
        this.counts = scan.ask(new GroupCounts(condition, scan), counted -> {
            check(counted, requirement, samples.all(), KEPT);
            findDesignValues(counted);
            sensitivity.ifPresent(shares -> explain(counted, shares));
        });
    }

    /** Refuses counts that cannot be judged. */
    static void check(GroupCounts counts, Requirement requirement, Dataset<Row> rows, String more) {
        if (counts.hasTooManyGroups()) {
            throw requirement
                    .by()
                    .get(0)
                    .place()
                    .error("these columns make more than " + Words.count(GroupCounts.MOST_GROUPS, "group")
                            + ", which is the limit. Name only columns that tell designs apart, such as case_index or a grid's."
                            + more);
        }
        long undecided =
                counts.groups().stream().mapToLong(group -> group.undecided).sum();
        if (undecided > 0) {
            long id = (long) counts.groups().stream()
                    .mapToDouble(group -> group.firstUndecidedId)
                    .min()
                    .orElseThrow();
            throw Requirements.undecided(
                    requirement,
                    Words.count(undecided, "row"),
                    rows.where(col("id").equalTo(id)).first(),
                    id,
                    more);
        }
    }

    private void findDesignValues(GroupCounts counted) {
        List<OrderStatistics.Target> targets = new ArrayList<>();
        for (GroupCounts.Counts group :
                condition.limit().isPresent() ? counted.groups() : List.<GroupCounts.Counts>of()) {
            group.evidence(requirement)
                    .mostFailuresAllowed()
                    .ifPresent(allowed -> targets.add(new OrderStatistics.Target(
                            group.key,
                            allowed + 1,
                            group.passes + group.failures,
                            allowed == 0 ? group.greatestSeverity : group.leastSeverity,
                            group.greatestSeverity)));
        }
        OrderStatistics.find(
                scan,
                counted.severity().column(),
                counted.keyColumn(),
                targets,
                ROOM / samples.study().requirements().size(),
                designSeverities::put);
    }

    private void explain(GroupCounts counted, Sensitivity sensitivity) {
        counted.groups().stream()
                .filter(group -> group.passes > 0 && group.failures > 0)
                .sorted(Comparator.comparingDouble(group -> (double) group.passes / (double) group.failures))
                .limit(MOST_EXPLAINED)
                .forEach(group ->
                        sensitivity.find(group.within(counted.result()), shares -> drivers.put(group.key, shares)));
    }

    public Condition condition() {
        return condition;
    }

    public GroupCounts counts() {
        return counts;
    }

    /** One for each group, in the order of the groups' values. */
    public Map<GroupCounts.Counts, Judgement> judgements() {
        Map<GroupCounts.Counts, Judgement> judgements = new LinkedHashMap<>();
        List<String> by = requirement.byColumns();
        if (by.isEmpty()) {
            counts.groups().forEach(group -> judgements.put(group, judge(group, Map.of())));
            return judgements;
        }
        Map<Long, GroupCounts.Counts> byFirstId =
                counts.groups().stream().collect(Collectors.toMap(group -> (long) group.firstId, group -> group));
        String[] names = by.toArray(String[]::new);
        for (Row row : samples.all()
                .where(col("id").isin(byFirstId.keySet().toArray()))
                .select("id", names)
                .coalesce(1)
                .sortWithinPartitions(names[0], Arrays.copyOfRange(names, 1, names.length))
                .collectAsList()) {
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            IntStream.range(0, names.length).forEach(i -> values.put(names[i], row.get(i + 1)));
            GroupCounts.Counts group = requireNonNull(byFirstId.get(row.getLong(0)));
            // An unphysical row has no results, so a group of those alone is no design.
            if (group.passes + group.failures > 0 || !row.anyNull()) {
                judgements.put(group, judge(group, values));
            }
        }
        return judgements;
    }

    private Judgement judge(GroupCounts.Counts group, Map<String, @Nullable Object> values) {
        Optional<DesignValue> design = condition
                .limit()
                .flatMap(limit -> Optional.ofNullable(designSeverities.get(group.key))
                        .filter(Double::isFinite)
                        .map(severity ->
                                new DesignValue(limit, limit.sign() * severity + 0.0, samples.unitOf(limit.column()))));
        String title = values.isEmpty() ? "" : Designs.describe(samples.study(), values);
        return new Judgement(
                requirement,
                values,
                title,
                group.evidence(requirement),
                group.failedRows,
                group.unphysicalRows,
                design,
                group.worst().stream()
                        .limit(WORST_ROWS)
                        .map(row -> new Judgement.Case((long) row[Scan.ID], describe(row)))
                        .toList(),
                drivers.getOrDefault(group.key, List.of()));
    }

    private String describe(double[] row) {
        if (counts.hasFailed(row)) {
            return "its simulation failed";
        }
        Limit ranking = condition.ranking();
        double value = ranking.sign() * counts.severity().in(row) + 0.0;
        return (counts.result().in(row) == 1 ? "passes" : "fails")
                + (ranking.quantity().equals("id")
                        ? ""
                        : ", " + Words.printable(ranking.quantity().replace('\n', ' ')) + " "
                                + (Double.isNaN(value) ? "null" : Words.figure(value, 5)));
    }
}
