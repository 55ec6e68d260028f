package org.polhode.internal.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.DecimalMark;
import org.polhode.internal.input.DecimalMarkPoll;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;

/** Turns a grid's text into series, by one decimal mark for the whole table. */
public final class Conversion {

    /** Beyond this many digits, or with a leading zero, a whole number is a code and stays text. */
    private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9]\\d{0,14})");

    private static final Pattern DIGITS = Pattern.compile("[+-]?\\d+([eE]\\d+)?");
    /** What CSV output puts before text that a spreadsheet would run. */
    private static final Pattern GUARDED = Pattern.compile("'[=+@-].*", Pattern.DOTALL);

    private static final String REMEDY =
            "Say which in the study, beside the file, as in cases: {decimal: point} or cases: {decimal: comma}.";

    static final String RECOMPUTE = "Open the workbook in a spreadsheet program, let it compute, and save it again.";

    private final Grid grid;
    private final int firstRow;
    private final DecimalMark mark;
    private final Map<List<Object>, Unit> units = new HashMap<>();
    private boolean guessed;

    /**
     * Settles the decimal mark, unless the user has stated it.
     *
     * @param firstRow 1 if a row of units follows the header, else 0
     */
    public Conversion(
            Grid grid,
            int firstRow,
            Collection<Integer> quantityColumns,
            Optional<DecimalMark> stated,
            Consumer<String> notices) {
        this.grid = grid;
        this.firstRow = firstRow;
        this.mark = stated.orElseGet(() -> poll(quantityColumns, notices));
    }

    private DecimalMark poll(Collection<Integer> columns, Consumer<String> notices) {
        DecimalMarkPoll poll = new DecimalMarkPoll();
        for (int column : columns) {
            Cells cells = grid.column(column);
            IntStream.range(firstRow, grid.rows())
                    .filter(row -> !cells.isTypedNumber(row))
                    .forEach(row -> poll.hear(split(cells.get(row))[0], () -> grid.placeOf(row, column)));
        }
        poll.doubt().ifPresent(number -> {
            // Commas between cells go with decimal points; semicolons usually do not.
            if (number.text().contains(",") || grid.delimiter() == ';') {
                throw number.place()
                        .error(number.describe()
                                + " could have decimals or thousands, and no other number shows which. " + REMEDY);
            }
            if (grid.delimiter() != ',') {
                notices.accept(number.place() + ": warning: " + number.describe()
                        + " is read with a decimal point, though no other number shows that. " + REMEDY);
            }
        });
        guessed = !poll.isSettled();
        return poll.verdict();
    }

    /** A tidy cell as its number and its unit, which may be empty. */
    private static String[] split(String cell) {
        String tidy = Measure.tidy(cell);
        if (tidy.chars().allMatch(character -> character <= '9' && character != '%')) {
            return new String[] {tidy, ""};
        }

        for (int end = tidy.length(); end > 0 && tidy.length() < 100; end--) {
            String number = tidy.substring(0, end).strip();
            if (DecimalMark.POINT.plain(number) != null || DecimalMark.COMMA.plain(number) != null) {
                return new String[] {number, tidy.substring(end).strip()};
            }
        }
        return new String[] {tidy, ""};
    }

    /** The unit is that of a bare number; if it is empty, each number but zero must name its own, or the refusal is thrown. */
    public CaseTable.Series quantity(
            int column, Dimension dimension, Optional<Unit> unit, double sign, Supplier<BadInput> refusal) {
        Cells cells = grid.column(column);
        double[] values = new double[grid.rows() - firstRow];
        Map<String, Unit> named = new HashMap<>();
        Set<TimeBase> bases = EnumSet.noneOf(TimeBase.class);
        for (int row = firstRow; row < grid.rows(); row++) {
            String[] parts = split(cells.get(row));
            String number = markOf(cells, row).plain(parts[0]);
            int at = row;
            Unit own = number == null || parts[1].isEmpty()
                    ? unit.orElse(Unit.HELD)
                    : named.computeIfAbsent(parts[1], name -> Unit.parse(name, dimension, grid.placeOf(at, column)));
            double value = number == null ? Double.NaN : own.convert(number);
            if (!Double.isFinite(value)) {
                throw notANumber(row, column);
            }
            if (value != 0 && unit.isEmpty() && parts[1].isEmpty()) {
                throw refusal.get();
            }
            if (value != 0 && bases.add(own.base()) && bases.size() > 1) {
                throw grid.placeOf(row, column)
                        .error("this column mixes spins, orbits and plain times. Use one of them throughout.");
            }
            values[row - firstRow] = sign * value + 0.0;
        }
        return new CaseTable.Series(
                grid.headers().get(column),
                CaseTable.Kind.QUANTITY,
                bases.stream().findFirst().orElse(TimeBase.SECONDS),
                values,
                List.of());
    }

    private BadInput notANumber(int row, int column) {
        String cell = grid.column(column).get(row);
        String problem = grid.hasUncomputed(row) && cell.startsWith("=")
                ? "the formula " + Words.quote(cell) + " has no saved value. " + RECOMPUTE
                : Words.quote(cell) + " is not a finite number with a decimal " + Words.label(mark) + ". Correct it.";
        return grid.placeOf(row, column)
                .error(cell.isEmpty() ? "the cell is empty. Fill it, or remove the row." : problem);
    }

    /**
     * One cell, in the unit that its dimension is held in.
     *
     * @param slack half a unit of its last digit
     * @param isBare whether neither it nor its column names a unit
     */
    public record Reading(double value, double slack, boolean isBare) {
        public static final Reading BLANK = new Reading(Double.NaN, 0, false);
    }

    public static boolean isBlank(String cell) {
        return cell.length() < 4 && cell.matches("(?i)|[-–—]|n/?a");
    }

    /** A cell that may be blank. The unit is its column's, or empty. */
    public Reading read(int row, int column, Dimension dimension, String unit) {
        Cells cells = grid.column(column);
        if (isBlank(cells.get(row))) {
            return Reading.BLANK;
        }
        String[] parts = split(cells.get(row));
        String number = markOf(cells, row).plain(parts[0]);
        String name = parts[1].isEmpty() ? unit : parts[1];
        if (number == null || !(Math.abs(Double.parseDouble(number)) < 1e30)) {
            throw notANumber(row, column);
        }
        Unit own = name.isEmpty()
                ? Unit.HELD
                : units.computeIfAbsent(
                        List.of(name, dimension), any -> Unit.parse(name, dimension, grid.placeOf(row, column)));
        return new Reading(
                own.convert(number), own.convert(new BigDecimal(number).ulp().toString()) / 2, name.isEmpty());
    }

    /** Numbers if every cell that is filled is one, and text otherwise. */
    public CaseTable.Series carried(int column) {
        Cells cells = grid.column(column);
        double[] values = new double[grid.rows() - firstRow];
        boolean whole = true;
        for (int row = firstRow; row < grid.rows(); row++) {
            String cell = cells.get(row);
            boolean doubtful = guessed
                    && !cells.isTypedNumber(row)
                    && cell.matches(grid.delimiter() == ';' ? "-?\\d{1,3}[.,]\\d{3}" : "-?\\d{1,3},\\d{3}");
            String number = doubtful ? null : markOf(cells, row).plain(Measure.tidy(cell));
            boolean isWhole = number != null && WHOLE.matcher(number).matches();
            values[row - firstRow] = number == null ? Double.NaN : Double.parseDouble(number) + 0.0;
            if (!cell.isEmpty()
                    && (!Double.isFinite(values[row - firstRow])
                            || (!isWhole && DIGITS.matcher(cell).matches()))) {
                return text(column);
            }
            whole &= isWhole || cell.isEmpty();
        }
        boolean empty = Arrays.stream(values).allMatch(Double::isNaN);
        return empty
                ? text(column)
                : new CaseTable.Series(
                        grid.headers().get(column),
                        whole ? CaseTable.Kind.WHOLE : CaseTable.Kind.NUMBER,
                        TimeBase.SECONDS,
                        values,
                        List.of());
    }

    private CaseTable.Series text(int column) {
        Map<String, Integer> indices = new LinkedHashMap<>();
        double[] values = grid.column(column).stream()
                .skip(firstRow)
                .map(cell -> GUARDED.matcher(cell).matches() ? cell.substring(1) : cell)
                .mapToDouble(
                        cell -> cell.isEmpty() ? Double.NaN : indices.computeIfAbsent(cell, label -> indices.size()))
                .toArray();
        return new CaseTable.Series(
                grid.headers().get(column),
                CaseTable.Kind.TEXT,
                TimeBase.SECONDS,
                values,
                List.copyOf(indices.keySet()));
    }

    private DecimalMark markOf(Cells cells, int row) {
        return cells.isTypedNumber(row) ? DecimalMark.POINT : mark;
    }
}
