package org.polhode.internal.budget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;
import org.polhode.internal.table.Grid;

/** Which of a table's columns hold what, by their headers. */
final class BudgetColumns {
    /** An item's ten figures, in the order that {@link Item} keeps them. */
    static final List<String> FIGURES = List.of("mass", "cx", "cy", "cz", "ixx", "iyy", "izz", "ixy", "ixz", "iyz");

    private static final Pattern BRACKETS = Pattern.compile("(.*?) ?[(\\[] ?([^)\\]]*?) ?[)\\]]");
    private static final Pattern SPREAD =
            Pattern.compile("(?:(three_|3_?)?sigma_(.+))|(?:(.+?)_(three_|3_?)?sigma(_.+)?)");

    /** The spellings of each header. Where a table has two names for its items, the earlier one here wins. */
    private static final Map<String, String> SPELLINGS = new LinkedHashMap<>();

    static {
        Stream.of("item", "name", "part", "id", "item_name", "part_name", "component", "description")
                .forEach(name -> SPELLINGS.put(name, name));
        SPELLINGS.putAll(Map.of(
                "parent",
                "parent(_id)?",
                "level",
                "level|indent",
                "quantity",
                "qty|quantity|count",
                "sign",
                "poi_?conv|products",
                "point",
                "ipoint",
                "mass",
                "mass|m|weight"));
        Stream.of("x", "y", "z")
                .forEach(axis -> SPELLINGS.put(
                        "c" + axis,
                        "(c|cg_?|co[gm]_?|cm_?|(centre|center)_of_mass_)?" + axis + "|" + axis + "_?(cg|co[gm]|cm)"));
        FIGURES.subList(4, 10)
                .forEach(name -> SPELLINGS.put(
                        name, name + "|i_?(" + name.substring(1) + "|" + name.charAt(2) + name.charAt(1) + ")"));
    }

    final Map<String, Heading> found = new LinkedHashMap<>();
    final List<String> unused = new ArrayList<>();

    /**
     * One column.
     *
     * @param key a name of {@link #SPELLINGS}, after "sigma_" for an uncertainty
     * @param sigmas how many standard deviations an uncertainty is
     */
    record Heading(String key, int column, String unit, int sigmas) {}

    BudgetColumns(Grid grid) {
        for (int column = 0; column < grid.headers().size(); column++) {
            String text = grid.headers().get(column);
            Optional<Heading> heading = parse(text, column);
            Heading earlier =
                    heading.map(own -> found.putIfAbsent(own.key, own)).orElse(null);
            if (earlier != null) {
                throw grid.place()
                        .error("the columns " + Words.quote(grid.headers().get(earlier.column)) + " and "
                                + Words.quote(text) + " both give " + earlier.key + ". Keep one.");
            }
            if (heading.isEmpty() && text.toLowerCase(Locale.ROOT).matches("(?s).*(sigma|σ).*")) {
                throw grid.place()
                        .error("the column " + Words.quote(text)
                                + " is not the uncertainty of a known figure. Write sigma_ or three_sigma_ before "
                                + Words.list(FIGURES, "or") + ".");
            }
            if (heading.isEmpty() && !text.isEmpty()) {
                unused.add(Words.quote(text));
            }
        }
    }

    static Dimension dimensionOf(int figure) {
        return figure == 0 ? Dimension.MASS : figure < 4 ? Dimension.LENGTH : Dimension.INERTIA;
    }

    static boolean isHeader(String text) {
        return parse(text, 0).isPresent();
    }

    /** Whether these are the headers of a mass budget. */
    static boolean fit(List<String> headers) {
        return headers.stream()
                .flatMap(text -> parse(text, 0).stream())
                .map(Heading::key)
                .toList()
                .containsAll(FIGURES.subList(0, 4));
    }

    Optional<Heading> find(String key) {
        return Optional.ofNullable(found.get(key));
    }

    Optional<Heading> names() {
        return SPELLINGS.keySet().stream()
                .takeWhile(key -> !List.of("parent", "level", "quantity", "sign", "point", "mass")
                        .contains(key))
                .flatMap(key -> find(key).stream())
                .findFirst();
    }

    private static Optional<Heading> parse(String text, int column) {
        if (text.length() > 100) {
            return Optional.empty();
        }
        Matcher brackets = BRACKETS.matcher(Measure.tidy(text));
        String unit = brackets.matches() ? brackets.group(2).replaceFirst("^-$", "") : "";
        String name = Words.identifier((brackets.matches() ? brackets.group(1) : text)
                .replace("σ", "sigma ")
                .replace("^", "")
                .replace("%", " percent"));
        Matcher spread = SPREAD.matcher(name);
        if (!spread.matches()) {
            return figureOf(name, unit, column);
        }
        String inner =
                spread.group(2) != null ? spread.group(2) : spread.group(3) + Objects.toString(spread.group(5), "");
        return figureOf(inner, unit, column)
                .filter(own -> FIGURES.contains(own.key))
                .map(own -> new Heading(
                        "sigma_" + own.key,
                        column,
                        own.unit,
                        spread.group(1) == null && spread.group(4) == null ? 1 : 3));
    }

    /** The unit may also follow the name, as in mass_kg. */
    private static Optional<Heading> figureOf(String name, String unit, int column) {
        for (Map.Entry<String, String> spelling : SPELLINGS.entrySet()) {
            Matcher match = Pattern.compile("(?:" + spelling.getValue() + ")(?:_(?<unit>.+))?")
                    .matcher(name);
            String suffix = match.matches()
                    ? Objects.toString(match.group("unit"), "")
                            .replace('_', ' ')
                            .replace("percent", "%")
                    : "?";
            int figure = FIGURES.indexOf(spelling.getKey());
            if (suffix.isEmpty()
                    || (figure >= 0
                            && unit.isEmpty()
                            && (suffix.equals("%")
                                    || Unit.find(suffix, dimensionOf(figure)).isPresent()))) {
                return Optional.of(new Heading(spelling.getKey(), column, unit + suffix, 1));
            }
        }
        return Optional.empty();
    }
}
