package org.polhode.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.sweep.Sweeper;

class DesignedSamplingTest {
    private static final String CUBE = """
            samples: %d
            seed: %d
            sampling: %s
            body: {inertia: {ixx: {uniform: [0, 1]}, iyy: {uniform: [0, 1]}, izz: {uniform: [0, 1]}}}
            columns: [ixx_kg_m2, iyy_kg_m2, izz_kg_m2]
            """;

    @ParameterizedTest
    @CsvSource({"latin_hypercube, 1", "latin_hypercube, 7", "latin_hypercube, 1000", "sobol, 1024"})
    void everyStratumOfEveryQuantityHasOneDraw(String sampling, int samples) {
        List<Values> rows = Studies.rows(Studies.parse(CUBE, samples, 3, sampling));
        for (String column : rows.get(0).cells().keySet()) {
            assertThat(Arrays.stream(Studies.column(rows, column))
                            .mapToInt(value -> (int) (value * samples))
                            .distinct())
                    .hasSize(samples);
        }
    }

    @Test
    void aLatinHypercubesColumnsAreUnrelated() {
        List<Values> rows = Studies.rows(Studies.parse(CUBE, 10_000, 3, "latin_hypercube"));
        assertThat(DistributionsTest.correlation(Studies.column(rows, "ixx_kg_m2"), Studies.column(rows, "iyy_kg_m2")))
                .isCloseTo(0, within(0.035));
    }

    @Test
    void sobolsErrorOnASmoothMeanIsFarBelowRandomSamplings() {
        assertThat(rootMeanSquareError("sobol"))
                .isLessThan(rootMeanSquareError("random") / 30)
                .isPositive();
    }

    private static double rootMeanSquareError(String sampling) {
        double exact = Math.pow(Math.E - 1, 3);
        return Math.sqrt(IntStream.range(0, 12)
                .mapToDouble(seed -> Studies.rows(Studies.parse(CUBE, 4096, seed, sampling)).stream()
                        .mapToDouble(row ->
                                Math.exp(row.number("ixx_kg_m2") + row.number("iyy_kg_m2") + row.number("izz_kg_m2")))
                        .average()
                        .orElseThrow())
                .map(mean -> (mean - exact) * (mean - exact))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"latin_hypercube, 1000000000000", "sobol, 2147483648"})
    void theLastRowOfTheLargestStudyNeedsNoTable(String sampling, long samples) {
        assertThat((Double) Sweeper.row(Studies.parse(CUBE, samples, 0, sampling), samples - 1)
                        .get("ixx_kg_m2"))
                .isStrictlyBetween(0.0, 1.0);
        assertThatThrownBy(() -> Studies.parse(CUBE, samples + 1, 0, sampling)).hasMessageContaining("samples:");
    }

    @Test
    void aGridHasBothEndsAndPassesThroughZeroExactly() {
        String study =
                "{body: {smelt: {kx: {grid: {from: -0.3, to: 0.6, count: %s}}, ky: {grid: {from: 0, to: 0.5, count: %s}}}}}";
        double[] kx = Studies.column(Studies.rows(Studies.parse(study, 10, 2)), "kx");
        assertThat(new double[] {kx[0], kx[1], kx[6], kx[19]}).containsExactly(-0.3, -0.3, 0, 0.6);
        assertThatThrownBy(() -> Studies.parse(study, "1e7", "1e7")).hasMessageContaining("multiply to 1e14 rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {normal: {mean: 10, sigma: 1}} | {normal: {mean: 5, sigma: 2}}          | 0.8
            {uniform: [1, 2]}              | {uniform: [1, 2]}                      | -0.6
            {uniform: [1, 2]}              | {uniform: [3, 5]}                      | 1
            {log_uniform: [1, 100]}        | {normal: {mean: 5, sigma: 2, min: 5}}  | 0.5
            {choice: [1, 2]}               | {triangular: [1, 2, 9]}                | 0.4
            """)
    void correlationsComeOutAsAskedAndLeaveEachDistributionAlone(String first, String second, double coefficient) {
        String study =
                "{samples: 65536, sampling: sobol, columns: [ixx_kg_m2, iyy_kg_m2], body: {inertia: {ixx: %s, iyy: %s, izz: 1}}, %s}";
        List<Values> rows = Studies.rows(Studies.parse(
                study, first, second, "correlations: [{between: [ixx, iyy_kg_m2], coefficient: " + coefficient + "}]"));
        assertThat(DistributionsTest.correlation(Studies.column(rows, "ixx_kg_m2"), Studies.column(rows, "iyy_kg_m2")))
                .isCloseTo(coefficient, within(0.003));
        double[] alone = Arrays.stream(
                        Studies.column(Studies.rows(Studies.parse(study, first, second, "")), "iyy_kg_m2"))
                .sorted()
                .toArray();
        assertThat(DistributionsTest.distance(
                        Studies.column(rows, "iyy_kg_m2"), x -> Math.abs(Arrays.binarySearch(alone, x)) / 65536.0))
                .isLessThan(0.002);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {between: [ixx, iyy, izz], coefficient: -0.7} | no set of draws can have all these correlations
            {between: [ixx, izz], coefficient: 1.2}       | is out of range
            {between: [ixx, rate], coefficient: 0.5}      | "rate" is not a quantity that is drawn at random
            {between: [ixx, iyy], coefficient: 0.99}      | can only have a coefficient from
            """)
    void impossibleCorrelationsAreRefused(String entry, String message) {
        String body = "{inertia: {ixx: {uniform: [1, 2]}, iyy: {log_uniform: [1, 20]}, izz: {uniform: [1, 2]}}}";
        assertThatThrownBy(() -> Studies.parse("{body: %s, correlations: [%s]}", body, entry))
                .hasMessageContaining(message);
    }

    @Test
    void tolerancesScatterTheEntriesAsAsked() {
        List<Values> rows = Studies.rows(Studies.parse("""
                samples: 20000
                body:
                  inertia: {ixx: 100, iyy: 120, izz: 150, ixy: 4, products: positive}
                  tolerances: {moments: {sigma: 2%}, izz: {within: 3}, products: {sigma: 0.5}, ixy: {within: 25%}}
                """));
        Map<String, DoubleUnaryOperator> laws = Map.of(
                "iyy_kg_m2",
                new NormalDistribution(120, 2.4)::cumulativeProbability,
                "izz_kg_m2",
                x -> (x - 147) / 6,
                "ixz_kg_m2",
                new NormalDistribution(0, 0.5)::cumulativeProbability,
                "ixy_kg_m2",
                x -> (x + 5) / 2);
        laws.forEach((column, law) -> assertThat(DistributionsTest.distance(Studies.column(rows, column), law))
                .as(column)
                .isLessThan(0.014));
    }

    @Test
    void misalignmentTurnsTheAxesAndKeepsTheMoments() {
        List<Values> rows = Studies.rows(
                Studies.parse(
                        "{samples: 20000, body: {inertia: {ixx: 3, iyy: 4, izz: 5}, tolerances: {misalignment: {sigma: 0.5 deg}}}}"));
        assertThat(rows).allMatch(row -> Math.abs(row.number("i_mid_kg_m2") - 4) < 1e-14);
        DoubleUnaryOperator rayleigh = wobble -> 1 - Math.exp(-wobble * wobble / (2 * 0.25));
        assertThat(DistributionsTest.distance(Studies.column(rows, "wobble_deg"), rayleigh))
                .isLessThan(0.014);
    }

    @Test
    void aToleranceMustSayWhetherItIsASigma() {
        assertThatThrownBy(() -> Studies.parse("body: {ratios: {ixx: 1, iyy: 1}, tolerances: {moments: 2%}}"))
                .hasMessageContaining("{sigma: 2%}");
    }
}
