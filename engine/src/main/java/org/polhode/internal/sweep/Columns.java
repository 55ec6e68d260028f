package org.polhode.internal.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Quantity;
import org.polhode.internal.study.Study;
import org.polhode.internal.table.CaseTable;

/** Which columns a study has. */
public final class Columns {
    private Columns() {}

    /** Every column that applies: the catalogue's, and one for each other quantity that varies. */
    public static List<Column> available(Study study) {
        Map<String, Column> columns = new LinkedHashMap<>();
        Arrays.stream(Field.values())
                .filter(field -> field.appliesTo(study))
                .map(Field::column)
                .forEach(column -> columns.put(column.name(), column));
        for (Quantity quantity : study.quantities()) {
            if (quantity.varies()) {
                columns.putIfAbsent(quantity.column(), columnOf(quantity));
            }
        }
        List<CaseTable.Series> series = study.table().map(CaseTable::series).orElse(List.of());
        for (int index = 0; index < series.size(); index++) {
            if (series.get(index).kind() != CaseTable.Kind.QUANTITY) {
                Column column = carried(
                        series.get(index), Field.COUNT + study.quantities().size() + index, columns.keySet());
                columns.put(column.name(), column);
            }
        }
        return columns.values().stream()
                .sorted(Comparator.comparing(Column::group))
                .toList();
    }

    /** The columns that a sweep writes: those listed, and the status too if there are requirements to judge. */
    public static List<Column> selected(Study study) {
        List<Column> available = available(study);
        if (study.columns().isEmpty()) {
            return available;
        }
        List<Column> selected = new ArrayList<>();
        for (Scalar name : study.columns()) {
            Column column = available.stream()
                    .filter(candidate ->
                            candidate.name().equalsIgnoreCase(name.text().strip()))
                    .findFirst()
                    .orElseThrow(() -> unknown(name, available, study));
            if (selected.contains(column)) {
                throw name.place().error(name.describe() + " is listed twice. Keep one.");
            }
            selected.add(column);
        }
        if (!study.requirements().isEmpty() && !selected.contains(Field.STATUS.column())) {
            selected.add(Field.STATUS.column());
        }
        return List.copyOf(selected);
    }

    /** Columns of the study by their exact names, in that order. */
    public static List<Column> named(Study study, List<String> names) {
        Map<String, Column> byName =
                available(study).stream().collect(Collectors.toMap(Column::name, column -> column));
        return names.stream()
                .map(name -> requireNonNull(byName.get(name), name))
                .toList();
    }

    /** The status needs the integration too, because that is where a sample can fail. */
    public static boolean needIntegration(Study study, List<Column> columns) {
        return study.hasDuration()
                && columns.stream()
                        .anyMatch(column -> column.group() == Column.Group.SIMULATED
                                || column.slot() == Field.STATUS.slot()
                                || column.slot() == Field.STATUS_REASON.slot());
    }

    /** Whether any study's results could have a column of this name, apart from those of its own quantities. */
    public static boolean isResultName(String name) {
        return name.startsWith("tolerances_") || Words.labels(Field.values()).contains(name);
    }

    /** Its name is made fit for SQL, and kept clear of the results' own. */
    private static Column carried(CaseTable.Series series, int slot, Set<String> taken) {
        String plain = Words.identifier(series.header());
        String base = plain.isEmpty() ? "column" : plain;
        String name = Words.labels(Field.values()).contains(base)
                        || taken.contains(base)
                        || !Character.isLetter(base.charAt(0))
                        || plain.isEmpty()
                ? "case_" + base
                : base;
        for (int copy = 2; taken.contains(name); copy++) {
            name = "case_" + base + "_" + copy;
        }
        Column.Type type = switch (series.kind()) {
            case WHOLE -> Column.Type.LONG;
            case TEXT -> Column.Type.STRING;
            default -> Column.Type.DOUBLE;
        };
        return new Column(
                name,
                type,
                Column.Group.IDENTITY,
                "",
                "The case table's column " + Words.quote(series.header()),
                series.labels(),
                slot);
    }

    private static Column columnOf(Quantity quantity) {
        return new Column(
                quantity.column(),
                Column.Type.DOUBLE,
                Column.Group.INPUT,
                quantity.dimension().unit(),
                "The study's " + quantity.key(),
                List.of(),
                Field.COUNT + quantity.index());
    }

    private static BadInput unknown(Scalar name, List<Column> available, Study study) {
        boolean simulated = Arrays.stream(Field.values())
                .map(Field::column)
                .anyMatch(column -> column.name().equals(name.text()) && column.group() == Column.Group.SIMULATED);
        if (simulated && !study.hasDuration()) {
            return name.place()
                    .error(name.describe() + " comes from the simulation, and the study has no duration."
                            + " Add one, such as \"duration: 20 spins\".");
        }
        List<String> names = available.stream().map(Column::name).toList();
        return name.place()
                .error("this study has no column " + name.describe() + "." + Words.didYouMean(name.text(), names)
                        + " It has " + Words.list(names, "and") + ".");
    }
}
