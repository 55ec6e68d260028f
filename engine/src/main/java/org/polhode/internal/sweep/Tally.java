package org.polhode.internal.sweep;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.polhode.internal.input.Words;

/** How many rows carry each label, gathered while sweeping so that a summary needs no second pass. */
public final class Tally implements Serializable {
    /** The columns that are counted. */
    public static final List<Field> FIELDS = List.of(
            Field.STATUS, Field.STATUS_REASON, Field.AXIS_CLASS, Field.STABILITY, Field.PRECESSION, Field.OUTCOME);

    /** Counts the rows whose axis class a burn changes. */
    public static final String AXIS_CLASS_CHANGES = "axis_class_burnout.other";

    private static final long serialVersionUID = 1;

    /** By "column.label". */
    private final TreeMap<String, Long> counts = new TreeMap<>();

    public void add(Block block) {
        for (Field field : FIELDS) {
            Column column = field.column();
            long[] byLabel = new long[column.labels().size()];
            double[] values = block.values(column);
            for (int row = 0; row < block.rows(); row++) {
                if (!Double.isNaN(values[row])) {
                    byLabel[(int) values[row]]++;
                }
            }
            for (int label = 0; label < byLabel.length; label++) {
                add(column.name() + "." + column.labels().get(label), byLabel[label]);
            }
        }
        long changes = 0;
        for (int row = 0; row < block.rows(); row++) {
            changes +=
                    Math.abs(block.get(Field.AXIS_CLASS_BURNOUT, row) - block.get(Field.AXIS_CLASS, row)) > 0 ? 1 : 0;
        }
        add(AXIS_CLASS_CHANGES, changes);
    }

    public void add(String key, long count) {
        if (count > 0) {
            counts.merge(key, count, Long::sum);
        }
    }

    /** Adds another tally to this one, and returns this one. */
    public Tally merge(Tally other) {
        other.counts.forEach(this::add);
        return this;
    }

    public long count(String key) {
        return counts.getOrDefault(key, 0L);
    }

    public long count(Field field, String label) {
        return count(Words.label(field) + "." + label);
    }

    /** One line, which {@link #parse} reads. */
    public String format() {
        return counts.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(joining(" "));
    }

    public static Tally parse(String line) {
        Tally tally = new Tally();
        Pattern.compile("(\\S+)=(\\d+)")
                .matcher(line)
                .results()
                .forEach(entry -> tally.add(entry.group(1), Long.parseLong(entry.group(2))));
        return tally;
    }
}
