package org.polhode.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.quantity.Distribution;

class CorrelatedChoicesTest {
    private static final String STUDY =
            "{samples: 100000, sampling: sobol, columns: [ixx_kg_m2, iyy_kg_m2], body: {inertia: {ixx: %s, iyy: %s, izz: 150}}, correlations: [{between: [ixx, iyy], coefficient: %s}]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {choice: [90, 110]}          | {choice: [90, 110]}              | 0.95
            {choice: [110, 90]}          | {choice: [90, 110]}              | 0.99
            {choice: [110, 90]}          | {choice: [90, 110]}              | -1
            {choice: [110, 90]}          | {normal: {mean: 100, sigma: 2}}  | 0.3
            {choice: [100, 110, 90]}     | {uniform: [90, 110]}             | -0.9
            {choice: [90, 90, 110, 91]}  | {choice: [100, 80, 85]}          | 0.8
            """)
    void theDrawsHaveTheCoefficientAndKeepTheirOwnDistributions(String first, String second, double coefficient) {
        Study study = Studies.parse(STUDY, first, second, coefficient);
        List<Values> rows = Studies.rows(study);
        List<Double> choices = ((Distribution.Choice) study.drawn().get(0).distribution()).values();
        double[] x = Studies.column(rows, "ixx_kg_m2");

        assertThat(pearson(x, Studies.column(rows, "iyy_kg_m2"))).isCloseTo(coefficient, within(2e-3));
        assertThat(choices)
                .allSatisfy(choice -> assertThat(Arrays.stream(x)
                                        .filter(value -> value == choice)
                                        .count()
                                / 1e5)
                        .isCloseTo((double) Collections.frequency(choices, choice) / choices.size(), within(2e-3)));
    }

    @Test
    void soDoThoseOfALongListWithOneLargeStep() {
        String list = "{choice: "
                + IntStream.range(0, 200)
                        .mapToObj(i -> 100 + i * 77 % 200 / 200.0 + (i % 2) * 20)
                        .toList() + "}";
        List<Values> rows = Studies.rows(Studies.parse(STUDY, list, list, 0.97));

        assertThat(pearson(Studies.column(rows, "ixx_kg_m2"), Studies.column(rows, "iyy_kg_m2")))
                .isCloseTo(0.97, within(2e-3));
    }

    /** Two even steps against a Gaussian reach √(2 / π). */
    @Test
    void whatNoDrawsCanReachIsRefusedWithTheTrueRange() {
        assertThatThrownBy(() -> Studies.parse(STUDY, "{choice: [110, 90]}", "{normal: {mean: 100, sigma: 2}}", 0.9))
                .hasMessageContaining("from -0.798 to 0.798");
    }

    @Test
    void resultsOfRowsVersionOneReplayAsTheyWereDrawn() {
        Study study = Studies.parse(STUDY, "{choice: [90, 110]}", "{choice: [90, 110]}", 0.95);
        List<Values> rows =
                Studies.rows(new Study(study.document(), null, Catalogue.STANDARD, Study.Draws.OF_ROWS_VERSION_1));

        assertThat(pearson(Studies.column(rows, "ixx_kg_m2"), Studies.column(rows, "iyy_kg_m2")))
                .isCloseTo(1, within(5e-4));
    }

    private static double pearson(double[] x, double[] y) {
        RealVector a = MatrixUtils.createRealVector(x)
                .mapSubtract(Arrays.stream(x).average().orElseThrow());
        return a.cosine(MatrixUtils.createRealVector(y)
                .mapSubtract(Arrays.stream(y).average().orElseThrow()));
    }
}
