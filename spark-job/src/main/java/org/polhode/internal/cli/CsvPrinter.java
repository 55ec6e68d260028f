package org.polhode.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** CSV in which doubles round-trip, null is an empty cell, and no text can be taken for a formula. */
final class CsvPrinter implements RowPrinter {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-].*|[\\t\\r].*", Pattern.DOTALL);

    private final CSVPrinter csv;

    CsvPrinter(List<String> names, Writer out) throws IOException {
        csv = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(out);
        print(names);
    }

    @Override
    public void print(List<? extends @Nullable Object> cells) throws IOException {
        for (Object cell : cells) {
            if (cell instanceof String text && FORMULA.matcher(text).matches()) {
                // A leading apostrophe is how spreadsheets mark text.
                csv.print("'" + text);
            } else {
                csv.print(cell instanceof BigDecimal decimal ? decimal.toPlainString() : cell);
            }
        }
        csv.println();
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
