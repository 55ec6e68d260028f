package org.polhode.internal.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A command's answer as one JSON object, with its keys in the order given. */
final class JsonObject {
    /** How a command prints its answer. */
    enum Format {
        TEXT,
        JSON
    }

    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    /** JSON has no infinity, so a number that is not finite becomes null. */
    JsonObject put(String key, @Nullable Object value) {
        values.put(key, value instanceof Double number && !Double.isFinite(number) ? null : value);
        return this;
    }

    Map<String, @Nullable Object> values() {
        return values;
    }

    void print(Console console) {
        try {
            console.print(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(values));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
