package org.polhode.internal.kernel;

/** Follows the watched angle in every lane. The arguments are offsets into {@code m}. */
interface WatchArithmetic {
    /** Sets the rise polynomial to weight · series, or adds that to it. The constant term is left at zero. */
    void project(double[] m, int series, int weight, int rise, boolean adds);

    /**
     * Bounds the rise p over a step h. With τ = t / h, p(t) ≤ τ p(h) + bulge τ (1 − τ), where the bulge comes from the
     * partial sums of Horner's rule. The ceiling is the present versine plus the top of that parabola; and {@code arch}
     * is positive if the top lies inside the step.
     */
    void bound(double[] m, WatchRows rows, Clock clock);

    /** Sets {@code sum} to {@code addend + gain ⊙ source}, all of them triples. */
    void multiplyAdd(double[] m, int gain, int source, int addend, int sum);

    /** Takes the versine of the angle between the watched vector and the axis, and keeps the highest. */
    void measure(double[] m, WatchRows rows);
}
