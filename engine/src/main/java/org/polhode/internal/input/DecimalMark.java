package org.polhode.internal.input;

import org.jspecify.annotations.Nullable;

/** A way of writing numbers: the mark before the decimals, with the other one, spaces or apostrophes between thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final String separators;

    DecimalMark(char decimal, char group) {
        this.decimal = decimal;
        this.separators = group + " '’";
    }

    /** The number as Java writes it, or null if it is not a number in this style. The text must be tidy. */
    public @Nullable String plain(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = skipDigits(text, start);
        boolean grouped = false;
        if (end > start && end <= start + 3 && text.charAt(start) != '0') {
            while (end < text.length()
                    && separators.indexOf(text.charAt(end)) >= 0
                    && skipDigits(text, end + 1) == end + 4) {
                end += 4;
                grouped = true;
            }
        }
        int wholeEnd = end;
        if (end < text.length() && text.charAt(end) == decimal) {
            end = skipDigits(text, end + 1);
        }
        if ((wholeEnd == start && end <= start + 1) || !endsInExponent(text, end, grouped)) {
            return null;
        }
        String whole = grouped ? text.substring(0, wholeEnd).replaceAll("[^\\d-]", "") : text.substring(0, wholeEnd);
        return whole + text.substring(wholeEnd).replace(decimal, '.');
    }

    private static boolean endsInExponent(String text, int at, boolean grouped) {
        if (at == text.length()) {
            return true;
        }
        int digits = at + (text.startsWith("+", at + 1) || text.startsWith("-", at + 1) ? 2 : 1);
        return !grouped
                && Character.toLowerCase(text.charAt(at)) == 'e'
                && digits < text.length()
                && text.length() - digits <= 4
                && skipDigits(text, digits) == text.length();
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
