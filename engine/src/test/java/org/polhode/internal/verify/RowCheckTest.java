package org.polhode.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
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

    private static final String FLIPS =
            "{body: {inertia: {ixx: 3, iyy: 5, izz: 4}}, spin: {rate: 1 rad/s, tilt: 1 deg}, settled: 5 deg, duration: %s}";

    @ParameterizedTest
    @CsvSource({
        "outcome, held",
        "outcome, departed",
        "outcome,",
        "tumble_time_s,",
        "departure_time_s,",
        "nutation_max_deg,",
        "wx_final_rad_s,"
    })
    void aMissedTumbleOrAMissingValueIsWrong(String column, String value) {
        Study study = Studies.parse(FLIPS, "100 s");
        Map<String, Object> row = Sweeper.row(study, 0);
        assertThat(RowCheck.of(study, 0, row, false).finding()).isEqualTo(RowCheck.Finding.AGREES);

        row.put(column, value);
        assertThat(RowCheck.of(study, 0, row, false).finding()).isEqualTo(RowCheck.Finding.WRONG);
        row.keySet().retainAll(List.of("id", column));
        assertThat(RowCheck.of(study, 0, row, false).finding()).isEqualTo(RowCheck.Finding.WRONG);
    }

    @ParameterizedTest
    @ValueSource(strings = {"300 s", "30 d"})
    void aLaterCrossingInPlaceOfTheFirstIsWrong(String duration) {
        Study study = Studies.parse(FLIPS, duration);
        Map<String, Object> row = Sweeper.row(study, 0);
        row.put("tumble_time_s", (Double) row.get("tumble_time_s") + 2 * (Double) row.get("polhode_period_s"));

        assertThat(RowCheck.of(study, 0, row, false).finding()).isEqualTo(RowCheck.Finding.WRONG);
    }

    @Test
    void aLongRigidRowIsCheckedInFewSteps() {
        Study study = Studies.parse(
                "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, spin: {rate: 60 rpm, tilt: 10 deg}, settled: 7 deg, duration: 12 h}");
        Map<String, Object> row = Sweeper.row(study, 0);
        int[] steps = {0};
        assertThat(RowCheck.of(study, 0, row, true, () -> ++steps[0] < 1000).finding())
                .isEqualTo(RowCheck.Finding.AGREES);

        row.put("wx_final_rad_s", (Double) row.get("wx_final_rad_s") + 2e-5);
        assertThat(RowCheck.of(study, 0, row, false).finding()).isEqualTo(RowCheck.Finding.WRONG);
    }

    @Test
    void aRowThatOutlastsTheTimeIsSaidToBeUnchecked() {
        Study study = Studies.example("flat-spin-polarity", 1);
        int[] steps = {0};
        RowCheck check = RowCheck.of(study, 0, Sweeper.row(study, 0), true, () -> ++steps[0] < 10);

        assertThat(check.finding()).isEqualTo(RowCheck.Finding.UNCHECKED);
        assertThat(check.remark()).isEqualTo("the time ran out");
    }
}
