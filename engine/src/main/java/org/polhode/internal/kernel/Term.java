package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.ORDER;
import static org.polhode.internal.kernel.Layout.TRIPLE;

import java.util.stream.IntStream;

/**
 * One term of a model: {@code target = addend + gain ⊙ kind(a, b)}, taken order by order. All are offsets.
 *
 * @param integrates whether the term adds to a state's derivative, and so to its next coefficient
 * @param addend the target, or the zero series for the first term that writes it
 * @param gain a triple with one factor for each component and lane
 */
record Term(Kind kind, boolean integrates, int target, int addend, int gain, int a, int b) {
    /** The shapes of term that the back ends can expand. */
    enum Kind {
        /** (a.y a.z, a.z a.x, a.x a.y), which is all that a × I a needs in principal axes. */
        PAIRS,
        /** a × b. */
        CROSS,
        /** a.x b. */
        SCALED,
        /** a. */
        LINEAR,
        /** a × b, where b is a triple that does not change. */
        TURNED,
        /** a, which is a triple that does not change within a step. */
        CONSTANT
    }

    private static final double[] RECIPROCALS =
            IntStream.range(0, ORDER).mapToDouble(k -> 1.0 / (k + 1)).toArray();

    /** What the term's coefficient of an order is multiplied by on its way into the target. */
    double factor(int order) {
        return integrates ? RECIPROCALS[order] : 1;
    }

    /** From the target to the coefficient that the term's coefficient of an order goes into. */
    int shift(int order) {
        return (integrates ? order + 1 : order) * TRIPLE;
    }
}
