package org.polhode.internal.kernel;

/** Chooses and takes a step in every lane. The arguments are offsets into {@code m}. */
interface StepArithmetic {
    /** Sizes below this, in the lane's own units, count as this large. It keeps an exact zero from stopping the clock. */
    double SIZE_FLOOR = 1e-30;

    /** Roughly a step over the series' radius of convergence; it weighs the last coefficient but one. */
    double STEP_OVER_RADIUS = 0.125;

    /** Subtracting a number's bits, shifted by log₂ of the order, from these gives its inverse root to a few percent. */
    long INVERSE_ROOT_BITS = Double.doubleToRawLongBits(1) + (Double.doubleToRawLongBits(1) >>> Layout.LOG2_ORDER);

    /**
     * Adds a state's last coefficients to the clock's error row. Each component is measured against its own size, not
     * the vector's: a component of 1e-9 decides when an intermediate-axis spinner flips.
     */
    void addError(double[] m, int series, Clock clock);

    /** Turns the error row into a step that ends no later than the stop time, and clears it. */
    void chooseStep(double[] m, Clock clock, double tolerance);

    /** Replaces a state's present value with its value at the end of the step. */
    void advance(double[] m, int series, Clock clock);
}
