package org.polhode.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Key;

/**
 * A condition that a share of the rows must meet.
 *
 * @param holds Spark SQL on one row
 * @param place where the condition was written
 * @param failure the share that may fail
 * @param by the columns for each of whose values it is judged apart
 */
public record Requirement(
        String name,
        String holds,
        Place place,
        double probability,
        double failure,
        Place probabilityPlace,
        double confidence,
        List<Scalar> by) {
    private static final String EXAMPLE =
            "{name: nutation, holds: \"nutation_max_deg < 5\", probability: 99.73%, confidence: 90%}";
    private static final int MOST = 50;
    private static final double LEAST_FAILURE = 1e-12;

    static final Key KEY = Key.section(
                    "requirements",
                    EXAMPLE,
                    "What the sweep is judged against",
                    Key.plain("name", Key.Form.TEXT, "Shown in summaries and pages")
                            .orElse("the condition"),
                    Key.plain("holds", Key.Form.TEXT, "A Spark SQL condition on a row"),
                    Key.plain("probability", Key.Form.VALUE, "The share of cases that must meet it, such as 99.73%")
                            .orElse("one of the two"),
                    Key.plain("failure", Key.Form.VALUE, "The share that may fail, such as 1e-6")
                            .orElse("one of the two"),
                    Key.plain("confidence", Key.Form.VALUE, "With which that must be shown, such as 90%"),
                    Key.plain(
                                    "by",
                                    Key.Form.TEXTS,
                                    "Columns, such as case_index. Each of their values gets a verdict of its own")
                            .orElse("one verdict for all rows"))
            .as(Key.Form.LIST)
            .optional();

    static List<Requirement> readAll(Node list) {
        List<Requirement> all = new ArrayList<>();
        for (Node item : list.list("[" + EXAMPLE + "]")) {
            Mapping entry = item.mapping(EXAMPLE).allowOnly(KEY.keyNames());
            Scalar holds = entry.require("holds", "\"nutation_max_deg < 5\"").scalar();
            String name = entry.findScalar("name").map(Scalar::text).orElse(holds.text());
            if (all.stream().anyMatch(earlier -> earlier.name.equals(name))) {
                throw entry.place().error("two requirements are named " + Words.quote(name) + ". Rename one.");
            }
            if (all.size() == MOST) {
                throw entry.place().error("a study can have " + MOST + " requirements at most. Join some with AND.");
            }
            if (!entry.has("failure")) {
                entry.require("probability", "99.73%");
            }
            String key = entry.exactlyOneOf(List.of("probability", "failure"));
            double given = key.equals("failure") ? failure(entry) : share(entry, key, 0);
            double rest = BigDecimal.ONE.subtract(BigDecimal.valueOf(given)).doubleValue();
            List<Scalar> by = entry.find("by").stream()
                    .flatMap(names -> names instanceof Scalar ? Stream.of(names) : names.list("[case_index]").stream())
                    .map(Node::scalar)
                    .toList();
            all.add(new Requirement(
                    name,
                    holds.text(),
                    holds.place(),
                    key.equals("failure") ? rest : given,
                    key.equals("failure") ? given : rest,
                    entry.require(key, "").place(),
                    share(entry, "confidence", 0.5),
                    by));
        }
        return List.copyOf(all);
    }

    public List<String> byColumns() {
        return by.stream()
                .map(column -> column.text().strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    /** As in "99.73% of cases". */
    public String cases() {
        return BigDecimal.ONE
                        .subtract(BigDecimal.valueOf(failure))
                        .movePointRight(2)
                        .round(MathContext.DECIMAL64)
                        .stripTrailingZeros()
                        .toPlainString()
                + "% of cases";
    }

    private static double failure(Mapping entry) {
        Scalar text = entry.require("failure", "").scalar();
        double share = Measure.read(text, Dimension.NUMBER).value();
        if (!(share >= LEAST_FAILURE && share < 1)) {
            throw text.place()
                    .error(text.describe() + " is out of range. Write a share from " + Words.figure(LEAST_FAILURE)
                            + " to below 1, such as 1e-6. No number of samples can show zero.");
        }
        return share;
    }

    /** Below a confidence of one half, a requirement could be both met and not met. */
    private static double share(Mapping entry, String key, double least) {
        Scalar text =
                entry.require(key, key.equals("confidence") ? "90%" : "99.73%").scalar();
        double share = Measure.read(text, Dimension.NUMBER).value();
        if (!(share > 0 && share >= least && share < 1)) {
            throw text.place()
                    .error(text.describe() + " is out of range. Write a share from " + Words.figure(100 * least)
                            + "% to below 100%, such as 90% or 0.9. No number of samples can show 100%.");
        }
        return share;
    }
}
