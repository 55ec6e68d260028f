package org.polhode.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;

/**
 * What a results folder holds, and all that is needed to compute it again.
 *
 * @param rowsVersion the {@link Sweeper#ROWS_VERSION} of the build that wrote it
 * @param study the resolved study, as plain maps, lists and strings
 */
public record Manifest(String productVersion, int rowsVersion, Object study, List<String> columns, Plan plan) {
    /** The newest. Only an extended folder needs it, so that older releases can read every other. */
    public static final int FORMAT_VERSION = 2;

    private static final ObjectMapper JSON = new ObjectMapper();

    public static Manifest of(Study study, Plan plan) {
        return new Manifest(
                Product.VERSION,
                Sweeper.ROWS_VERSION,
                study.document().plain(),
                Columns.selected(study).stream().map(Column::name).toList(),
                plan);
    }

    byte[] toJson() throws IOException {
        Map<String, Object> ranges = new LinkedHashMap<>();
        ranges.put("count", plan.count());
        ranges.put("rows_per_range", plan.rowsPerRange());
        if (plan.batches().size() > 1) {
            ranges.put(
                    "batches",
                    plan.batches().stream()
                            .map(batch ->
                                    new TreeMap<>(Map.of("rows", batch.rows(), "rows_per_range", batch.rowsPerRange())))
                            .toList());
        }
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("format_version", plan.batches().size() > 1 ? FORMAT_VERSION : 1);
        root.put("product_version", productVersion);
        root.put("rows_version", rowsVersion);
        root.put("rows", plan.rows());
        root.put("ranges", ranges);
        root.put("columns", columns);
        root.put("study", study);
        return (JSON.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n").getBytes(UTF_8);
    }

    static Manifest fromJson(byte[] json, Place place) throws IOException {
        JsonNode root;
        try {
            root = JSON.readTree(json);
        } catch (JacksonException e) {
            throw damaged(place);
        }
        if (root.path("format_version").asInt() > FORMAT_VERSION) {
            throw place.error("these results are in format "
                    + root.path("format_version").asInt() + ", written by the newer Polhode "
                    + Words.printable(root.path("product_version").asText()) + ". This one reads formats up to "
                    + FORMAT_VERSION
                    + ". Upgrade Polhode.");
        }
        List<Plan.Batch> batches = new ArrayList<>();
        root.path("ranges")
                .path("batches")
                .forEach(batch -> batches.add(new Plan.Batch(
                        batch.path("rows").asLong(),
                        batch.path("rows_per_range").asLong())));
        Plan plan = batches.isEmpty()
                ? new Plan(
                        root.path("rows").asLong(),
                        root.path("ranges").path("rows_per_range").asLong())
                : new Plan(List.copyOf(batches));
        if (root.path("format_version").asInt() < 1
                || !root.path("study").isObject()
                || root.path("columns").isEmpty()
                || plan.rows() != root.path("rows").asLong()
                || plan.batches().stream()
                        .anyMatch(batch -> batch.rows() < 1
                                || batch.rowsPerRange() < 1
                                || batch.rows() / batch.rowsPerRange() > Integer.MAX_VALUE - 1)
                || plan.count() != root.path("ranges").path("count").asInt()) {
            throw damaged(place);
        }
        return new Manifest(
                root.path("product_version").asText(),
                root.path("rows_version").asInt(),
                JSON.treeToValue(root.path("study"), Object.class),
                List.of(JSON.treeToValue(root.path("columns"), String[].class)),
                plan);
    }

    private static BadInput damaged(Place place) {
        return place.error(
                "this is damaged, or is not Polhode's manifest. Restore it, or sweep again into a new folder.");
    }
}
