package org.polhode.internal.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Schedule;
import org.polhode.internal.table.CaseTable;
import org.polhode.internal.table.Conversion;
import org.polhode.internal.table.Grid;

/** Puts the points of each schedule that a study names by its file in the place of that name. */
final class ScheduleFiles {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[] ?([^)\\]]{1,60}?) ?[)\\]]");

    private final Function<Scalar, Path> locate;
    private final Consumer<String> notices;

    ScheduleFiles(Function<Scalar, Path> locate, Consumer<String> notices) {
        this.locate = locate;
        this.notices = notices;
    }

    /** What does not have its declared shape is left for the study's own reader to refuse. */
    Node merge(Key key, Node node) {
        if (key.form() == Key.Form.LIST && node instanceof Sequence list) {
            return new Sequence(
                    list.place(),
                    list.items().stream()
                            .map(item -> merge(key.as(Key.Form.SECTION), item))
                            .toList());
        }
        if (!(node instanceof Mapping mapping)) {
            return node;
        }
        if (key.form() == Key.Form.QUANTITY_OR_SCHEDULE
                && mapping.find(Schedule.KEY).orElse(null) instanceof Scalar name) {
            return mapping.with(Schedule.KEY, read(name, key));
        }
        Mapping merged = mapping;
        for (Key inner : key.keys()) {
            merged = mapping.has(inner.name())
                    ? merged.with(inner.name(), merge(inner, mapping.require(inner.name(), "")))
                    : merged;
        }
        return merged;
    }

    private Node read(Scalar name, Key key) {
        Grid grid = open(locate.apply(name.scalar()));
        grid.remarks().forEach(notices);
        List<Dimension> dimensions = List.of(Dimension.TIME, key.dimension());
        boolean hasUnitRow = IntStream.range(0, 2)
                        .allMatch(column -> unitIn(grid.column(column).get(0), dimensions.get(column))
                                .isPresent())
                && !grid.column(0).get(0).matches("[-+−.\\d].*");
        int firstRow = hasUnitRow ? 1 : 0;
        Conversion conversion = new Conversion(grid, firstRow, List.of(0, 1), Optional.empty(), notices);
        List<CaseTable.Series> columns = IntStream.range(0, 2)
                .mapToObj(column -> conversion.quantity(
                        column,
                        dimensions.get(column),
                        Optional.of(unitOf(grid, column, hasUnitRow, dimensions.get(column))),
                        1,
                        () -> grid.place().error("the column has no unit.")))
                .toList();
        double[] times = columns.get(0).values();
        double[] values = columns.get(1).values();
        String base = columns.get(0).base() == TimeBase.SECONDS
                ? ""
                : " " + Words.label(columns.get(0).base());
        List<List<String>> points = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            String cell = Words.quote(grid.column(0).get(firstRow + i));
            if (i == 0 && times[i] < 0) {
                throw grid.placeOf(firstRow, 0)
                        .error("the time " + cell
                                + " is before zero. Shift the times, so that they start at zero or later.");
            }
            if (i > 0 && times[i] < times[i - 1]) {
                throw grid.placeOf(firstRow + i, 0)
                        .error("the schedule runs backwards: " + cell
                                + " is before the time above it. Put the rows in order of time, with the time first.");
            }
            if (!key.bounds().admits(values[i])) {
                throw key.bounds()
                        .refusal(grid.placeOf(firstRow + i, 1), key.dimension().show(values[i]));
            }
            points.add(List.of(times[i] + base, Double.toString(values[i])));
        }
        notices.accept(grid.place().source() + ": read " + Words.count(points.size(), "point") + " of " + key.name()
                + ", up to "
                + key.dimension()
                        .show(Arrays.stream(values).map(Math::abs).max().orElse(0)) + ".");
        return Node.of(points, name.place());
    }

    private static Grid open(Path file) {
        Predicate<String> isNumber = cell -> cell.matches("[-+−]?[.,]?\\d.*");
        Grid read = Grid.readSchedule(file, cell -> cell.matches("[^#;\\t|][^;\\t|]*"), isNumber);
        if (read.headers().stream().skip(2).anyMatch(header -> !header.isEmpty())
                || read.headers().size() < 2) {
            throw read.place()
                    .error(
                            "found " + Words.count(read.headers().size(), "column")
                                    + ". A schedule has two, the time and then the value, with a comma, a semicolon or a tab between them.");
        }
        if (read.titles().stream().anyMatch(cell -> cell.strip().matches("[-+−]?[\\d.,]+"))) {
            throw read.place()
                    .error("a row of numbers above this one has fewer cells. Give every row a time and a value.");
        }
        if (Words.identifier(read.headers().get(1)).matches("(t|time)(_.*)?")
                && !Words.identifier(read.headers().get(0)).matches("(t|time)(_.*)?")) {
            throw read.place().error("the time is in the second column. Put it first.");
        }
        if (read.rows() > Schedule.MOST_POINTS) {
            throw read.place()
                    .error("it has " + Words.count(read.rows(), "row") + ", and the limit is "
                            + Words.count(Schedule.MOST_POINTS) + ". Thin it out.");
        }
        return read;
    }

    /** A bare number is SI. A unit in brackets must be known, and one at the end of the header is taken if it is. */
    private static Unit unitOf(Grid grid, int column, boolean hasUnitRow, Dimension dimension) {
        String header = Measure.tidy(
                hasUnitRow ? grid.column(column).get(0) : grid.headers().get(column));
        Matcher brackets = BRACKETS.matcher(header);
        if (brackets.find()) {
            return Unit.parse(
                    brackets.group(1),
                    dimension,
                    grid.place().child(Words.printable(header), grid.place().line()));
        }
        return unitIn(header, dimension).orElse(Unit.HELD);
    }

    /** The longest run of last words that is a unit, as in "thrust_kN" or "Time, ms". */
    private static Optional<Unit> unitIn(String text, Dimension dimension) {
        String plain = text.replaceAll("[()\\[\\]]", "").replace('_', ' ').strip();
        return IntStream.range(0, plain.length())
                .filter(i -> i == 0 || " ,/".indexOf(plain.charAt(i - 1)) >= 0)
                .mapToObj(i -> Unit.find(plain.substring(i), dimension))
                .flatMap(Optional::stream)
                .findFirst();
    }
}
