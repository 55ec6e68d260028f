package org.polhode.internal.kernel;

/** Chooses and takes a step in every lane. The arguments are offsets into {@code m}. */
interface StepArithmetic {
    /** Roughly a step over the series' radius of convergence; it weighs the last coefficient but one. */
    double STEP_OVER_RADIUS = 0.125;

    /** How much a passive state's error counts. */
    double PASSIVE_WEIGHT = 1e-3;

    /** Subtracting a number's bits, shifted by log₂ of the order, from these gives its inverse root to a few percent. */
    long INVERSE_ROOT_BITS = Double.doubleToRawLongBits(1) + (Double.doubleToRawLongBits(1) >>> Layout.LOG2_ORDER);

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
