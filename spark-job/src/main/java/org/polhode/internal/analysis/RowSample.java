package org.polhode.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** An even sample of rows, which is the same however they are split among tasks. */
public final class RowSample implements Aggregate {
    private static final long serialVersionUID = 1;
    private static final int MOST_NUMBERS = 4_000_000;

    private final Variable variable;
    private final double from;
    private final double to;
    private final int most;
    private final ArrayList<double[]> rows = new ArrayList<>();
    private double highestLot;

    private RowSample(Variable variable, double from, double to, int most, double highestLot) {
        this.variable = variable;
        this.from = from;
        this.to = to;
        this.most = most;
        this.highestLot = highestLot;
    }

    /** About so many of all rows, or fewer if they are wide. */
    public static RowSample of(int wanted, long rowCount, int width) {
        int most = Math.min(wanted, MOST_NUMBERS / width);
        return new RowSample(new Variable(Scan.ID), -1, -1, most, (double) most / (double) Math.max(1, rowCount));
    }

    /** Of the rows where a variable is outside a range. */
    public static RowSample outside(Variable variable, double from, double to, int most) {
        return new RowSample(variable, from, to, most, 1);
    }

    @Override
    public void add(double[] row) {
        if (row[Scan.LOT] <= highestLot && (variable.in(row) < from || variable.in(row) > to)) {
            rows.add(row.clone());
            if (rows.size() > 2 * most) {
                trim();
            }
        }
    }

    @Override
    public void merge(Aggregate other) {
        rows.addAll(((RowSample) other).rows);
        trim();
    }

    private void trim() {
        rows.sort(Comparator.comparingDouble(row -> row[Scan.LOT]));
        if (rows.size() > most) {
            rows.subList(most, rows.size()).clear();
            highestLot = rows.get(most - 1)[Scan.LOT];
        }
    }

    /** In random order, so that the first few are an even sample too. */
    public List<double[]> rows() {
        return Collections.unmodifiableList(rows);
    }
}
