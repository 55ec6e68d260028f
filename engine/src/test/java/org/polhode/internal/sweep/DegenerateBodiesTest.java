package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.polhode.Studies;
import org.polhode.Values;

class DegenerateBodiesTest {
    @Test
    void aSymmetricBodyTurnedOffItsAxesIsStillSymmetric() {
        // The disc (2, 2, 3) turned by 45° about x, spun about x, which lies in the plane of its equal moments.
        Values row = Studies.row("""
                body: {inertia: {ixx: 2, iyy: 2.5, izz: 2.5, iyz: 0.5, products: tensor}}
                spin: {axis: x, rate: 1 rad/s}
                duration: 1000 s
                """);
        assertThat(row.cells())
                .containsEntry("axis_class", "transverse")
                .containsEntry("stability", "neutral")
                .containsEntry("precession", "none")
                .containsEntry("wobble_deg", 0.0)
                .containsEntry("nutation_max_deg", 0.0);
    }

    @Test
    void pureSpinAboutATiltedIntermediateAxisNeverFlips() {
        Values row = Studies.row("""
                body: {inertia: {ixx: 3, iyy: 4.5, izz: 4.5, iyz: 0.5, products: tensor}}
                spin: {wy: 1 rad/s, wz: -1 rad/s}
                duration: 5000 s
                departure: 45 deg
                """);
        assertThat(row.cells()).containsEntry("precession", "none").containsEntry("outcome", "held");
        assertThat(row.finalRate().distance(row.rate())).isLessThan(1e-14);
    }

    @Test
    void aRateAtRightAnglesToASymmetricBodysAxisHasNotTumbled() {
        Values row = Studies.row("""
                body: {ratios: {ixx: 0.6, iyy: 0.6}}
                spin: {rate: 5 rpm, tilt: 90 deg, azimuth: 37 deg}
                duration: 100 spins
                """);
        assertThat(row.cells())
                .containsEntry("stability", "neutral")
                .containsEntry("precession", "none")
                .containsEntry("outcome", "departed")
                .containsEntry("departure_time_s", 0.0)
                .containsEntry("tumble_time_s", null);
    }

    @Test
    void aConeExactlyAtTheDepartureAngleHolds() {
        Values row = Studies.row(
                "{body: {inertia: {ixx: 2, iyy: 2, izz: 2}}, spin: {rate: 5 rpm, tilt: 30 deg}, duration: 1 d}");
        assertThat(row.get("outcome")).isEqualTo("held");
    }

    @Test
    void aFlatPlateIsPhysicalAndAThinnerOneIsNot() {
        List<Values> rows = Studies.rows(Studies.parse("""
                samples: 60
                body: {inertia: {ixx: 1, iyy: 2, izz: {choice: [3, 3.00001, -1]}}}
                spin: {rate: 1 rpm}
                duration: 1 min
                """));
        Map<Double, List<String>> expected = Map.of(
                3.0,
                Arrays.asList("ok", null, "held"),
                3.00001,
                Arrays.asList("unphysical", "triangle_inequality", null),
                -1.0,
                Arrays.asList("unphysical", "not_positive_definite", null));
        assertThat(rows.stream().map(row -> row.get("izz_kg_m2")).distinct()).hasSize(3);
        rows.forEach(row -> assertThat(Arrays.asList(row.get("status"), row.get("status_reason"), row.get("outcome")))
                .isEqualTo(expected.get(row.number("izz_kg_m2"))));
    }

    @Test
    void aTextbookBodyThatBreaksTheTriangleInequalityCanBeAllowed() {
        Values row = Studies.row("""
                body: {inertia: {ixx: 1, iyy: 1, izz: 30}, allow_unphysical: true}
                spin: {wx: 0.1 rad/s, wz: 1 rad/s}
                duration: 10 s
                """);
        assertThat(row.number("wx_final_rad_s")).isCloseTo(0.1 * Math.cos(290), within(1e-10));
    }

    @Test
    void anEnergyThatOverflowsIsAFailedRowAndNotInfinity() {
        Values row = Studies.row(
                "{body: {ratios: {ixx: 1, iyy: 1, izz: 1e300}}, spin: {rate: 1e10 rad/s}, duration: 1 spins}");
        assertThat(row.cells())
                .containsEntry("status", "failed")
                .containsEntry("status_reason", "non_finite")
                .containsEntry("energy_j", null);
    }

    @Test
    void aSampleOverTheStepLimitFailsAloneAndKeepsItsTheory() {
        String study = """
                samples: 100
                body: {inertia: {ixx: 3, iyy: 4, izz: 5}}
                spin: {rate: 1 rad/s, tilt: {uniform: [1 deg, 20 deg]}}
                duration: %s
                step_limit: 5000
                rotor: {momentum: 0.1}
                """;
        List<Values> mixed = Studies.rows(Studies.parse(study, "{choice: [10 s, 1 d, 1e300 s]}"));
        List<Values> brief = Studies.rows(Studies.parse(study, "10 s"));
        for (int id = 0; id < mixed.size(); id++) {
            Values row = mixed.get(id);
            if (row.number("duration_s") == 10) {
                assertThat(row.cells()).containsAllEntriesOf(brief.get(id).cells());
            } else {
                assertThat(row.cells())
                        .containsEntry("status", "failed")
                        .containsEntry("status_reason", "step_limit")
                        .containsEntry("stability", "stable")
                        .containsEntry("outcome", null);
            }
        }
    }
}
