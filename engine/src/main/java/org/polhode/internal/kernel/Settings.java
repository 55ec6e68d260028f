package org.polhode.internal.kernel;

/**
 * How to integrate.
 *
 * @param tolerance the size of a step's last term, relative to each component of the state
 * @param stepLimit the most steps that one sample may take
 * @param watchesAngle false for bare integration, without maxima and crossing times
 * @param folds whether a torque-free rigid body is integrated for one period at most
 */
public record Settings(double tolerance, long stepLimit, boolean watchesAngle, boolean folds) {
    public static final double DEFAULT_TOLERANCE = 1e-13;
    public static final long DEFAULT_STEP_LIMIT = 10_000_000;

    public static Settings standard(long stepLimit) {
        return new Settings(DEFAULT_TOLERANCE, stepLimit, true, true);
    }

    public Settings unfolded() {
        return new Settings(tolerance, stepLimit, watchesAngle, false);
    }
}
