package org.polhode.internal.kernel;

import java.util.List;
import org.polhode.internal.equation.Expression;

/**
 * One summand of an {@link Assignment}: a constant coefficient times a series, or times a product of series.
 *
 * @param kind {@link Instruction.Kind#SUM} for a plain series
 * @param coefficient a scalar, or a vector that acts component by component
 * @param factors in the order that the kind takes them
 */
record Term(Instruction.Kind kind, Expression coefficient, List<Series> factors, Span span) {
    /** Which coefficients take part, of a factor that depends on an unknown. */
    enum Span {
        ALL,
        OLDER,
        NEWEST
    }

    Term(Instruction.Kind kind, Expression coefficient, List<Series> factors) {
        this(kind, coefficient, factors, Span.ALL);
    }

    Term with(Span other) {
        return new Term(kind, coefficient, factors, other);
    }

    /** Whether it sums over earlier orders, and so costs more the higher the order is. */
    boolean isCauchyProduct() {
        return !isLinear() && kind != Instruction.Kind.MATRIX && first().degree > 0 && last().degree > 0;
    }

    boolean isLinear() {
        return kind == Instruction.Kind.SUM;
    }

    Series first() {
        return factors.get(0);
    }

    Series last() {
        return factors.get(factors.size() - 1);
    }

    boolean hasUnknown() {
        return first().hasUnknown || last().hasUnknown;
    }

    /** Whether it depends on an unknown through some other series. */
    boolean hasIndirectUnknown() {
        return hasUnknown() && !first().isUnknown && !last().isUnknown;
    }
}
