package org.polhode.internal.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.DecimalMark;
import org.polhode.internal.input.DecimalMarkPoll;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;

/** The figures in a report's text, found by their symbols and by layout and never by a heading's words. */
final class ReportText {
    private static final String NUMBER =
            "[+-]?\\d(?:[\\d.,'’]{0,30}\\d)?(?: \\d{3}(?!\\d)(?:[.,]\\d{1,20})?){0,6}(?:[eE][+-]?\\d{1,3})?(?![\\d])";
    private static final String UNSPACED = "[+-]?\\d[\\d.,]{0,30}(?:[eE][+-]?\\d{1,3})?";
    private static final String THREE = " (" + UNSPACED + ") (" + UNSPACED + ") (" + UNSPACED + ")";
    private static final Pattern ENTRY =
            Pattern.compile("\\b([ILJ])([xyz]{2}) ?= ?(" + NUMBER + ")(?= [ILJ][xyz]| ?$| [\\p{L}(])");
    private static final Pattern CREO_ROW = Pattern.compile("^(I)([xyz]{2}) I([xyz]{2}) I([xyz]{2})" + THREE + "$");
    private static final Pattern CREO_MOMENTS = Pattern.compile("^I1 I2 I3" + THREE + "$");
    private static final Pattern CREO_CENTRE = Pattern.compile("^X Y Z" + THREE + " (\\S+)$");
    private static final Pattern AXIS = Pattern.compile("^I[xyz] ?[=:] ?\\( ?(" + UNSPACED + ")[,;] (" + UNSPACED
            + ")[,;] (" + UNSPACED + ") ?\\) P[xyz] ?[=:] ?(" + NUMBER + ")$");
    private static final Pattern COORDINATE =
            Pattern.compile("\\G([XYZ]) ?[=:] ?(" + NUMBER + ")(?:$|[,;]? (?=[XYZ]))");
    private static final Pattern POINT =
            Pattern.compile(" (" + UNSPACED + ") (\\p{L}+)[,;]? (" + UNSPACED + ") \\2[,;]? (" + UNSPACED + ") \\2$");
    private static final Pattern AMOUNT = Pattern.compile("^\\D{1,60}?[ =](" + NUMBER + ") ?([^\\d/^]{1,30})$");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^()\\[\\]（）]{1,60})[)\\]）]");
    static final Pattern AT_CENTRE = Pattern.compile(
            "(?iu)cent(er|re|ro) (of|de|di|del) (mass|gravi|grave)|schwerpunkt|massen?mittelpunkt|baricentro|центре? (масс|тяжести)|重心|质心");

    final List<TensorBlock> blocks = new ArrayList<>();
    /** In the unit of the tensors. */
    final List<Printed> principalMoments = new ArrayList<>();
    /** Direction cosines, in the order of those moments, if they are printed. */
    final List<List<Printed>> principalAxes = new ArrayList<>();
    /** In metres: every point that is printed, one of which should be the centre of mass. */
    final List<List<Printed>> points = new ArrayList<>();
    /** In kg. */
    @Nullable
    Printed mass;

    /** The point that its own line or heading calls the centre of mass. */
    @Nullable
    List<Printed> namedCentre;

    boolean hasOneEntryALine = true;
    String tool = "Fusion";

    private final Place file;
    private final DecimalMark mark;
    private final Map<String, Printed> coordinates = new TreeMap<>();
    private String heading = "";
    private boolean headingUsed;
    private Place place;

    ReportText(ReportSection section, Place file) {
        this.file = file;
        this.place = file;
        List<String> lines = section.lines();
        DecimalMarkPoll poll = new DecimalMarkPoll();
        for (int i = 0; i < lines.size(); i++) {
            Place at = file.atLine(section.from() + i + 1);
            ENTRY.matcher(lines.get(i)).results().forEach(entry -> poll.hear(entry.group(3), () -> at));
            CREO_ROW.matcher(lines.get(i)).results().forEach(row -> poll.hear(row.group(5), () -> at));
        }
        poll.doubt().filter(number -> number.text().contains(",")).ifPresent(number -> {
            throw number.place()
                    .error("the comma in " + number.describe()
                            + " could mark decimals or thousands. Print the report with another number of decimals.");
        });
        this.mark = poll.verdict();
        for (int i = 0; i < lines.size(); i++) {
            place = file.atLine(section.from() + i + 1);
            read(lines.get(i));
        }
    }

    static boolean isMass(String line) {
        Matcher amount = AMOUNT.matcher(line);
        return amount.matches()
                && UnitWords.factor(amount.group(2), Dimension.MASS).isPresent();
    }

    private void read(String line) {
        if (readEntries(line) || readPrincipal(line) || readPoint(line)) {
            headingUsed = true;
            return;
        }
        if (line.matches("[ILJ][xyz]{2} ?[=I].*")) {
            throw place.error(
                    Words.quote(line) + " does not hold the numbers that belong here. Export the report again.");
        }
        Matcher amount = AMOUNT.matcher(line);
        // A title can look like a mass too, and the true one is the last before the other figures.
        if (amount.matches() && (mass == null || (blocks.isEmpty() && points.isEmpty()))) {
            mass = UnitWords.factor(amount.group(2), Dimension.MASS)
                    .map(factor -> number(amount.group(1)).times(factor))
                    .orElse(mass);
        }
        if (!line.isEmpty()) {
            heading = (headingUsed || amount.matches() ? "" : heading + "\n") + line;
            headingUsed = false;
        }
    }

    private boolean readEntries(String line) {
        Matcher row = CREO_ROW.matcher(line);
        if (row.matches()) {
            tool = "Creo";
            IntStream.range(0, 3).forEach(i -> addEntry('I', row.group(2 + i), row.group(5 + i)));
            return true;
        }
        List<MatchResult> entries = ENTRY.matcher(line).results().toList();
        if (entries.size() < line.chars().filter(character -> character == '=').count()) {
            return false;
        }
        hasOneEntryALine &= entries.size() < 2;
        entries.forEach(entry -> addEntry(entry.group(1).charAt(0), entry.group(2), entry.group(3)));
        return !entries.isEmpty();
    }

    private void addEntry(char symbol, String axes, String number) {
        TensorBlock last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (last == null
                || !headingUsed
                || last.symbol() != symbol
                || last.entries().containsKey(axes)) {
            last = new TensorBlock(place, symbol, heading, new HashMap<>());
            blocks.add(last);
            headingUsed = true;
        }
        tool = symbol == 'L' || !hasOneEntryALine ? "SolidWorks" : tool;
        last.entries().put(axes, number(number));
    }

    private boolean readPrincipal(String line) {
        Matcher moments = CREO_MOMENTS.matcher(line);
        Matcher axis = AXIS.matcher(line);
        if (moments.matches()) {
            principalMoments.addAll(numbers(moments, 1, 1, 2, 3));
        } else if (axis.matches()) {
            principalAxes.add(numbers(axis, 1, 1, 2, 3));
            principalMoments.add(number(axis.group(4)));
        }
        return moments.matches() || axis.matches();
    }

    private boolean readPoint(String line) {
        Matcher creo = CREO_CENTRE.matcher(line);
        Matcher fusion = POINT.matcher(line);
        Matcher coordinate = COORDINATE.matcher(line);
        if (creo.matches()) {
            UnitWords.factor(creo.group(4), Dimension.LENGTH)
                    .ifPresent(factor -> addPoint(numbers(creo, factor, 1, 2, 3), heading));
        } else if (fusion.find()) {
            UnitWords.factor(fusion.group(2), Dimension.LENGTH)
                    .ifPresent(factor -> addPoint(numbers(fusion, factor, 1, 3, 4), line));
        } else if (coordinate.lookingAt()) {
            unitIn(heading, Dimension.LENGTH)
                    .ifPresent(factor -> coordinate
                            .reset()
                            .results()
                            .forEach(found -> coordinates.put(
                                    found.group(1), number(found.group(2)).times(factor))));
            if (coordinates.size() == 3) {
                addPoint(List.copyOf(coordinates.values()), heading);
                coordinates.clear();
            }
        } else {
            return false;
        }
        return true;
    }

    private void addPoint(List<Printed> point, String words) {
        points.add(point);
        namedCentre = AT_CENTRE.matcher(words).find() ? point : namedCentre;
    }

    /** The last unit that a heading gives in brackets. */
    static Optional<Double> unitIn(String heading, Dimension dimension) {
        return BRACKETS.matcher(heading)
                .results()
                .flatMap(brackets -> UnitWords.factor(brackets.group(1).strip(), dimension).stream())
                .reduce((earlier, later) -> later);
    }

    private List<Printed> numbers(Matcher match, double factor, int... groups) {
        return Arrays.stream(groups)
                .mapToObj(group -> number(match.group(group)).times(factor))
                .toList();
    }

    private Printed number(String text) {
        String plain = mark.plain(text);
        if (plain == null || Math.abs(Double.parseDouble(plain)) > 1e100) {
            throw place.error(Words.quote(text) + " is not a number in the style of the rest of " + file.source()
                    + ". Export the report again.");
        }
        return Printed.of(plain);
    }
}
