package org.polhode.internal.cad;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TextFile;
import org.polhode.internal.input.Words;

/** Finds the tables of Nastran's grid point weight generator in an output file of any size. */
final class NastranOutput {
    static final int MOST_MEGABYTES = 2000;

    private static final String HEADING = "GRIDPOINTWEIGHTGENERATOR";
    private static final int LONGEST_LINE = 300;

    /** A table with a page break in it is shorter than this. */
    private static final int LINES_OF_A_TABLE = 150;

    private static final int MOST_TABLES = 1000;

    private final Place file;
    private final Map<Object, WeightTable> tables = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private int headingLine;
    private int lineNumber;

    private NastranOutput(Place file) {
        this.file = file;
    }

    /** Empty if there is no such table. One that is printed again with the same figures is the same body. */
    static Optional<FileBody> read(Reader reader, Place file, Stated stated) {
        NastranOutput output = new NastranOutput(file);
        try {
            output.scan(reader);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        List<WeightTable> found = List.copyOf(output.tables.values());
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(found.get(stated.choose(
                                found.stream()
                                        .map(table -> "the table at line "
                                                + table.place().line())
                                        .toList(),
                                file))
                        .body(stated));
    }

    /** By characters, since a line of another kind of file may have no end. */
    private void scan(Reader reader) throws IOException {
        char[] buffer = new char[1 << 16];
        StringBuilder line = new StringBuilder();
        char last = 0;
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; last = buffer[i++]) {
                if (buffer[i] == '\r' || (buffer[i] == '\n' && last != '\r')) {
                    take(line);
                    line.setLength(0);
                } else if (line.length() < LONGEST_LINE && (headingLine > 0 ? buffer[i] != '\n' : buffer[i] > ' ')) {
                    line.append(buffer[i]);
                }
            }
        }
        take(line);
        endTable();
    }

    private void take(StringBuilder line) {
        lineNumber++;
        if ((headingLine == 0 ? line : new StringBuilder(line.toString().replaceAll("\\s", ""))).indexOf(HEADING)
                >= 0) {
            endTable();
            headingLine = lineNumber;
        } else if (headingLine > 0) {
            lines.add(line.toString());
            if (lines.size() == LINES_OF_A_TABLE) {
                endTable();
            }
        }
    }

    private void endTable() {
        if (headingLine > 0) {
            WeightTable.parse(lines, file.atLine(headingLine))
                    .ifPresent(table -> tables.putIfAbsent(table.matrices(), table));
        }
        if (tables.size() > MOST_TABLES) {
            throw file.error("the file has more than " + Words.count(MOST_TABLES)
                    + " different weight tables, which is the limit. Copy the one that you need to a file of its own.");
        }
        lines.clear();
        headingLine = 0;
    }
}
