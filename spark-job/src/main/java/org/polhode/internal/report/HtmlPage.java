package org.polhode.internal.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.results.Product;

/** One file with its style, scripts and data inside. Users' text travels only as JSON, and is shown only as text. */
public final class HtmlPage {
    /** How every page starts, by which a later run knows that it may replace one. */
    public static final String SIGNATURE = "<!DOCTYPE html>\n<!-- Written by Polhode -->\n";

    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private HtmlPage() {}

    static String of(String title, Map<String, ? extends @Nullable Object> data, String... scripts) throws IOException {
        // With no "<" in it, the data can neither end its element nor open a comment.
        String json = new ObjectMapper().writeValueAsString(data).replace("<", "\\u003c");
        return SIGNATURE
                + """
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                <title>%s</title>
                <style>%s</style>
                </head>
                <body>
                <noscript>This page draws itself with JavaScript. It needs no network.</noscript>
                <main></main>
                <script id="data" type="application/json">%s</script>
                <script>%s</script>
                <script>%s</script>
                </body>
                </html>
                """.formatted(
                                StringEscapeUtils.escapeHtml4(title),
                                resource("page.css"),
                                json,
                                Product.resource(ECHARTS),
                                Stream.concat(Stream.of("page.js"), Arrays.stream(scripts))
                                        .map(HtmlPage::resource)
                                        .collect(joining("\n")));
    }

    private static String resource(String name) {
        return Product.resource("/org/polhode/pages/" + name);
    }

    /** Six digits are more than a chart can show. */
    static @Nullable Double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(6)).doubleValue() : null;
    }

    /** A warning without its place, which is a path on the machine that made the page. */
    static String warning(String withPlace) {
        return withPlace.replaceFirst("(?s)^.*?: warning: ", "Warning: ");
    }
}
