package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.TRIPLE;

/** One lane's rise over one step, as a polynomial in τ from 0 to 1, with the searches that events need. */
final class Polynomial {
    /** A root's last correction is below this; Newton's method then leaves about its square. */
    private static final double CONVERGED = 1e-7;
    /** Narrower than this, a wiggle's height is below rounding. */
    private static final double NARROWEST = 0x1p-17;

    private static final int MOST_ITERATIONS = 60;

    private final int order;
    private final double[] values;
    private final double[] slopes;
    /** No third derivative in the step is larger. */
    private double jerkBound;

    private final double[] peaks;

    private int peakCount;

    /** The order must be even. Its slope then falls through zero at most half as many times. */
    Polynomial(int order) {
        this.order = order;
        values = new double[order + 1];
        slopes = new double[order + 1];
        peaks = new double[order / 2];
    }

    /** From one lane of a series, leaving out its constant term. */
    void load(double[] m, int firstCoefficient, double step) {
        double square = step * step;
        double power = 1;
        double jerk = 0;
        for (int k = 2; k <= order; k += 2) {
            double odd = m[firstCoefficient + (k - 1) * TRIPLE] * (power * step);
            // The clock's error floor keeps the highest power of a step finite.
            power *= square;
            double even = m[firstCoefficient + k * TRIPLE] * power;
            values[k - 1] = odd;
            values[k] = even;
            slopes[k - 2] = (k - 1) * odd;
            slopes[k - 1] = k * even;
            jerk += (k - 1) * (k - 2) * ((k - 3) * Math.abs(odd) + k * Math.abs(even));
        }
        jerkBound = jerk;
    }

    double value(double tau) {
        return evaluate(values, tau);
    }

    /** Finds every local maximum inside the step, in order of time, and returns how many there are. */
    int findPeaks() {
        peakCount = 0;
        scan(0, slopes[0], 1, evaluate(slopes, 1));
        return peakCount;
    }

    double peak(int index) {
        return peaks[index];
    }

    /** Where the polynomial reaches a level, given that it does so once before {@code end} and stays above. */
    double crossing(double level, double end) {
        return root(values, level, 0, -level, end, value(end) - level);
    }

    /** Where it last comes down through a level, given that it is above at {@code from} and below at the step's end. */
    double fall(double level, double from) {
        return root(values, level, from, value(from) - level, 1, value(1) - level);
    }

    /** Halves an interval until the bound on the third derivative proves that the slope has one zero in it, or none. */
    private void scan(double from, double slopeFrom, double to, double slopeTo) {
        double width = to - from;
        double slack = jerkBound * width * width;
        boolean keepsSign =
                (slopeFrom > 0) == (slopeTo > 0) && Math.min(Math.abs(slopeFrom), Math.abs(slopeTo)) > slack / 8;
        if (keepsSign) {
            return;
        }
        if (Math.abs(slopeTo - slopeFrom) < slack / 2 && width > NARROWEST) {
            double middle = from + width / 2;
            double slopeMiddle = evaluate(slopes, middle);
            scan(from, slopeFrom, middle, slopeMiddle);
            scan(middle, slopeMiddle, to, slopeTo);
        } else if (slopeFrom > 0 && slopeTo <= 0 && peakCount < peaks.length) {
            peaks[peakCount++] = root(slopes, 0, from, slopeFrom, to, slopeTo);
        }
    }

    /** Newton's method, kept inside a bracket whose ends miss the level on opposite sides. */
    private double root(double[] coefficients, double level, double from, double missFrom, double to, double missTo) {
        double low = from;
        double high = to;
        double tau = missFrom == missTo ? from : from + (to - from) * missFrom / (missFrom - missTo);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            // As in evaluate, with the derivatives of both halves by the square.
            double square = tau * tau;
            double even = coefficients[order];
            double odd = 0;
            double evenSlope = 0;
            double oddSlope = 0;
            for (int k = order - 2; k >= 0; k -= 2) {
                evenSlope = Math.fma(evenSlope, square, even);
                oddSlope = Math.fma(oddSlope, square, odd);
                even = Math.fma(even, square, coefficients[k]);
                odd = Math.fma(odd, square, coefficients[k + 1]);
            }
            double slope = Math.fma(2 * tau, Math.fma(oddSlope, tau, evenSlope), odd);
            double miss = Math.fma(odd, tau, even) - level;
            if (miss == 0) {
                return tau;
            }
            if ((miss > 0) == (missFrom > 0)) {
                low = tau;
            } else {
                high = tau;
            }
            double next = tau - miss / slope;
            if (!(next >= low && next <= high)) {
                next = (low + high) / 2;
            } else if (Math.abs(next - tau) <= CONVERGED * next) {
                return next;
            }
            tau = next;
        }
        return tau;
    }

    /** Even and odd powers apart, which halves the chain of dependent operations. */
    private double evaluate(double[] coefficients, double tau) {
        double square = tau * tau;
        double even = coefficients[order];
        double odd = 0;
        for (int k = order - 2; k >= 0; k -= 2) {
            even = Math.fma(even, square, coefficients[k]);
            odd = Math.fma(odd, square, coefficients[k + 1]);
        }
        return Math.fma(odd, tau, even);
    }
}
