package org.polhode.internal.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Replicates of subset simulation (Au and Beck, 2001), which advance together so that their points are evaluated in large
 * batches. The chains use adaptive conditional sampling (Papaioannou, Betz, Zwirglmaier and Straub, 2015).
 */
final class Population {
    static final int CHAIN_LENGTH = 5;

    private static final double BEST_ACCEPTANCE = 0.44;

    private final Prober prober;
    private final int size;
    private final List<List<Probe>> replicates = new ArrayList<>();

    /** Each replicate's estimate of the present level's probability. */
    private final double[] weights;

    private double stepScale = 0.6;

    /** Unphysical points are dropped, so every probability is one among the physical. */
    Population(Prober prober, int count, int size) {
        this.prober = prober;
        this.size = size;
        List<Probe> drawn = prober.draw(count * size, 1);
        for (int i = 0; i < count; i++) {
            replicates.add(drawn.subList(i * size, (i + 1) * size).stream()
                    .filter(probe -> !Double.isNaN(probe.severity()))
                    .toList());
        }
        weights = new double[count];
        Arrays.fill(weights, 1);
    }

    List<Probe> members() {
        return replicates.stream().flatMap(List::stream).toList();
    }

    /** Keeps the members in the next level, and returns each replicate's estimate of that level's probability. */
    double[] narrowTo(Level level) {
        for (int i = 0; i < weights.length; i++) {
            List<Probe> kept = replicates.get(i).stream().filter(level::holds).toList();
            weights[i] *= (double) kept.size() / Math.max(1, replicates.get(i).size());
            replicates.set(i, kept);
        }
        return weights.clone();
    }

    /** Brings each replicate that has a member left back to its size, by chains that stay within the level. */
    void regrow(Level level) {
        int chains = size / CHAIN_LENGTH;
        List<Probe> heads = new ArrayList<>();
        List<List<Probe>> owners = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            List<Probe> seeds = replicates.get(i);
            List<Probe> grown = new ArrayList<>();
            double offset = prober.random.nextDouble();
            for (int chain = 0; chain < chains && !seeds.isEmpty(); chain++) {
                grown.add(seeds.get(Math.min((int) ((chain + offset) * seeds.size() / chains), seeds.size() - 1)));
                owners.add(grown);
            }
            heads.addAll(grown);
            replicates.set(i, grown);
        }
        double[] spreads = spreadsOf(heads);
        for (int step = 1; step < CHAIN_LENGTH && !heads.isEmpty(); step++) {
            List<Probe> proposed = prober.probe(
                    heads.stream().map(head -> propose(head, spreads)).toList());
            double accepted = 0;
            for (int chain = 0; chain < heads.size(); chain++) {
                if (level.holds(proposed.get(chain))) {
                    heads.set(chain, proposed.get(chain));
                    accepted++;
                }
                owners.get(chain).add(heads.get(chain));
            }
            stepScale = Math.min(stepScale * StrictMath.exp(2 * (accepted / heads.size() - BEST_ACCEPTANCE)), 3);
        }
    }

    /** It leaves the standard normal distribution as it is, so that only the level can refuse it. */
    private double[] propose(Probe from, double[] spreads) {
        return prober.newPoint(i -> {
            double step = Math.min(stepScale * spreads[i], 1);
            return Math.sqrt(1 - step * step) * from.point()[i] + step * prober.gaussian();
        });
    }

    /** A floor keeps copies of a single seed moving. */
    private double[] spreadsOf(List<Probe> probes) {
        return IntStream.range(0, prober.dimension)
                .mapToDouble(i -> {
                    double mean = probes.stream()
                            .mapToDouble(probe -> probe.point()[i])
                            .average()
                            .orElse(0);
                    double variance = probes.stream()
                            .mapToDouble(probe -> (probe.point()[i] - mean) * (probe.point()[i] - mean))
                            .average()
                            .orElse(1);
                    return Math.max(0.1, Math.min(Math.sqrt(variance), 1));
                })
                .toArray();
    }
}
