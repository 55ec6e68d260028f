package org.polhode.internal.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.math.Gaussian;

/** Evaluates points in standard normal space, counts them, and remembers the failure nearest to the origin. */
final class Prober {
    private static final int MOST_NUMBERS_AT_ONCE = 1_000_000;

    final int dimension;

    /** A severity above this is a failure. */
    final double limit;

    final RandomGenerator random;

    private final Response response;
    private long evaluations;
    private @Nullable Probe nearestFailure;

    Prober(Response response, int dimension, double limit, long seed) {
        this.response = response;
        this.dimension = dimension;
        this.limit = limit;
        this.random = new Well19937c(seed);
    }

    List<Probe> probe(List<double[]> points) {
        List<Probe> probes = new ArrayList<>();
        int most = MOST_NUMBERS_AT_ONCE / dimension;
        for (int first = 0; first < points.size(); first += most) {
            List<double[]> batch = points.subList(first, Math.min(points.size(), first + most));
            double[] severities = response.at(new GaussianPoints(batch));
            for (int i = 0; i < severities.length; i++) {
                Probe probe = new Probe(batch.get(i), severities[i]);
                probes.add(probe);
                if (fails(probe) && (nearestFailure == null || probe.distance() < nearestFailure.distance())) {
                    nearestFailure = probe;
                }
            }
        }
        evaluations += points.size();
        return probes;
    }

    /** Independent points, with this standard deviation. */
    List<Probe> draw(int count, double spread) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(newPoint(any -> spread * gaussian()));
        }
        return probe(points);
    }

    double[] newPoint(IntToDoubleFunction coordinate) {
        double[] point = new double[dimension];
        Arrays.setAll(point, i -> Math.max(-Gaussian.REACH, Math.min(coordinate.applyAsDouble(i), Gaussian.REACH)));
        return point;
    }

    double gaussian() {
        return Gaussian.quantile(Math.max(random.nextDouble(), 0x1p-53));
    }

    boolean fails(Probe probe) {
        return probe.severity() > limit;
    }

    long evaluations() {
        return evaluations;
    }

    Optional<Probe> nearestFailure() {
        return Optional.ofNullable(nearestFailure);
    }
}
