package org.polhode.internal.effect.burn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Inspection;
import org.polhode.internal.explain.Trace;
import org.polhode.internal.explain.TraceFrame;
import org.polhode.internal.explain.Verdict;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Study;

class BurnTest {
    private static final String STAGE = "body: {inertia: {ixx: 858, iyy: 858, izz: 401}, mass: 2500}\n";
    private static final String BURNOUT = "burnout: {mass: 484, inertia: {ixx: 222, iyy: 222, izz: 102}}";

    /** A torque M about y turns H, on average, by M / (I_s Ω²) towards −x. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 0.5, 1, 1.5})
    void theBiasIsTheTorqueOverTheSpinsStiffnessTimesTheRampsSinc(double turns) {
        double ramp = turns * 2 * Math.PI / 7;
        Values row = Studies.row(
                STAGE
                        + "spin: {rate: 7 rad/s}\nduration: 3000\nburns: [{thrust: {schedule: [[0, 0], [%s, 1000], [3000, 1000]]}, position: [-0.002, 0, -1], direction: z}]",
                ramp);
        double bias = Math.toDegrees(2.0 / (401 * 49));
        double half = 7 * ramp / 2;

        assertThat(row.number("delta_v_error_deg"))
                .isCloseTo(bias * (turns == 0 ? 1 : Math.abs(Math.sin(half) / half)), within(1e-3 * bias));
        assertThat(Math.hypot(row.number("delta_v_error_x_deg"), row.number("delta_v_error_y_deg")))
                .isCloseTo(row.number("delta_v_error_deg"), within(1e-15));
        if (turns == 0) {
            assertThat(row.number("delta_v_error_x_deg")).isCloseTo(-bias, within(1e-3 * bias));
        }
    }

    /** With the centre fixed and I_t linear, ∫ q r² / I_t dt is (Δm r² / ΔI_t) ln(I_t(0) / I_t). */
    @Test
    void jetDampingShrinksTheTransverseRateAsItsClosedFormSays() {
        Values row = Studies.row(
                STAGE
                        + "spin: {wx: 0.01 rad/s, wz: 7 rad/s}\nduration: 90\nburns: [{from: 2, duration: 84, thrust: 76 kN, position: [0, 0, -0.8], direction: z, %s}]",
                BURNOUT);
        double exponent = 1 - (2500 - 484) * 0.64 / (858 - 222);

        assertThat(Math.hypot(row.finalRate().getX(), row.finalRate().getY()))
                .isCloseTo(0.01 * Math.pow(858.0 / 222, exponent), withinPercentage(1e-9));
        assertThat(row.number("wz_final_rad_s")).isCloseTo(7, within(1e-12));
        assertThat(row.number("burns_1_nutation_ignition_deg")).isCloseTo(row.number("nutation_deg"), within(1e-10));
        assertThat(row.number("burns_1_nutation_burnout_deg"))
                .isCloseTo(row.number("nutation_final_deg"), within(1e-10));
        assertThat(row.number("burns_1_inertia_ratio_burnout")).isCloseTo(102.0 / 222, within(1e-14));
    }

    @Test
    void alongAFixedLineTheDeltaVIsTheRocketEquationsWheneverEachLaneSwitches() {
        List<Values> rows = Studies.rows(Studies.parse(STAGE + """
                samples: 100
                spin: {rate: {choice: [0 rad/s, 7 rad/s]}}
                burns:
                  - {from: 150, thrust: {schedule: [[0, 0], [3, 9 kN], [10, 1 kN]]}, position: [0, 0, -1], direction: z, burnout: {mass: 400, inertia: {ixx: 200, iyy: 200, izz: 90}}}
                  - {from: {uniform: [0, 50]}, duration: {uniform: [1, 90]}, thrust: 76 kN, position: [0, 0, -1], direction: z, %s}
                duration: 170 s
                """, BURNOUT));

        assertThat(rows).allSatisfy(row -> {
            double first = 76_000 * row.number("burns_2_duration_s") / (2500 - 484) * Math.log(2500.0 / 484);
            double second = (3 * 4500 + 7 * 5000) / 84.0 * Math.log(484.0 / 400);
            assertThat(row.number("delta_v_m_s")).isCloseTo(first + second, withinPercentage(1e-8));
            assertThat(row.number("delta_v_error_deg")).isZero();
        });
    }

    /** The craft is too heavy to turn, so the delta-V lies along the thrust. */
    @ParameterizedTest
    @CsvSource({"z, 0, x", "-z, 0, x", "x, 0, y", "y, 0, z", "z, 90, y", "-z, 90, -y", "x, 90, z"})
    void theAzimuthCountsFromTheNextAxis(String direction, double azimuth, String towards) {
        Study study = Studies.parse(
                "body: {inertia: {ixx: 1, iyy: 1, izz: 1}, mass: 1}\nduration: 1\n"
                        + "burns: [{thrust: 1, duration: 1, position: [0, 0, 0], direction: %s, misalignment: 30 deg, azimuth: %s deg}]",
                direction, azimuth);
        Trace trace = new Trace(new Case(study, 0), Trace.Method.INTEGRATE, EulerSequence.ZYX, TraceFrame.REFERENCE);
        double[] end = Studies.trace(study, 1).get(1).row();
        Values row = Studies.rows(study).get(0);

        assertThat(end[trace.columns().indexOf("delta_v_" + towards.replace("-", "") + "_m_s")])
                .isCloseTo(towards.startsWith("-") ? -0.5 : 0.5, within(1e-14));
        assertThat(row.number(azimuth == 0 ? "delta_v_error_x_deg" : "delta_v_error_y_deg"))
                .isCloseTo(30, within(1e-12));
    }

    @Test
    void theBodysTolerancesScatterItsBurnoutByTheSameDraws() {
        assertThat(Studies.rows(Studies.parse("""
                samples: 20
                body: {inertia: {ixx: 858, iyy: 800, izz: 401}, mass: 2500, tolerances: {moments: {within: 2%%}}}
                burns: [{thrust: 1, duration: 1, position: [0, 0, 0], direction: z, burnout: {mass: 484, inertia: {ixx: 222, iyy: 200, izz: 102}}}]
                duration: %s
                """, 1)))
                .allSatisfy(row -> assertThat(row.number("burns_1_inertia_ratio_burnout"))
                        .isCloseTo(
                                102 * (1 + row.number("tolerances_izz")) / 222 / (1 + row.number("tolerances_ixx")),
                                within(1e-13)));
    }

    @Test
    void aCentreOfMassOffTheLineIsAThrustOffset() {
        String study =
                "body: {inertia: {ixx: 858, iyy: 858, izz: 401}, mass: 2500, centre_of_mass: [%s, 0, 0]}\nspin: {rate: 7 rad/s}\nduration: 20\n"
                        + "burns: [{thrust: 76 kN, duration: 20, position: [%s, 0, -1], direction: z, " + BURNOUT
                        + "}]";

        assertThat(Studies.row(study, "{choice: [1 mm]}", 0).cells())
                .containsAllEntriesOf(Studies.row(study, 0, "-1 mm").cells());
    }

    @Test
    void inspectTellsTheStoryInOrderAndWarnsOfAnotherAxisClassAndAShortDuration() {
        String study =
                "body: {inertia: {ixx: 300, iyy: 300, izz: 401}, mass: 2500}\nspin: {rate: 7 rad/s, tilt: 1 deg}\nduration: %s\n"
                        + "burns: [{name: kick, from: 60, thrust: 76 kN, duration: 20, position: [0, 0, -1], direction: z, "
                        + BURNOUT + "}]";
        List<String> notices = new ArrayList<>();
        StudyFile.parse(study.formatted(70), Path.of("s.yaml"), Map.of(), notices::add);
        Inspection figures = new Inspection(new Case(Studies.parse(study, 100), 0));

        assertThat(String.join("\n", Verdict.of(figures)))
                .containsSubsequence(
                        "Stable.",
                        "Coast for 60 s",
                        "Ignition of burn \"kick\", at 60 s",
                        "Burnout, 20 s later",
                        "Coast for 20 s",
                        "The delta-V is")
                .contains("Warning: burn \"kick\" changes the spin axis's class from major to minor");
        assertThat(figures.label("axis_class_burnout")).isEqualTo("minor");
        assertThat(notices)
                .singleElement()
                .asString()
                .startsWith(
                        "s.yaml:4: burns.kick: warning: burn \"kick\" runs until 80 s, past the study's duration of 70 s");
        assertThat(Studies.row(study, 70).get("burns_kick_nutation_burnout_deg"))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time (s),thrust (kN)\n0,0\n2.5,1.5\n4,1.5\n",
                "0,0\r\n2.5,1500\r\n4,1500",
                "\uFEFFMotor A\n\nt_ms\tthrust_kN\n0\t0\n2500\t1.5\n4000\t1.5\n",
                "Zeit;Schub\ns;kN\n0;0\n2,5;1,5\n4;1,5\n",
                "# a comment, with a comma\ntime,thrust\n0 s,0\n2.5 s,1.5 kN\n4 s,1.5 kN\n"
            })
    void aThrustCurveIsReadFromItsFileAndKeptInTheStudy(String content, @TempDir Path folder) throws IOException {
        Study study = withCurve(content, folder);
        Files.delete(folder.resolve("curve.csv"));

        assertThat(Studies.rows(new Study(Node.of(study.document().plain(), Place.of("")), null))
                        .get(0)
                        .number("delta_v_m_s"))
                .isCloseTo((1.25 + 1.5) * 1500 / 2500, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,f/0,1/2,1/1,1     | curve.csv:4: t: the schedule runs backwards
            t,f/0,1/2,-1        | curve.csv:3: f: -1 N is out of range
            t,f/0,1/2,          | curve.csv:3: f: the cell is empty
            t,f (kg)/0,1/2,1    | "kg" is the unit of a mass
            t,f,p/0,1,1/2,1,1   | found 3 columns
            thrust,time/1,0/1,2 | the time is in the second column
            t,f                 | a header and no rows
            """)
    void aBadThrustCurveIsRefused(String lines, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> withCurve(lines.replace('/', '\n'), folder))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    private static Study withCurve(String content, Path folder) throws IOException {
        Files.writeString(folder.resolve("curve.csv"), content);
        return StudyFile.read(Files.writeString(
                folder.resolve("study.yaml"),
                STAGE + "burns: [{thrust: {schedule: curve.csv}, position: [0, 0, 0], direction: z}]\nduration: 5"));
    }
}
