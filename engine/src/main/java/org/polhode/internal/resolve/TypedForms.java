package org.polhode.internal.resolve;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.Unit;

/** Rewrites the other ways in which people type a study, so that the rest of the code and the results folder see one form. */
final class TypedForms {
    private static final String MATRIX = "[[3, 0.1, 0], [0.1, 4, 0], [0, 0, 5]]";
    private static final Pattern WRAPPER = Pattern.compile(
            "(?s)(?:\\w+\\s*=\\s*)?(?:(?:np|numpy)\\.)?(?:(array|matrix|diag)\\s*\\()?\\s*\\[(.*)]\\s*\\)?\\s*;?");

    private TypedForms() {}

    static Mapping of(Mapping study) {
        return (Mapping) rewrite(study, "");
    }

    private static Node rewrite(Node node, String key) {
        if (node instanceof Sequence list) {
            return key.equals("inertia")
                    ? fromList(list)
                    : new Sequence(
                            list.place(),
                            list.items().stream().map(item -> rewrite(item, "")).toList());
        }
        if (!(node instanceof Mapping mapping)) {
            return node;
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        mapping.entries().forEach((written, value) -> {
            // The names of parameters are the user's own, and the paths under set may hold them.
            boolean isOwn = key.equals("parameters") || key.equals("set");
            String name = isOwn ? written : written.toLowerCase(Locale.ROOT);
            Node earlier = entries.put(name, rewrite(value, isOwn ? "" : name));
            if (earlier != null) {
                throw value.place()
                        .error("this key is already given on line "
                                + earlier.place().line() + ", in another letter case. Keep one of the two.");
            }
        });
        Mapping lowered = new Mapping(mapping.place(), entries);
        return key.equals("inertia") && lowered.has("matrix") ? fromMatrix(lowered) : lowered;
    }

    /** Three principal moments, or a matrix. */
    private static Node fromList(Sequence list) {
        if (list.items().stream()
                .anyMatch(item -> item instanceof Sequence
                        || (item instanceof Scalar text && text.text().contains(";")))) {
            return fromMatrix(Mapping.empty(list.place()).with("matrix", list));
        }
        List<Node> moments = list.list(3, "the three principal moments, such as [3, 4, 5]");
        Mapping inertia = Mapping.empty(list.place());
        for (int i = 0; i < 3; i++) {
            inertia = inertia.with(Slot.MOMENTS.get(i), rewrite(moments.get(i), ""));
        }
        return inertia;
    }

    private static Mapping fromMatrix(Mapping inertia) {
        Node matrix = inertia.allowOnly("matrix", "unit", "products").require("matrix", MATRIX);
        List<List<Node>> rows = rowsOf(matrix);
        if (rows.size() != 3 || rows.stream().anyMatch(row -> row.size() != 3)) {
            throw matrix.place()
                    .error("this is not three rows of three numbers. Write " + MATRIX
                            + ", or \"[3 0.1 0; 0.1 4 0; 0 0 5]\", with a point for decimals.");
        }
        Unit unit = inertia.findScalar("unit")
                .map(name -> Unit.parse(name.text(), Dimension.INERTIA, name.place()))
                .orElse(Unit.HELD);
        ToDoubleFunction<Node> value =
                entry -> Measure.read(entry.scalar(), Dimension.INERTIA, unit).value();
        Mapping entries = inertia.without("matrix");
        for (int row = 0; row < 3; row++) {
            for (int column = row; column < 3; column++) {
                Node upper = rows.get(row).get(column);
                Node lower = rows.get(column).get(row);
                // A computed matrix differs from its transpose by rounding.
                boolean isSame = upper.plain().equals(lower.plain())
                        || (upper instanceof Scalar
                                && lower instanceof Scalar
                                && Math.abs(value.applyAsDouble(upper) - value.applyAsDouble(lower))
                                        <= 1e-12
                                                * (rows.get(0).get(0) instanceof Scalar first
                                                        ? Math.abs(value.applyAsDouble(first))
                                                        : 0));
                if (!isSame) {
                    throw matrix.place()
                            .error("the matrix is not symmetric: row " + (row + 1) + ", column " + (column + 1) + " is "
                                    + upper.describe() + " and row " + (column + 1) + ", column " + (row + 1) + " is "
                                    + lower.describe() + ". Make them the same.");
                }
                entries = entries.with("i" + "xyz".charAt(row) + "xyz".charAt(column), upper);
            }
        }
        return entries.has("products") ? entries : entries.with("products", new Scalar(matrix.place(), "tensor"));
    }

    private static List<List<Node>> rowsOf(Node matrix) {
        if (matrix instanceof Sequence list
                && list.items().stream().allMatch(Sequence.class::isInstance)
                && list.items().stream()
                        .allMatch(row -> ((Sequence) row).items().size() != 1)) {
            return list.items().stream().map(row -> ((Sequence) row).items()).toList();
        }
        // Without quotes, YAML has already cut MATLAB's form at its commas.
        String text = Measure.tidy((matrix instanceof Scalar scalar
                        ? scalar.text()
                        : matrix.plain().toString())
                .replaceAll("\\.\\.\\.\\s*\\n", " ")
                .strip()
                .replace("\n", ";"));
        Matcher wrapped = WRAPPER.matcher(text);
        List<List<String>> rows = Arrays.stream((wrapped.matches() ? wrapped.group(2) : text).split("[;\\]]", -1))
                .map(row -> Arrays.stream(row.split("[\\[, ]+", -1))
                        .filter(word -> !word.isEmpty())
                        .toList())
                .filter(row -> !row.isEmpty())
                .toList();
        if (wrapped.matches()
                && "diag".equals(wrapped.group(1))
                && rows.size() == 1
                && rows.get(0).size() == 3) {
            List<String> moments = rows.get(0);
            rows = IntStream.range(0, 3)
                    .mapToObj(row -> IntStream.range(0, 3)
                            .mapToObj(column -> row == column ? moments.get(row) : "0")
                            .toList())
                    .toList();
        }
        return rows.stream()
                .map(row -> row.stream()
                        .<Node>map(word -> new Scalar(matrix.place(), word))
                        .toList())
                .toList();
    }
}
