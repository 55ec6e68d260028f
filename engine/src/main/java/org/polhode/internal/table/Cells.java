package org.polhode.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One column of text, packed into a single buffer so that a million rows cost little more than their characters. */
public final class Cells {
    private final StringBuilder text = new StringBuilder();
    private final BitSet typed = new BitSet();
    private int[] ends = new int[16];
    private int size;

    void add(String cell, boolean isTypedNumber) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
        }
        typed.set(size, isTypedNumber);
        ends[size++] = text.append(cell).length();
    }

    public int size() {
        return size;
    }

    public String get(int row) {
        return text.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
    }

    /** Whether a spreadsheet stored the cell as a number, so that it has a decimal point whatever the locale. */
    public boolean isTypedNumber(int row) {
        return typed.get(row);
    }

    public Stream<String> stream() {
        return IntStream.range(0, size).mapToObj(this::get);
    }
}
