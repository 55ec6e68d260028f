package org.polhode.internal.formula;

import java.util.Optional;
import java.util.OptionalDouble;
import org.polhode.internal.input.Dimension;

/**
 * A name that a formula may use.
 *
 * @param dimension empty for a parameter that has no unit, and so fits any
 * @param fixedValue present if it is the same in every sample and at all times, so that it can be an exponent
 */
public record Variable(Optional<Dimension> dimension, OptionalDouble fixedValue) {
    public static Variable of(Dimension dimension) {
        return new Variable(Optional.of(dimension), OptionalDouble.empty());
    }
}
