package org.polhode.internal.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polhode.internal.math.Gaussian;

/**
 * The probability of a failure that is too rare to count.
 *
 * <p>A small pilot run fixes the levels, and a {@link FailureSearch} adds the pieces that it may have missed. Replicates then
 * pass through those fixed levels, and their scatter gives the interval.
 */
public final class RareEvent {
    public static final long DEFAULT_EVALUATIONS = 500_000;
    public static final long FEWEST_EVALUATIONS = 20_000;

    private static final double LEVEL_SHARE = 0.2;

    /** The last has a probability of about 1e-12. */
    private static final int MOST_LEVELS = 17;

    private static final int REPLICATES = 24;
    private static final int MOST_NUMBERS_HELD = 8_000_000;

    /** With a larger relative standard error, the replicates are too skewed for Student's interval. */
    private static final double LARGEST_ERROR = 0.2;

    private final Prober prober;
    private final long budget;
    private final int mostHeld;
    private final List<Level> levels = new ArrayList<>();

    /** For each level, each replicate's estimate of its probability. */
    private final List<List<Double>> estimates = new ArrayList<>();

    private long counted;
    private long countedFailures;

    /**
     * The answer.
     *
     * @param converged if not, the value is rough, and the interval is a wider one that can still be trusted
     * @param likeliest the failure nearest to the inputs' medians, in standard normal space; empty if none was found
     */
    public record Result(
            Estimate probability,
            Evidence.Verdict verdict,
            boolean converged,
            long evaluations,
            int levels,
            int pieces,
            Optional<double[]> likeliest) {}

    private RareEvent(Prober prober, long budget) {
        this.prober = prober;
        this.budget = budget;
        // Each point also costs about as much as eight numbers.
        this.mostHeld = MOST_NUMBERS_HELD / (prober.dimension + 8);
    }

    /**
     * The verdict is from the 95% interval, or from a wider one if the demand's confidence is higher than that gives.
     *
     * @param limit a severity above this is a failure
     * @param allowed the largest probability of failure that meets the demand
     */
    public static Result estimate(
            Response severity, int dimension, double limit, double allowed, double confidence, long budget, long seed) {
        RareEvent event = new RareEvent(new Prober(severity, dimension, limit, seed), budget);
        List<Double> thresholds = event.runPilot();
        List<Probe> pieces = FailureSearch.run(event.prober, budget / 10, event.mostHeld);
        event.chooseLevels(thresholds, pieces);
        event.runReplicates();
        Estimate strict = event.interval(Math.max(confidence, Estimate.ONE_SIDED));
        Evidence.Verdict unmet = strict.lower() > allowed ? Evidence.Verdict.NOT_MET : Evidence.Verdict.TOO_FEW_SAMPLES;
        return new Result(
                event.interval(Estimate.ONE_SIDED),
                strict.upper() <= allowed ? Evidence.Verdict.MET : unmet,
                event.hasConverged(),
                event.prober.evaluations(),
                event.levels.size(),
                pieces.size(),
                event.prober.nearestFailure().map(Probe::point));
    }

    /** Rising severities, of which the last is the limit if that was reached. */
    private List<Double> runPilot() {
        Population pilot = new Population(prober, 1, (int) Math.min(budget / 200, Math.min(mostHeld, 5000)));
        List<Double> thresholds = new ArrayList<>();
        while (thresholds.size() < MOST_LEVELS) {
            double[] sorted = pilot.members().stream()
                    .mapToDouble(Probe::severity)
                    .sorted()
                    .toArray();
            if (sorted.length == 0) {
                break;
            }
            int rank = (int) (sorted.length * (1 - LEVEL_SHARE));
            if (sorted[rank] > prober.limit) {
                thresholds.add(prober.limit);
                break;
            }
            // On a plateau with nothing above it, the severity leads nowhere.
            if (sorted[rank] == sorted[sorted.length - 1]) {
                break;
            }
            thresholds.add(sorted[rank]);
            pilot.narrowTo(Level.above(sorted[rank]));
            pilot.regrow(Level.above(sorted[rank]));
        }
        return thresholds;
    }

    private void chooseLevels(List<Double> thresholds, List<Probe> pieces) {
        double nearest = pieces.stream().mapToDouble(Probe::distance).min().orElse(0);
        double share = Gaussian.cdf(-nearest);
        // A piece that is a thousand times less likely than another changes nothing.
        List<Probe> guides = pieces.stream()
                .filter(piece -> piece.distance() > 0 && Gaussian.cdf(-piece.distance()) > 1e-3 * share)
                .toList();
        int count = thresholds.contains(prober.limit)
                ? thresholds.size() - 1
                : Math.max(thresholds.size(), Math.min(MOST_LEVELS, (int)
                        (StrictMath.log(share) / StrictMath.log(LEVEL_SHARE))));
        for (int level = 0; level < count; level++) {
            levels.add(new Level(
                    level < thresholds.size() ? thresholds.get(level) : prober.limit,
                    guides,
                    -Gaussian.quantile(StrictMath.pow(LEVEL_SHARE, level + 1) / Math.max(1, guides.size()))));
        }
        levels.add(Level.above(prober.limit));
        levels.forEach(level -> estimates.add(new ArrayList<>()));
    }

    private void runReplicates() {
        double costPerMember = 1 + (levels.size() - 1) * (1 - 1.0 / Population.CHAIN_LENGTH);
        double members = (double) (budget - prober.evaluations()) / costPerMember;
        int count = Math.max(REPLICATES, (int) Math.ceil(members / mostHeld));
        int size = (int) (members / count);
        for (int done = 0; done < count; ) {
            int wave = Math.min(count - done, mostHeld / size);
            Population population = new Population(prober, wave, size);
            counted += population.members().size();
            countedFailures +=
                    population.members().stream().filter(prober::fails).count();
            for (int level = 0; level < levels.size(); level++) {
                Arrays.stream(population.narrowTo(levels.get(level))).forEach(estimates.get(level)::add);
                if (level < levels.size() - 1) {
                    population.regrow(levels.get(level));
                }
            }
            done += wave;
        }
    }

    private boolean hasConverged() {
        int last = levels.size() - 1;
        return relativeError(last) <= LARGEST_ERROR && agreesWithCount(last);
    }

    /** The first level's draws are plain Monte Carlo, which no piece can hide from. */
    private boolean agreesWithCount(int level) {
        return byCount(0.9999).lower() <= byReplicates(level, 0.9999).upper();
    }

    private Estimate interval(double confidence) {
        int last = levels.size() - 1;
        Estimate counting = byCount(confidence);
        if (last == 0 || !agreesWithCount(last)) {
            return counting;
        }
        if (hasConverged()) {
            return byReplicates(last, confidence);
        }
        // Every level holds all failures, so the deepest one that is well known bounds them.
        double upper = IntStream.range(0, last)
                .filter(level -> relativeError(level) <= LARGEST_ERROR)
                .mapToDouble(level -> byReplicates(level, confidence).upper())
                .min()
                .orElse(1);
        double bound = Math.max(Math.min(upper, counting.upper()), Math.max(mean(last), counting.value()));
        return new Estimate(Math.max(mean(last), counting.lower()), counting.lower(), bound);
    }

    private Estimate byCount(double confidence) {
        Evidence failing = new Evidence(countedFailures, counted - countedFailures, 0.5, confidence);
        return new Estimate(
                (double) countedFailures / (double) Math.max(1, counted), failing.lowerBound(), failing.upperBound());
    }

    /** Student's interval, on the logarithm since the replicates are skewed to the right. */
    private Estimate byReplicates(int level, double confidence) {
        double mean = mean(level);
        double factor =
                StrictMath.exp(Estimate.student(estimates.get(level).size(), confidence) * relativeError(level));
        return mean == 0 ? new Estimate(0, 0, 0) : new Estimate(mean, mean / factor, Math.min(mean * factor, 1));
    }

    private double mean(int level) {
        return estimates.get(level).stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }

    /** Of the mean; NaN if that is zero. */
    private double relativeError(int level) {
        double mean = mean(level);
        double count = estimates.get(level).size();
        double squares = estimates.get(level).stream()
                .mapToDouble(estimate -> (estimate / mean - 1) * (estimate / mean - 1))
                .sum();
        return Math.sqrt(squares / (count - 1) / count);
    }
}
