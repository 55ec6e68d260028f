package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.body.Inertia;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Trace;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.State;

class EffectPropertiesTest {
    private static final String TRIAXIAL =
            "body: {inertia: {ixx: {uniform: [20, 24]}, iyy: {uniform: [27, 30]}, izz: {uniform: [34, 40]}, ixz: 1, products: tensor}}\n";

    @Property(tries = 25, seed = "9")
    void aDamperOnlyEverTakesEnergyAndLeavesMajorAxisSpin(@ForAll long seed) {
        Study study = Studies.parse(
                TRIAXIAL
                        + "seed: %d\nspin: {rate: 1 rad/s, tilt: isotropic}\ndamper: {inertia: 5, damping: 4}\nduration: 4000 s",
                seed);
        List<State> states = states(study, 5);
        for (int i = 1; i < states.size(); i++) {
            assertThat(states.get(i).energy())
                    .isLessThanOrEqualTo(states.get(i - 1).energy() * (1 + 1e-13));
        }
        Values row = Studies.rows(study).get(0);
        assertThat(row.number("momentum_error")).isLessThan(1e-9);
        assertThat(row.finalRate().getNorm())
                .isCloseTo(row.number("momentum_n_m_s") / row.number("i_max_kg_m2"), withinPercentage(1e-7));
        assertThat(row.get("precession_final")).isIn("retrograde", "none");
    }

    @Property(tries = 25, seed = "10")
    void theJacobiIntegralHoldsInACircularOrbit(@ForAll long seed) {
        Study study = Studies.parse(
                TRIAXIAL
                        + "seed: %d\nspin: {rate: 0.1 deg/s, tilt: isotropic}\norbit: {period: 6000 s, target: nadir}\nduration: 10 orbits",
                seed);
        Inertia inertia = new Case(study, 0).inertia();
        double n = 2 * Math.PI / 6000;
        double[] integrals = states(study, 600).stream()
                .mapToDouble(state -> {
                    Vector3D normal = state.inOrbit().toBody(Vector3D.MINUS_J);
                    Vector3D nadir = state.inOrbit().toBody(Vector3D.PLUS_K);
                    return inertia.energy(state.rate().subtract(n, normal))
                            + n * n * (3 * inertia.energy(nadir) - inertia.energy(normal));
                })
                .toArray();
        assertThat(Arrays.stream(integrals))
                .allSatisfy(integral -> assertThat(integral).isCloseTo(integrals[0], withinPercentage(1e-8)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ixx: 20, iyy: 30, izz: 25 | 1e-12 | 60   | ''
            ixx: 30, iyy: 30, izz: 20 | 1e-9  | 900  | damper: {inertia: 3, damping: 2}
            ixx: 20, iyy: 20, izz: 30 | 1e-4  | 400  | damper: {inertia: 3, damping: 2}
            ixx: 20, iyy: 30, izz: 25 | 1e-12 | 60   | rotor: {momentum: 2}
            ixx: 30, iyy: 30, izz: 20 | 1e-4  | 400  | 'damper: {inertia: 3, damping: 2}, rotor: {momentum: 25}'
            """)
    void smallAnglesGrowAndDecayAtTheTheoreticalRate(String moments, double offset, double duration, String effects) {
        Study study = Studies.parse(
                "{body: {inertia: {%s}}, spin: {wx: %s rad/s, wz: 1 rad/s}, duration: %s, %s}",
                moments, offset, duration, effects);
        List<State> states = states(study, duration / 3);
        ToDoubleFunction<State> across =
                state -> Math.hypot(state.rate().getX(), state.rate().getY());
        double measured =
                Math.log(across.applyAsDouble(states.get(3)) / across.applyAsDouble(states.get(2))) / (duration / 3);
        assertThat(Studies.rows(study).get(0).number("growth_rate_per_s"))
                .isNotZero()
                .isCloseTo(measured, withinPercentage(0.01));
    }

    @Test
    void aBriefPulseIsHitExactlyEvenFromRest() {
        Values row = Studies.row(
                "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, torque: {x: 3, from: 1000 s, until: 1000.0009765625 s}, duration: 2000 s}");
        double rate = 0.0009765625;
        assertThat(row.number("wx_final_rad_s")).isCloseTo(rate, withinPercentage(1e-12));
        assertThat(row.number("pointing_max_deg")).isCloseTo(Math.toDegrees(rate * (1000 - rate / 2)), within(1e-9));
        assertThat(row.cells())
                .containsEntry("energy_change", null)
                .containsEntry("momentum_error", null)
                .containsEntry("nutation_max_deg", null);
    }

    @Test
    void aRotorThatCancelsTheBodysMomentumLeavesNothingToWatch() {
        Values row = Studies.row(
                "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, spin: {rate: 0.1 rad/s}, rotor: {momentum: -0.5}, duration: 100 s}");
        assertThat(row.cells())
                .containsEntry("outcome", "held")
                .containsEntry("nutation_max_deg", null)
                .containsEntry("precession", null);
    }

    @ParameterizedTest
    @CsvSource({"x, nadir", "y, nadir", "z, nadir", "x, normal", "y, normal", "z, normal"})
    void theDefaultAttitudePutsTheSpinAxisOnTheTarget(String axis, String target) {
        Study study = Studies.parse(
                "{body: {ratios: {ixx: 0.7, iyy: 0.8}}, spin: {axis: %s, frame: orbit}, orbit: {altitude: 500 km, target: %s}, duration: 1 orbits}",
                axis, target);
        Vector3D pointing = states(study, 1e4).get(0).inOrbit().toReference(new Case(study, 0).spinAxis());
        assertThat(pointing.distance(target.equals("nadir") ? Vector3D.PLUS_K : Vector3D.MINUS_J))
                .isLessThan(1e-15);
        Values row = Studies.rows(study).get(0);
        assertThat(row.number("pointing_max_deg")).isZero();
        assertThat(2 * Math.PI / row.rate().getNorm())
                .as("the period at 500 km")
                .isCloseTo(5677, within(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            damper: {inertia: 3, damping: 1}                       | damper.inertia: a damper of 3 kg m² does not fit
            damper: {inertia: 1, damping: -1}                      | damper.damping: -1 N m s is out of range
            orbit: {period: 2 h, eccentricity: 1, target: nadir}   | orbit.eccentricity: 1 is out of range
            orbit: {period: 2 h, eccentricity: -0.1, target: nadir} | orbit.eccentricity: -0.1 is out of range
            orbit: {altitude: -5 km, target: nadir}                | orbit.altitude: -5000 m is an orbit below the Earth's surface
            orbit: {period: 90 s, target: nadir}                   | orbit.period: 90 s is an orbit below the Earth's surface
            orbit: {altitude: 500 km, eccentricity: 0.2, target: nadir} | orbit.altitude: with an eccentricity of 0.2, the perigee is 875.6 km below
            orbit: {period: 2 h}                                   | orbit: target is missing
            torque: {x: 1, from: 5 s, until: 2 s}                  | torque.until: the torque ends at 2 s
            spin: {frame: orbit}                                   | spin.frame: the rates are against the orbit frame
            """)
    void anImpossibleEffectIsRefused(String section, String message) {
        assertThatThrownBy(() -> Studies.parse("body: {inertia: {ixx: 3, iyy: 4, izz: 5}}\n" + section))
                .hasMessageStartingWith("spinner.yaml:2: " + message);
    }

    @Test
    void aDrawnDamperThatIsTooLargeIsAnUnphysicalRow() {
        List<Values> rows = Studies.rows(
                Studies.parse(
                        "{samples: 30, body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, damper: {inertia: {uniform: [1, 6]}, damping: 1}}"));
        assertThat(rows)
                .anyMatch(row -> row.get("status").equals("unphysical"))
                .allMatch(row -> Objects.equals(
                        row.get("status_reason"), row.number("damper_inertia_kg_m2") < 3 ? null : "damper_too_large"));
    }

    @Test
    void aHopelesslyStiffDamperFailsWithoutStallingItsNeighbours() {
        List<Values> rows = Studies.rows(Studies.parse("""
                samples: 64
                body: {inertia: {ixx: 3, iyy: 4, izz: 5}}
                spin: {rate: 1 rad/s, tilt: 5 deg}
                damper: {inertia: 1, damping: {choice: [1, 1e12, 1e300]}}
                rotor: {momentum: 0.1}
                duration: 100 s
                """));
        assertThat(rows)
                .allMatch(row -> row.get("status").equals(row.number("damper_damping_n_m_s") == 1 ? "ok" : "failed"));
    }

    @Test
    void aLoneDamperTooStiffToSlipGivesTheRigidMotionOrFails() {
        String rigid =
                "body: {inertia: {ixx: 3, iyy: 4, izz: 5}}\nspin: {rate: 1 rad/s, tilt: 5 deg}\nduration: 100 s\n";
        for (int power = 12; power <= 300; power += 4) {
            Values row = Studies.row(rigid + "step_limit: 20000\ndamper: {inertia: 1, damping: 1e" + power + "}");
            if (power <= 16 || row.get("status").equals("ok")) {
                assertThat(row.finalRate().distance(Studies.row(rigid).finalRate()))
                        .as("1e%d", power)
                        .isLessThan(1e-10);
            }
        }
    }

    private static List<State> states(Study study, double step) {
        return Studies.trace(study, step).stream().map(Trace.Point::state).toList();
    }
}
