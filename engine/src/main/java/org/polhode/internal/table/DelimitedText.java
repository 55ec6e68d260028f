package org.polhode.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TextFile;

/** CSV and its relatives. The delimiter is the one under which some early line names the most quantities. */
final class DelimitedText {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int HEAD_CHARACTERS = 1 << 17;

    /** A candidate for the header, at a line counted from 1. */
    private record Header(char delimiter, int line, long score) {}

    private DelimitedText() {}

    static Grid read(Path file, Predicate<String> namesQuantity, int mostRows) throws IOException {
        Place place = Place.of(file.toString());
        Header header = findHeader(file, namesQuantity).orElseThrow(() -> Grid.noHeader(place));
        if (mostRows == Grid.MOST_ROWS) {
            refuseTooManyLines(file, place);
        }
        BitSet noTypes = new BitSet();
        int line = header.line;
        try (BufferedReader reader = TextFile.open(file)) {
            // Titles are skipped as lines, since a stray quote in one is no concern of the table's.
            List<List<String>> titles = new ArrayList<>();
            for (int title = 1; title < header.line; title++) {
                titles.add(split(reader.readLine(), header.delimiter));
            }
            CSVParser parser = format(header.delimiter).parse(reader);
            Iterator<CSVRecord> records = parser.iterator();
            Grid grid = new Grid(place.atLine(line), records.next().toList(), header.delimiter, mostRows);
            grid.addTitles(titles, namesQuantity);
            for (line = header.line + (int) parser.getCurrentLineNumber();
                    mostRows > 0 && records.hasNext();
                    line = header.line + (int) parser.getCurrentLineNumber()) {
                grid.add(line, Arrays.asList(records.next().values()), noTypes);
            }
            grid.guessedCodePage = TextFile.guessedCodePage(file).orElse("");
            return grid;
        } catch (UncheckedIOException e) {
            throw new BadInput(
                    place.atLine(line) + ": a quoted cell that starts in this row is not closed properly."
                            + " Close it, and write a quote inside it as two.",
                    e);
        }
    }

    private static Optional<Header> findHeader(Path file, Predicate<String> namesQuantity) throws IOException {
        char[] head = new char[HEAD_CHARACTERS];
        List<String> lines;
        try (Reader reader = TextFile.open(file)) {
            lines = new String(head, 0, Math.max(0, reader.read(head)))
                    .lines()
                    .limit(Grid.HEADER_ROWS)
                    .toList();
        }
        Header best = null;
        for (int i = 0; i < lines.size(); i++) {
            for (char delimiter : DELIMITERS) {
                long score =
                        Grid.score(split(String.join("\n", lines.subList(i, lines.size())), delimiter), namesQuantity);
                if (score > (best == null ? 0 : best.score)) {
                    best = new Header(delimiter, i + 1, score);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The first record, which runs over several lines where a cell is wrapped. */
    private static List<String> split(String line, char delimiter) throws IOException {
        try (CSVParser parser = format(delimiter).parse(new StringReader(line))) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (UncheckedIOException unbalancedQuotes) {
            return List.of();
        }
    }

    /** A quick pass, so that an endless table is refused before any of it is kept. */
    private static void refuseTooManyLines(Path file, Place place) throws IOException {
        if (Files.size(file) > 2L * Grid.MOST_ROWS) {
            try (BufferedReader reader = TextFile.open(file)) {
                long most = Grid.MOST_ROWS + Grid.HEADER_ROWS;
                if (reader.lines()
                                .filter(line -> !line.isBlank())
                                .limit(most + 1)
                                .count()
                        > most) {
                    throw Grid.tooLong(place);
                }
            }
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }
}
