package org.polhode.internal.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the pieces of a failure region, each by its likeliest point.
 *
 * <p>Subset simulation climbs the severity, and misses a piece that the severity does not lead to. Draws with a widened
 * spread land in such a piece directly. Each is then moved towards the origin while it still fails: by Hasofer and Lind's
 * step where the severity has a gradient, and by trial where it has none.
 */
final class FailureSearch {
    private static final double[] SPREADS = {1.5, 2, 2.5, 3.2};
    private static final int MOST_PIECES = 8;
    private static final int ROUNDS = 8;
    private static final int TRIALS = 12;
    private static final double GRADIENT_STEP = 1e-3;
    private static final double[] SHRINKS = {0.3, 0.6, 0.8, 0.92, 0.98};
    private static final double[] BLENDS = {1, 0.5, 0.2};
    private static final double[] STRETCHES = {1.00001, 1.002, 1.02, 1.1};
    private static final int PROPOSALS = SHRINKS.length + BLENDS.length * STRETCHES.length + TRIALS;

    /** The cosine above which two points are taken to be of one piece. */
    private static final double ALIKE = 0.9;

    private final Prober prober;
    private final long end;
    private final List<Probe> pieces = new ArrayList<>();

    private FailureSearch(Prober prober, long budget) {
        this.prober = prober;
        this.end = prober.evaluations() + budget;
    }

    /** The nearest first. */
    static List<Probe> run(Prober prober, long budget, int mostHeld) {
        FailureSearch search = new FailureSearch(prober, budget);
        List<Probe> failures = new ArrayList<>();
        for (double spread : SPREADS) {
            prober.draw((int) Math.min(budget / 2, mostHeld) / SPREADS.length, spread).stream()
                    .filter(prober::fails)
                    .forEach(failures::add);
        }
        prober.nearestFailure().ifPresent(failures::add);
        failures.sort(Comparator.comparingDouble(Probe::distance));
        for (int turn = 0; turn < 2; turn++) {
            // The second turn starts only from failures that the first one's pieces do not explain.
            failures.removeIf(failure ->
                    search.pieces.stream().anyMatch(piece -> piece.along(failure.point()) > 0.9 * piece.distance()));
            long affordable =
                    (search.end - prober.evaluations()) / (2 - turn) / ROUNDS / (prober.dimension + PROPOSALS);
            search.pieces.addAll(search.refine(
                    distinct(failures, 0.7, Math.min(MOST_PIECES, Math.max(affordable, 1 - turn)))));
        }
        search.pieces.sort(Comparator.comparingDouble(Probe::distance));
        return distinct(search.pieces, ALIKE, MOST_PIECES);
    }

    private static List<Probe> distinct(List<Probe> probes, double cosine, long most) {
        List<Probe> kept = new ArrayList<>();
        for (Probe probe : probes) {
            if (kept.size() < most
                    && kept.stream().noneMatch(other -> !(other.along(probe.point()) <= cosine * probe.distance()))) {
                kept.add(probe);
            }
        }
        return kept;
    }

    private List<Probe> refine(List<Probe> starts) {
        List<Probe> best = new ArrayList<>(starts);
        int dimension = prober.dimension;
        long cost = (long) best.size() * (dimension + PROPOSALS);
        for (int round = 0; round < ROUNDS && cost > 0 && prober.evaluations() + cost <= end; round++) {
            List<Probe> nudged = prober.probe(best.stream()
                    .flatMap(probe -> IntStream.range(0, dimension)
                            .mapToObj(axis -> prober.newPoint(i -> probe.point()[i] + (i == axis ? GRADIENT_STEP : 0))))
                    .toList());
            List<double[]> proposals = new ArrayList<>();
            for (int i = 0; i < best.size(); i++) {
                propose(best.get(i), nudged.subList(i * dimension, (i + 1) * dimension), proposals);
            }
            List<Probe> tried = prober.probe(proposals);
            for (int i = 0; i < tried.size(); i++) {
                Probe now = best.get(i / PROPOSALS);
                if (prober.fails(tried.get(i)) && tried.get(i).distance() < now.distance()) {
                    best.set(i / PROPOSALS, tried.get(i));
                }
            }
        }
        return best;
    }

    private void propose(Probe from, List<Probe> nudged, List<double[]> proposals) {
        double[] x = from.point();
        double[] gradient = nudged.stream()
                .mapToDouble(probe -> (probe.severity() - from.severity()) / GRADIENT_STEP)
                .toArray();
        double multiple = (Probe.dot(gradient, x) - (from.severity() - prober.limit)) / Probe.dot(gradient, gradient);
        for (double blend : BLENDS) {
            for (double stretch : STRETCHES) {
                proposals.add(
                        Double.isFinite(multiple)
                                ? prober.newPoint(i -> stretch * (x[i] + blend * (multiple * gradient[i] - x[i])))
                                : trial(x, blend / 2));
            }
        }
        Arrays.stream(SHRINKS).forEach(shrink -> proposals.add(prober.newPoint(i -> shrink * x[i])));
        IntStream.range(0, TRIALS).forEach(count -> proposals.add(trial(x, 0.6 / (1 + count))));
    }

    /** Most inputs have no part in a failure, so each is taken most of the way to its median with some chance. */
    private double[] trial(double[] x, double chance) {
        return prober.newPoint(i -> prober.random.nextDouble() < chance
                ? 0.2 * prober.random.nextDouble() * x[i]
                : x[i] + 0.3 * chance * prober.gaussian());
    }
}
