package org.polhode.internal.kernel;

/**
 * How to integrate.
 *
 * @param tolerance the size of a step's last term, relative to each component of the state
 * @param stepLimit the most steps that one sample may take
 */
public record Settings(double tolerance, long stepLimit, Propagation propagation) {
    public static final double DEFAULT_TOLERANCE = 1e-13;
    public static final long DEFAULT_STEP_LIMIT = 10_000_000;

    /** How the end of the duration is reached. */
    public enum Propagation {
        /** By the period reduction, if the model is one that allows it. */
        SHORTEST,
        STEP_BY_STEP
    }

    public static Settings standard(long stepLimit) {
        return new Settings(DEFAULT_TOLERANCE, stepLimit, Propagation.SHORTEST);
    }

    public Settings withTolerance(double other) {
        return new Settings(other, stepLimit, propagation);
    }

    public Settings stepByStep() {
        return new Settings(tolerance, stepLimit, Propagation.STEP_BY_STEP);
    }
}
