package org.polhode.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;

/** An xlsx workbook. A formula gives the value that was last saved for it. */
final class Workbook {
    /** Unpacked. A sheet is streamed; the other parts are held in memory. */
    private static final long MOST_SHEET_BYTES = 1L << 30;

    private static final long MOST_OTHER_BYTES = 200L << 20;

    private Workbook() {}

    static Grid read(Path file, Optional<Scalar> name, Predicate<String> namesQuantity, int mostRows) {
        Place place = Place.of(file.toString());
        try {
            refuseHugeParts(file, place);
            try (ZipFile zip = new ZipFile(file.toFile())) {
                Spreadsheet workbook = new Spreadsheet(zip);
                Optional<Spreadsheet.Sheet> sheet = chooseSheet(workbook, name, namesQuantity, mostRows == 0, place);
                return read(workbook, sheet.orElseThrow(() -> Grid.noHeader(place)), namesQuantity, mostRows, place);
            }
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInput(place + ": this is not a readable xlsx workbook. Save it again as .xlsx, or as CSV.", e);
        }
    }

    /** Counted by unpacking, since the sizes that an archive declares need not be true. */
    private static void refuseHugeParts(Path file, Place place) throws IOException {
        long sheetBudget = MOST_SHEET_BYTES;
        long otherBudget = MOST_OTHER_BYTES;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                boolean isSheet = entry.getName().contains("worksheets/");
                long budget = isSheet ? sheetBudget : otherBudget;
                try (InputStream in = BoundedInputStream.builder()
                        .setInputStream(zip.getInputStream(entry))
                        .setMaxCount(budget + 1)
                        .get()) {
                    long size =
                            entry.getSize() > budget ? entry.getSize() : in.transferTo(OutputStream.nullOutputStream());
                    if (size > budget) {
                        throw Grid.tooLong(place);
                    }
                    sheetBudget -= isSheet ? size : 0;
                    otherBudget -= isSheet ? 0 : size;
                }
            }
        }
    }

    private static Optional<Spreadsheet.Sheet> chooseSheet(
            Spreadsheet workbook,
            Optional<Scalar> name,
            Predicate<String> namesQuantity,
            boolean takesBest,
            Place place)
            throws IOException {
        List<Spreadsheet.Sheet> sheets = workbook.sheets();
        if (name.isPresent()) {
            return Optional.of(sheets.stream()
                    .filter(sheet -> sheet.name().equalsIgnoreCase(name.get().text()))
                    .findFirst()
                    .orElseThrow(() -> name.get()
                            .place()
                            .error(place.source() + " has no sheet "
                                    + name.get().describe() + ". It has " + names(sheets) + ".")));
        }
        Map<Spreadsheet.Sheet, Long> scores = new LinkedHashMap<>();
        for (Spreadsheet.Sheet sheet : sheets) {
            findHeader(workbook, sheet, namesQuantity)
                    .filter(any -> sheet.isVisible())
                    .ifPresent(row -> scores.put(sheet, Grid.score(row.cells(), namesQuantity)));
        }
        if (scores.size() > 1 && !takesBest) {
            List<Spreadsheet.Sheet> tables = List.copyOf(scores.keySet());
            throw place.error("the sheets " + names(tables)
                    + " all hold designs or items. Name one in the study, beside the file, such as sheet: "
                    + Words.quote(tables.get(0).name()) + ".");
        }
        return scores.keySet().stream().max(Comparator.comparing(scores::get));
    }

    private static String names(List<Spreadsheet.Sheet> sheets) {
        return Words.list(
                sheets.stream().map(sheet -> Words.quote(sheet.name())).toList(), "and");
    }

    private static Optional<Spreadsheet.Row> findHeader(
            Spreadsheet workbook, Spreadsheet.Sheet sheet, Predicate<String> namesQuantity) throws IOException {
        List<Spreadsheet.Row> rows = new ArrayList<>();
        workbook.read(sheet, row -> rows.add(row) && rows.size() < Grid.HEADER_ROWS);
        return rows.stream()
                .filter(row -> Grid.score(row.cells(), namesQuantity) > 0)
                .max(Comparator.comparingLong(row -> Grid.score(row.cells(), namesQuantity)));
    }

    private static Grid read(
            Spreadsheet workbook, Spreadsheet.Sheet sheet, Predicate<String> namesQuantity, int mostRows, Place place)
            throws IOException {
        Spreadsheet.Row header = findHeader(workbook, sheet, namesQuantity).orElseThrow(() -> Grid.noHeader(place));
        Grid grid = new Grid(place.atLine(header.number()), header.cells(), '\0', mostRows);
        Set<Integer> totals = workbook.totalRows(sheet);
        List<List<String>> titles = new ArrayList<>();
        workbook.read(sheet, row -> {
            if (row.number() < header.number()) {
                titles.add(row.cells());
            } else if (row.number() > header.number() && grid.add(row.number(), row.cells(), row.typedNumbers())) {
                grid.mark(row.isHidden(), row.hasSubtotal() || totals.contains(row.number()), row.hasUncomputed());
            }
            return mostRows > 0;
        });
        grid.addTitles(titles, namesQuantity);
        return grid;
    }
}
