package org.polhode.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One JSON array, with an object on each line. */
final class JsonPrinter implements RowPrinter {
    private final List<String> names = new ArrayList<>();
    private final JsonGenerator json;
    private String separator = "[\n";

    JsonPrinter(List<String> columns, Writer out) throws IOException {
        for (String column : columns) {
            // A repeated key would lose a value in most parsers.
            String name = column;
            for (int copy = 2; names.contains(name); copy++) {
                name = column + "_" + copy;
            }
            names.add(name);
        }
        json = new ObjectMapper()
                .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .createGenerator(out);
        json.setRootValueSeparator(null);
    }

    @Override
    public void print(List<? extends @Nullable Object> cells) throws IOException {
        json.writeRaw(separator);
        separator = ",\n";
        json.writeStartObject();
        for (int i = 0; i < names.size(); i++) {
            json.writeFieldName(names.get(i));
            if (cells.get(i) instanceof Json nested) {
                json.writeRawValue(nested.text());
            } else {
                json.writeObject(cells.get(i));
            }
        }
        json.writeEndObject();
    }

    @Override
    public void finish() throws IOException {
        json.writeRaw(separator.startsWith("[") ? "[]\n" : "\n]\n");
        json.flush();
    }
}
