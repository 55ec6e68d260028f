package org.polhode.internal.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.IsNotNull;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Or;
import org.polhode.internal.study.Study;

/** Ids, as ascending runs that do not touch. */
record IdSet(List<Run> runs) {
    private static final long END = Study.MOST_ROWS;

    /** From the first id up to, but not including, the end. */
    record Run(long first, long end) {
        @Override
        public String toString() {
            return end == first + 1 ? Long.toString(first) : first + ".." + (end - 1);
        }
    }

    static IdSet of(long first, long end) {
        return union(Stream.of(new Run(Math.max(first, 0), end)));
    }

    /** Exactly the ids that a filter admits, or empty if it is not a filter on ids alone. */
    static Optional<IdSet> admittedBy(Filter filter) {
        if (!Arrays.stream(filter.references()).allMatch("id"::equals)) {
            return Optional.empty();
        }
        if (filter instanceof And and) {
            return admittedBy(and.left())
                    .flatMap(left -> admittedBy(and.right()).map(left::intersect));
        }
        if (filter instanceof Or or) {
            return admittedBy(or.left())
                    .flatMap(left -> admittedBy(or.right())
                            .map(right -> union(Stream.concat(left.runs.stream(), right.runs.stream()))));
        }
        if (filter instanceof In in && Arrays.stream(in.values()).allMatch(Long.class::isInstance)) {
            return Optional.of(union(Arrays.stream(in.values())
                    .flatMap(id -> of(clamp(id), clamp(id) + 1).runs.stream())));
        }
        return filter instanceof IsNotNull ? Optional.of(of(0, END)) : comparedBy(filter);
    }

    private static Optional<IdSet> comparedBy(Filter filter) {
        if (filter instanceof EqualTo equal && equal.value() instanceof Long id) {
            return Optional.of(of(clamp(id), clamp(id) + 1));
        }
        if (filter instanceof GreaterThan above && above.value() instanceof Long id) {
            return Optional.of(of(clamp(id) + 1, END));
        }
        if (filter instanceof GreaterThanOrEqual from && from.value() instanceof Long id) {
            return Optional.of(of(clamp(id), END));
        }
        if (filter instanceof LessThan below && below.value() instanceof Long id) {
            return Optional.of(of(0, clamp(id)));
        }
        return filter instanceof LessThanOrEqual upTo && upTo.value() instanceof Long id
                ? Optional.of(of(0, clamp(id) + 1))
                : Optional.empty();
    }

    private static long clamp(Object id) {
        return Math.max(-1, Math.min((Long) id, END));
    }

    private static IdSet union(Stream<Run> any) {
        List<Run> runs = new ArrayList<>();
        any.filter(run -> run.first < run.end)
                .sorted(Comparator.comparingLong(Run::first))
                .forEach(run -> {
                    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
                    if (last != null && run.first <= last.end) {
                        runs.set(runs.size() - 1, new Run(last.first, Math.max(last.end, run.end)));
                    } else {
                        runs.add(run);
                    }
                });
        return new IdSet(runs);
    }

    IdSet intersect(IdSet other) {
        return union(runs.stream()
                .flatMap(a ->
                        other.runs.stream().map(b -> new Run(Math.max(a.first, b.first), Math.min(a.end, b.end)))));
    }

    IdSet first(long count) {
        List<Run> kept = new ArrayList<>();
        long left = count;
        for (Run run : runs) {
            kept.add(new Run(run.first, Math.min(run.end, run.first + left)));
            left = Math.max(0, left - (run.end - run.first));
        }
        return union(kept.stream());
    }

    long size() {
        return runs.stream().mapToLong(run -> run.end - run.first).sum();
    }
}
