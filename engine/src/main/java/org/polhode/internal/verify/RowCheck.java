package org.polhode.internal.verify;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Status;
import org.polhode.internal.sweep.Sweeper;

/**
 * One stored row, held against this build's own replay and against Hipparchus.
 *
 * <p>A row that Hipparchus does not reproduce is sensitive, and not wrong, if Hipparchus does not reproduce itself either
 * when its start is nudged by about an integrator's error, or its tolerance is loosened a little.
 *
 * @param rateDeviation of the final rate over the rate's scale, or of a travel or a delta-V over itself; NaN if nothing
 *     was integrated
 * @param angleDeviationDeg of a largest or final angle, or of the angle at a stored crossing time
 * @param remark what is wrong, or why it was not checked
 */
public record RowCheck(long id, Finding finding, double rateDeviation, double angleDeviationDeg, String remark)
        implements Serializable {

    public static final String OUT_OF_TIME = "the time ran out";

    /** What the check found. */
    public enum Finding {
        AGREES,
        /** It was averaged, and is within 1% of integration. */
        AGREES_ON_AVERAGE,
        SENSITIVE,
        WRONG,
        /** It was simulated, and was not integrated again to the end. */
        UNCHECKED,
        /** The time had run out before it was even replayed. */
        SKIPPED
    }

    static RowCheck without(long id, Finding finding, String remark) {
        return new RowCheck(id, finding, Double.NaN, Double.NaN, Words.printable(remark));
    }

    /** The stored values are by column, with null for null. The replay is not compared for rows of another build. */
    public static RowCheck of(Study study, long id, Map<String, @Nullable Object> stored, boolean replays) {
        return of(study, id, stored, replays, () -> true);
    }

    /** The same, for as long as there is time. A replay that has begun is finished. */
    public static RowCheck of(
            Study study, long id, Map<String, @Nullable Object> stored, boolean replays, BooleanSupplier hasTime) {
        if (!hasTime.getAsBoolean()) {
            return without(id, Finding.SKIPPED, OUT_OF_TIME);
        }
        List<Column> columns = Columns.available(study).stream()
                .filter(column -> stored.containsKey(column.name()) || Field.isEssential(column, study))
                .toList();
        Map<String, @Nullable Object> row = Sweeper.row(study, id, columns);
        Optional<String> changed = columns.stream()
                .map(Column::name)
                .filter(column ->
                        replays && stored.containsKey(column) && !Objects.equals(stored.get(column), row.get(column)))
                .map(column -> column + " is stored as " + stored.get(column) + " and replays as " + row.get(column))
                .findFirst();
        if (changed.isPresent()) {
            return without(id, Finding.WRONG, changed.get());
        }
        // A column that was not written is checked as this build gives it.
        row.putAll(stored);
        if (!study.hasDuration() || Words.label(Status.UNPHYSICAL).equals(row.get("status"))) {
            return without(id, Finding.AGREES, "");
        }
        if (Words.label(Status.FAILED).equals(row.get("status"))) {
            return without(id, Finding.UNCHECKED, "its simulation failed");
        }
        Map<String, @Nullable Object> results = new HashMap<>();
        columns.stream()
                .filter(column -> column.group() == Column.Group.SIMULATED)
                .forEach(column -> results.put(Columns.resultName(column), row.get(column.name())));
        return AveragedCheck.of(study, id, results)
                .orElseGet(() -> compare(
                        study, id, results, hasTime, replays || stored.keySet().containsAll(row.keySet())));
    }

    /** Results that are not all of one build may go against each other, where the motion is chaotic. */
    private static RowCheck compare(
            Study study,
            long id,
            Map<String, @Nullable Object> results,
            BooleanSupplier hasTime,
            boolean isOfOneBuild) {
        Comparison comparison = new Comparison(study, id, results, () -> {
            if (!hasTime.getAsBoolean()) {
                throw new CancellationException();
            }
        });
        if (isOfOneBuild && comparison.contradictsItself()) {
            return without(id, Finding.WRONG, "its outcome or a crossing time goes against its own angles");
        }
        try {
            return comparison.run();
        } catch (CancellationException e) {
            return without(id, Finding.UNCHECKED, OUT_OF_TIME);
        }
    }
}
