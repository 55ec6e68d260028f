package org.polhode.internal.peer;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.theory.Spacecraft;

/**
 * One stored row, held against this build's own replay and against Hipparchus.
 *
 * <p>A row that Hipparchus does not reproduce is sensitive, and not wrong, if Hipparchus does not reproduce itself either
 * when its start is nudged by about an integrator's error, or its tolerance is loosened a little.
 *
 * @param rateDeviation of the final rate, over the rate's scale; NaN if nothing was integrated
 * @param angleDeviationDeg of the largest angle, or of the angle at a stored crossing time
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

    /** What the check found. */
    public enum Finding {
        AGREES,
        SENSITIVE,
        WRONG
    }

    /** The stored values are by column, with null for null. The replay is left out for rows of another build. */
    public static RowCheck of(Study study, long id, Map<String, @Nullable Object> stored, boolean replays) {
        Map<String, @Nullable Object> row = Sweeper.row(study, id);
        Optional<String> changed = stored.keySet().stream()
                .filter(column -> replays && !Objects.equals(stored.get(column), row.get(column)))
                .map(column -> column + " is stored as " + stored.get(column) + " and replays as " + row.get(column))
                .findFirst();
        // A column that was not written is checked as this build gives it.
        row.putAll(stored);
        RowCheck check = row.get("wx_final_rad_s") == null
                ? new RowCheck(id, Finding.AGREES, Double.NaN, Double.NaN, "")
                : againstPeer(study, id, row);
        return changed.map(remark -> new RowCheck(
                        id, Finding.WRONG, check.rateDeviation, check.angleDeviationDeg, Words.printable(remark)))
                .orElse(check);
    }

    private static RowCheck againstPeer(Study study, long id, Map<String, @Nullable Object> row) {
        Spacecraft craft = new Spacecraft();
        new Sampler(study).build(id, craft);
        ToDoubleFunction<String> number = column -> row.get(column) instanceof Double value ? value : Double.NaN;
        List<Double> times = Stream.of("departure_time_s", "tumble_time_s")
                .map(number::applyAsDouble)
                .map(time -> time > 0 ? time : Double.NaN)
                .toList();
        Peer.Ending stored = new Peer.Ending(
                new Vector3D(Stream.of("wx", "wy", "wz")
                        .mapToDouble(axis -> number.applyAsDouble(axis + "_final_rad_s"))
                        .toArray()),
                number.applyAsDouble(study.features().hasOutsideTorque() ? "pointing_max_deg" : "nutation_max_deg"),
                List.of(craft.departureDeg, 90.0));
        Peer peer = new Peer(craft, study.features(), TOLERANCE);
        try {
            Peer.Ending reference = peer.watch(Vector3D.ZERO, times);
            double rate = reference.rate().distance(stored.rate()) / peer.rateScale();
            double angle = angleGap(reference, stored);
            if (rate <= RATE_LIMIT && angle <= ANGLE_LIMIT_DEG) {
                return new RowCheck(id, Finding.AGREES, rate, angle, "");
            }
            // Next to the intermediate axis, what counts is the error made on the way, which no nudge of the start
            // imitates.
            List<Peer.Ending> nudged = Stream.concat(
                            Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                                    .map(axis -> peer.watch(axis.scalarMultiply(NUDGE), times)),
                            Stream.of(10, 100)
                                    .map(looser -> new Peer(craft, study.features(), looser * TOLERANCE)
                                            .watch(Vector3D.ZERO, times)))
                    .toList();
            boolean explained = (rate <= RATE_LIMIT
                            || nudged.stream()
                                    .anyMatch(other -> rate
                                            <= EXPLAINED * other.rate().distance(reference.rate()) / peer.rateScale()))
                    && (angle <= ANGLE_LIMIT_DEG
                            || nudged.stream().anyMatch(other -> angle <= EXPLAINED * angleGap(reference, other)));
            return new RowCheck(
                    id,
                    explained ? Finding.SENSITIVE : Finding.WRONG,
                    rate,
                    angle,
                    "Hipparchus differs by " + Words.figure(rate, 2) + " in the final rate and "
                            + Words.figure(angle, 2) + "° in the angle");
        } catch (MathRuntimeException e) {
            return new RowCheck(
                    id, Finding.WRONG, Double.NaN, Double.NaN, "Hipparchus cannot integrate it: " + e.getMessage());
        }
    }

    private static double angleGap(Peer.Ending a, Peer.Ending b) {
        return DoubleStream.of(
                        a.highestAngleDeg() - b.highestAngleDeg(),
                        a.anglesDeg().get(0) - b.anglesDeg().get(0),
                        a.anglesDeg().get(1) - b.anglesDeg().get(1))
                .filter(gap -> !Double.isNaN(gap))
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
