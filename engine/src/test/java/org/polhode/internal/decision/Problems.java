package org.polhode.internal.decision;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.polhode.internal.study.InputSpace;

/** Failure probabilities that are known, in independent standard normal inputs. A negative value is a failure. */
record Problems(String name, int dimension, double truth, ToDoubleFunction<double[]> margin) {
    static List<Problems> published() {
        return List.of(
                new Problems(
                        "curved",
                        2,
                        4.20730551e-3,
                        x -> 2.5 - (x[0] + x[1]) / Math.sqrt(2) + 0.1 * (x[0] - x[1]) * (x[0] - x[1])),
                new Problems("two opposite pieces", 2, 9.81929872e-3, x -> 3 - x[0] * x[1]),
                new Problems(
                        "ten inputs",
                        10,
                        2.86651572e-7,
                        x -> 5 * Math.sqrt(10) - Arrays.stream(x).sum()),
                new Problems("either of two", 2, 3.19578843e-5, x -> Math.min(4 - x[0], 5 - x[1])));
    }

    /** Tails of the normal distribution: Φ(−6), Φ(−4) + Φ(−5) less their product, and Φ(−4). */
    static List<Problems> hard() {
        return List.of(
                new Problems("one in a billion", 6, 9.86587645e-10, x -> 6 - x[3]),
                new Problems("the likelier piece gives no warning", 8, 3.19578843e-5, x -> x[0] > 4 ? -1 : 5 - x[1]),
                new Problems("no slope at all", 4, 3.16712418e-5, x -> x[2] > 4 ? -1 : 1),
                new Problems(
                        "half of all cases are unphysical", 3, 3.16712418e-5, x -> x[1] > 0 ? Double.NaN : 4 - x[0]));
    }

    static Response responseOf(int dimension, ToDoubleFunction<double[]> ofQuantiles) {
        return points -> {
            InputSpace.Source source = points.open(quantiles -> {});
            double[] quantiles = new double[dimension];
            return IntStream.range(0, points.size())
                    .mapToDouble(id -> {
                        source.fill(id, quantiles);
                        return ofQuantiles.applyAsDouble(quantiles);
                    })
                    .toArray();
        };
    }

    RareEvent.Result estimate(long budget, long seed) {
        Response severity = points -> ((GaussianPoints) points)
                .coordinates().stream()
                        .mapToDouble(x -> -margin.applyAsDouble(x))
                        .toArray();
        return RareEvent.estimate(severity, dimension, 0, 1e-6, 0.9, budget, seed);
    }

    @Override
    public String toString() {
        return name;
    }
}
