package org.polhode.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints rows of numbers, booleans, strings, {@link Json} and nulls, the same way in every locale. */
interface RowPrinter {
    /** The output formats. */
    enum Format {
        TABLE,
        CSV,
        JSON;

        RowPrinter open(List<String> names, Writer out) throws IOException {
            return switch (this) {
                case TABLE -> new TablePrinter(names, out);
                case CSV -> new CsvPrinter(names, out);
                case JSON -> new JsonPrinter(names, out);
            };
        }
    }

    /** An array, a map or a struct, already written as JSON. */
    record Json(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    void print(List<? extends @Nullable Object> cells) throws IOException;

    void finish() throws IOException;
}
