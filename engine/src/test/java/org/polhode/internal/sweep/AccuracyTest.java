package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.internal.study.Study;
import org.polhode.internal.verify.RowCheck;

class AccuracyTest {
    private static final String DAMPED = """
            samples: 30
            body: {smelt: {kx: {uniform: [-0.8, 0.8]}, ky: {uniform: [-0.8, 0.8]}}}
            spin: {rate: 10 rpm, tilt: {uniform: [0 deg, 30 deg]}}
            damper: {inertia: 0.02, damping: 0.02}
            duration: 20 spins
            """;

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1e-8, 1e-6})
    void aCoarserAccuracyCostsLessAndErrsInProportion(double accuracy) {
        Study fine = Studies.parse(DAMPED);
        Study coarse = Studies.parse(DAMPED + "accuracy: " + accuracy);
        List<RowCheck> checks = LongStream.range(0, coarse.rows())
                .mapToObj(id -> RowCheck.of(coarse, id, Sweeper.row(coarse, id), true))
                .toList();
        assertThat(checks).allMatch(check -> check.finding() == RowCheck.Finding.AGREES);
        assertThat(checks.stream().mapToDouble(RowCheck::rateDeviation).max().orElseThrow())
                .isBetween(accuracy / 100, accuracy * 100);
        assertThat(Workload.of(coarse, Columns.selected(coarse)).steps())
                .isLessThan(Workload.of(fine, Columns.selected(fine)).steps());
        assertThat(coarse.differencesFrom(fine)).singleElement().asString().startsWith("accuracy was 1e-13");
    }

    @Test
    void theDefaultsWrittenOutAreNoDifference() {
        assertThat(Studies.parse(DAMPED + "accuracy: 1.0e-13\nmethod: integrate")
                        .differencesFrom(Studies.parse(DAMPED)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "0", "-1e-8", "1e-5", "1e-16"})
    void oneOutOfRangeIsRefused(String accuracy) {
        assertThatThrownBy(() -> Studies.parse(DAMPED + "accuracy: " + accuracy))
                .hasMessageContainingAll("spinner.yaml:6", accuracy, "1e-15 to 1e-6");
    }
}
