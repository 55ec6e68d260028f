package org.polhode.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with its unit, converted to the unit that its dimension is held in. */
public record Measure(double value, TimeBase base) {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([+-]?(?:\\d[\\d_]*+\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,4})?) ?(.*)");
    private static final Pattern PLUS_OR_MINUS = Pattern.compile("(.{0,40}?) ?(?:±|\\+/?-) ?(.{1,40})");
    private static final Pattern THIRD = Pattern.compile("(.{1,40}?) ?/ ?3(\\.0)?");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF01-\\uFF5E]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    public static Measure read(Scalar scalar, Dimension dimension) {
        return read(scalar, dimension, Unit.HELD);
    }

    /** A bare number is taken in the implied unit. */
    public static Measure read(Scalar scalar, Dimension dimension, Unit implied) {
        Place place = scalar.place();
        refuseShorthand(scalar);
        Matcher parts = NUMBER_AND_UNIT.matcher(tidy(scalar.text()));
        if (!parts.matches()) {
            throw place.error(scalar.describe() + " is not a finite number. Write one, such as "
                    + Words.quote(
                            dimension == Dimension.NUMBER
                                    ? "0.5"
                                    : "5 " + dimension.usualUnits().get(0)) + ".");
        }
        String number = parts.group(1).replace("_", "");
        String unitName = parts.group(2);
        if (unitName.matches("[,.']?\\d.*") && !unitName.matches("1 ?/ ?\\p{L}.*")) {
            throw place.error(scalar.describe()
                    + " can be read in more than one way. Write it with a decimal point and no thousands separators.");
        }
        Unit unit = unitName.isEmpty() ? implied : Unit.parse(unitName, dimension, place);
        double value = unit.convert(number);
        if (!Double.isFinite(value) || (Math.abs(value) < Double.MIN_NORMAL && number.matches("[^eE]*[1-9].*"))) {
            throw place.error(scalar.describe() + " is beyond the range of a double. Check its exponent.");
        }
        if (unitName.isEmpty() && dimension.needsUnit() && value != 0) {
            List<String> ways = dimension.usualUnits().stream()
                    .map(name -> Words.quote(number + " " + name))
                    .toList();
            throw place.error(scalar.describe() + " has no unit. Write " + Words.list(ways, "or") + ".");
        }
        return new Measure(value, unit.base());
    }

    /** Refuses "±5%" and "5%/3", with what they could mean. */
    public static void refuseShorthand(Scalar scalar) {
        Matcher spread = PLUS_OR_MINUS.matcher(tidy(scalar.text()));
        if (spread.matches()) {
            String size = Words.printable(spread.group(2));
            String mean = Words.printable(spread.group(1));
            throw scalar.place()
                    .error(
                            scalar.describe() + " could be one sigma, three sigma or a hard limit. "
                                    + (mean.isEmpty()
                                            ? "Write {sigma: " + size + "}, {three_sigma: " + size + "} or {within: "
                                                    + size + "}."
                                            : "Write {normal: {mean: " + mean + ", sigma: " + size
                                                    + "}}, the same with three_sigma, or {uniform: [low, high]} for values within a limit."));
        }
        Matcher third = THIRD.matcher(tidy(scalar.text()));
        if (third.matches()) {
            throw scalar.place()
                    .error(scalar.describe()
                            + " is a sum to work out, and only numbers are read. For a third of a spread, write three_sigma: "
                            + Words.printable(third.group(1)) + ".");
        }
    }

    /** Undoes what word processors and East Asian keyboards do to digits, minus signs and spaces. */
    public static String tidy(String text) {
        if (text.chars().allMatch(character -> character > ' ' && character < 0x7F)) {
            return text;
        }
        String narrow = FULL_WIDTH
                .matcher(text)
                .replaceAll(wide ->
                        Matcher.quoteReplacement(Character.toString(wide.group().charAt(0) - 0xFEE0)));
        return SPACES.matcher(narrow.replace('−', '-').replace('–', '-'))
                .replaceAll(" ")
                .strip();
    }

    public static boolean isPercentage(Scalar scalar) {
        return tidy(scalar.text()).endsWith("%");
    }

    /** What follows the number; empty if the text is no number at all. */
    public static Optional<String> unitOf(Scalar scalar) {
        Matcher parts = NUMBER_AND_UNIT.matcher(tidy(scalar.text()));
        return parts.matches() ? Optional.of(parts.group(2)) : Optional.empty();
    }
}
