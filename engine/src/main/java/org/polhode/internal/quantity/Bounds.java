package org.polhode.internal.quantity;

import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;

/** The values that a quantity can take and still make sense. */
public enum Bounds {
    ANY("any number"),
    POSITIVE("above zero"),
    NOT_NEGATIVE("zero or more"),
    HALF_TURN("from 0 to 180 deg"),
    ACUTE("above 0 and below 90 deg"),
    ELLIPSE("at least 0 and below 1"),
    COUNT("a whole number from 1 to 1,000,000,000");

    private final String rule;

    Bounds(String rule) {
        this.rule = rule;
    }

    public boolean admits(double value) {
        return switch (this) {
            case ANY -> Double.isFinite(value);
            case POSITIVE -> value > 0;
            case NOT_NEGATIVE -> value >= 0;
            case HALF_TURN -> value >= 0 && value <= 180;
            case ACUTE -> value > 0 && value < 90;
            case COUNT -> value >= 1 && value <= 1e9 && value == Math.rint(value);
            case ELLIPSE -> value >= 0 && value < 1;
        };
    }

    /** Refuses a distribution that can leave the bounds at all: a sweep must not stop, or clip, a million rows in. */
    void check(Quantity quantity) {
        Distribution distribution = quantity.distribution();
        if (this == COUNT && !takesWholeNumbers(distribution)) {
            throw quantity.place()
                    .error("a draw can be a fraction, and it must be " + rule
                            + ". Use choice, or a grid of whole numbers.");
        }
        boolean lowFits = admits(distribution.lowest()) || (distribution.lowest() == 0 && !distribution.canEqual(0));
        if (lowFits && admits(distribution.highest())) {
            return;
        }
        String value = quantity.show(lowFits ? distribution.highest() : distribution.lowest());
        if (!quantity.varies()) {
            throw refusal(quantity.place(), value);
        }
        String remedy = distribution instanceof Distribution.Normal
                ? "Give the normal distribution a " + (lowFits ? "max." : "min.")
                : "Narrow the distribution.";
        throw quantity.place().error("a draw can reach " + value + ", and it must be " + rule + ". " + remedy);
    }

    private static boolean takesWholeNumbers(Distribution distribution) {
        if (distribution instanceof Distribution.Choice choice) {
            return choice.values().stream().allMatch(value -> value == Math.rint(value));
        }
        double spread = distribution.highest() - distribution.lowest();
        return spread == 0
                || (distribution instanceof Distribution.Grid grid && spread % (double) (grid.count() - 1) == 0);
    }

    /** In words; empty if any number will do. */
    public String rule() {
        return this == ANY ? "" : rule;
    }

    public BadInput refusal(Place place, String value) {
        return place.error(value + " is out of range. It must be " + rule + ".");
    }
}
