package org.polhode.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The wording that messages share. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** A user's text in quotes, shortened, and with nothing in it that a terminal would act on. */
    public static String quote(String text) {
        return '"' + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "\uFFFD");
    }

    /** Lower-case letters, digits and single underscores, which SQL takes without quotes. It may be empty. */
    public static String identifier(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^_|_$", "");
    }

    /** As in "a, b or c". */
    public static String list(Collection<String> items, String conjunction) {
        List<String> all = List.copyOf(items);
        return all.size() < 2
                ? String.join("", all)
                : String.join(", ", all.subList(0, all.size() - 1)) + " " + conjunction + " " + all.get(all.size() - 1);
    }

    /** A sentence with a leading space that offers the nearest known word, or nothing if none is near. */
    public static String didYouMean(String word, Collection<String> known) {
        return nearest(word, known)
                .map(near -> " Did you mean " + quote(near) + "?")
                .orElse("");
    }

    public static Optional<String> nearest(String word, Collection<String> known) {
        LevenshteinDistance distance = new LevenshteinDistance(word.length() < 4 ? 1 : word.length() < 9 ? 2 : 3);
        String lower = word.toLowerCase(Locale.ROOT);
        // Two letters that have changed places are one slip, though they are two edits.
        ToIntFunction<String> edits =
                other -> isSwapOf(lower, other) ? 1 : distance.apply(lower, other.toLowerCase(Locale.ROOT));
        return known.stream().filter(other -> edits.applyAsInt(other) >= 0).min(Comparator.comparingInt(edits));
    }

    private static boolean isSwapOf(String word, String other) {
        int at = Arrays.mismatch(word.toCharArray(), other.toCharArray());
        return at >= 0
                && at + 1 < word.length()
                && other.equals(word.substring(0, at) + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2));
    }

    /** An enum constant as users write and read it. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static List<String> labels(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Words::label).toList();
    }

    /** Seven significant digits at most, for reading and not for reuse. */
    public static String figure(double value) {
        return figure(value, 7);
    }

    public static String figure(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 10
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** As in "1 row" and "2,000 rows". */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** A time in the unit that suits its size. */
    public static String duration(double seconds) {
        if (seconds < 120) {
            return figure(seconds, 3) + " s";
        }
        if (seconds < 7200) {
            return figure(seconds / 60, 3) + " min";
        }
        return seconds < 172_800 ? figure(seconds / 3600, 3) + " h" : figure(seconds / 86_400, 3) + " d";
    }
}
