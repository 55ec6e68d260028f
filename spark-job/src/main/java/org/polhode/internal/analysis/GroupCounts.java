package org.polhode.internal.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.polhode.internal.decision.Evidence;
import org.polhode.internal.study.Requirement;

/** One requirement's passes, failures and worst rows, in each of its groups. */
public final class GroupCounts implements Aggregate {
    static final int MOST_GROUPS = 2000;

    private static final long serialVersionUID = 1;
    private static final int WORST_OF_ALL = 10;
    private static final int WORST_OF_A_GROUP = 3;

    /** Places in a {@link Scan}'s rows. The key's is negative if there are no groups. */
    private final int resultColumn;

    private final int severityColumn;
    private final int keyColumn;
    private final int failedColumn;
    private final HashMap<Double, Counts> groups = new HashMap<>();
    private final Counts pooled;

    public GroupCounts(Condition condition, Scan scan) {
        resultColumn = scan.column(condition.result());
        severityColumn = scan.column(condition.severity());
        keyColumn = condition.requirement().by().isEmpty() ? -1 : scan.column(condition.group());
        failedColumn = scan.column(condition.isStatus("failed"));
        pooled = new Counts(0);
        if (keyColumn < 0) {
            groups.put(0.0, pooled);
        }
    }

    @Override
    public void add(double[] row) {
        if (keyColumn < 0) {
            pooled.add(row);
        } else if (!hasTooManyGroups()) {
            groups.computeIfAbsent(row[keyColumn], Counts::new).add(row);
        }
    }

    @Override
    public void merge(Aggregate other) {
        for (Counts more : ((GroupCounts) other).groups.values()) {
            if (!hasTooManyGroups()) {
                groups.computeIfAbsent(more.key, Counts::new).merge(more);
            }
        }
    }

    boolean hasTooManyGroups() {
        return groups.size() > MOST_GROUPS;
    }

    /** In the order of their first rows. */
    public List<Counts> groups() {
        return groups.values().stream()
                .sorted(Comparator.comparingDouble(counts -> counts.firstId))
                .toList();
    }

    /** On every row, whatever its group. */
    public Variable result() {
        return new Variable(resultColumn);
    }

    public Variable severity() {
        return new Variable(severityColumn);
    }

    int keyColumn() {
        return keyColumn;
    }

    public boolean hasFailed(double[] row) {
        return row[failedColumn] == 1;
    }

    /** Failures first, then by falling severity with nulls last, then by id. */
    public int compare(double[] a, double[] b) {
        int order = Double.compare(a[resultColumn], b[resultColumn]);
        order = order != 0 ? order : Double.compare(-a[severityColumn], -b[severityColumn]);
        return order != 0 ? order : Double.compare(a[Scan.ID], b[Scan.ID]);
    }

    /** One group's. */
    public final class Counts implements Serializable {
        private static final long serialVersionUID = 1;

        final double key;
        long passes;
        long failures;
        long failedRows;
        long unphysicalRows;
        long undecided;
        double firstId = Double.POSITIVE_INFINITY;
        double firstUndecidedId = Double.POSITIVE_INFINITY;
        double leastSeverity = Double.POSITIVE_INFINITY;
        double greatestSeverity = Double.NEGATIVE_INFINITY;
        private final ArrayList<double[]> worst = new ArrayList<>();

        private Counts(double key) {
            this.key = key;
        }

        private void add(double[] row) {
            double result = row[resultColumn];
            firstId = Math.min(firstId, row[Scan.ID]);
            if (Double.isNaN(result)) {
                unphysicalRows++;
            } else if (result == Condition.UNDECIDED) {
                undecided++;
                firstUndecidedId = Math.min(firstUndecidedId, row[Scan.ID]);
            } else {
                passes += (long) result;
                failures += 1 - (long) result;
                failedRows += (long) row[failedColumn];
                leastSeverity = Math.min(leastSeverity, row[severityColumn]);
                greatestSeverity = Math.max(greatestSeverity, row[severityColumn]);
                offer(row);
            }
        }

        private void offer(double[] row) {
            int most = keyColumn < 0 ? WORST_OF_ALL : WORST_OF_A_GROUP;
            if (worst.size() < most || compare(row, worst.get(most - 1)) < 0) {
                worst.add(row.clone());
                worst.sort(GroupCounts.this::compare);
                worst.subList(Math.min(most, worst.size()), worst.size()).clear();
            }
        }

        private void merge(Counts other) {
            passes += other.passes;
            failures += other.failures;
            failedRows += other.failedRows;
            unphysicalRows += other.unphysicalRows;
            undecided += other.undecided;
            firstId = Math.min(firstId, other.firstId);
            firstUndecidedId = Math.min(firstUndecidedId, other.firstUndecidedId);
            leastSeverity = Math.min(leastSeverity, other.leastSeverity);
            greatestSeverity = Math.max(greatestSeverity, other.greatestSeverity);
            other.worst.forEach(this::offer);
        }

        public long judged() {
            return passes + failures;
        }

        public long failures() {
            return failures;
        }

        public double passingShare() {
            return (double) passes / (double) judged();
        }

        Evidence evidence(Requirement requirement) {
            return new Evidence(passes, failures, requirement.probability(), requirement.confidence());
        }

        /** A variable on this group's rows alone. */
        public Variable within(Variable variable) {
            return new Variable(variable.column(), keyColumn, key);
        }

        /** As the scan's rows, the worst first. */
        public List<double[]> worst() {
            return List.copyOf(worst);
        }
    }
}
