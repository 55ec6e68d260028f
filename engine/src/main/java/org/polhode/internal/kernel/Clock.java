package org.polhode.internal.kernel;

/**
 * The rows that keep each lane's time, in the lane's own time unit.
 *
 * @param order of the series that a step is taken on
 * @param start when the present step began
 * @param end when it ends
 * @param stop a time that no step may pass
 * @param step the length of the present step
 * @param allowed the length that accuracy last allowed, before any stop cut it short
 * @param error the sum from which the next step is chosen
 * @param passiveError the same for the states that only feed outputs
 */
record Clock(int order, int start, int end, int stop, int step, int allowed, int error, int passiveError) {
    /** Caps the step where nothing moves, and the series alone would allow any. */
    static final double ERROR_FLOOR = 1e-300;

    static Clock in(Layout layout) {
        return new Clock(
                layout.order,
                layout.row(),
                layout.row(),
                layout.row(),
                layout.row(),
                layout.row(),
                layout.row(),
                layout.row());
    }

    /** From a series to its coefficient of the highest order. */
    int last() {
        return order * Layout.TRIPLE;
    }

    void reset(double[] m, int lane, double time, double stopTime) {
        m[end + lane] = time;
        m[stop + lane] = stopTime;
        m[allowed + lane] = 1;
    }
}
