package org.polhode.internal.report;

import java.util.Arrays;
import org.polhode.internal.analysis.Aggregate;

/** The least and the greatest finite value of each of a scan's columns. */
@SuppressWarnings("ArrayRecordComponent")
record Extents(double[] lowest, double[] highest) implements Aggregate {
    Extents(int width) {
        this(new double[width], new double[width]);
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }

    @Override
    public void add(double[] row) {
        for (int i = 0; i < lowest.length; i++) {
            if (row[i] < lowest[i] && row[i] > Double.NEGATIVE_INFINITY) {
                lowest[i] = row[i];
            }
            if (row[i] > highest[i] && row[i] < Double.POSITIVE_INFINITY) {
                highest[i] = row[i];
            }
        }
    }

    @Override
    public void merge(Aggregate other) {
        add(((Extents) other).lowest);
        add(((Extents) other).highest);
    }

    /** By more than rounding. */
    boolean varies(int column) {
        return highest[column] - lowest[column] > 1e-9 * Math.max(1e-3, Math.abs(highest[column]));
    }
}
