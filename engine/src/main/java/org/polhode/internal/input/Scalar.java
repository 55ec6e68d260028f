package org.polhode.internal.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One value, kept as the text that was written, so that YAML's own guesses at types play no part. */
public record Scalar(Place place, String text) implements Node {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d[\\d_]{0,30}(\\.\\d{0,30})?([eE]\\+?\\d{1,2})?");
    /** One comma could be a decimal comma; two or more cannot. */
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}((,\\d{3}){2,6}|( \\d{3}){1,6})");

    @Override
    public String plain() {
        return text;
    }

    @Override
    public String describe() {
        return text.isBlank() ? "nothing" : Words.quote(text);
    }

    /** Takes 2000000, 2_000_000, 2,000,000 and 2e6 alike. */
    public long whole(long lowest, long highest) {
        String tidy = Measure.tidy(text);
        String digits = GROUPED.matcher(tidy).matches() ? tidy.replaceAll("[, ]", "") : tidy;
        // "100.000" is a hundred thousand in much of the world.
        if (WHOLE.matcher(digits).matches() && !digits.endsWith(".000")) {
            BigDecimal value = new BigDecimal(digits.replace("_", ""));
            if (value.stripTrailingZeros().scale() <= 0
                    && value.compareTo(BigDecimal.valueOf(lowest)) >= 0
                    && value.compareTo(BigDecimal.valueOf(highest)) <= 0) {
                return value.longValue();
            }
        }
        throw place.error(describe() + " will not do. Write a whole number from " + Words.count(lowest) + " to "
                + Words.count(highest) + ", without separators.");
    }

    public boolean flag() {
        return oneOf(List.of("true", "false")).equals("true");
    }

    public <E extends Enum<E>> E oneOf(Class<E> type) {
        List<String> labels = Words.labels(type.getEnumConstants());
        return type.getEnumConstants()[labels.indexOf(oneOf(labels))];
    }

    public String oneOf(List<String> labels) {
        String label = Measure.tidy(text).toLowerCase(Locale.ROOT);
        if (!labels.contains(label)) {
            throw place.error(describe() + " is not known." + Words.didYouMean(label, labels) + " Write "
                    + Words.list(labels, "or") + ".");
        }
        return label;
    }
}
