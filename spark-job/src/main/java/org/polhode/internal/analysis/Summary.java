package org.polhode.internal.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Status;
import org.polhode.internal.sweep.Tally;
import org.polhode.internal.theory.Fault;

/** The few lines that end a sweep. */
public final class Summary {
    private Summary() {}

    /** A line for each counted column that has any labels. */
    public static List<String> counts(Study study, Tally tally) {
        List<String> lines = new ArrayList<>();
        for (Field field : List.of(Field.AXIS_CLASS, Field.STABILITY, Field.PRECESSION, Field.OUTCOME)) {
            String shares = field.column().labels().stream()
                    .filter(label -> tally.count(field, label) > 0)
                    .map(label -> label + " " + share(tally.count(field, label), study.rows()))
                    .collect(joining(", "));
            if (!shares.isEmpty()) {
                lines.add(line(Words.label(field), shares));
            }
        }
        List<Fault> failures = List.of(Fault.STEP_LIMIT, Fault.NON_FINITE);
        lines.add(faults(
                study,
                tally,
                Status.UNPHYSICAL,
                Arrays.stream(Fault.values())
                        .filter(fault -> !failures.contains(fault))
                        .toArray(Fault[]::new)));
        lines.add(faults(study, tally, Status.FAILED, failures.toArray(Fault[]::new)));
        long changes = tally.count(Tally.AXIS_CLASS_CHANGES);
        if (changes > 0) {
            lines.add("  Warning: a burn changes the axis class in " + share(changes, study.rows())
                    + " of the rows, and their stability is about the start alone. See the column axis_class_burnout.");
        }
        return lines;
    }

    /** By column and label, for those that occur. */
    public static Map<String, Map<String, Long>> labels(Tally tally) {
        Map<String, Map<String, Long>> counts = new LinkedHashMap<>();
        for (Field field : Tally.FIELDS) {
            field.column().labels().stream()
                    .filter(label -> tally.count(field, label) > 0)
                    .forEach(label -> counts.computeIfAbsent(Words.label(field), name -> new LinkedHashMap<>())
                            .put(label, tally.count(field, label)));
        }
        return counts;
    }

    /** Counts by whichever labels were written. */
    public static String nextQuery(List<String> names) {
        String labels = Stream.of("axis_class", "stability", "precession", "outcome")
                .filter(names::contains)
                .collect(joining(", "));
        return labels.isEmpty()
                ? "SELECT * FROM samples LIMIT 10"
                : "SELECT " + labels + ", count(*) FROM samples GROUP BY ALL ORDER BY ALL";
    }

    private static String faults(Study study, Tally tally, Status status, Fault... faults) {
        long count = tally.count(Field.STATUS, Words.label(status));
        String reasons = Words.labels(faults).stream()
                .filter(label -> tally.count(Field.STATUS_REASON, label) > 0)
                .map(label -> label + " " + Words.count(tally.count(Field.STATUS_REASON, label)))
                .collect(joining(", "));
        return line(Words.label(status), count == 0 ? "0" : share(count, study.rows()) + ": " + reasons);
    }

    private static String line(String title, String text) {
        return String.format(Locale.ROOT, "  %-11s %s", title, text);
    }

    /** Never rounds a few rows to none, or most of them to all. */
    static String share(long count, long rows) {
        String percent = String.format(Locale.ROOT, "%.1f", 100.0 * (double) count / (double) rows);
        if (percent.equals("0.0") || (percent.equals("100.0") && count < rows)) {
            percent = percent.equals("0.0") ? "<0.1" : ">99.9";
        }
        return Words.count(count) + " (" + percent + "%)";
    }
}
