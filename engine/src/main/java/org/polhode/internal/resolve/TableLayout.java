package org.polhode.internal.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Unit;
import org.polhode.internal.input.Words;
import org.polhode.internal.table.Grid;

/** Which of a table's columns supply the study's quantities. Tensor and rate components win over inputs that only lead to them. */
final class TableLayout {
    final Map<Integer, Header> quantities = new TreeMap<>();
    /** Whether the row under the header holds units, and no design. */
    final boolean hasUnitRow;

    private final Grid grid;

    TableLayout(Grid grid, Map<String, Slot> slots, Mapping study) {
        this.grid = grid;
        for (int column = 0; column < grid.headers().size(); column++) {
            int at = column;
            Header.parse(grid.headers().get(column), slots).ifPresent(header -> add(at, header));
        }
        chooseBody(slots, study);
        if (hasAny(Slot.COMPONENTS) && hasAny(Slot.POLAR)) {
            if (!hasAll(Slot.COMPONENTS)) {
                throw grid.place()
                        .error(
                                "the table gives the rate in two ways. Give either rate, tilt and azimuth, or all of wx, wy and wz.");
            }
            quantities
                    .values()
                    .removeIf(header -> Slot.POLAR.contains(header.slot().stem()));
        }
        hasUnitRow = grid.rows() > 1 && takeUnitRow();
    }

    private void add(int column, Header header) {
        quantities.forEach((other, earlier) -> {
            if (earlier.slot().equals(header.slot())) {
                throw grid.place()
                        .error("the columns " + Words.quote(grid.headers().get(other)) + " and "
                                + Words.quote(grid.headers().get(column)) + " both give "
                                + header.slot().stem() + ". Keep one.");
            }
        });
        quantities.put(column, header);
    }

    private void chooseBody(Map<String, Slot> slots, Mapping study) {
        if (hasAll(Slot.MOMENTS)) {
            quantities
                    .values()
                    .removeIf(header ->
                            !List.of("", "inertia").contains(header.slot().bodyForm()));
            return;
        }
        // Alone, izz is the scale of whichever form is in use.
        Optional<String> scaled = Stream.concat(
                        bodyForms().stream().filter(form -> !form.equals("inertia")),
                        Stream.of("smelt", "ratios")
                                .filter(form -> Edits.find(study, "body", form).isPresent()))
                .filter(form -> !form.equals("parts"))
                .findFirst();
        if (scaled.isPresent() && !hasAny(List.of("ixx", "iyy"))) {
            Slot scale = new Slot("izz", List.of("body", scaled.get(), "izz"), Dimension.INERTIA);
            quantities.replaceAll((column, header) -> header.slot().equals(slots.get("izz"))
                    ? new Header(scale, header.unit(), header.isResultColumn())
                    : header);
        }
        if (bodyForms().size() > 1) {
            throw grid.place()
                    .error("the table gives the body by " + Words.list(bodyForms(), "and")
                            + " at once. Keep one, or give all of ixx, iyy and izz.");
        }
    }

    List<String> bodyForms() {
        return quantities.values().stream()
                .map(header -> header.slot().bodyForm())
                .filter(form -> !form.isEmpty())
                .distinct()
                .toList();
    }

    private boolean takeUnitRow() {
        IntFunction<String> unitOf = column ->
                grid.column(column).get(0).replaceAll("^[(\\[] ?| ?[)\\]]$", "").replaceFirst("^-$", "");
        boolean allUnits = quantities.entrySet().stream()
                .allMatch(entry -> unitOf.apply(entry.getKey()).isEmpty()
                        || Unit.find(
                                        unitOf.apply(entry.getKey()),
                                        entry.getValue().slot().dimension())
                                .filter(unit -> entry.getValue().unit().isEmpty()
                                        || Optional.of(unit)
                                                .equals(Unit.find(
                                                        entry.getValue().unit(),
                                                        entry.getValue().slot().dimension())))
                                .isPresent());
        if (!allUnits
                || quantities.keySet().stream()
                        .allMatch(column -> grid.column(column).get(0).isEmpty())) {
            return false;
        }
        quantities.replaceAll((column, header) ->
                header.unit().isEmpty() ? new Header(header.slot(), unitOf.apply(column), false) : header);
        return true;
    }

    boolean hasAny(List<String> stems) {
        return quantities.values().stream()
                .anyMatch(header -> stems.contains(header.slot().stem()));
    }

    private boolean hasAll(List<String> stems) {
        return stems.stream().allMatch(stem -> hasAny(List.of(stem)));
    }
}
