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
        /** By whatever the model allows: the period reduction, a simpler regime, or an end once it has settled. */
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

    /** Of the series, and even. A higher one was measured to be no faster, and to err more. */
    int order() {
        return tolerance < 1e-10 ? 16 : tolerance < 1e-7 ? 14 : 12;
    }

    boolean takesShortcuts() {
        return propagation == Propagation.SHORTEST;
    }
}
