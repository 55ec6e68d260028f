package org.polhode.internal.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object in a page's JSON. */
final class PageData {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_TEXT = 40_000;

    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    PageData put(String key, @Nullable Object value) {
        values.put(
                key,
                value instanceof Double number && !Double.isFinite(number)
                        ? null
                        : value instanceof String text ? clip(text, LONGEST_TEXT) : value);
        return this;
    }

    @JsonValue
    Map<String, @Nullable Object> values() {
        return values;
    }

    static String clip(String name) {
        return clip(name, LONGEST_NAME);
    }

    private static String clip(String text, int longest) {
        return text.length() > longest ? text.substring(0, longest) + "…" : text;
    }

    static List<@Nullable Double> rounded(double... values) {
        return Arrays.stream(values)
                .<@Nullable Double>mapToObj(HtmlPage::rounded)
                .toList();
    }
}
