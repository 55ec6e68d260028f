package org.polhode.internal.decision;

import java.util.OptionalLong;
import java.util.function.DoublePredicate;
import org.hipparchus.special.Beta;
import org.polhode.internal.input.Words;

/** What a count of passes in independent trials shows about their probability, by Clopper and Pearson's one-sided bounds. */
public record Evidence(long passes, long failures, double probability, double confidence) {
    private static final double MOST_TRIALS = 1e13;

    /** The three things that samples can say of a requirement. */
    public enum Verdict {
        MET,
        NOT_MET,
        TOO_FEW_SAMPLES;

        public String words() {
            return Words.label(this).replace('_', ' ');
        }
    }

    public Verdict verdict() {
        return verdict((double) passes, (double) failures);
    }

    private Verdict verdict(double passed, double failed) {
        if (atLeast(passed, failed, probability) <= 1 - confidence) {
            return Verdict.MET;
        }
        return atLeast(failed, passed, 1 - probability) < 1 - confidence ? Verdict.NOT_MET : Verdict.TOO_FEW_SAMPLES;
    }

    /** The most failures, among as many trials, with which it would be met; empty if even none would not do. */
    public OptionalLong mostFailuresAllowed() {
        long trials = passes + failures;
        long allowed = -1;
        for (long tooMany = trials; tooMany - allowed > 1; ) {
            long middle = (allowed + tooMany) / 2;
            if (verdict((double) (trials - middle), (double) middle) == Verdict.MET) {
                allowed = middle;
            } else {
                tooMany = middle;
            }
        }
        return allowed < 0 ? OptionalLong.empty() : OptionalLong.of(allowed);
    }

    public double lowerBound() {
        return lowerBound(passes, failures);
    }

    public double upperBound() {
        return 1 - lowerBound(failures, passes);
    }

    private double lowerBound(long hits, long misses) {
        double low = 0;
        for (double step = 0.5; step > 1e-15; step /= 2) {
            low += atLeast((double) hits, (double) misses, low + step) <= 1 - confidence ? step : 0;
        }
        return low;
    }

    /** The chance of this many hits or more, at a probability for each. */
    private static double atLeast(double hits, double misses, double each) {
        return hits == 0 ? 1 : Beta.regularizedBeta(each, hits, misses + 1);
    }

    /** The number of trials at which the requirement is met, if no further one fails. */
    public OptionalLong trialsIfNoMoreFail() {
        return fewest(trials -> verdict(trials - (double) failures, (double) failures) == Verdict.MET);
    }

    /** The number of trials that settles it either way, if they go on failing as often as they have. */
    public OptionalLong trialsAtThisRate() {
        double share = (double) failures / (double) (passes + failures);
        return failures == 0
                ? OptionalLong.empty()
                : fewest(trials -> verdict(trials * (1 - share), trials * share) != Verdict.TOO_FEW_SAMPLES);
    }

    private OptionalLong fewest(DoublePredicate suffices) {
        long tooFew = passes + failures;
        long enough = 2 * tooFew + 1;
        for (; !suffices.test((double) enough); enough *= 2) {
            if (enough > MOST_TRIALS) {
                return OptionalLong.empty();
            }
        }
        while (enough - tooFew > 1) {
            long middle = (tooFew + enough) / 2;
            if (suffices.test((double) middle)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return OptionalLong.of(enough);
    }
}
