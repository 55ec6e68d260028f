package org.polhode.internal.theory;

import org.jspecify.annotations.Nullable;
import org.polhode.internal.body.PrincipalFrame;

/** What a linearised motion comes to: a verdict and the rightmost eigenvalue. It is a reusable buffer. */
public final class Linearised {
    private @Nullable Stability verdict;
    private double growthRate;
    private double frequency;

    /** Starts with no roots, which is also the answer where the theory does not apply. */
    public void clear() {
        verdict = null;
        growthRate = Double.NaN;
        frequency = Double.NaN;
    }

    public void setVerdict(Stability stability) {
        verdict = stability;
    }

    /** Keeps the rightmost root, and on a tie the fastest. */
    public void addRoot(double real, double imaginary) {
        if (Double.isNaN(growthRate) || real > growthRate || (real == growthRate && Math.abs(imaginary) > frequency)) {
            growthRate = real;
            frequency = Math.abs(imaginary);
        }
    }

    /** Adds the roots ±unit √square. */
    public void addPair(double square, double unit) {
        addRoot(unit * Math.sqrt(Math.max(square, 0)), unit * Math.sqrt(Math.max(-square, 0)));
    }

    public @Nullable Stability verdict() {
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

    /** A sum, or zero if it is within rounding of its terms' magnitudes. */
    public static double sumOrZero(double a, double b, double c) {
        double sum = a + b + c;
        return Math.abs(sum) <= PrincipalFrame.EQUAL * (Math.abs(a) + Math.abs(b) + Math.abs(c)) ? 0 : sum;
    }
}
