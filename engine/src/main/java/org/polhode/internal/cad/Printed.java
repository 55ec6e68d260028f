package org.polhode.internal.cad;

import java.math.BigDecimal;
import java.util.Locale;

/**
 * A figure as a report prints it.
 *
 * @param slack how far the true value can be from it, given its digits
 */
record Printed(double value, double slack) {
    /** Tools compute in doubles and may print more digits than those hold. */
    private static final double COMPUTING_ERROR = 1e-9;

    static Printed of(String plainNumber) {
        BigDecimal number = new BigDecimal(plainNumber);
        boolean exactZero =
                number.signum() == 0 && plainNumber.toLowerCase(Locale.ROOT).contains("e");
        double value = number.doubleValue();
        return new Printed(value, exactZero ? 0 : number.ulp().doubleValue() / 2 + COMPUTING_ERROR * Math.abs(value));
    }

    Printed times(double factor) {
        return new Printed(value * factor, slack * Math.abs(factor));
    }

    Printed times(Printed other) {
        return new Printed(
                value * other.value,
                Math.abs(value) * other.slack + Math.abs(other.value) * slack + slack * other.slack);
    }

    Printed plus(Printed other) {
        return new Printed(value + other.value, slack + other.slack);
    }

    boolean agreesWith(Printed other) {
        return Math.abs(value - other.value) <= slack + other.slack;
    }
}
