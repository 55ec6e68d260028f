package org.polhode.internal.study;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Key;

/** Writes the editors' schema and the manual's key reference from the declarations. */
final class KeyPages {
    private static final String VALUE = "#/definitions/value";

    private KeyPages() {}

    static String schema(Key study) throws IOException {
        Map<String, Object> root = of("$schema", "http://json-schema.org/draft-07/schema#", "title", "Polhode study");
        root.putAll(section(study));
        root.put("definitions", definitions());
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return new ObjectMapper().writer(printer).writeValueAsString(root) + "\n";
    }

    /** A number can also come from a case table, so none is required here. */
    private static Map<String, Object> section(Key key) {
        Map<String, Object> properties = new LinkedHashMap<>();
        key.keys().forEach(inner -> {
            Map<String, Object> schema = shape(inner);
            schema.put(
                    "description",
                    inner.meaning() + "." + (inner.isRequired() ? "" : " Default: " + inner.fallback() + "."));
            properties.put(inner.name(), schema);
        });
        Map<String, Object> schema = of("type", "object", "additionalProperties", false, "properties", properties);
        List<String> required = key.keys().stream()
                .filter(inner -> inner.isRequired()
                        && List.of(Key.Form.LABEL, Key.Form.TEXT, Key.Form.VALUE)
                                .contains(inner.form()))
                .map(Key::name)
                .toList();
        if (!required.isEmpty()) {
            schema.put("required", required);
        }
        return schema;
    }

    private static Map<String, Object> shape(Key key) {
        return switch (key.form()) {
            case QUANTITY, QUANTITY_OR_FORMULA -> ref("quantity");
            case QUANTITY_OR_SCHEDULE -> of("anyOf", List.of(ref("quantity"), ref("schedule")));
            case TRIPLE -> ref("triple");
            case DIRECTION -> ref("direction");
            case VALUE -> ref("value");
            case MATRIX -> of("type", List.of("array", "string"));
            case WHOLE -> of("type", List.of("integer", "string"));
            case TEXT -> of("type", List.of("string", "number", "boolean"));
            case TEXTS -> list(of("type", "string"), 1, 0);
            case FLAG -> of("type", "boolean");
            case LABEL -> of("enum", key.labels());
            case SECTION ->
                key.name().equals("inertia") ? of("anyOf", List.of(section(key), of("type", "array"))) : section(key);
            case FILE_OR_SECTION -> of("anyOf", List.of(of("type", "string"), section(key)));
            case LIST ->
                key.name().equals("parts")
                        ? of("anyOf", List.of(list(section(key), 1, 0), shape(Catalogue.CASES)))
                        : list(section(key), 1, 0);
            case PARAMETERS -> of("type", "object", "additionalProperties", ref("quantity"));
        };
    }

    private static Map<String, Object> definitions() {
        Map<String, Object> value = of("$ref", VALUE);
        Map<String, Object> distribution = object(of(
                "uniform", list(value, 2, 2),
                "log_uniform", list(value, 2, 2),
                "triangular", list(value, 3, 3),
                "normal",
                        object(
                                of("mean", value, "sigma", value, "three_sigma", value, "min", value, "max", value),
                                "mean"),
                "choice", list(value, 1, 0),
                "grid", object(of("from", value, "to", value, "count", value), "from", "to", "count")));
        distribution.putAll(of("minProperties", 1, "maxProperties", 1));
        Map<String, Object> points =
                of("anyOf", List.of(list(list(ref("quantity"), 2, 2), 1, 0), of("type", "string")));
        return of(
                "value",
                        of(
                                "type",
                                List.of("string", "number"),
                                "description",
                                "A number with its unit, such as \"10 rpm\"."),
                "distribution", distribution,
                "quantity", of("anyOf", List.of(value, ref("distribution"))),
                "triple", list(ref("quantity"), 3, 3),
                "direction",
                        of(
                                "anyOf",
                                List.of(
                                        of("enum", List.of("x", "y", "z", "-x", "-y", "-z", "+x", "+y", "+z")),
                                        ref("triple"))),
                "schedule", object(of("schedule", points), "schedule"));
    }

    private static Map<String, Object> object(Map<String, Object> properties, String... required) {
        Map<String, Object> schema = of("type", "object", "additionalProperties", false, "properties", properties);
        if (required.length > 0) {
            schema.put("required", List.of(required));
        }
        return schema;
    }

    private static Map<String, Object> list(Map<String, Object> item, int fewest, int most) {
        Map<String, Object> schema = of("type", "array", "items", item, "minItems", fewest);
        if (most > 0) {
            schema.put("maxItems", most);
        }
        return schema;
    }

    private static Map<String, Object> ref(String name) {
        return of("$ref", "#/definitions/" + name);
    }

    private static Map<String, Object> of(Object... namesAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            map.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return map;
    }

    static String reference(Key study) {
        StringBuilder page = new StringBuilder("""
                # Keys

                Every key of a [study](study.md). This page is generated from the code's own declarations.

                A value with a unit beside it is a quantity: a number in any unit of that kind, a [distribution](sampling.md), or a column of a
                [case table](tables.md). A bare number is in the unit shown, except that an angle or an angular rate must name its unit.
                """);
        addTable(page, "The top level", study, "");
        return page.toString();
    }

    private static void addTable(StringBuilder page, String heading, Key section, String path) {
        page.append("\n## ")
                .append(heading)
                .append("\n\n| key | value | meaning | default |\n| --- | --- | --- | --- |\n");
        for (Key key : section.keys()) {
            page.append("| `%s` | %s | %s | %s |\n"
                    .formatted(
                            key.name(), valueOf(key), key.meaning(), key.isRequired() ? "required" : key.fallback()));
        }
        List<Key> sections =
                section.keys().stream().filter(key -> !key.keys().isEmpty()).toList();
        Map<List<Key>, List<String>> alike = new LinkedHashMap<>();
        sections.forEach(key ->
                alike.computeIfAbsent(key.keys(), any -> new ArrayList<>()).add(key.name()));
        alike.values()
                .forEach(names -> addTable(
                        page, path + String.join(", ", names), section.key(names.get(0)), path + names.get(0) + "."));
    }

    private static String valueOf(Key key) {
        String unit = key.dimension() == Dimension.NUMBER
                ? "a plain number"
                : key.dimension().unit();
        String quantity =
                unit + (key.bounds().rule().isEmpty() ? "" : ", " + key.bounds().rule());
        return switch (key.form()) {
            case QUANTITY -> quantity;
            case QUANTITY_OR_FORMULA -> quantity + "; or a [formula](torques.md#formulas)";
            case QUANTITY_OR_SCHEDULE -> quantity + "; or a [schedule](study.md#schedules)";
            case TRIPLE -> "three of " + quantity;
            case DIRECTION -> "a [direction](study.md#positions-and-directions)";
            case VALUE -> "a fixed number";
            case MATRIX -> "a matrix";
            case WHOLE -> "a whole number";
            case TEXT -> "text";
            case TEXTS -> "a list of names";
            case FLAG -> "`true` or `false`";
            case LABEL ->
                Words.list(key.labels().stream().map(label -> "`" + label + "`").toList(), "or");
            case SECTION, PARAMETERS -> "a section";
            case FILE_OR_SECTION -> "a file's name, or a section";
            case LIST -> "a list of sections";
        };
    }
}
