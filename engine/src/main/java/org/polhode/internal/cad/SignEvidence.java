package org.polhode.internal.cad;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.math.Triples;

/** What a report's redundant figures say about the sign of its products. A sign of +1 means that they are tensor entries. */
final class SignEvidence {
    private final ReportText report;
    private final DoubleFunction<TensorBlock> central;
    private final Map<String, DoublePredicate> checks = new LinkedHashMap<>();
    private @Nullable List<Printed> centre;

    /** The central tensor, as it would be printed, depends on the sign if it had to be shifted. The factor takes the tensors to kg m². */
    SignEvidence(ReportText report, DoubleFunction<TensorBlock> central, double factor) {
        this.report = report;
        this.central = central;
        if (report.principalMoments.size() == 3) {
            checks.put("its principal moments", this::givesMoments);
        }
        if (report.principalAxes.size() == 3) {
            checks.put("its principal axes", this::givesAxes);
        }
        Printed mass = report.mass;
        Optional<TensorBlock> atOrigin = report.blocks.stream()
                .filter(block -> report.blocks.size() > 1 && !block.equals(central.apply(1)))
                .findFirst();
        if (mass != null && atOrigin.isPresent() && !report.points.isEmpty()) {
            Printed scaled = mass.times(1 / factor);
            centre = report.points.stream()
                    .filter(point -> shifts(atOrigin.get(), scaled, point, 0))
                    .findFirst()
                    .orElse(null);
            List<Printed> found = centre;
            checks.put(
                    "its tensor at the origin", sign -> found != null && shifts(atOrigin.get(), scaled, found, sign));
        } else {
            centre = report.namedCentre == null && report.points.size() == 1 && !report.hasOneEntryALine
                    ? report.points.get(0)
                    : report.namedCentre;
        }
    }

    /** The figures that this sign does not reproduce. */
    List<String> against(double sign) {
        return checks.entrySet().stream()
                .filter(check -> !check.getValue().test(sign))
                .map(Map.Entry::getKey)
                .toList();
    }

    Optional<Vector3D> centre() {
        return Optional.ofNullable(centre).map(SignEvidence::vector);
    }

    private boolean givesMoments(double sign) {
        List<Double> computed =
                central.apply(sign).inertia(sign, 1).principalAxes().moments();
        List<Printed> printed = report.principalMoments.stream()
                .sorted(Comparator.comparingDouble(Printed::value))
                .toList();
        return IntStream.range(0, 3)
                .allMatch(i -> printed.get(i)
                        .agreesWith(
                                new Printed(computed.get(i), central.apply(sign).slack())));
    }

    /** (I − P) v is zero, to within what the rounding of I, P and v allows. */
    private boolean givesAxes(double sign) {
        for (int axis = 0; axis < 3; axis++) {
            for (int row = 0; row < 3; row++) {
                Printed residual = new Printed(0, 0);
                for (int column = 0; column < 3; column++) {
                    Printed entry = row == column
                            ? central.apply(sign)
                                    .entry(row, row)
                                    .plus(report.principalMoments.get(axis).times(-1))
                            : central.apply(sign).entry(row, column).times(sign);
                    residual = residual.plus(
                            entry.times(report.principalAxes.get(axis).get(column)));
                }
                if (!residual.agreesWith(new Printed(0, 0))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The parallel-axis theorem: on the products with a sign, or on the moments for a sign of zero. */
    private boolean shifts(TensorBlock atOrigin, Printed mass, List<Printed> point, double sign) {
        TensorBlock shifted = atOrigin.shiftedTo(point, mass, sign);
        return IntStream.range(0, 3).allMatch(axis -> {
            int other = sign == 0 ? axis : Triples.next(axis);
            return shifted.entry(axis, other).agreesWith(central.apply(sign).entry(axis, other));
        });
    }

    private static Vector3D vector(List<Printed> point) {
        return new Vector3D(point.stream().mapToDouble(Printed::value).toArray());
    }
}
