package org.polhode.internal.table;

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

    String guessedCodePage = "";

    private final List<String> titles = new ArrayList<>();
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
    Grid(Place place, List<String> headers, char delimiter) {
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
    public static Grid read(Path file, Optional<Scalar> sheet, Predicate<String> namesQuantity) {
        Grid grid = readAny(file, sheet, namesQuantity);
        if (grid.rows == 0) {
            throw grid.place.error("the table has a header and no rows. Add one design a row.");
        }
        return grid;
    }

    /** A table of points in time. It need not have a header: a first row of numbers is a row like the others. */
    public static Grid readSchedule(Path file, Predicate<String> isCell, Predicate<String> isNumber) {
        Grid read = readAny(file, Optional.empty(), isCell);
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
                read.delimiter);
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

    private static Grid readAny(Path file, Optional<Scalar> sheet, Predicate<String> namesQuantity) {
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
            return magic.equals("504b0304")
                    ? Workbook.read(file, sheet, namesQuantity)
                    : DelimitedText.read(file, namesQuantity);
        } catch (IOException e) {
            throw TextFile.unreadable(place, e);
        }
    }

    static BadInput noHeader(Place file) {
        return file.error("no header was found in the first " + HEADER_ROWS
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

    void add(int line, List<String> raw, BitSet typedNumbers) {
        List<String> cells = raw.stream().map(Grid::strip).toList();
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        if (filled == 0 || (filled == 1 && cells.get(0).startsWith("#"))) {
            return;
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
