package org.polhode.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;
import org.polhode.internal.input.Place;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;

class InspectionTest {
    private static final double DAY = 86_400;

    @Test
    void toutatisHasItsPublishedPeriods() {
        Inspection toutatis = nominal(Studies.example("toutatis", 1));
        assertThat(2 * Math.PI / toutatis.number("relative_spin_rate_rad_s") / DAY)
                .isCloseTo(5.38, within(0.03));
        assertThat(2 * Math.PI / toutatis.number("precession_rate_rad_s") / DAY).isCloseTo(7.40, within(0.03));
    }

    @Test
    void aRigidEarthNutatesInAbout305Days() {
        assertThat(nominal(Studies.example("rigid-earth", 1)).number("polhode_period_s") / 86_164.1)
                .isCloseTo(305, within(1.0));
    }

    @Test
    void aDiscsConesAndHoldingTorqueAreTheTextbooks() {
        Inspection disc = nominal(Studies.parse(
                "{body: {inertia: {ixx: 100, iyy: 100, izz: 150}}, spin: {wx: 0.1 rad/s, wz: -1 rad/s}}"));
        assertThat(disc.number("body_cone_deg")).isCloseTo(5.710593137, within(1e-9));
        assertThat(disc.number("space_cone_deg")).isCloseTo(5.710593137 - 3.814074834, within(1e-9));
        assertThat(disc.number("relative_spin_rate_rad_s")).isCloseTo(-0.5, within(1e-15));
        Inspection unbalanced = nominal(
                Studies.parse(
                        "{body: {inertia: {ixx: 5, iyy: 6, izz: 7, ixz: 0.5, iyz: 0.25, products: tensor}}, spin: {rate: 2 rad/s}}"));
        assertThat(unbalanced.values())
                .containsEntry("holding_torque_n_m", List.of(-1.0, 2.0, 0.0))
                .containsEntry("body_cone_deg", null);
    }

    @Test
    void aCornerOfASpinningCubeHasItsInertiaAndIsPulledInwards() {
        Inspection cube = nominal(Studies.parse("""
                body: {parts: [{shape: box, mass: 12, size: [1, 1, 1], position: [500 mm, 0.5, 0.5]}]}
                spin: {rate: 2 rad/s}
                """));
        cube.addPoint(Vector3D.ZERO, Place.of("--about"));
        assertThat(InspectionText.of(cube))
                .anyMatch(line -> line.matches(" +direction cosines +0.5773503, 0.5773503, 0.5773503"));
        assertThat(cube.values())
                .containsEntry(
                        "about_inertia_kg_m2",
                        List.of(List.of(8.0, -3.0, -3.0), List.of(-3.0, 8.0, -3.0), List.of(-3.0, -3.0, 8.0)))
                .containsEntry("about_acceleration_m_s2", List.of(2.0, 2.0, 0.0));
    }

    @Test
    void aPointsAccelerationIncludesEulersAngularAcceleration() {
        Inspection body = nominal(Studies.parse(
                "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}, mass: 1}, spin: {wy: 3 rad/s, wz: 2 rad/s}}"));
        body.addPoint(Vector3D.PLUS_J, Place.of("--about"));
        // ω' = (−2, 0, 0), so ω' × r = (0, 0, −2); and ω × (ω × r) = (0, −4, 6).
        assertThat(body.values()).containsEntry("about_acceleration_m_s2", List.of(0.0, -4.0, 4.0));
    }

    @Test
    void theNominalCaseTakesTheCentreOfEachDistribution() {
        Inspection figures = nominal(Studies.parse("""
                body: {inertia: {ixx: {uniform: [2, 4]}, iyy: {log_uniform: [2, 8]}, izz: {triangular: [4, 5, 9]}}}
                spin: {rate: {choice: [3 rad/s, 1 rad/s]}, tilt: isotropic}
                """));
        assertThat(figures.values())
                .containsAllEntriesOf(
                        Map.of("ixx_kg_m2", 3.0, "iyy_kg_m2", 4.0, "izz_kg_m2", 5.0, "wz_rad_s", 3.0, "tilt_deg", 0.0))
                .containsEntry("id", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            astrobee           | Unstable. The spin axis, x, is the intermediate axis | tumbles
            ajisai             | Stable. The spin axis, z, is the major axis          | retrograde
            topex-poseidon     | Stable only while nothing dissipates                 | direct
            flat-spin-polarity | Unstable. The spin axis, z, is the minor axis        | with this damper
            wheel-sizing       | Stable. The spin axis, x, is the intermediate axis   | with this rotor
            """)
    void theVerdictSaysWhatHappensAndWhy(String example, String start, String detail) {
        assertThat(String.join(" ", Verdict.of(nominal(Studies.example(example, 1)))))
                .startsWith(start)
                .contains(detail);
    }

    private static Inspection nominal(Study study) {
        return new Inspection(new Case(study, Sampler.NOMINAL));
    }

    @Test
    void anUnstableMajorAxisSpinnerIsExplainedByThePartThatMakesItSo() {
        Inspection figures = new Inspection(new Case(Studies.parse("""
                body: {inertia: {ixx: 1375.7, iyy: 1292.5, izz: 1402.4}, mass: 5274.4, moving_masses: excluded}
                sliders: [{name: tube, mass: 52.744, position: [1, 0, 0], axis: z, stiffness: 52.744, damping: 105.49}]
                wheels: [{name: ring, axis: y, inertia: 1, damping: 5}]
                spin: {rate: 1.3 rad/s}
                """), 0));

        assertThat(Verdict.of(figures).get(0))
                .startsWith("Unstable, although it obeys the major-axis rule.")
                .contains("Slider \"tube\" makes it so");
        assertThat(figures.list("modes")).hasSize(5);
        Map<?, ?> growing = (Map<?, ?>) figures.list("modes").get(0);
        Map<?, ?> briefest = (Map<?, ?>) figures.list("modes").get(4);
        assertThat(growing.get("growth_rate_per_s")).isEqualTo(figures.number("growth_rate_per_s"));
        assertThat(briefest.get("part")).isEqualTo("wheels.ring");
        assertThat((Double) briefest.get("time_constant_s")).isCloseTo(1 / 5.0, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dissipation: {time_constant: 40}, rotor: {momentum: 90}                                               | differs from the stated one, 40 s
            wheels: [{axis: x, momentum: 900}]                                                                    | no steady spin lies within 45°
            wheels: [{name: w, axis: x, inertia: 1, speed: 1 rad/s}], dampers: [{inertia: 1, damping: 1, wheel: w}] | can never be at rest in its fluid
            """)
    void aVerdictThatIsMissingOrSurprisingSaysWhy(String parts, String reason) {
        Study study =
                Studies.parse("{body: {inertia: {ixx: 100, iyy: 110, izz: 150}}, spin: {rate: 1 rad/s}, %s}", parts);

        assertThat(Verdict.of(new Inspection(new Case(study, 0))).get(0)).contains(reason);
    }
}
