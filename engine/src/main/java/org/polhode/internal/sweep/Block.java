package org.polhode.internal.sweep;

import java.util.Arrays;
import java.util.List;
import org.polhode.internal.theory.Fault;

/** A run of rows, as one array of doubles for each column. NaN stands for null. It is reused from run to run. */
public final class Block {
    private static final double[] UNUSED = {};

    private final double[][] slots;
    private final int capacity;
    private int rows;
    private boolean overflowed;

    Block(List<Column> columns, int capacity) {
        int highest = columns.stream().mapToInt(Column::slot).max().orElse(0);
        this.capacity = capacity;
        this.slots = new double[Math.max(Field.COUNT, highest + 1)][];
        Arrays.setAll(slots, slot -> slot < Field.COUNT ? new double[capacity] : UNUSED);
        columns.stream()
                .filter(column -> column.slot() >= Field.COUNT)
                .forEach(column -> slots[column.slot()] = new double[capacity]);
    }

    public int capacity() {
        return capacity;
    }

    public int rows() {
        return rows;
    }

    /** The live array, of which the first {@link #rows} values count. */
    public double[] values(Column column) {
        return slots[column.slot()];
    }

    public double get(Field field, int row) {
        return slots[field.slot()][row];
    }

    /** Starts a run in which everything is null. */
    void clear(int rowCount) {
        rows = rowCount;
        for (double[] values : slots) {
            Arrays.fill(values, 0, Math.min(rowCount, values.length), Double.NaN);
        }
    }

    void set(Field field, int row, double value) {
        set(field.slot(), row, value);
    }

    /** Infinity becomes null, and a negative zero, which SQL engines treat differently, a plain one. */
    void set(int slot, int row, double value) {
        if (Math.abs(value) == Double.POSITIVE_INFINITY) {
            overflowed = true;
            slots[slot][row] = Double.NaN;
        } else {
            slots[slot][row] = value + 0.0;
        }
    }

    /** Holds a label as its place in {@link Column#labels}. */
    @SuppressWarnings("EnumOrdinal")
    void set(Field field, int row, Enum<?> label) {
        slots[field.slot()][row] = label.ordinal();
    }

    void setFault(int row, Status status, Fault fault) {
        set(Field.STATUS, row, status);
        set(Field.STATUS_REASON, row, fault);
    }

    /** Whether an infinite value has been set since this was last asked. */
    boolean takeOverflow() {
        boolean result = overflowed;
        overflowed = false;
        return result;
    }
}
