package org.polhode.internal.decision;

import org.hipparchus.distribution.continuous.TDistribution;

/** A value with its two-sided 95% interval. */
public record Estimate(double value, double lower, double upper) {
    /** The share of cases that lie beyond one end of the interval is one minus this. */
    static final double ONE_SIDED = 0.975;

    /** How many standard errors a one-sided bound lies from the mean of so many replicates. */
    static double student(int replicates, double confidence) {
        return new TDistribution(replicates - 1).inverseCumulativeProbability(confidence);
    }
}
