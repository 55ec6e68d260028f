package org.polhode.internal.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;

/**
 * A header that names a quantity.
 *
 * @param unit as written; empty if there is none
 * @param isResultColumn whether it is spelt just as a result column, whose sign and frame are then known
 */
record Header(Slot slot, String unit, boolean isResultColumn) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("([^(\\[]{1,80}?) ?(?:[(\\[] ?(.{0,60}?) ?[)\\]]|(?:,| in| /) (.{1,60}))");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]{1,60})[)\\]]");
    private static final Pattern SECTION = Pattern.compile("^(body_)?(inertia_|smelt_|spin_)?");

    /** What designers call a quantity, and the header that gives it. */
    private static final List<Map.Entry<String, String>> OTHER_NAMES = List.of(
            Map.entry("rpm|w|w0|ws|spin|speed|spinrate|(angular|rotation)_(rate|velocity|speed)", "rate (rpm)"),
            Map.entry("i_?(s|a|spin|axial)", "izz"),
            Map.entry("i_?(t|trans|transverse|lateral)", "ixx\" and \"iyy"));

    static Optional<Header> parse(String text, Map<String, Slot> slots) {
        Matcher split = WITH_UNIT.matcher(Measure.tidy(text));
        boolean hasUnit = split.matches();
        String name = stemOf(text);
        Slot slot = slots.getOrDefault(name, slots.get(name.replace("_", "")));
        if (slot != null) {
            String unit = !hasUnit ? "" : split.group(2) != null ? split.group(2) : split.group(3);
            // "Rate, issue C" is a title, whereas brackets can only be meant to hold a unit.
            boolean isTitle = hasUnit
                    && split.group(2) == null
                    && Unit.find(unit, slot.dimension()).isEmpty();
            return isTitle ? Optional.empty() : Optional.of(new Header(slot, unit.equals("-") ? "" : unit, false));
        }
        return hasUnit
                ? Optional.empty()
                : slots.values().stream()
                        .flatMap(candidate -> withSuffix(candidate, name, text).stream())
                        .findFirst();
    }

    /** The name in a header, without a unit in brackets and without the study's section. */
    static String stemOf(String text) {
        Matcher split = WITH_UNIT.matcher(Measure.tidy(text));
        String name = Words.identifier((split.matches() ? split.group(1) : text)
                .replaceAll("ω|(?i:omega)", "w")
                .replace("°", "deg")
                .replace("^", ""));
        return name.matches("inertia_(ratio|margin)")
                ? name
                : SECTION.matcher(name).replaceFirst("");
    }

    /** Takes wz_rad_s, and also wz_rpm and "wx deg/s". */
    private static Optional<Header> withSuffix(Slot slot, String name, String text) {
        if (!name.startsWith(slot.stem() + "_")) {
            return Optional.empty();
        }
        String words = name.substring(slot.stem().length() + 1).replace('_', ' ');
        return Stream.of(words, words.replaceFirst(" (?=\\w+$)", "/"))
                .filter(unit -> Unit.find(unit, slot.dimension()).isPresent())
                .findFirst()
                .map(unit -> new Header(
                        slot,
                        unit,
                        text.equalsIgnoreCase(slot.stem() + slot.dimension().columnSuffix())));
    }

    /** The quantity that a header may have been meant to name. */
    static Optional<String> nearMiss(String text, Map<String, Slot> slots) {
        String name = stemOf(text);
        Optional<String> meant = OTHER_NAMES.stream()
                .filter(entry -> name.matches("(" + entry.getKey() + ")(_(rpm|rad_s|deg_s|kg_?m2))?"))
                .map(Map.Entry::getValue)
                .findFirst();
        if (meant.isPresent()) {
            return meant;
        }
        List<String> readings = List.of(
                name.replaceFirst("^i([xyz])([xyz])$", "i$2$1"),
                name.replaceFirst("(_(kg|m2|kgm2|rad|deg|rpm|s|n|m))+$", ""));
        return readings.stream()
                .flatMap(reading -> Words.nearest(reading, slots.keySet())
                        .filter(near -> reading.length() > 6
                                || near.charAt(0) == reading.charAt(0)
                                || reading.matches(".[xyz]{1,2}"))
                        .stream())
                .findFirst()
                .or(() -> slots.keySet().stream()
                        .filter(stem -> lacksOneWord(readings.get(1), stem))
                        .findFirst())
                .or(() -> unitIn(text, Dimension.RATE).map(unit -> "rate"));
    }

    /** As "burns_kick_burnout_izz" lacks the "inertia" before its last word. */
    private static boolean lacksOneWord(String name, String stem) {
        return Pattern.compile("_[^_]+(?=_)")
                .matcher(stem)
                .results()
                .anyMatch(word -> name.equals(stem.substring(0, word.start()) + stem.substring(word.end())));
    }

    /** A unit of a dimension that stands in brackets anywhere in a text. */
    static Optional<Unit> unitIn(String text, Dimension dimension) {
        return BRACKETS.matcher(text)
                .results()
                .flatMap(brackets -> Unit.find(brackets.group(1), dimension).stream())
                .findFirst();
    }
}
