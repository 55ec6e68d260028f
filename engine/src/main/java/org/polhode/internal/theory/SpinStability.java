package org.polhode.internal.theory;

import org.polhode.internal.body.PrincipalFrame;

/** The transverse motion, linearised about steady spin: its verdict and its rightmost eigenvalue in body axes. */
public final class SpinStability {
    private Stability verdict = Stability.NEUTRAL;
    private double growthRate;
    private double frequency;

    public void solve(Spacecraft craft, SpinAxis axis) {
        double spin = Math.abs(axis.spinRate(craft.rate));
        double first = spin == 0 ? 0 : stiffness(axis.moment(), axis.smallerOther());
        double second = spin == 0 ? 0 : stiffness(axis.moment(), axis.largerOther());
        double root = spin * Math.sqrt(Math.abs(first * second));
        if (first == 0 || second == 0) {
            verdict = Stability.NEUTRAL;
        } else if ((first > 0) != (second > 0)) {
            verdict = Stability.UNSTABLE;
        } else {
            verdict = first > 0 ? Stability.STABLE : Stability.GYROSCOPIC;
        }
        growthRate = verdict == Stability.UNSTABLE ? root : 0;
        frequency = verdict == Stability.UNSTABLE ? 0 : root;
    }

    private static double stiffness(double axial, double transverse) {
        double gap = axial - transverse;
        return Math.abs(gap) <= PrincipalFrame.EQUAL * (axial + transverse) ? 0 : gap / transverse;
    }

    public Stability verdict() {
        return verdict;
    }

    /** In 1/s. */
    public double growthRate() {
        return growthRate;
    }

    /** In rad/s. */
    public double frequency() {
        return frequency;
    }
}
