package org.polhode.internal.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest {
    @ParameterizedTest
    @CsvSource({"0, 1705", "1, 2880"})
    void threeSigmaAtNinetyPercentTakesThePublishedNumberOfSamples(long failures, long samples) {
        Evidence oneShort = new Evidence(samples - 1 - failures, failures, 0.99865, 0.9);
        assertThat(oneShort.verdict()).isEqualTo(Evidence.Verdict.TOO_FEW_SAMPLES);
        assertThat(oneShort.trialsIfNoMoreFail()).hasValue(samples);
        assertThat(new Evidence(samples - failures, failures, 0.99865, 0.9).verdict())
                .isEqualTo(Evidence.Verdict.MET);
    }

    /** The bounds are SciPy's beta.ppf. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            95, 5, 0.897746622357, 0.980094436338, NOT_MET
            1000, 0, 0.997008750455, 1, MET
            0, 4, 0, 0.527129195498, NOT_MET
            990, 10, 0.983096824879, 0.994564859855, TOO_FEW_SAMPLES
            99500000000, 500000000, 0.994999633105, 0.995000366874, MET
            """)
    void theBoundsAreClopperAndPearsons(
            long passes, long failures, double lower, double upper, Evidence.Verdict verdict) {
        Evidence evidence = new Evidence(passes, failures, 0.99, 0.95);
        assertThat(evidence.lowerBound()).isCloseTo(lower, within(1e-9));
        assertThat(evidence.upperBound()).isCloseTo(upper, within(1e-9));
        assertThat(evidence.verdict()).isEqualTo(verdict);
    }
}
