package org.polhode.internal.analysis;

import java.io.Serializable;
import java.util.List;

/**
 * One of a {@link Scan}'s columns, on the rows of one group.
 *
 * @param keyColumn where each row's group is; negative for all rows
 */
public record Variable(int column, int keyColumn, double key) implements Serializable {
    public Variable(int column) {
        this(column, -1, 0);
    }

    /** NaN outside the group. */
    public double in(double[] row) {
        return keyColumn < 0 || row[keyColumn] == key ? row[column] : Double.NaN;
    }

    /** Nulls are left out. */
    public double[] in(List<double[]> rows) {
        return rows.stream()
                .mapToDouble(this::in)
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }
}
