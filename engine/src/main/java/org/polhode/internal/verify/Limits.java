package org.polhode.internal.verify;

/** How far a row may lie from its independent check. They are fixed for the default accuracy, and grow with a coarser one. */
public record Limits(double accuracy) {
    /** A step's error gathers over a run, and a phase error gathers faster still. */
    private static final double GATHERED = 1e4;

    /** Of the final rate over the rate's scale, and of a travel or a delta-V over itself. */
    public double rate() {
        return Math.max(1e-7, GATHERED * accuracy);
    }

    public double angleDeg() {
        return Math.max(1e-5, 100 * GATHERED * accuracy);
    }

    /** The change of the starting rate, over its scale, that stands for the integrator's own error. */
    double nudge() {
        return Math.max(1e-11, 100 * accuracy);
    }

    /** The tolerance at which Hipparchus errs about as much as the row's integrator did. */
    double likeTolerance() {
        return Math.max(1e-13, accuracy);
    }
}
