package org.polhode.internal.study;

import java.util.ArrayList;
import java.util.List;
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
 */
public record Requirement(
        String name, String holds, Place place, double probability, Place probabilityPlace, double confidence) {
    private static final String EXAMPLE =
            "{name: nutation, holds: \"nutation_max_deg < 5\", probability: 99.73%, confidence: 90%}";
    private static final int MOST = 50;

    static final Key KEY = Key.section(
                    "requirements",
                    EXAMPLE,
                    "What the sweep is judged against",
                    Key.plain("name", Key.Form.TEXT, "Shown in summaries and pages")
                            .orElse("the condition"),
                    Key.plain("holds", Key.Form.TEXT, "A Spark SQL condition on a row"),
                    Key.plain("probability", Key.Form.VALUE, "The share of cases that must meet it, such as 99.73%"),
                    Key.plain("confidence", Key.Form.VALUE, "With which that must be shown, such as 90%"))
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
            all.add(new Requirement(
                    name,
                    holds.text(),
                    holds.place(),
                    share(entry, "probability", 0),
                    entry.require("probability", "").place(),
                    share(entry, "confidence", 0.5)));
        }
        return List.copyOf(all);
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
