package org.polhode.internal.kernel;

import org.polhode.internal.equation.Operation;

/**
 * One pass over all lanes, which makes one Taylor coefficient. Its fields are offsets, unless they say otherwise.
 *
 * <p>A product sets {@code target = factor × (coefficient ⊙ product + addendCoefficient ⊙ addend)}, so one linear term
 * rides along without a pass of its own. Its Cauchy sum takes {@code a} upwards and {@code b} downwards to {@code lastB}.
 */
final class Instruction {
    /** The loops that the back ends have. */
    enum Kind {
        /** The sum of coefficient ⊙ series over {@link #operands}, which alternate between the two. */
        SUM,
        /** a − b, over {@link #length} doubles. */
        DIFFERENCE,
        /** (a.y a.z, a.z a.x, a.x a.y). */
        PAIRS,
        CROSS,
        /** The scalar a times the vector b. */
        SCALED,
        DOT,
        /** Half of a · a, whose terms are taken in pairs as those of {@link #PAIRS} are. */
        SQUARE,
        /** Of two scalars. */
        PRODUCT,
        /** The columns in {@link #operands} times the vector b. */
        MATRIX,
        /** Order 0 of a function of a. */
        FUNCTION,
        /** Its higher orders: Σ weight a b over the addend, where the weight goes up by {@link #weightStep}. */
        RECURRENCE,
        VERSINE
    }

    private static final int[] NONE = {};

    final Kind kind;
    final int target;

    int coefficient = Layout.ONES;
    int addend = Layout.ZERO;
    int addendCoefficient = Layout.ZERO;
    int a;
    int b;
    int lastB;
    int[] operands = NONE;

    /** Of a sum: the doubles in one row, or in three. */
    int length;

    double factor = 1;
    double weight;
    double weightStep;

    Operation function = Operation.POWER;
    double exponent;

    Instruction(Kind kind, int target) {
        this.kind = kind;
        this.target = target;
    }

    /** Has terms j and k − j of a series times itself taken together, outwards from the middle one, which an odd order does not have. */
    void takeInPairs(int series, int order) {
        a = series + order / 2 * Layout.TRIPLE;
        b = series + ((order - 1) >> 1) * Layout.TRIPLE;
        lastB = series;
        weight = ((order + 1) & 1) * (kind == Kind.SQUARE ? 0.5 : 1);
    }
}
