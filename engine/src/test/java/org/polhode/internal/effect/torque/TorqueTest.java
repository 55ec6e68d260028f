package org.polhode.internal.effect.torque;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Study;

class TorqueTest {
    /** A sphere of unit moment, whose rate is the integral of the torque. */
    private static final String SPHERE = "body: {inertia: {ixx: 1, iyy: 1, izz: 1}}\n";

    /** A formula's text, and its value at a time as Java has it. */
    private record Drawn(String text, DoubleUnaryOperator value) {}

    @Property(tries = 150, seed = "23")
    void aRandomFormulaOfTimeIntegratesAsQuadratureDoes(@ForAll long seed) {
        Drawn formula = draw(new SplittableRandom(seed), 4);
        Study study = Studies.parse(SPHERE + "torques: [{x: '1 * (%s)'}]\nduration: 2 s", formula.text);
        double expected = new IterativeLegendreGaussIntegrator(12, 1e-13, 1e-13)
                .integrate(1_000_000, formula.value::applyAsDouble, 0, 2);

        List<Values> rows = Studies.rows(study);
        assertThat(rows.get(0).number("wx_final_rad_s"))
                .as(formula.text)
                .isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
        assertThat(Studies.rows(study, BackEnd.singleLane(), 1)).isEqualTo(rows);
    }

    private static Drawn draw(SplittableRandom random, int depth) {
        double number = random.nextInt(1, 20) / 10.0;
        if (depth == 0) {
            return random.nextBoolean()
                    ? new Drawn("(" + number + " * t)", t -> number * t)
                    : new Drawn("" + number, t -> number);
        }
        Drawn a = draw(random, random.nextInt(depth));
        Drawn b = draw(random, depth - 1);
        DoubleUnaryOperator f = a.value;
        DoubleUnaryOperator g = b.value;
        String positive = "(1 + 1 * " + b.text + "^2)";
        DoubleUnaryOperator lifted = g.andThen(x -> 1 + x * x);
        return switch (random.nextInt(8)) {
            case 0 -> new Drawn("(" + a.text + " - " + b.text + ")", t -> f.applyAsDouble(t) - g.applyAsDouble(t));
            case 1 -> new Drawn("(" + a.text + " * " + b.text + ")", t -> f.applyAsDouble(t) * g.applyAsDouble(t));
            case 2 ->
                new Drawn("(" + a.text + " / " + positive + ")", t -> f.applyAsDouble(t) / lifted.applyAsDouble(t));
            case 3 -> new Drawn("sin(" + b.text + ")", g.andThen(Math::sin));
            case 4 -> new Drawn("(-cos(" + b.text + "))", g.andThen(x -> -Math.cos(x)));
            case 5 -> new Drawn("exp(-" + positive + ")", lifted.andThen(x -> Math.exp(-x)));
            case 6 -> new Drawn("sqrt" + positive, lifted.andThen(Math::sqrt));
            default -> new Drawn("(" + positive + "^-" + number + ")", lifted.andThen(x -> Math.pow(x, -number)));
        };
    }

    /** None of these shows in the series at the start of a long step. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x: 21 * t^20                            | 1     | 1
            x: 1 * exp(-100 * (t - 500)^2)          | 1000  | 0.17724538509055160
            x: 1 * sqrt((t - 1)^2)                  | 3     | 2.5
            x: 1 * sqrt(cos(1 * t)^2)               | 9.42477796076938 | 6
            x: 1 / t, from: 1, until: 2             | 3     | 0.6931471805599453
            x: 3 * sqrt(t - 1), from: 2, until: 5   | 9     | 14
            x: 1 * exp(1 * t), until: 1             | 5000  | 1.718281828459045
            """)
    void aFormulaThatHidesFromItsSeriesIsStillIntegrated(String torque, double duration, double impulse) {
        assertThat(Studies.row(SPHERE + "torques: [{%s}]\nduration: %s", torque, duration)
                        .number("wx_final_rad_s"))
                .isCloseTo(impulse, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 / (t - at)", "1 * sqrt(at - t)", "1 / (at - t)^2", "1 * (at - t)^-0.5"})
    void aFormulaThatTurnsSingularFailsJustThoseSamples(String formula) {
        List<Values> rows = Studies.rows(Studies.parse(
                SPHERE
                        + "samples: 80\nparameters: {at: {uniform: [0.5 s, 1.5 s]}}\ntorques: [{x: '1e-9 * %s'}]\nduration: 1 s",
                formula));

        assertThat(rows)
                .anyMatch(row -> row.get("status").equals("ok"))
                .anyMatch(row -> row.get("status").equals("failed"));
        assertThat(rows)
                .allSatisfy(row -> assertThat(row.get("status_reason"))
                        .isEqualTo(row.number("parameters_at_s") < 1 ? "non_finite" : null));
    }

    @Test
    void aParameterEntersInSiAndIsAColumnInItsOwnUnit() {
        Values row = Studies.row(SPHERE + """
                parameters:
                  Push: {choice: [500 mNm]}
                  phase: {choice: [30 deg]}
                  decay: {choice: [60 1/min]}
                  spring: 1 N*m/deg
                torques: [{x: Push * sin(phase) * exp(-decay * t), y: spring * phase / 30}]
                duration: 1 s
                """);

        assertThat(row.cells())
                .containsEntry("parameters_push_n_m", 0.5)
                .containsEntry("parameters_phase_deg", 30.0)
                .containsEntry("parameters_decay_per_s", 1.0);
        assertThat(row.finalRate().distance(new Vector3D(0.25 * (1 - Math.exp(-1)), 1, 0)))
                .isLessThan(1e-13);
    }

    @Test
    void aParameterCanComeFromATable(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("gains.csv"), "parameters_gain (mNms)\n100\n200\n");
        Path file = Files.writeString(
                folder.resolve("study.yaml"),
                SPHERE
                        + "spin: {wx: 1 rad/s}\nparameters: {gain: 1 N*m*s}\ntorque: {x: -gain * wx}\nduration: 5 s\ncases: gains.csv");
        Study study = StudyFile.read(file);

        assertThat(Studies.column(Studies.rows(study), "wx_final_rad_s"))
                .containsExactly(new double[] {Math.exp(-0.5), Math.exp(-1)}, within(1e-13));
        assertThat(Studies.column(Studies.rows(study), "parameters_gain_n_m_s")).containsExactly(0.1, 0.2);
    }

    /** Against the orbit frame, 3 n² c × I c can be written out, and then cancels the orbit's own torque. */
    @Test
    void inAnOrbitTheMatrixIsAgainstTheOrbitFrame() {
        String study =
                "body: {inertia: {ixx: 3, iyy: 4, izz: 5}}\nspin: {wx: 0.002 rad/s, wz: 0.001 rad/s}\nduration: 3000 s\n";
        Values cancelled = Studies.row(study + """
                orbit: {period: 6283.185307179586 s, target: nadir}
                torques: [{x: -3e-6 * c32 * c33, y: 6e-6 * c33 * c31, z: -3e-6 * c31 * c32}]
                """);

        assertThat(cancelled.finalRate().distance(Studies.row(study).finalRate()))
                .isLessThan(1e-14);
        assertThat(cancelled.number("momentum_pointing_deg")).isLessThan(1e-9);
    }

    @Test
    void aTorqueAgainstTheMomentumShrinksItWithoutTurningIt() {
        Values row = Studies.row("""
                body: {inertia: {ixx: 3, iyy: 4, izz: 5, ixy: 0.3, products: tensor}}
                spin: {rate: 1 rad/s, tilt: 20 deg}
                damper: {inertia: 0.5, damping: 0.1}
                torques: [{x: -0.1 * hx, y: -0.1 * hy, z: -0.1 * hz}]
                duration: 20 s
                """);

        assertThat(row.number("momentum_pointing_deg")).isLessThan(1e-9);
        assertThat(row.number("pointing_final_deg")).isGreaterThan(1);
    }

    @Test
    void everyWindowOfATrainIsHitExactlyInEveryLane() {
        List<Values> rows = Studies.rows(Studies.parse(SPHERE + """
                samples: 100
                torques:
                  - {x: 1, from: {uniform: [0, 0.05]}, until: 0.1, every: {uniform: [0.1, 0.7]}, count: {choice: [1, 7, 40]}}
                  - {y: 1, until: 0.1, every: 0.1, count: 30}
                duration: 30 s
                """));

        assertThat(rows)
                .allSatisfy(row -> assertThat(row.finalRate()
                                .distance(new Vector3D(
                                        (0.1 - row.number("torques_1_from_s")) * row.number("torques_1_count"), 3, 0)))
                        .isLessThan(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            torques: [{x: 1, until: 2, every: 1, count: 3}]             | torques.1.every: the windows overlap: each lasts 2 s
            torques: [{x: 1, until: 2, every: 3}]                       | torques.1: count is missing
            torques: [{x: 1, until: 2, count: 3}]                       | torques.1: every is missing
            torques: [{x: 1, every: 3, count: 3}]                       | torques.1: until is missing
            torques: [{x: 1, until: 1, every: 3, count: 2.5}]           | torques.1.count: 2.5 is out of range
            torques: [{until: 1, every: 3, count: {uniform: [1, 4]}}]   | torques.1.count: a draw can be a fraction
            torques: [{name: a, x: 1}, {name: A, y: 1}]                 | torques: two parts go by the name "a"
            torques: [{x: 5 kg}]                                        | torques.1.x: "kg" is the unit of a mass
            torques: [{name: law, x: -gain * wx}]                       | torques.law.x: at character 2 of the formula, "gain" is not known
            torques: [{x: 2 N*m * sin(wx * t)}]                         | torques.1.x: at character 3 of the formula, found "N"
            parameters: {wx: 1}                                         | parameters.wx: "wx" already has a meaning
            parameters: {a b: 1}                                        | parameters.a b: "a b" is no name
            parameters: {a: 1, A: 2}                                    | parameters.A: two parameters differ only in their case
            parameters: {a: 1 furlong}                                  | parameters.a: the unit "furlong" is not known
            parameters: {a: {uniform: [1 s, 2 kg]}}                     | parameters.a.uniform: "kg" is the unit of a mass
            """)
    void aBadTorqueIsRefused(String section, String message) {
        assertThatThrownBy(() -> Studies.parse(SPHERE + section)).hasMessageStartingWith("spinner.yaml:2: " + message);
    }

    @Test
    void windowsThatAreDrawnToOverlapAreAnUnphysicalRow() {
        assertThat(Studies.rows(Studies.parse(
                        SPHERE + "samples: 30\ntorque: {x: 1, until: 2, every: {uniform: [1, 2.5]}, count: 3}")))
                .anyMatch(row -> row.get("status").equals("ok"))
                .allMatch(row -> Objects.equals(
                        row.get("status_reason"), row.number("torque_every_s") < 2 ? "windows_overlap" : null));
    }

    @Test
    void aChangedFormulaMakesAnotherStudyAndOtherSpacingDoesNot() {
        String study = SPHERE + "parameters: {T: 1}\ntorques: [{x: 1}, {x: %s}]";

        assertThat(Studies.parse(study, "2 * T").differencesFrom(Studies.parse(study, "2*T")))
                .isEmpty();
        assertThat(Studies.parse(study, "2 * T").differencesFrom(Studies.parse(study, "2 * t")))
                .containsExactly("torques[2].x was 2 * t and is now 2 * T");
    }
}
