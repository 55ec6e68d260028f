package org.polhode.internal.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.polhode.internal.study.InputSpace;

/**
 * First-order and total indices, by the estimators of Saltelli (2010) and Jansen (1999). The intervals are the
 * jackknife's over independently scrambled replicates.
 *
 * @param inputs by falling total index; empty if the response does not vary
 * @param samples the base samples that were used
 * @param leftOut those that were not, since one of their points was unphysical or failed
 */
public record SobolIndices(
        List<Input> inputs, double mean, double deviation, long samples, long leftOut, long evaluations) {
    public static final int REPLICATES = 16;

    private static final int MOST_POINTS_AT_ONCE = 250_000;

    /** A replicate's sums: the count, the values, their squares, and then two for each group. */
    private static final int COMMON = 3;

    /** One group's shares of the variance: alone, and with all that it does together with others. */
    public record Input(List<String> columns, Estimate first, Estimate total) {}

    public static long evaluationsFor(int groups, long samples) {
        return samples * (groups + 2);
    }

    public static SobolIndices of(
            Response response, int dimension, List<InputSpace.Group> groups, long samples, long seed) {
        List<Integer> groupOf = new ArrayList<>(Collections.nCopies(dimension, -1));
        for (int group = 0; group < groups.size(); group++) {
            for (int place : groups.get(group).dimensions()) {
                groupOf.set(place, group);
            }
        }
        int each = groups.size() + 2;
        double[][] sums = new double[REPLICATES][COMMON + 2 * groups.size()];
        // Sums are taken about a typical value, so that a response with little spread keeps its digits.
        double centre = Double.NaN;
        for (long base = 0; base < samples; ) {
            int count = (int) Math.min(samples - base, MOST_POINTS_AT_ONCE / each);
            double[] values = response.at(
                    new PickFreezePoints(seed, groupOf, groups.size(), REPLICATES, base * each, count * each));
            centre = Double.isNaN(centre)
                    ? Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN)
                    : centre;
            for (int i = 0; i < count; i++, base++) {
                add(Arrays.copyOfRange(values, i * each, (i + 1) * each), centre, sums[(int) (base % REPLICATES)]);
            }
        }
        double[] all = without(sums, -1);
        double variance = variance(all);
        List<Input> inputs = IntStream.range(0, variance > 1e-26 * centre * centre ? groups.size() : 0)
                .mapToObj(group -> new Input(
                        groups.get(group).columns(),
                        index(sums, COMMON + 2 * group),
                        index(sums, COMMON + 2 * group + 1)))
                .sorted(Comparator.comparingDouble(input -> -input.total.value()))
                .toList();
        return new SobolIndices(
                inputs,
                centre + all[1] / all[0],
                Math.sqrt(variance),
                (long) all[0],
                samples - (long) all[0],
                evaluationsFor(groups.size(), samples));
    }

    private static void add(double[] values, double centre, double[] sums) {
        if (Arrays.stream(values).allMatch(Double::isFinite)) {
            double a = values[0] - centre;
            double b = values[1] - centre;
            sums[0]++;
            sums[1] += (a + b) / 2;
            sums[2] += (a * a + b * b) / 2;
            for (int group = 0; group < values.length - 2; group++) {
                double change = values[group + 2] - values[0];
                sums[COMMON + 2 * group] += b * change;
                sums[COMMON + 2 * group + 1] += change * change / 2;
            }
        }
    }

    private static double[] without(double[][] sums, int replicate) {
        double[] total = new double[sums[0].length];
        for (int other = 0; other < sums.length; other++) {
            for (int i = 0; other != replicate && i < total.length; i++) {
                total[i] += sums[other][i];
            }
        }
        return total;
    }

    private static double variance(double[] sums) {
        return sums[2] / sums[0] - (sums[1] / sums[0]) * (sums[1] / sums[0]);
    }

    private static Estimate index(double[][] sums, int place) {
        double[] shares = IntStream.range(-1, REPLICATES)
                .mapToObj(replicate -> without(sums, replicate))
                .mapToDouble(rest -> rest[place] / rest[0] / variance(rest))
                .toArray();
        double squares = Arrays.stream(shares)
                .skip(1)
                .map(share -> (share - shares[0]) * (share - shares[0]))
                .sum();
        double reach =
                Estimate.student(REPLICATES, Estimate.ONE_SIDED) * Math.sqrt(squares * (REPLICATES - 1) / REPLICATES);
        // If one replicate holds all of the variance, nothing is known.
        return Double.isNaN(reach)
                ? new Estimate(toShare(shares[0]), 0, 1)
                : new Estimate(toShare(shares[0]), toShare(shares[0] - reach), toShare(shares[0] + reach));
    }

    private static double toShare(double value) {
        return Math.max(0, Math.min(value, 1));
    }
}
