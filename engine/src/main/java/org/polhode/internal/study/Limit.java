package org.polhode.internal.study;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A condition of the form {@code expression < number}, or with another of the four comparisons.
 *
 * @param quantity the expression's text. Only SQL's own parser can tell whether that is a number.
 * @param isUpper whether the quantity must stay below the value
 */
public record Limit(String quantity, boolean isUpper, boolean isStrict, double value) {
    private static final String NUMBER = "([-+]?\\s*(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)[dD]?";
    private static final Pattern NUMBER_LAST = Pattern.compile("(?s)(.+)([<>])(=?)\\s*" + NUMBER);
    private static final Pattern NUMBER_FIRST = Pattern.compile("(?s)" + NUMBER + "\\s*([<>])(=?)(.+)");

    public static Optional<Limit> parse(String condition) {
        String text = condition.strip();
        while (text.startsWith("(") && text.endsWith(")")) {
            text = text.substring(1, text.length() - 1).strip();
        }
        Matcher last = NUMBER_LAST.matcher(text);
        if (last.matches()) {
            return Optional.of(new Limit(
                    last.group(1).strip(),
                    last.group(2).equals("<"),
                    last.group(3).isEmpty(),
                    number(last.group(4))));
        }
        Matcher first = NUMBER_FIRST.matcher(text);
        return first.matches()
                ? Optional.of(new Limit(
                        first.group(4).strip(),
                        first.group(2).equals(">"),
                        first.group(3).isEmpty(),
                        number(first.group(1))))
                : Optional.empty();
    }

    private static double number(String text) {
        return Double.parseDouble(text.replaceAll("\\s", ""));
    }

    /** Turns the quantity into a severity, which is larger the worse a row is; and turns a severity back. */
    public double sign() {
        return isUpper ? 1 : -1;
    }

    /** A row fails if its severity is above this. */
    public double greatestSeverity() {
        return isStrict ? Math.nextDown(sign() * value) : sign() * value;
    }

    /** The quantity's text in lower case and without a surrounding abs(), which is a column's name if it is one. */
    public String column() {
        return quantity.toLowerCase(Locale.ROOT).replaceFirst("^abs\\(\\s*(\\w+)\\s*\\)$", "$1");
    }
}
