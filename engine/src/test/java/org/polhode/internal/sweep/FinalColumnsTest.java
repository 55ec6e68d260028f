package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.explain.Trace;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Study;
import org.polhode.internal.verify.RowCheck;

class FinalColumnsTest {
    private static final String DISC = "body: {inertia: {ixx: 100, iyy: 100, izz: 150}}\n";

    /** For a symmetric body, this torque shrinks the transverse rate as exp(−t / 50) and leaves the spin alone. */
    @Test
    void aControlledNutationSettlesWhenItsClosedFormSays() {
        String study = DISC
                + "spin: {wx: 0.3 rad/s, wz: 2 rad/s}\ntorque: {x: -2 * wx, y: -2 * wy}\nsettled: %s deg\nduration: %s";
        Values row = Studies.row(study, 0.1, 400);

        assertThat(row.number("settling_time_s"))
                .isCloseTo(50 * Math.log(0.1 / Math.tan(Math.toRadians(0.1))), within(1e-5));
        assertThat(row.number("nutation_final_deg"))
                .isCloseTo(Math.toDegrees(Math.atan(0.1 * Math.exp(-8))), within(1e-11));
        assertThat(Studies.row(study, 0.1, 100).get("settling_time_s")).isNull();
        assertThat(Studies.row(study, 10, 100).get("settling_time_s")).isEqualTo(0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"damper: {inertia: 8, damping: 4}", "torque: {x: -1.5 * wx, y: -0.5 * wy, z: 0.1}"})
    void anOscillatingNutationSettlesAtItsLastExcursion(String effect) {
        Study study = Studies.parse(
                "body: {inertia: {ixx: 80, iyy: 130, izz: 150}}\nspin: {rate: 1 rad/s, tilt: 10 deg}\nsettled: 1 deg\nduration: 900 s\n"
                        + effect);
        double lastAbove = Studies.trace(study, 0.05).stream()
                .filter(point -> point.nutationDeg() > 1)
                .mapToDouble(Trace.Point::time)
                .max()
                .orElseThrow();

        assertThat(Studies.rows(study).get(0).number("settling_time_s")).isBetween(lastAbove, lastAbove + 0.05);
    }

    @Test
    void aSpinThatIsStoppedHasNoFinalAngleAndOneThatIsReversedHasTurnedOver() {
        String study = DISC + "spin: {rate: 0.7 rad/s}\ntorque: {z: -10.5, until: %s}\nduration: 30 s";

        assertThat(Studies.row(study, 10).cells())
                .containsEntry("nutation_max_deg", 0.0)
                .containsEntry("nutation_final_deg", null)
                .containsEntry("momentum_pointing_deg", null)
                .containsEntry("axis_final", null);
        assertThat(Studies.row(study, 20).cells())
                .containsEntry("nutation_max_deg", 180.0)
                .containsEntry("momentum_pointing_deg", 180.0)
                .containsEntry("pointing_final_deg", 0.0)
                .containsEntry("outcome", "held");
    }

    /** The spin grows a thousandfold within the first step, whose series for the angle itself would not converge. */
    @Test
    void theLargestNutationOfASpinUpFromAlmostRestIsFound() {
        Study study = Studies.parse(
                DISC + "spin: {wx: -1e-5 rad/s, wz: 1e-4 rad/s}\ntorque: {x: 1, y: 0.2, z: 10}\nduration: 20 s");
        assertThat(RowCheck.of(study, 0, Sweeper.row(study, 0), true).finding()).isEqualTo(RowCheck.Finding.AGREES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3, iyy: 4, izz: 5 | wz: 1 rad/s                  | ''                                 | major
            3, iyy: 4, izz: 5 | wx: 1 rad/s, wz: 0.2 rad/s   | ''                                 | minor
            3, iyy: 4, izz: 5 | wx: 1 rad/s, wz: 0.2 rad/s   | damper: {inertia: 1, damping: 0.5} | major
            3, iyy: 4, izz: 5 | wy: 1 rad/s                  | ''                                 |
            3, iyy: 4, izz: 6 | wx: 0.2 rad/s, wz: 0.1 rad/s | ''                                 |
            3, iyy: 3, izz: 3 | wz: 1 rad/s                  | ''                                 |
            3, iyy: 4, izz: 5 | wz: 0 rad/s                  | ''                                 |
            3, iyy: 4, izz: 5 | wx: 0.1 rad/s, wz: 1 rad/s   | rotor: {momentum: 20}              | major
            3, iyy: 5, izz: 4 | wx: 0.1 rad/s, wz: 1 rad/s   | rotor: {momentum: 20}              |
            """)
    void theFinalAxisIsTheOneThatTheMomentumCircles(String moments, String rate, String effect, String axis) {
        assertThat(Studies.row("{body: {inertia: {ixx: %s}}, spin: {%s}, duration: 500 s, %s}", moments, rate, effect)
                        .get("axis_final"))
                .isEqualTo(axis);
    }

    @Test
    void aColumnThatIsLeftOutMovesNoBitOfTheOthers() {
        String study = """
                samples: 200
                body: {smelt: {kx: {uniform: [-0.9, 0.9]}, ky: {uniform: [-0.9, 0.9]}}}
                spin: {rate: 1 rad/s, tilt: {choice: [0 deg, 1e-6 deg, 20 deg]}}
                torque: {x: {choice: [0, 0.01]}, z: 0.02}
                settled: 5 deg
                duration: 30 s
                """;
        List<Values> all = Studies.rows(Studies.parse(study));
        List<Values> few = Studies.rows(Studies.parse(study + "columns: [wx_final_rad_s, pointing_max_deg]"));

        IntStream.range(0, 200)
                .forEach(id -> assertThat(all.get(id).cells())
                        .containsAllEntriesOf(few.get(id).cells()));
    }

    @Test
    void newColumnsComeLastAndATablesColumnKeepsItsName(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("designs.csv"), "wz (rad/s),nutation_final_deg\n1,77\n");
        List<String> notices = new ArrayList<>();
        Study study = StudyFile.parse(
                DISC + "torque: {z: 1}\nduration: 1 s\ncases: designs.csv",
                folder.resolve("s.yaml"),
                Map.of(),
                notices::add);
        Values row = Studies.rows(study).get(0);

        assertThat(List.copyOf(row.cells().keySet()))
                .endsWith(
                        "momentum_error",
                        "nutation_max_deg",
                        "result_nutation_final_deg",
                        "pointing_final_deg",
                        "momentum_pointing_deg",
                        "axis_final");
        assertThat(row.cells())
                .containsEntry("nutation_final_deg", 77L)
                .containsEntry("result_nutation_final_deg", 0.0);
        assertThat(notices)
                .anyMatch(
                        notice -> notice.contains("warning: the table's column \"nutation_final_deg\" keeps its name"));
        assertThat(RowCheck.of(study, 0, row.cells(), true).finding()).isEqualTo(RowCheck.Finding.AGREES);
    }
}
