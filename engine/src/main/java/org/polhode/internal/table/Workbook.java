package org.polhode.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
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

    static Grid read(Path file, Optional<Scalar> name, Predicate<String> namesQuantity) {
        Place place = Place.of(file.toString());
        try {
            refuseHugeParts(file, place);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
                return read(chooseSheet(workbook, name, namesQuantity, place), namesQuantity, place);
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

    private static Sheet chooseSheet(
            ReadableWorkbook workbook, Optional<Scalar> name, Predicate<String> namesQuantity, Place place)
            throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        if (name.isPresent()) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().equalsIgnoreCase(name.get().text()))
                    .findFirst()
                    .orElseThrow(() -> name.get()
                            .place()
                            .error(place.source() + " has no sheet "
                                    + name.get().describe() + ". It has " + names(sheets) + "."));
        }
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE
                    && findHeader(sheet, namesQuantity).isPresent()) {
                tables.add(sheet);
            }
        }
        if (tables.size() > 1) {
            throw place.error(
                    "the sheets " + names(tables) + " all hold designs. Name one in the study, such as cases: {sheet: "
                            + Words.quote(tables.get(0).getName()) + "}.");
        }
        return tables.stream().findFirst().orElseThrow(() -> Grid.noHeader(place));
    }

    private static String names(List<Sheet> sheets) {
        return Words.list(
                sheets.stream().map(sheet -> Words.quote(sheet.getName())).toList(), "and");
    }

    private static Optional<Row> findHeader(Sheet sheet, Predicate<String> namesQuantity) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(Grid.HEADER_ROWS)
                    .filter(row -> Grid.score(texts(row), namesQuantity) > 0)
                    .max(Comparator.comparingLong(row -> Grid.score(texts(row), namesQuantity)));
        }
    }

    private static Grid read(Sheet sheet, Predicate<String> namesQuantity, Place place) throws IOException {
        Row header = findHeader(sheet, namesQuantity).orElseThrow(() -> Grid.noHeader(place));
        Grid grid = new Grid(place.atLine(header.getRowNum()), texts(header), '\0');
        try (Stream<Row> rows = sheet.openStream()) {
            List<List<String>> titles = new ArrayList<>();
            rows.forEach(row -> {
                if (row.getRowNum() <= header.getRowNum()) {
                    titles.add(row.getRowNum() < header.getRowNum() ? texts(row) : List.of());
                    return;
                }
                BitSet typed = new BitSet();
                row.stream()
                        .filter(cell -> cell != null && cell.getValue() instanceof BigDecimal)
                        .forEach(cell -> typed.set(cell.getColumnIndex()));
                grid.add(row.getRowNum(), texts(row), typed);
            });
            grid.addTitles(titles, namesQuantity);
        }
        return grid;
    }

    /** Without the empty cells that formatting leaves at the end of a row. */
    private static List<String> texts(Row row) {
        List<String> texts = row.stream().map(Workbook::text).collect(Collectors.toCollection(ArrayList::new));
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        return texts;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number.toString();
        }
        String text =
                cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "#ERROR") : cell.getText();
        return text.isEmpty() && cell.getFormula() != null && cell.getRawValue() == null
                ? "=" + cell.getFormula()
                : text;
    }
}
