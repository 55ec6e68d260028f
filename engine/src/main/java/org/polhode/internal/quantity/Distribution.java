package org.polhode.internal.quantity;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.hipparchus.special.Erf;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Gaussian;

/** How a quantity is spread. A draw is the quantile of a uniform number, so any sampling method can supply it. */
public sealed interface Distribution {
    /** The value below which lies a share u of the draws, for u strictly between 0 and 1. */
    double quantile(double u);

    double nominal();

    /** No draw is lower. */
    double lowest();

    /** No draw is higher. */
    double highest();

    /** Its name in a study. */
    default String kind() {
        return this instanceof PolarAngle
                ? "isotropic"
                : this instanceof LogUniform
                        ? "log_uniform"
                        : getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** Whether exactly this value has a probability above zero. */
    default boolean canEqual(double value) {
        return lowest() == value && highest() == value;
    }

    /** No spread at all. */
    record Fixed(double nominal) implements Distribution {
        @Override
        public double quantile(double u) {
            return nominal;
        }

        @Override
        public double lowest() {
            return nominal;
        }

        @Override
        public double highest() {
            return nominal;
        }
    }

    /** Even between two bounds. */
    record Uniform(double lowest, double highest) implements Distribution {
        @Override
        public double quantile(double u) {
            return clamp(lowest * (1 - u) + highest * u, this);
        }

        @Override
        public double nominal() {
            return lowest / 2 + highest / 2;
        }
    }

    /** Even in the logarithm, between two positive bounds. */
    record LogUniform(double lowest, double highest) implements Distribution {
        @Override
        public double quantile(double u) {
            return clamp(StrictMath.exp(StrictMath.log(lowest) * (1 - u) + StrictMath.log(highest) * u), this);
        }

        @Override
        public double nominal() {
            double product = lowest * highest;
            return product > 1e-300 && product < 1e300 ? Math.sqrt(product) : Math.sqrt(lowest) * Math.sqrt(highest);
        }
    }

    /** Peaks at its nominal value. */
    record Triangular(double lowest, double nominal, double highest) implements Distribution {
        @Override
        public double quantile(double u) {
            double width = highest - lowest;
            double belowMode = width == 0 ? 0 : (nominal - lowest) / width;
            double value = u < belowMode
                    ? lowest + width * Math.sqrt(u * belowMode)
                    : highest - width * Math.sqrt((1 - u) * (1 - belowMode));
            return clamp(value, this);
        }
    }

    /**
     * Gaussian, cut off at two bounds and rescaled.
     *
     * @param erfLowest the error function at the lower bound, and {@code erfHighest} at the upper
     */
    record Normal(double mean, double sigma, double lowest, double highest, double erfLowest, double erfHighest)
            implements Distribution {

        private static final double ROOT_TWO = Math.sqrt(2);

        public static Normal between(double mean, double sigma, double min, double max) {
            return new Normal(
                    mean,
                    sigma,
                    Math.max(min, mean - Gaussian.REACH * sigma),
                    Math.min(max, mean + Gaussian.REACH * sigma),
                    Erf.erf((min - mean) / sigma / ROOT_TWO),
                    Erf.erf((max - mean) / sigma / ROOT_TWO));
        }

        /** The share of the whole Gaussian that the bounds keep. */
        double keptShare() {
            return (erfHighest - erfLowest) / 2;
        }

        @Override
        public double quantile(double u) {
            return clamp(mean + sigma * ROOT_TWO * Erf.erfInv(erfLowest * (1 - u) + erfHighest * u), this);
        }

        @Override
        public double nominal() {
            return clamp(mean, this);
        }
    }

    /** Each value equally likely. */
    record Choice(List<Double> values) implements Distribution {
        @Override
        public double quantile(double u) {
            return values.get(Math.min((int) (u * values.size()), values.size() - 1));
        }

        @Override
        public double nominal() {
            return values.get(0);
        }

        @Override
        public double lowest() {
            return Collections.min(values);
        }

        @Override
        public double highest() {
            return Collections.max(values);
        }

        @Override
        public boolean canEqual(double value) {
            return values.contains(value);
        }
    }

    /** The polar angle, in degrees, of a direction that is uniform over the sphere. */
    record PolarAngle() implements Distribution {
        @Override
        public double quantile(double u) {
            return 2 * Degrees.atan2(Math.sqrt(u), Math.sqrt(1 - u));
        }

        @Override
        public double nominal() {
            return 0;
        }

        @Override
        public double lowest() {
            return 0;
        }

        @Override
        public double highest() {
            return 180;
        }
    }

    /** Evenly spaced values with both ends, which a study visits in turn. */
    record Grid(double lowest, double highest, long count) implements Distribution {
        public double at(long index) {
            if (index == 0 || index == count - 1) {
                return index == 0 ? lowest : highest;
            }
            double value = (lowest * (double) (count - 1 - index) + highest * (double) index) / (double) (count - 1);
            // A grid that is meant to pass through zero does so exactly.
            return lowest < 0 && Math.abs(value) < 1e-15 * Math.min(-lowest, highest) ? 0 : clamp(value, this);
        }

        @Override
        public double quantile(double u) {
            return at(Math.min((long) (u * (double) count), count - 1));
        }

        @Override
        public double nominal() {
            return lowest / 2 + highest / 2;
        }

        @Override
        public boolean canEqual(double value) {
            return value >= lowest
                    && value <= highest
                    && at(Math.round((value - lowest) / (highest - lowest) * (double) (count - 1))) == value;
        }
    }

    /** One series of the case table, whose rows a study visits in turn. The nominal value is the first row's. */
    record Tabulated(int series, double nominal, double lowest, double highest) implements Distribution {
        @Override
        public double quantile(double u) {
            throw new UnsupportedOperationException("A table's values are visited, not drawn.");
        }
    }

    /** Only ever undoes rounding. */
    private static double clamp(double value, Distribution distribution) {
        return Math.min(Math.max(value, distribution.lowest()), distribution.highest());
    }
}
