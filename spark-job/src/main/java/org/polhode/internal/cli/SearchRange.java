package org.polhode.internal.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Overrides;
import org.polhode.internal.study.Study;

/**
 * The quantity that solve varies, and its range in the unit that it is held in.
 *
 * @param kind how its values are written
 */
record SearchRange(String key, double low, double high, Overrides.Value kind) {
    private static final Place PLACE = Place.of("--between");

    static SearchRange read(Study study, String key, String between) {
        String[] ends = between.split(",", -1);
        if (ends.length != 2) {
            throw PLACE.error(Words.quote(between)
                    + " is not two values. Write A,B with a point for decimals, such as 0.5,2 or 5rpm,60rpm.");
        }
        study.overrides().requireKnown(key, Place.of("--for"));
        List<Overrides.Value> values = Arrays.stream(ends)
                .map(end -> study.setting(key, new Scalar(PLACE, end.strip()))
                        .overrides()
                        .valueOf(key))
                .sorted(Comparator.comparingDouble(Overrides.Value::value))
                .toList();
        Overrides.Value low = values.get(0);
        Overrides.Value high = values.get(1);
        if (low.value() == high.value()) {
            throw PLACE.error("both ends are " + low.show(low.value()) + ". Give a range.");
        }
        if (low.value() != 0 && high.value() != 0 && !low.unit().equals(high.unit())) {
            throw PLACE.error(low.show(low.value()) + " and " + high.show(high.value())
                    + " are of two kinds. Write both ends in the same way.");
        }
        SearchRange range = new SearchRange(key, low.value(), high.value(), high.value() == 0 ? low : high);
        for (double end : List.of(range.low, range.high)) {
            try {
                range.apply(study, end).check(notice -> {});
            } catch (BadInput e) {
                throw new BadInput(
                        PLACE + ": at " + range.kind.show(end) + " the study is not valid, so narrow the range. "
                                + e.getMessage(),
                        e);
            }
        }
        return range;
    }

    Study apply(Study study, double value) {
        return study.setting(key, new Scalar(PLACE, kind.write(value)));
    }
}
