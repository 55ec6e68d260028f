package org.polhode.internal.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.TextFile;
import org.polhode.internal.input.Words;

/** A table's header and the rows below it, as stripped text. Titles above the header and empty rows are left out. */
public final class Grid {
    public static final int MOST_MEGABYTES = 250;
    public static final int MOST_ROWS = 2_000_000;
    public static final int MOST_COLUMNS = 500;
    public static final long MOST_CELLS = 50_000_000;

    /** How far down the header is looked for. */
    static final int HEADER_ROWS = 50;

    private static final String NO_HEADER = "no header was found";

    String guessedCodePage = "";

    private final List<String> titles = new ArrayList<>();
    private final int mostRows;
    private final BitSet hidden = new BitSet();
    private final BitSet totals = new BitSet();
    private final BitSet uncomputed = new BitSet();
    private int firstShortLine;
    private boolean sawFullLine;

    private final Place place;
    private final List<String> headers;
    private final char delimiter;
    private final List<Cells> columns;
    private int[] lines = new int[16];
    private int rows;
    private long characters;
    private int firstLongLine;
    private boolean sawFittingLine;

    /** The place is the header's. The delimiter is zero for a spreadsheet. */
    Grid(Place place, List<String> headers, char delimiter, int mostRows) {
        this.mostRows = mostRows;
        if (headers.size() > MOST_COLUMNS) {
            throw place.error("the table has " + Words.count(headers.size(), "column") + ", and the limit is "
                    + MOST_COLUMNS + ". Remove some.");
        }
        this.place = place;
        this.headers = headers.stream().map(Grid::strip).toList();
        this.delimiter = delimiter;
        this.columns = Stream.generate(Cells::new).limit(headers.size()).toList();
    }

    /**
     * Reads a CSV, TSV or xlsx file, whichever its content shows it to be.
     *
     * @param sheet the sheet to take from a workbook, if the user names one
     * @param namesQuantity recognises a header's cell
     */
    public static Grid read(Path file, Optional<Scalar> sheet, Predicate<String> namesQuantity, int mostRows) {
        Grid grid = readAny(file, sheet, namesQuantity, mostRows);
        if (grid.rows == 0) {
            throw grid.place.error("the table has a header and no rows. Add some.");
        }
        return grid;
    }

    /** Those of the table that a file seems to hold; none if it holds no table. */
    public static List<String> headersOf(Path file, Predicate<String> namesQuantity) {
        try {
            return readAny(file, Optional.empty(), namesQuantity, 0).headers;
        } catch (BadInput e) {
            if (String.valueOf(e.getMessage()).contains(NO_HEADER)) {
                return List.of();
            }
            throw e;
        }
    }

    public static boolean isWorkbook(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(in.readNBytes(4)).equals("504b0304");
        } catch (IOException e) {
            throw TextFile.unreadable(Place.of(file.toString()), e);
        }
    }

    /** A table of points in time. It need not have a header: a first row of numbers is a row like the others. */
    public static Grid readSchedule(Path file, Predicate<String> isCell, Predicate<String> isNumber) {
        Grid read = readAny(file, Optional.empty(), isCell, MOST_ROWS);
        if (read.headers.stream().noneMatch(isNumber)) {
            if (read.rows == 0) {
                throw read.place.error("the schedule has a header and no rows. Add a time and a value in each row.");
            }
            return read;
        }
        Grid grid = new Grid(
                read.place,
                IntStream.range(0, read.headers.size())
                        .mapToObj(i -> read.headers.get(i).isEmpty() && i > 1 ? "" : "column " + (i + 1))
                        .toList(),
                read.delimiter,
                MOST_ROWS);
        grid.hidden.or(read.hidden);
        grid.titles.addAll(read.titles);
        BitSet typed = new BitSet();
        typed.set(0, read.delimiter == 0 ? read.headers.size() : 0);
        grid.add(read.place.line(), read.headers, typed);
        for (int row = 0; row < read.rows; row++) {
            int at = row;
            grid.add(
                    read.lines[row],
                    read.columns.stream().map(column -> column.get(at)).toList(),
                    typed);
        }
        return grid;
    }

    /** With room for no rows, it reads only the header. */
    private static Grid readAny(Path file, Optional<Scalar> sheet, Predicate<String> namesQuantity, int mostRows) {
        Place place = TextFile.check(file, MOST_MEGABYTES);
        if (!Files.isRegularFile(file)) {
            throw place.error("a table is read more than once, so it cannot come from a pipe. Save it to a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            String magic = HexFormat.of().formatHex(in.readNBytes(4));
            if (magic.equals("d0cf11e0")) {
                throw place.error(
                        "this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without one.");
            }
            return isWorkbook(file)
                    ? Workbook.read(file, sheet, namesQuantity, mostRows)
                    : DelimitedText.read(file, namesQuantity, mostRows);
        } catch (IOException e) {
            throw TextFile.unreadable(place, e);
        }
    }

    static BadInput noHeader(Place file) {
        return file.error(NO_HEADER + " in the first " + HEADER_ROWS
                + " rows. It must name at least one quantity of the study," + " such as ixx, iyy, izz or wz (rpm).");
    }

    static BadInput tooLong(Place place) {
        return place.error("the table passes the limit of " + Words.count(MOST_ROWS, "row") + ", "
                + Words.count(MOST_CELLS, "cell") + " or " + MOST_MEGABYTES + " MB of text. Split it, or use a grid.");
    }

    /** How many of a row's cells name quantities. */
    static long score(List<String> cells, Predicate<String> namesQuantity) {
        return cells.stream()
                .limit(MOST_COLUMNS + 1)
                .map(Grid::strip)
                .filter(namesQuantity)
                .count();
    }

    /** Takes the rows above the header, and refuses them if they are a table of their own, which would go unread. */
    void addTitles(List<List<String>> above, Predicate<String> namesQuantity) {
        boolean afterHeader = false;
        for (List<String> row : above) {
            if (afterHeader
                    && row.stream()
                                    .filter(cell -> strip(cell).matches("[-+−]?[\\d.,]*\\d([eE].{1,4})?"))
                                    .count()
                            > 1) {
                throw place.error(
                        "there is another table above this header. Keep one header, with all the rows under it.");
            }
            afterHeader |= score(row, namesQuantity) > 1;
            titles.addAll(row);
        }
    }

    /** Says whether the row was kept. */
    boolean add(int line, List<String> raw, BitSet typedNumbers) {
        List<String> cells = raw.stream().map(Grid::strip).toList();
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        if (filled == 0 || (filled == 1 && cells.get(0).startsWith("#"))) {
            return false;
        }
        if (mostRows < MOST_ROWS && rows == mostRows && mostRows > 0) {
            throw place.atLine(line)
                    .error("the table passes the limit of " + Words.count(mostRows, "row")
                            + " for its kind. Add up some of them first.");
        }
        checkWidth(line, cells);
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows + rows / 2);
        }
        lines[rows++] = line;
        for (int column = 0; column < columns.size(); column++) {
            String cell = column < cells.size() ? cells.get(column) : "";
            columns.get(column).add(cell, typedNumbers.get(column));
            characters += cell.length();
        }
        if (rows > MOST_ROWS || (long) rows * columns.size() > MOST_CELLS || characters > (long) MOST_MEGABYTES << 20) {
            throw tooLong(place.atLine(line));
        }
        return true;
    }

    /** What a workbook says of the row that was added last. */
    void mark(boolean isHidden, boolean isTotal, boolean hasUncomputed) {
        hidden.set(rows - 1, isHidden);
        totals.set(rows - 1, isTotal);
        uncomputed.set(rows - 1, hasUncomputed);
    }

    /** Whether a workbook itself says that the row holds totals. */
    public boolean isDeclaredTotal(int row) {
        return totals.get(row);
    }

    boolean hasUncomputed(int row) {
        return uncomputed.get(row);
    }

    /** Warnings of what a reader of the sheet might not see. */
    public List<String> remarks() {
        Function<BitSet, String> listed = some -> some.stream()
                        .limit(8)
                        .mapToObj(row -> Integer.toString(lines[row]))
                        .collect(joining(", "))
                + (some.cardinality() > 8 ? " and more" : "");
        return Stream.of(
                        hidden.isEmpty()
                                ? ""
                                : "hidden rows are read like the others: " + listed.apply(hidden)
                                        + ". To leave one out, delete it.",
                        uncomputed.isEmpty()
                                ? ""
                                : "a formula has no saved value in row " + listed.apply(uncomputed) + ". "
                                        + Conversion.RECOMPUTE)
                .filter(remark -> !remark.isEmpty())
                .map(remark -> place.source() + ": warning: " + remark)
                .toList();
    }

    public Grid without(Set<Integer> dropped) {
        Grid rest = new Grid(place, headers, delimiter, mostRows);
        rest.titles.addAll(titles);
        rest.guessedCodePage = guessedCodePage;
        for (int row = 0; row < rows; row++) {
            int at = row;
            BitSet typed = new BitSet();
            IntStream.range(0, columns.size())
                    .filter(column -> columns.get(column).isTypedNumber(at))
                    .forEach(typed::set);
            if (!dropped.contains(row)) {
                rest.add(
                        lines[row],
                        columns.stream().map(column -> column.get(at)).toList(),
                        typed);
            }
        }
        if (rest.rows == 0) {
            throw place.error("the table has a header and no rows but its total. Add some.");
        }
        return rest;
    }

    public int lineOf(int row) {
        return lines[row];
    }

    /** A stray delimiter shifts every cell after it. Only an empty cell at the end of every row is harmless. */
    private void checkWidth(int line, List<String> cells) {
        firstShortLine = firstShortLine == 0 && delimiter != 0 && cells.size() < headers.size() ? line : firstShortLine;
        sawFullLine |= cells.size() >= headers.size();
        boolean spills = cells.stream().skip(headers.size()).anyMatch(cell -> !cell.isEmpty());
        if (delimiter != 0 && cells.size() > headers.size()) {
            firstLongLine = firstLongLine == 0 ? line : firstLongLine;
        } else {
            sawFittingLine = true;
        }
        if (spills || (firstLongLine > 0 && sawFittingLine)) {
            throw place.atLine(spills ? line : firstLongLine)
                    .error("this row has more cells than the header's " + headers.size() + "."
                            + (delimiter == ','
                                    ? " A comma inside a number or a name splits it: put that cell in quotes."
                                    : " Give every column a header."));
        }
    }

    private static String strip(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char character) {
        return character <= ' ' || Character.isSpaceChar(character) || character == '\uFEFF' || character == '\u200B';
    }

    public Place place() {
        return place;
    }

    public List<String> headers() {
        return headers;
    }

    /** Empty for a file in Unicode. */
    public String guessedCodePage() {
        return guessedCodePage;
    }

    /** The cells above the header. */
    public List<String> titles() {
        return titles;
    }

    /** The first row that has fewer cells than others do, so that its cells may have shifted. */
    public Optional<Place> shortRow() {
        return firstShortLine > 0 && sawFullLine ? Optional.of(place.atLine(firstShortLine)) : Optional.empty();
    }

    public char delimiter() {
        return delimiter;
    }

    public Cells column(int index) {
        return columns.get(index);
    }

    public int rows() {
        return rows;
    }

    /** The line in the file, or the row in the sheet, of each row. */
    public int[] lines() {
        return Arrays.copyOf(lines, rows);
    }

    public Place placeOf(int row, int column) {
        return place.child(Words.printable(headers.get(column)), lines[row]);
    }
}
