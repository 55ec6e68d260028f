package org.polhode.internal.kernel;

/** What the searches for peaks and crossings do in every lane. The arguments are offsets into {@code m}. */
interface EventArithmetic {
    /** A scalar series that is {@code addend + weight · vector}, from order 1 on, and is kept in {@code sum}. */
    record Rise(int vector, int weight, int addend, int sum) {}

    /** Sets a scalar series to weight · a vector series, or adds that to it, for the orders from 1 to a degree. */
    void project(double[] m, int series, int degree, int weight, int rise, boolean adds);

    /**
     * Makes a rise p, and bounds it over a step h. With τ = t / h, p(t) ≤ τ p(h) + bulge τ (1 − τ), where the bulge comes
     * from the partial sums of Horner's rule. The ceiling is the start plus the top of that parabola; and {@code arch} is
     * positive if the top lies inside the step.
     */
    void bound(double[] m, Rise rise, int start, Clock clock, int ceiling, int arch);

    /** Replaces each component of a vector series by its square. */
    void squareEach(double[] m, int series, Clock clock);

    /** Raises one row to another, wherever that is higher. */
    void keepHighest(double[] m, int highest, int value);
}
