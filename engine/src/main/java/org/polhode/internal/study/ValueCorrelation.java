package org.polhode.internal.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.polhode.internal.math.Gaussian;
import org.polhode.internal.quantity.Distribution;

/**
 * Pearson's coefficient between two drawn values, as a function of the coefficient ρ between the Gaussians behind them.
 *
 * <p>By Mehler's expansion it is Σ aₖ bₖ ρᵏ, with a and b their Hermite coefficients. A choice is a sum of steps, and
 * between two steps that series converges too slowly. There it gives way to Plackett's identity: the covariance of two
 * steps is the integral, over ρ, of the Gaussians' joint density at the steps.
 */
final class ValueCorrelation {
    private static final int HERMITE_TERMS = 60;
    private static final double QUADRATURE_STEP = 0.004;

    /** Of a longer list, the smaller steps are left to the series. */
    private static final int MOST_EXACT_STEPS = 24;

    /** Intervals of arcsin ρ, on each side of zero. */
    private static final int INTERVALS = 256;

    private final Expansion first;
    private final Expansion second;

    /** The exact steps' part of the coefficient, at the ends of the intervals. */
    private final double[] exact = new double[2 * INTERVALS + 1];

    /** A rise of a value, in standard deviations, where its Gaussian passes a threshold. */
    private record Step(double threshold, double rise) {}

    /** One value's coefficients of the orthonormal Hermite polynomials from the first on, over its standard deviation. */
    static final class Expansion {
        private final double[] coefficients;
        private final List<Step> largestSteps;
        private final double[] ofLargestSteps;

        private Expansion(double[] coefficients, List<Step> steps) {
            this.coefficients = coefficients;
            largestSteps = steps.stream()
                    .sorted(Comparator.comparingDouble(Step::rise).reversed())
                    .limit(MOST_EXACT_STEPS)
                    .toList();
            ofLargestSteps = expand(largestSteps);
        }

        /** By quadrature, which suits a value that has no steps. */
        static Expansion ofSmooth(Distribution distribution) {
            return new Expansion(expand(distribution), List.of());
        }

        /** Of equally likely values, from the least to the greatest. */
        static Expansion ofSorted(double[] values) {
            int n = values.length;
            double range = values[n - 1] - values[0];
            double[] shares = Arrays.stream(values)
                    .map(value -> (value - values[0]) / range)
                    .toArray();
            double mean = Arrays.stream(shares).reduce(0, Double::sum) / n;
            double deviation =
                    Math.sqrt(Arrays.stream(shares).reduce(0, (sum, x) -> sum + (x - mean) * (x - mean)) / n);
            List<Step> steps = IntStream.range(1, n)
                    .filter(i -> values[i] > values[i - 1])
                    .mapToObj(i -> new Step(Gaussian.quantile((double) i / n), (shares[i] - shares[i - 1]) / deviation))
                    .toList();
            return new Expansion(expand(steps), steps);
        }

        boolean hasSpread() {
            return Math.abs(coefficients[0]) > 0;
        }

        /** Whether the two values are one function of their Gaussians, apart from scale and offset. */
        boolean hasShapeOf(Expansion other, double slack) {
            return MatrixUtils.createRealVector(coefficients)
                            .getDistance(MatrixUtils.createRealVector(other.coefficients))
                    < slack;
        }
    }

    ValueCorrelation(Expansion first, Expansion second) {
        this.first = first;
        this.second = second;
        double width = Math.PI / 2 / INTERVALS;
        for (int i = 1; !first.largestSteps.isEmpty() && i <= INTERVALS; i++) {
            exact[INTERVALS + i] = exact[INTERVALS + i - 1] + width * slope((i - 0.5) * width);
            exact[INTERVALS - i] = exact[INTERVALS - i + 1] - width * slope((0.5 - i) * width);
        }
    }

    /** The derivative of the exact part by arcsin ρ. */
    private double slope(double angle) {
        double rho = StrictMath.sin(angle);
        double sum = 0;
        for (Step s : first.largestSteps) {
            for (Step t : second.largestSteps) {
                double square =
                        s.threshold * s.threshold + t.threshold * t.threshold - 2 * rho * s.threshold * t.threshold;
                sum += s.rise * t.rise * StrictMath.exp(-square / (2 * (1 - rho) * (1 + rho)));
            }
        }
        return sum / (2 * Math.PI);
    }

    double at(double rho) {
        double series = 0;
        for (int k = HERMITE_TERMS - 1; k >= 0; k--) {
            double term =
                    first.coefficients[k] * second.coefficients[k] - first.ofLargestSteps[k] * second.ofLargestSteps[k];
            series = (series + term) * rho;
        }
        double place = INTERVALS * (1 + StrictMath.asin(rho) / (Math.PI / 2));
        int below = (int) Math.min(place, 2 * INTERVALS - 1);
        return series + exact[below] + (place - below) * (exact[below + 1] - exact[below]);
    }

    private static double[] expand(List<Step> steps) {
        double[] coefficients = new double[HERMITE_TERMS];
        for (Step step : steps) {
            double weight = step.rise * Gaussian.density(step.threshold);
            double previous = 0;
            double hermite = 1;
            for (int k = 1; k <= HERMITE_TERMS; k++) {
                coefficients[k - 1] += weight * hermite / Math.sqrt(k);
                double next = (step.threshold * hermite - Math.sqrt(k - 1.0) * previous) / Math.sqrt(k);
                previous = hermite;
                hermite = next;
            }
        }
        return coefficients;
    }

    private static double[] expand(Distribution distribution) {
        double[] coefficients = new double[HERMITE_TERMS];
        double mean = 0;
        double meanSquare = 0;
        for (int node = (int) (-Gaussian.REACH / QUADRATURE_STEP); node * QUADRATURE_STEP < Gaussian.REACH; node++) {
            double z = node * QUADRATURE_STEP;
            double value = (distribution.quantile(Gaussian.cdf(z)) - distribution.nominal())
                    / (distribution.highest() - distribution.lowest());
            double weight = value * Gaussian.density(z) * QUADRATURE_STEP;
            mean += weight;
            meanSquare += weight * value;
            double previous = 1;
            double hermite = z;
            for (int k = 1; k <= HERMITE_TERMS; k++) {
                coefficients[k - 1] += weight * hermite;
                double next = (z * hermite - Math.sqrt(k) * previous) / Math.sqrt(k + 1);
                previous = hermite;
                hermite = next;
            }
        }
        double deviation = Math.sqrt(meanSquare - mean * mean);
        return Arrays.stream(coefficients)
                .map(coefficient -> coefficient / deviation)
                .toArray();
    }
}
