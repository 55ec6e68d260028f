package org.polhode.internal.input;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Settles a file's decimal mark from its own numbers: one such as 151.2 or 0,5 can be read in only one way. */
public final class DecimalMarkPoll {
    private final Map<DecimalMark, Scalar> witnesses = new EnumMap<>(DecimalMark.class);
    private @Nullable Scalar ambiguous;

    /** Hears one tidy number. The place is asked for only if the number matters. */
    public void hear(String number, Supplier<Place> place) {
        if (number.indexOf('.') < 0 && number.indexOf(',') < 0) {
            return;
        }
        boolean byPoint = DecimalMark.POINT.plain(number) != null;
        boolean byComma = DecimalMark.COMMA.plain(number) != null;
        if (byPoint != byComma) {
            witnesses.computeIfAbsent(
                    byPoint ? DecimalMark.POINT : DecimalMark.COMMA, mark -> new Scalar(place.get(), number));
        } else if (byPoint && ambiguous == null) {
            ambiguous = new Scalar(place.get(), number);
        }
    }

    /** A number that reads differently by each mark, if no other number settles which is meant. */
    public Optional<Scalar> doubt() {
        return witnesses.isEmpty() ? Optional.ofNullable(ambiguous) : Optional.empty();
    }

    public boolean isSettled() {
        return !witnesses.isEmpty();
    }

    /** The point, unless a number shows otherwise. */
    public DecimalMark verdict() {
        Scalar point = witnesses.get(DecimalMark.POINT);
        Scalar comma = witnesses.get(DecimalMark.COMMA);
        if (point != null && comma != null) {
            throw comma.place()
                    .error(comma.describe() + " has a decimal comma, and " + point.describe() + " on line "
                            + point.place().line() + " a decimal point. Use one of the two throughout.");
        }
        return comma == null ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
