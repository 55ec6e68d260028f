package org.polhode.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Limit;
import org.polhode.internal.study.Requirement;

/**
 * The limit that would just be met at a requirement's probability and confidence.
 *
 * @param unit empty for a plain number, or for an expression
 */
public record DesignValue(Limit limit, double value, String unit) {
    /** By how much the requirement's own limit is on the safe side of this one. */
    public double margin() {
        return limit.sign() * (limit.value() - value) + 0.0;
    }

    /** To the safe side, with enough digits to tell it from the limit. */
    public double rounded() {
        int digits = margin() == 0 || value == 0
                ? 15
                : (int) Math.max(4, Math.min(Math.log10(Math.abs(value / margin())) + 3, 15));
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits, limit.isUpper() ? RoundingMode.CEILING : RoundingMode.FLOOR))
                .doubleValue();
    }

    String sentence(Requirement requirement) {
        return "Design value: " + requirement.cases() + " stay " + (limit.isUpper() ? "below " : "above ")
                + show(rounded(), 15)
                + ", at " + Judgement.percent(requirement.confidence(), 10) + " confidence. "
                + (margin() < 0 ? "That misses the limit by " : "The margin is ")
                + show(Math.abs(limit.value() - rounded()), 3) + ".";
    }

    private String show(double number, int digits) {
        return Words.figure(number, digits) + (unit.equals("deg") ? "°" : unit.isEmpty() ? "" : " " + unit);
    }
}
