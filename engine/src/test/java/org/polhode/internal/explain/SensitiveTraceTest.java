package org.polhode.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.study.Study;

class SensitiveTraceTest {
    private static final String FLIPS =
            "{body: {inertia: {ixx: 0.0031, iyy: 0.0042, izz: 0.0012}}, spin: {axis: x, wx: 12 rad/s, wz: %s rad/s}, duration: 60 s}";

    private static Trace trace(Study study, Trace.Method method) {
        return new Trace(new Case(study, 0), method, EulerSequence.ZXZ, TraceFrame.REFERENCE);
    }

    private static List<Vector3D> rates(Trace trace) {
        List<Vector3D> rates = new ArrayList<>();
        trace.run(0.25, point -> rates.add(point.state().rate()));
        return rates;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-1, 1e-3, 1e-5, 1e-7, 1e-9, 1e-12})
    void theDefaultTraceFlipsAsTheExactSolutionDoesAndEndsAsTheRowDoes(double nudge) {
        Study study = Studies.parse(FLIPS, nudge);
        Trace usual = trace(study, Trace.Method.AUTO);
        List<Vector3D> rates = rates(usual);

        assertThat(rates)
                .zipSatisfy(
                        rates(trace(study, Trace.Method.EXACT)),
                        (rate, exact) -> assertThat(rate.distance(exact)).isLessThan(1e-5));
        assertThat(rates.get(rates.size() - 1)
                        .distance(Studies.rows(study).get(0).finalRate()))
                .isLessThan(1e-5);
        assertThat(usual.sensitivity()).isEmpty();
    }

    @Test
    void motionThatIntegrationCannotFollowIsSaidToBeSo() {
        String chaotic =
                "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, spin: {wx: 0.05 deg/s}, orbit: {period: 3 h, eccentricity: 0.3, target: nadir}, duration: %s orbits}";

        assertThat(trace(Studies.parse(FLIPS, 1e-9), Trace.Method.INTEGRATE)
                        .sensitivity()
                        .orElseThrow())
                .contains("too sensitive", "--method exact");
        assertThat(trace(Studies.parse(chaotic, 100), Trace.Method.AUTO)
                        .sensitivity()
                        .orElseThrow())
                .contains("too sensitive");
        assertThat(trace(Studies.parse(chaotic, 1), Trace.Method.AUTO).sensitivity())
                .isEmpty();
    }

    /** The row of a pure spin takes one step, and its attitude takes several for each turn. */
    @ParameterizedTest
    @ValueSource(strings = {"step_limit: 100, duration: 1000 spins", "duration: 1e12 spins"})
    void aTraceStopsAtTheStepLimitEvenIfItsRowDoesNot(String keys) {
        Study study = Studies.parse(
                "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, spin: {rate: 1 rpm}, rotor: {momentum: 1}, %s}", keys);

        assertThat(Studies.rows(study).get(0).get("status")).isEqualTo("ok");
        assertThatThrownBy(() -> trace(study, Trace.Method.AUTO))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("raise step_limit");
    }
}
