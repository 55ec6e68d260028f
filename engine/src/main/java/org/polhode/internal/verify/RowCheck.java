package org.polhode.internal.verify;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceIntegrator;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.theory.Spacecraft;

/**
 * One stored row, held against this build's own replay and against Hipparchus.
 *
 * <p>A row that Hipparchus does not reproduce is sensitive, and not wrong, if Hipparchus does not reproduce itself either
 * when its start is nudged by about an integrator's error, or its tolerance is loosened a little.
 *
 * @param rateDeviation of the final rate over the rate's scale, or of a travel or a delta-V over itself; NaN if nothing
 *     was integrated
 * @param angleDeviationDeg of a largest or final angle, or of the angle at a stored crossing time
 * @param remark what is wrong
 */
public record RowCheck(long id, Finding finding, double rateDeviation, double angleDeviationDeg, String remark)
        implements Serializable {
    public static final double RATE_LIMIT = 1e-7;
    public static final double ANGLE_LIMIT_DEG = 1e-5;

    private static final double TOLERANCE = 1e-14;
    private static final double NUDGE = 1e-11;

    /** A deviation within this many times the nudges' effect is explained by it. */
    private static final double EXPLAINED = 10;

    /** A travel or a delta-V below this, in m or m/s, is measured against this. */
    private static final double SMALLEST_SCALE = 1e-3;

    /** What the check found. */
    public enum Finding {
        AGREES,
        SENSITIVE,
        WRONG
    }

    /** The stored values are by column, with null for null. The replay is left out for rows of another build. */
    public static RowCheck of(Study study, long id, Map<String, @Nullable Object> stored, boolean replays) {
        List<Column> columns = Columns.available(study);
        Map<String, @Nullable Object> row = Sweeper.row(
                study,
                id,
                columns.stream()
                        .filter(column -> stored.containsKey(column.name()) || Field.isEssential(column, study))
                        .toList());
        Optional<String> changed = stored.keySet().stream()
                .filter(column -> replays && !Objects.equals(stored.get(column), row.get(column)))
                .map(column -> column + " is stored as " + stored.get(column) + " and replays as " + row.get(column))
                .findFirst();
        // A column that was not written is checked as this build gives it.
        row.putAll(stored);
        Map<String, Double> results = new HashMap<>();
        for (Column column : columns) {
            if (column.group() == Column.Group.SIMULATED && row.get(column.name()) instanceof Double value) {
                results.put(Columns.resultName(column), value);
            }
        }
        RowCheck check = results.containsKey("wx_final_rad_s")
                ? new Comparison(study, id, results).run()
                : new RowCheck(id, Finding.AGREES, Double.NaN, Double.NaN, "");
        return changed.map(remark -> new RowCheck(
                        id, Finding.WRONG, check.rateDeviation, check.angleDeviationDeg, Words.printable(remark)))
                .orElse(check);
    }

    /** One row's results beside the reference integrator's. */
    private static final class Comparison {
        private final Study study;
        private final long id;
        private final Spacecraft craft = new Spacecraft();
        private final List<ReferenceIntegrator.Probe> probes = new ArrayList<>();
        private final ReferenceIntegrator.Ending stored;

        Comparison(Study study, long id, Map<String, Double> results) {
            this.study = study;
            this.id = id;
            new Sampler(study).build(id, craft);
            String watched = study.dynamics().hasOutsideTorque() ? "pointing_max_deg" : "nutation_max_deg";
            probe(results, "departure_time_s", watched, study.departure().in(craft));
            probe(results, "tumble_time_s", watched, 90);
            study.settled().ifPresent(angle -> probe(results, "settling_time_s", "nutation_max_deg", angle.in(craft)));
            stored = new ReferenceIntegrator.Ending(
                    new Vector3D(Stream.of("wx", "wy", "wz")
                            .mapToDouble(axis -> requireNonNull(results.get(axis + "_final_rad_s")))
                            .toArray()),
                    results);
        }

        /** A time is checked by the angle that the reference has then. */
        private void probe(Map<String, Double> results, String time, String peakColumn, double limitDeg) {
            if (results.getOrDefault(time, 0.0) > 0) {
                probes.add(new ReferenceIntegrator.Probe(time + "_deg", peakColumn, requireNonNull(results.get(time))));
                results.put(time + "_deg", limitDeg);
            }
        }

        RowCheck run() {
            Optional<ReferenceCraft> equations = study.dynamics().newReference(craft, ReferenceCraft.Scope.ALL_COLUMNS);
            if (equations.isEmpty()) {
                return new RowCheck(id, Finding.AGREES, Double.NaN, Double.NaN, "");
            }
            try {
                ReferenceIntegrator.Ending reference = integrate(TOLERANCE, Vector3D.ZERO);
                return judge(
                        reference,
                        Math.max(equations.get().rateScale(), reference.rate().getNorm()));
            } catch (MathRuntimeException e) {
                return new RowCheck(
                        id, Finding.WRONG, Double.NaN, Double.NaN, "Hipparchus cannot integrate it: " + e.getMessage());
            }
        }

        private RowCheck judge(ReferenceIntegrator.Ending reference, double scale) {
            double rate = rateGap(reference, stored, scale);
            double angle = angleGap(reference, stored);
            if (rate <= RATE_LIMIT && angle <= ANGLE_LIMIT_DEG) {
                return new RowCheck(id, Finding.AGREES, rate, angle, "");
            }
            // Next to the intermediate axis, what counts is the error made on the way, which no nudge imitates.
            List<ReferenceIntegrator.Ending> nudged = Stream.concat(
                            Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                                    .map(axis -> integrate(TOLERANCE, axis.scalarMultiply(NUDGE))),
                            Stream.of(10, 100).map(looser -> integrate(looser * TOLERANCE, Vector3D.ZERO)))
                    .toList();
            boolean explained = (rate <= RATE_LIMIT
                            || nudged.stream().anyMatch(other -> rate <= EXPLAINED * rateGap(reference, other, scale)))
                    && (angle <= ANGLE_LIMIT_DEG
                            || nudged.stream().anyMatch(other -> angle <= EXPLAINED * angleGap(reference, other)));
            return new RowCheck(
                    id,
                    explained ? Finding.SENSITIVE : Finding.WRONG,
                    rate,
                    angle,
                    "Hipparchus differs by " + Words.figure(rate, 2) + " in the final rate and "
                            + Words.figure(angle, 2) + "° in the angle");
        }

        private ReferenceIntegrator.Ending integrate(double tolerance, Vector3D nudge) {
            ReferenceCraft equations = study.dynamics()
                    .newReference(craft, ReferenceCraft.Scope.ALL_COLUMNS)
                    .orElseThrow();
            return new ReferenceIntegrator(equations, tolerance).watch(nudge, probes);
        }

        private static double rateGap(ReferenceIntegrator.Ending a, ReferenceIntegrator.Ending b, double scale) {
            return Math.max(a.rate().distance(b.rate()) / scale, gap(a, b, false));
        }

        private static double angleGap(ReferenceIntegrator.Ending a, ReferenceIntegrator.Ending b) {
            return gap(a, b, true);
        }

        private static double gap(ReferenceIntegrator.Ending a, ReferenceIntegrator.Ending b, boolean ofAngles) {
            return a.values().entrySet().stream()
                    .filter(entry -> entry.getKey().endsWith("_deg") == ofAngles)
                    .mapToDouble(entry ->
                            Math.abs(entry.getValue() - b.values().getOrDefault(entry.getKey(), entry.getValue()))
                                    / (ofAngles ? 1 : Math.max(SMALLEST_SCALE, Math.abs(entry.getValue()))))
                    .max()
                    .orElse(0);
        }
    }
}
