package org.polhode.internal.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.model.OutputColumn;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.study.Catalogue;
import org.polhode.internal.study.Study;
import org.polhode.internal.table.CaseTable;

/** Which columns a study has. */
public final class Columns {
    /** Put before the name of a result that leaves its own to a case table's column. */
    private static final String YIELDED = "result_";

    private Columns() {}

    /**
     * Every column that applies: the catalogue's, one for each other quantity that varies, a case table's, and the effects' own.
     * Those that format 1 did not have come last, so that the others keep their places.
     */
    public static List<Column> available(Study study) {
        Map<String, Column> columns = new LinkedHashMap<>();
        List<Column> later = new ArrayList<>();
        for (Field field : Field.values()) {
            Column column = field.column();
            if (field.appliesTo(study) && Field.isEssential(column, study)) {
                columns.put(column.name(), column);
            } else if (field.appliesTo(study)) {
                later.add(column);
            }
        }
        for (Quantity quantity : study.quantities()) {
            if (quantity.varies()) {
                columns.putIfAbsent(quantity.column(), columnOf(quantity, study.catalogue()));
            }
        }
        later.addAll(ofEffects(study));
        List<CaseTable.Series> series = study.table().map(CaseTable::series).orElse(List.of());
        for (int index = 0; index < series.size(); index++) {
            if (series.get(index).kind() != CaseTable.Kind.QUANTITY) {
                Column column = carried(
                        series.get(index),
                        Field.COUNT + study.quantities().size() + index,
                        taken(columns.keySet(), later, series));
                columns.put(column.name(), column);
            }
        }

        return Stream.concat(
                        columns.values().stream().sorted(Comparator.comparing(Column::group)),
                        later.stream()
                                .map(column -> columns.containsKey(column.name())
                                        ? column.renamed(YIELDED + column.name())
                                        : column))
                .toList();
    }

    /** A table of this release's own results, fed back in, leaves every result its name. */
    private static Set<String> taken(Set<String> earlier, List<Column> later, List<CaseTable.Series> series) {
        Set<String> taken = new HashSet<>(earlier);
        List<String> headers = series.stream().map(CaseTable.Series::header).toList();
        if (Stream.of(Field.WX_FINAL_RAD_S, Field.NUTATION_FINAL_DEG, Field.AXIS_FINAL)
                .map(Words::label)
                .allMatch(headers::contains)) {
            later.forEach(column -> taken.add(column.name()));
        }
        return taken;
    }

    private static List<Column> ofEffects(Study study) {
        List<OutputColumn> outputs =
                study.hasDuration() ? study.dynamics().newModel().columns() : List.of();
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> new Column(
                        outputs.get(i).name(),
                        Column.Type.DOUBLE,
                        Column.Group.SIMULATED,
                        outputs.get(i).unit(),
                        outputs.get(i).meaning(),
                        List.of(),
                        firstOutputSlot(study) + i))
                .toList();
    }

    /** A block's slots hold the catalogue's columns, the quantities, a table's series and then the effects' outputs. */
    static int firstOutputSlot(Study study) {
        return Field.COUNT
                + study.quantities().size()
                + study.table().map(table -> table.series().size()).orElse(0);
    }

    /** A result's name in the manual, even if a case table's column has taken that. */
    public static String resultName(Column column) {
        return column.name().startsWith(YIELDED) && column.group() != Column.Group.IDENTITY
                ? column.name().substring(YIELDED.length())
                : column.name();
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
        String name = Arrays.stream(Field.values())
                                .anyMatch(field ->
                                        field.isOriginal() && Words.label(field).equals(base))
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

    private static String meaningOf(Quantity quantity, Catalogue catalogue) {
        String lead = "The study's " + quantity.key();
        String fraction = quantity.isRelativeTolerance() ? ", as a fraction of the nominal value (0.01 is 1%)" : "";
        if (quantity.key().startsWith("body.tolerances.")) {
            return lead
                    + (quantity.key().matches(".*\\.(sigma|three_sigma|within)")
                            ? ": the width of this tolerance"
                            : quantity.dimension() == Dimension.ANGLE
                                    ? ": this row's turn of the tensor about that axis"
                                    : ": this row's error in that entry of the tensor")
                    + fraction;
        }
        // Steps that are no key, such as a part's name or a component, are passed over.
        Key key = catalogue.study();
        for (String step : quantity.key().split("\\.", -1)) {
            key = key.keyNames().contains(step) ? key.key(step) : key;
        }
        return lead + ". " + key.meaning().replaceFirst("\\. .*", "");
    }

    private static Column columnOf(Quantity quantity, Catalogue catalogue) {
        return new Column(
                quantity.column(),
                Column.Type.DOUBLE,
                Column.Group.INPUT,
                quantity.dimension().unit(),
                meaningOf(quantity, catalogue),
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
