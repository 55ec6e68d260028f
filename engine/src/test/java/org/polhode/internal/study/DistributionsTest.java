package org.polhode.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.polhode.Studies;
import org.polhode.Values;

class DistributionsTest {
    private static final int ROWS = 20_000;
    /** Kolmogorov's distance passes this once in a thousand times. */
    private static final double FAR = 1.95 / Math.sqrt(ROWS);

    @Test
    void uniformLogUniformAndTriangularFollowTheirLaws() {
        assertThat(distance(draw("{uniform: [2, 6]}"), x -> (x - 2) / 4)).isLessThan(FAR);
        assertThat(distance(draw("{log_uniform: [0.01, 100]}"), x -> (Math.log10(x) + 2) / 4))
                .isLessThan(FAR);
        assertThat(distance(
                        draw("{triangular: [1, 2, 7]}"), new TriangularDistribution(1, 2, 7)::cumulativeProbability))
                .isLessThan(FAR);
    }

    @Test
    void aPercentageSigmaIsOfTheMean() {
        assertThat(distance(
                        draw("{normal: {mean: 50, sigma: 4%}}"), new NormalDistribution(50, 2)::cumulativeProbability))
                .isLessThan(FAR);
    }

    @Test
    void boundsTruncateAndNeverClip() {
        double[] draws = draw("{normal: {mean: 10, sigma: 2, min: 11, max: 15}}");
        NormalDistribution whole = new NormalDistribution(10, 2);
        assertThat(distance(draws, x -> whole.probability(11, x) / whole.probability(11, 15)))
                .isLessThan(FAR);
        assertThat(draws).doesNotContain(11, 15);
    }

    @Test
    void choicesAreEquallyLikely() {
        double[] draws = draw("{choice: [1, 2, 4]}");
        for (double choice : new double[] {1, 2, 4}) {
            assertThat(Arrays.stream(draws).filter(x -> x == choice).count() / (double) ROWS)
                    .isCloseTo(1.0 / 3, within(FAR));
        }
    }

    @Test
    void anIsotropicRateIsUniformAlongEveryAxis() {
        List<Values> rows = Studies.rows(Studies.parse(
                "{samples: %d, body: {ratios: {ixx: 1, iyy: 1}}, spin: {rate: 1 rad/s, tilt: isotropic}}", ROWS));
        for (String column : List.of("wx_rad_s", "wy_rad_s", "wz_rad_s")) {
            assertThat(distance(Studies.column(rows, column), x -> (x + 1) / 2)).isLessThan(FAR);
        }
    }

    @Test
    void streamsAreIndependentAtEveryOneOfTheFirstIds() {
        for (long id = 0; id < 16; id++) {
            long counter = id;
            double[] acrossSeeds = LongStream.range(0, ROWS)
                    .mapToDouble(seed -> RandomStream.of(seed, "a").uniform(counter))
                    .toArray();
            double[] otherName = LongStream.range(0, ROWS)
                    .mapToDouble(seed -> RandomStream.of(seed, "b").uniform(counter))
                    .toArray();
            assertThat(distance(acrossSeeds, x -> x)).isLessThan(FAR);
            assertThat(correlation(acrossSeeds, otherName)).isCloseTo(0, within(2 * FAR));
        }
    }

    static double correlation(double[] a, double[] b) {
        double meanA = Arrays.stream(a).average().orElseThrow();
        double meanB = Arrays.stream(b).average().orElseThrow();
        return MatrixUtils.createRealVector(a)
                .mapSubtract(meanA)
                .cosine(MatrixUtils.createRealVector(b).mapSubtract(meanB));
    }

    private static double[] draw(String distribution) {
        String study =
                "{samples: %d, columns: [izz_kg_m2], body: {ratios: {ixx: 1, iyy: 1, izz: %s}}, spin: {rate: 0}}";
        return Studies.column(Studies.rows(Studies.parse(study, ROWS, distribution)), "izz_kg_m2");
    }

    static double distance(double[] draws, DoubleUnaryOperator law) {
        double[] sorted = Arrays.stream(draws).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .mapToDouble(i -> Math.abs(law.applyAsDouble(sorted[i]) - (i + 0.5) / sorted.length))
                .max()
                .orElseThrow();
    }
}
