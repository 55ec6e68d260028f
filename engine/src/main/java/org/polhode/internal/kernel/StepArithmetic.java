package org.polhode.internal.kernel;

/** Chooses and takes a step in every lane. The arguments are offsets into {@code m}. */
interface StepArithmetic {
    /** Roughly a step over the series' radius of convergence; it weighs the last coefficient but one. */
    double STEP_OVER_RADIUS = 0.125;

    /** How much a passive state's error counts. */
    double PASSIVE_WEIGHT = 1e-3;

    /** How many low bits of a number are dropped when its bits are treated as its logarithm. */
    int DROPPED_BITS = 12;

    /** From this on, for as far again, the doubles are the whole numbers, and have them in their low bits. */
    double WHOLE = 0x1p52;

    /**
     * A number's bits are its logarithm, to a few percent, so dividing them by minus the order gives its inverse root. That
     * is done in doubles, with {@link #WHOLE} added, since not every processor can divide or multiply vectors of longs. This
     * is what must be added to the quotient.
     */
    static double rootOffset(int order) {
        return (WHOLE + (double) (Double.doubleToRawLongBits(1) >>> DROPPED_BITS)) * (1 + 1.0 / order);
    }

    /**
     * Adds a state's last coefficients to an error row. Each component is measured against its own size plus a floor, not
     * against the vector's: a component of 1e-9 decides when an intermediate-axis spinner flips.
     */
    void addError(double[] m, int series, int floor, Clock clock, int error);

    /** Turns the error rows into a step that ends no later than the stop time, and clears them. */
    void chooseStep(double[] m, Clock clock, double tolerance);

    /** Replaces a state's present value with its value at the end of the step, and keeps the old one before it. */
    void advance(double[] m, int series, Clock clock);
}
