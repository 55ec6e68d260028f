package org.polhode.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.attitude.Attitude;
import org.polhode.body.Inertia;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.Triples;
import org.polhode.internal.reference.ReferenceCraft;
import org.polhode.internal.reference.ReferenceIntegrator;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Outcome;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.theory.TorqueFreeMotion;

/**
 * One row's results beside the reference integrator's.
 *
 * <p>A free rigid body's motion repeats, so all but one or two of its periods are cut out of what Hipparchus integrates.
 * The exact solution then checks the final rate over the whole duration.
 */
final class Comparison {
    private static final double TOLERANCE = 1e-14;

    /** A deviation within this many times the nudges' effect is explained by it. */
    private static final double EXPLAINED = 10;

    /** A travel or a delta-V below this, in m or m/s, is measured against this. */
    private static final double SMALLEST_SCALE = 1e-3;

    /** A rigid row with more polhode periods than this is cut short. */
    private static final double MANY_PERIODS = 50;

    private final Study study;
    private final long id;
    private final Limits limits;
    private final Map<String, @Nullable Object> results;
    private final Runnable watchdog;
    private final String watched;
    private final Spacecraft craft = new Spacecraft();
    private final List<ReferenceIntegrator.Probe> probes = new ArrayList<>();
    private final Map<String, Double> numbers = new HashMap<>();
    private final Vector3D finalRate;
    private @Nullable Vector3D exactRate;

    /** In seconds. */
    private double cutOut;

    /** The results are by their own names, with null for null. The watchdog is run at each step, and may throw. */
    Comparison(Study study, long id, Map<String, @Nullable Object> results, Runnable watchdog) {
        this.study = study;
        this.id = id;
        this.limits = new Limits(study.numerics().accuracy());
        this.results = results;
        this.watchdog = watchdog;
        new Sampler(study).build(id, craft);
        results.forEach((name, value) -> {
            if (value instanceof Double number) {
                numbers.put(name, number);
            }
        });
        finalRate = new Vector3D(Stream.of("wx", "wy", "wz")
                .mapToDouble(axis -> numbers.getOrDefault(axis + "_final_rad_s", Double.NaN))
                .toArray());
        watched = study.dynamics().hasOutsideTorque() ? "pointing_max_deg" : "nutation_max_deg";
        if (study.dynamics().isFreeRigidBody()) {
            cutOutPeriods();
        }
        probe("departure_time_s", watched, craft.departureDeg, true);
        probe("tumble_time_s", watched, 90, true);
        study.settled().ifPresent(angle -> probe("settling_time_s", "nutation_max_deg", angle.in(craft), false));
    }

    private void cutOutPeriods() {
        Polhode polhode = craft.polhode();
        if (craft.duration > MANY_PERIODS * polhode.period()) {
            Tensor tensor = craft.inertia;
            Inertia inertia = new Inertia(tensor.xx, tensor.yy, tensor.zz, tensor.xy, tensor.xz, tensor.yz);
            exactRate = new TorqueFreeMotion(inertia, new Vector3D(craft.rateInBody), Attitude.ALIGNED)
                    .rateAt(craft.duration);
            double kept = polhode.period() + craft.duration % polhode.period();
            cutOut = craft.duration - kept;
            craft.duration = kept;
        }
    }

    /** A time is checked by the angle that the reference has then; a first crossing, by the largest until then. */
    private void probe(String column, String peakColumn, double limitDeg, boolean isFirst) {
        double time = numbers.getOrDefault(column, 0.0);
        if (time > 0) {
            probes.add(new ReferenceIntegrator.Probe(
                    column + "_deg", peakColumn, isFirst ? time : time - cutOut, isFirst));
            numbers.put(column + "_deg", limitDeg);
        }
    }

    RowCheck run() {
        Optional<ReferenceCraft> equations = study.dynamics().newReference(craft, ReferenceCraft.Scope.ALL_COLUMNS);
        if (equations.isEmpty()) {
            return RowCheck.without(id, RowCheck.Finding.UNCHECKED, "one of its parts has no independent equations");
        }
        try {
            ReferenceIntegrator.Ending reference = integrate(TOLERANCE, Vector3D.ZERO);
            return findMissing(reference)
                    .map(remark -> RowCheck.without(id, RowCheck.Finding.WRONG, remark))
                    .orElseGet(() -> judge(
                            reference,
                            Math.max(
                                    equations.get().rateScale(),
                                    reference.rate().getNorm())));
        } catch (MathRuntimeException e) {
            return RowCheck.without(id, RowCheck.Finding.WRONG, "Hipparchus cannot integrate it: " + e.getMessage());
        }
    }

    /** What every simulated row has, unless it has no momentum to measure an angle from; and times that are out of range. */
    private Optional<String> findMissing(ReferenceIntegrator.Ending reference) {
        Stream<String> needed = Stream.of("outcome", "wx_final_rad_s", "wy_final_rad_s", "wz_final_rad_s", watched)
                .filter(column -> !column.equals(watched) || hasAngle())
                .filter(column -> results.get(column) == null)
                .map(column -> column + " is null");
        Stream<String> unreached = probes.stream()
                .filter(probe -> probe.isFirst() && probe.time() > craft.duration * (1 + 1e-12))
                .filter(probe -> !reference.values().containsKey(probe.name()))
                .map(probe -> probe.name().replaceFirst("_deg$", "") + " is later than it can be");
        return Stream.concat(needed, unreached).findFirst();
    }

    private boolean hasAngle() {
        return study.dynamics().hasOutsideTorque() || Triples.length(craft.momentum) > 0;
    }

    private RowCheck judge(ReferenceIntegrator.Ending reference, double scale) {
        ReferenceIntegrator.Ending stored = new ReferenceIntegrator.Ending(finalRate, numbers);
        double rate = Math.max(
                rateGap(reference, stored, scale), exactRate == null ? 0 : exactRate.distance(finalRate) / scale);
        double labels = labelGap(reference.values());
        double angle = Math.max(gap(reference, stored, true), labels);
        if (rate <= limits.rate() && angle <= limits.angleDeg()) {
            return new RowCheck(id, RowCheck.Finding.AGREES, rate, angle, "");
        }
        // Next to the intermediate axis, what counts is the error made on the way, which no nudge imitates.
        List<ReferenceIntegrator.Ending> nudged = Stream.concat(
                        Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                                .map(axis -> integrate(TOLERANCE, axis.scalarMultiply(limits.nudge()))),
                        Stream.of(1, 10).map(looser -> integrate(looser * limits.likeTolerance(), Vector3D.ZERO)))
                .toList();
        boolean explained = (rate <= limits.rate()
                        || nudged.stream().anyMatch(other -> rate <= EXPLAINED * rateGap(reference, other, scale)))
                && (angle <= limits.angleDeg()
                        || nudged.stream().anyMatch(other -> angle <= EXPLAINED * gap(reference, other, true)));
        return new RowCheck(
                id,
                explained ? RowCheck.Finding.SENSITIVE : RowCheck.Finding.WRONG,
                rate,
                angle,
                "Hipparchus differs by " + Words.figure(rate, 2) + " in the final rate and " + Words.figure(angle, 2)
                        + "° in the angle"
                        + (labels > limits.angleDeg() ? ", and has another outcome or crossing" : ""));
    }

    /** In degrees: how far some angles lie on the wrong side of what the outcome and the crossings, or their nulls, say. */
    double labelGap(Map<String, Double> angles) {
        double peak = hasAngle() ? angles.getOrDefault(watched, 0.0) : 0;
        Object outcome = results.get("outcome");
        boolean tumbled = Words.label(Outcome.TUMBLED).equals(outcome);
        double gap = Math.max(
                Math.max(
                        wrongSide(peak, 90, tumbled),
                        tumbled
                                ? 0
                                : wrongSide(
                                        peak,
                                        craft.departureDeg,
                                        !Words.label(Outcome.HELD).equals(outcome))),
                Math.max(
                        wrongSide(peak, 90, numbers.containsKey("tumble_time_s")),
                        wrongSide(peak, craft.departureDeg, numbers.containsKey("departure_time_s"))));
        Double last = angles.get("nutation_final_deg");
        if (results.containsKey("settling_time_s") && last != null && numbers.containsKey("nutation_final_deg")) {
            double limit = study.settled().orElseThrow().in(craft);
            gap = Math.max(gap, wrongSide(last, limit, !numbers.containsKey("settling_time_s")));
        }
        return gap;
    }

    /** Whether the row's outcome and crossings go against its own angles. */
    boolean contradictsItself() {
        return numbers.containsKey(watched) && labelGap(numbers) > limits.angleDeg();
    }

    private static double wrongSide(double angle, double limit, boolean isSaidToBeAbove) {
        return Math.max(0, isSaidToBeAbove ? limit - angle : angle - limit);
    }

    private ReferenceIntegrator.Ending integrate(double tolerance, Vector3D nudge) {
        ReferenceCraft equations = study.dynamics()
                .newReference(craft, ReferenceCraft.Scope.ALL_COLUMNS)
                .orElseThrow();
        return new ReferenceIntegrator(equations, tolerance).watch(nudge, probes, watchdog);
    }

    private static double rateGap(ReferenceIntegrator.Ending a, ReferenceIntegrator.Ending b, double scale) {
        return Math.max(a.rate().distance(b.rate()) / scale, gap(a, b, false));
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
