package org.polhode.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.attitude.Attitude;
import org.polhode.body.Inertia;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.theory.TorqueFreeMotion;

class PeriodReductionTest {
    private static final String TRIAXIAL =
            "{body: {inertia: {ixx: 3, iyy: 4, izz: %s}}, spin: {axis: y, wx: %s rad/s, wy: 1 rad/s, wz: %s rad/s}, duration: %s}";

    @Test
    void reducedAndSteppedRowsAgreeOnRandomBodies() {
        Study study = Studies.parse("""
                samples: 3000
                body:
                  smelt: {kx: {uniform: [-1, 1]}, ky: {uniform: [-1, 1]}}
                  tolerances: {misalignment: {within: 20 deg}}
                spin: {rate: 1 rad/s, tilt: isotropic}
                duration: {log_uniform: [1 spins, 30 spins]}
                departure: 60 deg
                settled: {uniform: [10 deg, 80 deg]}
                """);
        // Stepping through needs a tighter tolerance to be the reference near the separatrix.
        Settings stepped = Settings.standard(Settings.DEFAULT_STEP_LIMIT)
                .withTolerance(1e-16)
                .stepByStep();
        for (Values reduced : Studies.rows(study)) {
            Values whole = new Values(Sweeper.row(study, (Long) reduced.get("id"), stepped));
            assertThat(reduced.get("outcome")).isEqualTo(whole.get("outcome"));
            assertThat(reduced.finalRate().distance(whole.finalRate())).isLessThan(1e-7);
            assertThat(reduced.number("nutation_max_deg")).isCloseTo(whole.number("nutation_max_deg"), within(1e-5));
            for (String time : List.of("departure_time_s", "tumble_time_s", "settling_time_s")) {
                assertThat(reduced.number(time)).isCloseTo(whole.number(time), withinPercentage(1e-4));
            }
        }
    }

    @Test
    void aMonthAtSixtyRpmFitsInAHundredStepsAndEndsWhereTheExactMotionDoes() {
        Values row = Studies.row(
                "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, spin: {rate: 60 rpm, tilt: 20 deg}, duration: 30 d, step_limit: 100}");
        Vector3D exact =
                new TorqueFreeMotion(Inertia.diagonal(3, 4, 5), row.rate(), Attitude.ALIGNED).rateAt(30 * 86_400);
        assertThat(row.finalRate().distance(exact) / exact.getNorm()).isLessThan(1e-8);
    }

    /** The end states are from mpmath at 60 digits, as in the reference cases. */
    @ParameterizedTest
    @CsvSource({"1e-5, -0.000274584417057, 0.000212927126629", "1e-9, -0.0112526556321, 0.00871626957272"})
    void severalFlipsNextToTheSeparatrixEndInTheRightPlace(double offset, double wx, double wz) {
        Vector3D end = Studies.row(TRIAXIAL, 5, 0, offset, 400).finalRate();
        assertThat(end.getX()).isCloseTo(wx, withinPercentage(1e-7));
        assertThat(end.getZ()).isCloseTo(wz, withinPercentage(1e-7));
    }

    /** There the reduced row's final rate is the closed form's, so only these can show a fault of the stepper. */
    @ParameterizedTest
    @CsvSource({"1e-3", "1e-5", "1e-9"})
    void nextToTheSeparatrixTheStepperItselfFollowsTheFlip(double offset) {
        Study study = Studies.parse(TRIAXIAL, 5, 0, offset, 4 - Math.log(offset) * Math.sqrt(15));
        Values stepped = new Values(Sweeper.row(
                study, 0, Settings.standard(Settings.DEFAULT_STEP_LIMIT).stepByStep()));
        TorqueFreeMotion exact = new TorqueFreeMotion(Inertia.diagonal(3, 4, 5), stepped.rate(), Attitude.ALIGNED);

        assertThat(stepped.get("outcome")).isEqualTo("tumbled");
        assertThat(stepped.finalRate().distance(exact.rateAt(4 - Math.log(offset) * Math.sqrt(15))))
                .isLessThan(1e-9);
        Vector3D atDeparture = Inertia.diagonal(3, 4, 5)
                .momentum(exact.rateAt(Studies.rows(study).get(0).number("departure_time_s")));
        assertThat(Math.toDegrees(Vector3D.angle(atDeparture, Vector3D.PLUS_J))).isCloseTo(30, within(1e-7));
    }

    @Test
    void aBodyOnTheSeparatrixArrivesAtTheIntermediateAxisAndStays() {
        Values row = Studies.row(TRIAXIAL, 6, 0.2, 0.1, "1 yr");
        assertThat(row.cells()).containsEntry("precession", "none").containsEntry("outcome", "held");
        assertThat(row.finalRate().distance(new Vector3D(0, row.number("momentum_n_m_s") / 4, 0)))
                .isLessThan(1e-14);
    }

    /** It first passes the intermediate axis at a distance of 1e-7, and how near it comes decides when it flips. */
    @Test
    void aFlipAfterANearMissComesWhenTheExactMotionSaysSo() {
        Values row = Studies.row(TRIAXIAL, 6, 0.002, 0.001000000005, 500);
        TorqueFreeMotion exact = new TorqueFreeMotion(Inertia.diagonal(3, 4, 6), row.rate(), Attitude.ALIGNED);
        assertThat(exact.rateAt(row.number("tumble_time_s")).getY()).isCloseTo(0, within(1e-8));
    }
}
