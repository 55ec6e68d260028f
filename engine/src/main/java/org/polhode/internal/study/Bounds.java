package org.polhode.internal.study;

import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;

/** The values that a quantity can take and still make sense. */
enum Bounds {
    ANY("any number"),
    POSITIVE("above zero"),
    NOT_NEGATIVE("zero or more"),
    HALF_TURN("from 0 to 180 deg"),
    ELLIPSE("at least 0 and below 1");

    private final String rule;

    Bounds(String rule) {
        this.rule = rule;
    }

    boolean admits(double value) {
        return switch (this) {
            case ANY -> Double.isFinite(value);
            case POSITIVE -> value > 0;
            case NOT_NEGATIVE -> value >= 0;
            case HALF_TURN -> value >= 0 && value <= 180;
            case ELLIPSE -> value >= 0 && value < 1;
        };
    }

    /** Refuses a distribution that can leave the bounds at all: a sweep must not stop, or clip, a million rows in. */
    void check(Quantity quantity) {
        Distribution distribution = quantity.distribution();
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

    BadInput refusal(Place place, String value) {
        return place.error(value + " is out of range. It must be " + rule + ".");
    }
}
