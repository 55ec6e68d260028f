package org.polhode.internal.stability;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.RandomCraft;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.Judge;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;

class GeneralJudgeTest {
    /** With a wheel on the spin axis, wobble and a sphere, in every combination, damped and not. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0, 0, 1", "0, 1, 0", "0, 1, 1", "0.3, 0, 0", "0.3, 0, 1", "0.3, 1, 0", "0.3, 1, 1"})
    void theClosedFormsAreTheGeneralPathsAnswers(double damping, double wheel, double wobble) {
        Study study = Studies.parse("""
                samples: 1500
                body:
                  smelt: {kx: {uniform: [-0.8, 0.8]}, ky: {uniform: [-0.8, 0.8]}}
                  tolerances: {misalignment: {within: %s deg}}
                spin: {rate: {uniform: [-2 rad/s, 2 rad/s]}, tilt: {uniform: [0 deg, 20 deg]}}
                damper: {inertia: 0.05, damping: {uniform: [0, %s]}}
                rotor: {momentum: {uniform: [-%s, %3$s]}}
                """, 5 * wobble, damping, wheel);
        Judge closed = study.dynamics().newClosedForm().orElseThrow();
        Judge general = new GeneralJudge(BackEnd.fastest(), study.dynamics(), List.of());
        Sampler sampler = new Sampler(study);
        Spacecraft craft = new Spacecraft();

        for (long id = 0; id < study.rows(); id++) {
            assertThat(sampler.build(id, craft)).isNull();
            Linearised expected = verdictOf(closed, craft);
            Linearised actual = verdictOf(general, craft);
            assertThat(actual.verdict()).as("row %d", id).isEqualTo(expected.verdict());
            assertThat(actual.growthRate()).as("row %d", id).isCloseTo(expected.growthRate(), within(1e-10));
            if (damping > 0) {
                assertThat(actual.frequency()).as("row %d", id).isCloseTo(expected.frequency(), within(1e-9));
            }
        }
    }

    private static Linearised verdictOf(Judge judge, Spacecraft craft) {
        SpinAxis axis = new SpinAxis();
        axis.find(craft);
        Linearised result = new Linearised();
        result.clear();
        judge.judge(craft, axis, result);
        return result;
    }

    /** Stable only if k (C − A) > μ² b² Ω², with the locked moments and the reduced mass. */
    @Test
    void aSweepFindsTheSpinRateAtWhichASliderGivesWay() {
        double reduced = 52.744 * 5274.4 / (52.744 + 5274.4);
        double edge = Math.sqrt(52.744 * (1402.4 + reduced - 1375.7)) / reduced;

        assertThat(labelsAcross(edge, """
                body: {inertia: {ixx: 1375.7, iyy: 1292.5, izz: 1402.4}, mass: 5274.4, moving_masses: excluded}
                sliders: [{mass: 52.744, position: [1, 0, 0], axis: z, stiffness: 52.744, damping: 105.49}]
                spin: {rate: {grid: {from: %s rad/s, to: %s rad/s, count: 10}}}
                """)).isEqualTo("sssssuuuuu");
    }

    /** Stable only if C − A + 2 m a (a + l) > 0, with the hub's moments. */
    @Test
    void aSweepFindsTheHubAtWhichWireBoomsGiveWay() {
        assertThat(labelsAcross(100 - 2 * 0.1 * (1 + 20), """
                body: {inertia: {ixx: 100, iyy: 100, izz: {grid: {from: %s, to: %s, count: 10}}}, mass: 1000, moving_masses: excluded}
                pendulums:
                  - {mass: 0.1, pivot: [1, 0, 0], length: 20, direction: x, damping: 1}
                  - {mass: 0.1, pivot: [-1, 0, 0], length: 20, direction: -x, damping: 1}
                  - {mass: 0.1, pivot: [0, 1, 0], length: 20, direction: y, damping: 1}
                  - {mass: 0.1, pivot: [0, -1, 0], length: 20, direction: -y, damping: 1}
                spin: {rate: 1 rad/s}
                """)).isEqualTo("uuuuusssss");
    }

    /** The first letters of the verdicts, in steps of two parts in ten million. */
    private static String labelsAcross(double edge, String study) {
        return Studies.rows(Studies.parse(study, edge * (1 - 9e-7), edge * (1 + 9e-7))).stream()
                .map(row -> ((String) row.get("stability")).substring(0, 1))
                .collect(joining());
    }

    /** The two times are whole periods apart, so that the ripple of the nutation angle cancels. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            150 | sliders: [{mass: 2, position: [0.8, 0, 0], axis: z, stiffness: 2, damping: 2}, {mass: 2, position: [-0.8, 0, 0], axis: z, stiffness: 2, damping: 2}]
            60  | sliders: [{mass: 0.5, position: [0.8, 0, 0], axis: z, stiffness: 2, damping: 2}]
            60  | pendulums: [{mass: 9, pivot: [0.5, 0, 0.5], length: 0.3, direction: x, damping: 2}, {mass: 9, pivot: [-0.5, 0, 0.5], length: 0.3, direction: -x, damping: 2}]
            150 | wheels: [{axis: x, inertia: 1, damping: 1}]
            60  | dissipation: {time_constant: 300}
            60  | dissipation: {time_constant: 300}, wheels: [{axis: z, momentum: 150}]
            60  | wheels: [{name: r, axis: z, inertia: 30, speed: 3 rad/s}], dampers: [{inertia: 1, damping: 1}, {inertia: 1, damping: 0.2, wheel: r}]
            """)
    void aSmallMotionGrowsOrDecaysAtTheGrowthRate(double axial, String parts) {
        String study =
                "{body: {inertia: {ixx: 100, iyy: 100, izz: %s}, mass: 300, moving_masses: excluded}, spin: {wx: 1e-7 rad/s, wz: 2 rad/s}, duration: %s, %s}";
        Values theory = Studies.row(study, axial, 1, parts);
        double period = 2 * Math.PI / theory.number("body_nutation_frequency_rad_s");
        double span = period * Math.ceil(100 / period);
        double earlier = Studies.row(study, axial, span, parts).number("nutation_final_deg");
        double later = Studies.row(study, axial, 2 * span, parts).number("nutation_final_deg");

        assertThat(theory.number("growth_rate_per_s"))
                .isCloseTo(Math.log(later / earlier) / span, withinPercentage(0.01));
        assertThat(theory.get("stability")).isEqualTo(later > earlier ? "unstable" : "stable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100, iyy: 110, izz: 150 | 1 | sliders: [{mass: 2, position: [0.8, 0, 0], axis: z, stiffness: 9}]                  | stable
            100, iyy: 110, izz: 60  | 1 | sliders: [{mass: 2, position: [0.8, 0, 0], axis: z, stiffness: 9}]                  | gyroscopic
            100, iyy: 150, izz: 120 | 1 | sliders: [{mass: 2, position: [0.8, 0, 0], axis: z, stiffness: 9}]                  | unstable
            100, iyy: 110, izz: 150 | 0 | sliders: [{mass: 2, position: [0.8, 0, 0], axis: z, stiffness: 9, damping: 1}]      | neutral
            100, iyy: 110, izz: 150 | 1 | sliders: [{mass: 2, position: [0, 0, 0], axis: z, stiffness: 0, damping: 1}]        | neutral
            100, iyy: 110, izz: 150 | 1 | pendulums: [{mass: 2, pivot: [0.8, 0, 0], length: 0.2, direction: z, damping: 1}]   | stable
            100, iyy: 110, izz: 150 | 1 | pendulums: [{mass: 2, pivot: [0.8, 0, 0], length: 0.2, direction: -x}]              | stable
            100, iyy: 110, izz: 150 | 1 | pendulums: [{mass: 2, pivot: [0, 0, 0.5], length: 0.2, direction: z, damping: 1}]   | stable
            100, iyy: 110, izz: 150 | 1 | wheels: [{axis: z, inertia: 2, speed: 9 rad/s, damping: 1}]                         | stable
            100, iyy: 110, izz: 60  | 1 | wheels: [{axis: z, inertia: 2, damping: 1}]                                         | gyroscopic
            100, iyy: 110, izz: 60  | 0 | wheels: [{axis: z, momentum: 5}]                                                    | stable
            100, iyy: 110, izz: 150 | 1 | wheels: [{axis: x, momentum: 900}]                                                  |
            100, iyy: 110, izz: 150 | 1 | wheels: [{name: w, axis: x, inertia: 1, speed: 1 rad/s}], dampers: [{inertia: 1, damping: 1, wheel: w}] |
            100, iyy: 100, izz: 100 | 1 | dissipation: {time_constant: 10}                                                    | neutral
            100, iyy: 150, izz: 150 | 1 | dissipation: {time_constant: 10}                                                    | neutral
            100, iyy: 110, izz: 150 | 1 | dissipation: {time_constant: 10}, orbit: {altitude: 500 km, target: nadir}          |
            """)
    void degenerateAndUndampedCraftGetTheirLabels(String moments, double rate, String parts, String label) {
        Values row = Studies.row(
                "{body: {inertia: {ixx: %s}, mass: 300, moving_masses: excluded}, spin: {rate: %s rad/s}, %s}",
                moments, rate, parts);

        assertThat(row.cells()).containsEntry("status", "ok").containsEntry("stability", label);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-4, 0.01, 1})
    void aLittleWobbleLeavesADualSpinnersVerdictAsItIs(double product) {
        String study = """
                body: {inertia: {ixx: 400, iyy: 400, izz: 200, ixz: %s, products: tensor}}
                spin: {rate: 1 rpm}
                wheels: [{name: r, axis: z, inertia: 100, speed: 60 rpm}]
                dampers: [{inertia: 5, damping: 5}, {inertia: 5, damping: 1, wheel: r}]
                """;
        Values row = Studies.row(study, product);

        assertThat(row.get("stability")).isEqualTo("stable");
        assertThat(row.number("growth_rate_per_s"))
                .isCloseTo(Studies.row(study, 0).number("growth_rate_per_s"), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "-x", "[1, 0.2, 0]", "-z", "z"})
    void aTankOnTheAxisIsJudgedWhereItSettles(String direction) {
        String study = """
                body: {inertia: {ixx: 400, iyy: 420, izz: 560}, mass: 1000 kg, moving_masses: excluded}
                spin: {rate: 20 rpm}
                pendulums: [{mass: 20, pivot: [0, 0, 0.5], length: 0.15, direction: %s, damping: 0.5}]
                """;
        Values row = Studies.row(study, direction);

        assertThat(row.get("stability")).isEqualTo("stable");
        assertThat(row.number("growth_rate_per_s"))
                .isCloseTo(Studies.row(study, "y").number("growth_rate_per_s"), withinPercentage(0.1));
    }

    @Test
    void aWheelOnTheSpinAxisIsARotorEvenAtTheExtremesOfScale() {
        for (double scale : new double[] {1e-100, 1, 1e100}) {
            for (double rate : new double[] {1e-20, 1, 1e20}) {
                String study =
                        "{body: {ratios: {ixx: 1.5, iyy: 1.4, izz: %s}}, spin: {rate: %s rad/s}, damper: {inertia: %s, damping: %s}, %s}";
                double h = scale * rate;
                Values wheel =
                        Studies.row(study, scale, rate, scale / 10, h / 10, "wheels: [{axis: z, momentum: " + h + "}]");
                Values rotor = Studies.row(study, scale, rate, scale / 10, h / 10, "rotor: {momentum: " + h + "}");

                assertThat(wheel.number("growth_rate_per_s"))
                        .isCloseTo(rotor.number("growth_rate_per_s"), withinPercentage(1e-8));
            }
        }
    }

    @Property(tries = 40, seed = "36")
    void aRandomCraftThatIsStableAndStartsNearItsSteadySpinLosesItsNutation(@ForAll long seed) {
        String yaml = new RandomCraft(seed, 1).withMovingMasses().yaml(1).replaceFirst("izz: [^,]*", "izz: 185");
        Values theory = Studies.row(yaml);
        assertThat(theory.get("stability")).as(yaml).isEqualTo("stable");
        double timeConstant = theory.number("nutation_time_constant_s");

        // The energy that is left to lose goes as the square of the slowest mode.
        if (timeConstant < 600) {
            double[] energies = Studies.trace(
                            Studies.parse(yaml.replace("duration: 1.0", "duration: " + 8 * timeConstant)),
                            2 * timeConstant)
                    .stream()
                    .mapToDouble(point -> point.state().energy())
                    .toArray();
            assertThat((energies[3] - energies[4]) / (energies[2] - energies[3]))
                    .as(yaml)
                    .isBetween(0.0, 0.1);
        }
    }
}
