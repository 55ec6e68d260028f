package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.study.Study;

/** Each shortcut against the plain steps, which other tests hold to Hipparchus. */
class ShortcutsTest {
    private static final String BODY = """
            samples: %d
            body: {smelt: {kx: {uniform: [-0.8, 0.8]}, ky: {uniform: [-0.8, 0.8]}}, tolerances: {misalignment: {sigma: 2 deg}}}
            spin: {rate: 10 rpm, tilt: {uniform: [0 deg, 80 deg]}, azimuth: {uniform: [0 deg, 360 deg]}}
            settled: 20 deg
            """;

    /** Relaxation times from a tenth of a spin to a ten-thousandth, so that lanes of both kinds share a vector. */
    private static final String DAMPERS = BODY + """
            damper: {inertia: 0.05, damping: {log_uniform: [0.1, 100]}}
            duration: 5 spins
            """;

    private static final String BURNS = """
            samples: 40
            body: {inertia: {ixx: 800, iyy: 858, izz: 401}, mass: 2500 kg}
            spin: {rate: {uniform: [10 rpm, 70 rpm]}, tilt: 2 deg}
            dissipation: {time_constant: 60 s}
            burns:
              - {from: {uniform: [0 s, 50 s]}, duration: 10 s, thrust: 76 kN, position: [0, 0, -0.8], direction: z, misalignment: 0.1 deg,
                 burnout: {mass: 2200 kg, inertia: {ixx: 700, iyy: 720, izz: 350}}}
            duration: 45 s
            """;

    @Test
    void aStiffDamperCreepsAsItsPlainStepsDo() {
        assertAgreesWithPlainSteps(Studies.parse(DAMPERS, 60), 1e-10);
    }

    @Test
    void aLargeStiffDamperAtTheEdgeOfCreepingDoesToo() {
        assertAgreesWithPlainSteps(Studies.parse("""
                samples: 30
                body: {inertia: {ixx: 2, iyy: {uniform: [2, 3.9]}, izz: 4}}
                spin: {axis: y, rate: 1 rad/s, tilt: {uniform: [1 deg, 90 deg]}, azimuth: {uniform: [0 deg, 360 deg]}}
                damper: {inertia: 1, damping: {uniform: [100, 120]}}
                duration: 40 s
                """), 1e-10);
    }

    @Test
    void aCoastEndsAsItsPlainStepsDo() {
        assertAgreesWithPlainSteps(Studies.parse(BURNS), 1e-10);
        assertAgreesWithPlainSteps(
                Studies.parse(BURNS + "orbit: {period: 100 min, target: normal}\nrotor: {momentum: 30}"), 1e-10);
    }

    @Test
    void aSettledRunEndsAsItsPlainStepsDo() {
        assertAgreesWithPlainSteps(
                Studies.parse(BODY + "damper: {inertia: 0.1, damping: 0.1}\nduration: 2000 spins", 10), 1e-9);
        assertAgreesWithPlainSteps(
                Studies.parse(BODY + "dissipation: {time_constant: 20 s}\nduration: 500 spins", 10), 1e-9);
    }

    @Test
    void takingTurnsMovesNoBit() {
        for (Study study : List.of(Studies.parse(DAMPERS, 100), Studies.parse(BURNS))) {
            assertThat(Studies.rows(study)).isEqualTo(Studies.rows(study, BackEnd.singleLane(), 7));
        }
    }

    /** Plain steps would be a million, and a thousand million. The final rate follows from the momentum alone. */
    @ParameterizedTest
    @ValueSource(strings = {"damper: {inertia: 0.5, damping: 0.5}", "dissipation: {time_constant: 1 min}"})
    void tenYearsTakeNoMoreStepsThanSettlingDoes(String loss) {
        Values row = Studies.row("""
                body: {inertia: {ixx: 2, iyy: 3, izz: 4}}
                spin: {axis: x, rate: 4 rad/s, tilt: 1 deg}
                duration: 3653 d
                step_limit: 30000
                """ + loss);
        assertThat(Math.abs(row.number("wz_final_rad_s"))).isCloseTo(row.number("momentum_n_m_s") / 4, within(1e-10));
    }

    /** A small nutation decays at the linear rate, which is one over 10⁸ relaxation times here. */
    @Test
    void aVeryStiffDamperTakesOrdinaryStepsAndStillDamps() {
        Values row = Studies.row("""
                body: {inertia: {ixx: 3, iyy: 3, izz: 4}}
                spin: {rate: 1 rad/s, tilt: 0.001 deg}
                damper: {inertia: 1, damping: 1e4}
                duration: 3000 s
                step_limit: 5000
                """);
        assertThat(Math.log(row.number("nutation_final_deg") / row.number("nutation_deg")) / 3000)
                .isCloseTo(row.number("growth_rate_per_s"), withinPercentage(0.01));
    }

    @Test
    void aTinySeedAboutTheMinorAxisIsNotTakenForSettled() {
        Values row = Studies.row("""
                body: {inertia: {ixx: 2, iyy: 3, izz: 4}}
                spin: {axis: x, rate: 4 rad/s, tilt: 1e-12 deg}
                dissipation: {time_constant: 1 min}
                duration: 1 d
                """);
        assertThat(row.number("nutation_final_deg")).isCloseTo(90, within(1e-8));
    }

    private static void assertAgreesWithPlainSteps(Study study, double share) {
        List<Column> columns = Columns.selected(study);
        int rows = (int) study.rows();
        Block plain = new Sweeper(
                        study,
                        columns,
                        BackEnd.fastest(),
                        rows,
                        study.numerics().settings().withTolerance(1e-15).stepByStep())
                .sweep(0, rows);
        Block quick = new Sweeper(study, columns, BackEnd.fastest(), rows).sweep(0, rows);
        assertThat(plain.values(Field.WX_FINAL_RAD_S.column())).doesNotContain(Double.NaN);
        for (Column column : columns) {
            double scale = column.name().matches(".*_(deg|time_s|m_s)") ? 1000 : 1;
            for (int row = 0; row < rows; row++) {
                assertThat(quick.values(column)[row])
                        .as("%s of row %d", column.name(), row)
                        .isCloseTo(plain.values(column)[row], within(share * scale));
            }
        }
    }
}
