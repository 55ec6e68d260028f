package org.polhode.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.attitude.Attitude;
import org.polhode.body.Inertia;
import org.polhode.internal.effect.dissipation.AveragedMotion;
import org.polhode.internal.effect.dissipation.Dissipation;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Status;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.theory.TorqueFreeMotion;

/** An averaged row, held against the kernel's step-by-step integration, with which it shares no equation. */
final class AveragedCheck {
    private static final double SHARE = 0.01;

    /** In polhode periods: the least time constant for which that share is promised. */
    private static final int SLOW = 200;

    /** Integration resolves no smaller angle once the craft has settled. */
    private static final double SMALLEST_DEG = 1e-8;

    /** The envelope touches 180° on one polhode alone, which the motion misses by an angle that depends on its phase. */
    private static final double NEAR_MISS_DEG = 10;

    private static final int LOOKS = 1000;

    private final Map<String, @Nullable Object> averaged;
    private final Map<String, @Nullable Object> integrated = new HashMap<>();
    private final Spacecraft craft;
    private final AveragedMotion motion;

    private AveragedCheck(Map<String, @Nullable Object> averaged, Spacecraft craft, AveragedMotion motion) {
        this.averaged = averaged;
        this.craft = craft;
        this.motion = motion;
    }

    /** Empty unless the row was averaged. The results are by their own names, with null for null. */
    static Optional<RowCheck> of(Study study, long id, Map<String, @Nullable Object> results) {
        Spacecraft craft = new Spacecraft();
        new Sampler(study).build(id, craft);
        return study.newAveragedMotion()
                .filter(motion -> motion.solve(craft))
                .map(motion -> new AveragedCheck(results, craft, motion).run(study, id));
    }

    private RowCheck run(Study study, long id) {
        if (study.dynamics().all(Dissipation.class).get(0).timeConstant().in(craft) < SLOW * motion.period()) {
            return RowCheck.without(
                    id,
                    RowCheck.Finding.UNCHECKED,
                    "skipped, since averaging holds to 1% only with a time constant of " + SLOW + " periods or more");
        }
        double blur = SHARE * craft.duration + motion.periodAt(craft.duration);
        if (motion.circlesMajorAxisAt(craft.duration + blur)
                != motion.circlesMajorAxisAt(Math.max(0, craft.duration - blur))) {
            return RowCheck.without(
                    id,
                    RowCheck.Finding.UNCHECKED,
                    "skipped, since an averaged row ends by the separatrix, where its envelope jumps");
        }
        Study stepped = study.with("method", "integrate").with("accuracy", "1e-11");
        List<Column> columns = Columns.available(stepped);
        Map<String, @Nullable Object> row = Sweeper.row(stepped, id, columns);
        if (!Words.label(Status.OK).equals(row.get("status"))) {
            return RowCheck.without(
                    id, RowCheck.Finding.UNCHECKED, "skipped, since integrating an averaged row passes the step limit");
        }
        columns.stream()
                .filter(column -> column.group() == Column.Group.SIMULATED)
                .forEach(column -> integrated.put(Columns.resultName(column), row.get(column.name())));
        List<String> wrong = new ArrayList<>();
        checkAngle(
                "nutation_max_deg",
                number(integrated, "nutation_max_deg"),
                motion.leewayDeg(craft.duration)
                        + (number(averaged, "nutation_max_deg") > 180 - NEAR_MISS_DEG ? NEAR_MISS_DEG : 0),
                wrong);
        checkTime("departure_time_s", wrong);
        checkTime("tumble_time_s", wrong);
        if (averaged.containsKey("settling_time_s") && averaged.get("nutation_final_deg") != null) {
            checkTime("settling_time_s", wrong);
        }
        if (averaged.get("nutation_final_deg") != null) {
            checkAngle("nutation_final_deg", finalEnvelopeDeg(), motion.leewayDeg(craft.duration), wrong);
        }
        return RowCheck.without(
                id,
                wrong.isEmpty() ? RowCheck.Finding.AGREES_ON_AVERAGE : RowCheck.Finding.WRONG,
                String.join("; ", wrong));
    }

    private static double number(Map<String, @Nullable Object> results, String column) {
        return results.get(column) instanceof Double value ? value : Double.NaN;
    }

    private void checkAngle(String column, double expected, double leeway, List<String> wrong) {
        double found = number(averaged, column);
        double allowed = SHARE * expected + SMALLEST_DEG;
        if (!(found >= expected - allowed && found <= expected + allowed + leeway)) {
            wrong.add(describe(column, found, expected));
        }
    }

    /** A crossing comes with a peak, so it can lag the envelope by a period. A null is one at the end, or later. */
    private void checkTime(String column, List<String> wrong) {
        double found = number(averaged, column);
        double expected = number(integrated, column);
        double time = Double.isNaN(found) ? craft.duration : found;
        double gap = Math.abs(time - (Double.isNaN(expected) ? craft.duration : expected));
        if (gap > SHARE * time + motion.periodAt(time)) {
            wrong.add(describe(column, found, expected));
        }
    }

    private static String describe(String column, double found, double expected) {
        return column + " is " + (Double.isNaN(found) ? "null" : Words.figure(found, 4)) + ", and integration gives "
                + (Double.isNaN(expected) ? "null" : Words.figure(expected, 4));
    }

    /** The largest angle on the polhode that the integration ended on. */
    private double finalEnvelopeDeg() {
        double[] rate = Stream.of("wx", "wy", "wz")
                .mapToDouble(axis -> number(integrated, axis + "_final_rad_s"))
                .toArray();
        double[] onAxes = new double[3];
        craft.principal.toPrincipal(rate, onAxes);
        double[] moments = craft.principal.moments;
        Polhode polhode = new Polhode();
        polhode.solvePeriod(moments, onAxes);
        double period = Double.isNaN(polhode.period()) ? 0 : polhode.period();
        TorqueFreeMotion free = new TorqueFreeMotion(
                new Inertia(moments[0], moments[1], moments[2], 0, 0, 0), new Vector3D(onAxes), Attitude.ALIGNED);
        Vector3D spinEnd = new Vector3D(craft.nearerEnd(craft.momentum), new Vector3D(craft.spinDirection));
        return IntStream.range(0, LOOKS)
                .mapToObj(look -> free.rateAt(period * look / LOOKS))
                .map(w -> new Vector3D(moments[0] * w.getX(), moments[1] * w.getY(), moments[2] * w.getZ()))
                .mapToDouble(momentum -> Math.toDegrees(Vector3D.angle(momentum, spinEnd)))
                .max()
                .orElseThrow();
    }
}
