package org.polhode.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Sweeper;

class RowCheckTest {
    @ParameterizedTest
    @ValueSource(strings = {"envisat", "flat-spin-polarity", "wheel-sizing", "spin-up", "toutatis"})
    void aTrueRowAgreesAndOneThatIsOffByAPartInAHundredThousandIsWrong(String example) {
        Study study = Studies.example(example, 1);
        Map<String, Object> row = Sweeper.row(study, 0);
        assertThat(RowCheck.of(study, 0, row, true).finding()).isEqualTo(RowCheck.Finding.AGREES);
        row.put(
                "wz_final_rad_s",
                (Double) row.get("wz_final_rad_s")
                        + 1e-5 * new Values(row).finalRate().getNorm());
        assertThat(RowCheck.of(study, 0, row, false).finding()).isEqualTo(RowCheck.Finding.WRONG);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, spin: {axis: y, wy: 1 rad/s, wz: 1e-9 rad/s}, duration: 400 s}",
                "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, spin: {wx: 0.05 deg/s}, orbit: {period: 3 h, eccentricity: 0.3, target: nadir}, duration: 60 orbits}"
            })
    void aRowNearTheSeparatrixOrAChaoticOneIsSensitiveAndNotWrong(String yaml) {
        Study study = Studies.parse(yaml);
        assertThat(RowCheck.of(study, 0, Sweeper.row(study, 0), true).finding()).isEqualTo(RowCheck.Finding.SENSITIVE);
    }

    @ParameterizedTest
    @CsvSource({
        "envisat, nutation_max_deg",
        "spin-up, pointing_max_deg",
        "spin-up, nutation_max_deg",
        "pulse-train, momentum_pointing_deg",
        "two-tanks, pendulums_fuel_swing_max_deg",
        "thrust-ramp, delta_v_m_s",
        "thrust-ramp, delta_v_error_deg",
        "thrust-ramp, delta_v_error_y_deg",
        "thrust-ramp, burns_kick_nutation_burnout_deg"
    })
    void anyAngleOrDeltaVThatIsOffIsWrong(String example, String column) {
        Study study = Studies.example(example, 1);
        Map<String, Object> row = Sweeper.row(study, 0);
        assertThat(RowCheck.of(study, 0, row, true).finding()).isEqualTo(RowCheck.Finding.AGREES);

        row.put(column, (Double) row.get(column) + 1e-3);
        assertThat(RowCheck.of(study, 0, row, false).finding()).isEqualTo(RowCheck.Finding.WRONG);
    }
}
