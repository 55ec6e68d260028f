package org.polhode.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;

/** Aligned columns for reading. Widths come from the first rows, so that a large result still streams. */
final class TablePrinter implements RowPrinter {
    private static final int ROWS_MEASURED = 1000;

    private final Writer out;
    private final int[] widths;
    private final boolean[] numeric;
    private final List<String[]> waiting = new ArrayList<>();
    private boolean headed;

    TablePrinter(List<String> names, Writer out) {
        this.out = out;
        this.widths = new int[names.size()];
        this.numeric = new boolean[names.size()];
        add(names);
    }

    @Override
    public void print(List<? extends @Nullable Object> cells) throws IOException {
        add(cells);
        if (headed || waiting.size() > ROWS_MEASURED) {
            finish();
        }
    }

    private void add(List<? extends @Nullable Object> cells) {
        String[] texts = new String[widths.length];
        for (int i = 0; i < widths.length; i++) {
            Object cell = cells.get(i);
            texts[i] = cell instanceof Double number ? Words.figure(number) : Words.printable(String.valueOf(cell));
            widths[i] = Math.max(widths[i], texts[i].length());
            numeric[i] |= cell instanceof Number;
        }
        waiting.add(texts);
    }

    @Override
    public void finish() throws IOException {
        if (!headed) {
            waiting.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toArray(String[]::new));
            headed = true;
        }
        for (String[] texts : waiting) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < texts.length; i++) {
                String padding = " ".repeat(widths[i] - texts[i].length());
                line.add(numeric[i] ? padding + texts[i] : texts[i] + padding);
            }
            out.write(line.toString().stripTrailing() + "\n");
        }
        waiting.clear();
    }
}
