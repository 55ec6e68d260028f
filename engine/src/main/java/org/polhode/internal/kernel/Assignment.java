package org.polhode.internal.kernel;

import java.util.List;
import org.polhode.internal.equation.Operation;

/** How one series gets its coefficient of each order from others. */
sealed interface Assignment {
    Series target();

    List<Series> sources();

    /**
     * A sum of terms.
     *
     * @param integrates whether the sum is the target's derivative, and so gives its next coefficient
     */
    record Sum(Series target, List<Term> terms, boolean integrates) implements Assignment {
        @Override
        public List<Series> sources() {
            return terms.stream().flatMap(term -> term.factors().stream()).toList();
        }
    }

    /**
     * A function of one scalar.
     *
     * @param companion the series that its recurrence multiplies by: the cosine for a sine, and the reverse; else itself
     */
    record Function(Series target, Operation operation, double exponent, Series argument, Series companion)
            implements Assignment {
        @Override
        public List<Series> sources() {
            return List.of(argument, companion);
        }
    }

    /** The versine of the angle between two vectors, which has order 0 alone. */
    record Versine(Series target, Series vector, Series unit) implements Assignment {
        @Override
        public List<Series> sources() {
            return List.of(vector, unit);
        }
    }
}
