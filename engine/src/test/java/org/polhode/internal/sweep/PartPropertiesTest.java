package org.polhode.internal.sweep;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.RandomCraft;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.body.Inertia;
import org.polhode.body.MassProperties;
import org.polhode.internal.explain.Trace;
import org.polhode.internal.study.Study;
import org.polhode.internal.verify.RowCheck;

class PartPropertiesTest {
    @Property(tries = 40, seed = "31")
    void aRandomMixOfPartsAgreesWithTheIndependentEquations(@ForAll long seed) {
        RandomCraft craft = new RandomCraft(seed, 1).withFreeParts();
        if ((seed & 3) != 0) {
            craft.withMovingMasses();
        }
        if ((seed & 4) != 0) {
            craft.withDrivenWheels();
        }
        assertAgrees(((seed & 8) != 0 ? craft.withOutsideTorques() : craft).yaml(12));
    }

    @Property(tries = 30, seed = "32")
    void randomBurnsAgreeWithTheIndependentEquations(@ForAll long seed) {
        RandomCraft craft = new RandomCraft(seed, 1).withBurns();
        if ((seed & 1) != 0) {
            craft.withMovingMasses();
        }
        if ((seed & 2) != 0) {
            craft.withFreeParts().withDrivenWheels();
        }
        assertAgrees(((seed & 12) == 0 ? craft.withOutsideTorques() : craft).yaml(10));
    }

    private static void assertAgrees(String yaml) {
        Study study = Studies.parse(yaml);
        Values row = Studies.rows(study).get(0);
        // The replay is on the scalar back end.
        RowCheck check = RowCheck.of(study, 0, row.cells(), true);

        assertThat(check.finding()).as("%s\n%s", check.remark(), yaml).isEqualTo(RowCheck.Finding.AGREES);
        assertThat(check.rateDeviation()).as(yaml).isLessThan(1e-9);
        assertThat(check.angleDeviationDeg()).as(yaml).isLessThan(1e-6);
    }

    @Property(tries = 25, seed = "33")
    void withoutOutsideTorqueTheMomentumIsFixedInSpace(@ForAll long seed) {
        List<Trace.Point> points = Studies.trace(
                Studies.parse(new RandomCraft(seed, 1)
                        .withMovingMasses()
                        .withFreeParts()
                        .withDrivenWheels()
                        .yaml(40)),
                1.3);
        Vector3D start = points.get(0).state().momentum();

        assertThat(points)
                .allSatisfy(point -> assertThat(point.state()
                                        .turn()
                                        .toReference(point.state().momentum())
                                        .distance(start)
                                / start.getNorm())
                        .isLessThan(1e-9));
    }

    @Property(tries = 20, seed = "34")
    void energyHoldsWithoutDampingAndNeverRisesWithIt(@ForAll long seed) {
        double[] kept = energies(new RandomCraft(seed, 0));
        double[] lost = energies(new RandomCraft(seed, 1));

        assertThat(Arrays.stream(kept))
                .allSatisfy(energy -> assertThat(energy).isCloseTo(kept[0], withinPercentage(1e-9)));
        IntStream.range(1, lost.length).forEach(i -> assertThat(lost[i]).isLessThan(lost[i - 1]));
    }

    private static double[] energies(RandomCraft craft) {
        Study study = Studies.parse(craft.withMovingMasses().withFreeParts().yaml(30));
        double[] energies = Studies.trace(study, 0.2).stream()
                .mapToDouble(point -> point.state().energy())
                .toArray();
        assertThat(Studies.rows(study).get(0).number("energy_j")).isCloseTo(energies[0], withinPercentage(1e-11));
        return energies;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sliders: [{mass: 5, position: [0.8, 0.1, 0.3], axis: [1, 0, 2], stiffness: 1e8}]",
                "pendulums: [{mass: 5, pivot: [0.8, 0.1, 0.3], length: 0.5, direction: [1, 0, 2], stiffness: 1e8}]"
            })
    void aVeryStiffSpringGivesTheRigidAnswer(String part) {
        String study =
                "body: {inertia: {ixx: 100, iyy: 120, izz: 150, ixz: 2, products: tensor}, mass: 200, moving_masses: included}\n"
                        + "spin: {rate: 1 rad/s, tilt: 15 deg}\nduration: 10 s\n";
        Values rigid = Studies.row(study);
        Values stiff = Studies.row(study + part);

        assertThat(stiff.finalRate().distance(rigid.finalRate())).isLessThan(2e-5);
        assertThat(stiff.get("stability")).isEqualTo("stable");
        for (String column :
                List.of("nutation_max_deg", "body_nutation_frequency_rad_s", "wobble_deg", "polhode_period_s")) {
            assertThat(stiff.number(column)).as(column).isCloseTo(rigid.number(column), withinPercentage(1e-4));
        }
    }

    /** The locked craft is added up here by the public API, which shares no code with the study's. */
    @Property(tries = 20, seed = "35")
    void theIncludedAndExcludedFormsOfOneCraftAgree(@ForAll long seed) {
        double[] p = new SplittableRandom(seed).doubles(6, -1, 1).toArray();
        String parts = String.format(
                Locale.ROOT,
                "sliders: [{mass: 4, position: [%s, %s, %s], axis: z, stiffness: 30, damping: 1}]\n"
                        + "pendulums: [{mass: 9, pivot: [%s, %s, %s], length: 0.5, direction: -y, stiffness: 20, damping: 1}]\n"
                        + "spin: {rate: 1 rad/s, tilt: 10 deg}\nduration: 20 s\n",
                p[0],
                p[1],
                p[2],
                p[3],
                p[4],
                p[5]);
        MassProperties hub = new MassProperties(200, new Vector3D(0.1, 0, -0.2), Inertia.diagonal(100, 110, 160));
        MassProperties whole = MassProperties.sum(
                hub,
                MassProperties.point(4).movedBy(new Vector3D(p[0], p[1], p[2])),
                MassProperties.point(9).movedBy(new Vector3D(p[3], p[4] - 0.5, p[5])));
        Values excluded = Studies.row(body(hub, "excluded") + parts);
        Values included = Studies.row(body(whole, "included") + parts);

        excluded.cells().forEach((column, value) -> {
            if (value instanceof Double number) {
                assertThat(included.number(column))
                        .as(column)
                        .isCloseTo(number, within(1e-9 * Math.max(1, Math.abs(number))));
            } else {
                assertThat(included.get(column)).as(column).isEqualTo(value);
            }
        });
    }

    private static String body(MassProperties body, String sense) {
        Inertia i = body.inertia();
        return String.format(
                Locale.ROOT,
                "body: {mass: %s, centre_of_mass: %s, moving_masses: %s, inertia: {ixx: %s, iyy: %s, izz: %s, ixy: %s, ixz: %s, iyz: %s, products: tensor}}\n",
                body.mass(),
                Arrays.toString(body.centre().toArray()),
                sense,
                i.xx(),
                i.yy(),
                i.zz(),
                i.xy(),
                i.xz(),
                i.yz());
    }

    @Test
    void aPendulumKeepsItsLengthOverALongRun() {
        Study study = Studies.parse("""
                body: {inertia: {ixx: 100, iyy: 110, izz: 150}, mass: 300, moving_masses: excluded}
                spin: {rate: 1 rad/s, tilt: 20 deg}
                pendulums: [{mass: 5, pivot: [0.6, 0, 0.2], length: 0.3, direction: x}]
                duration: 20000 s
                """);
        Values row = Studies.rows(study).get(0);

        assertThat(row.number("momentum_error")).isLessThan(1e-9);
        assertThat(row.number("energy_change")).isCloseTo(0, within(1e-9));
    }

    /** The wheel's momentum comes out of the hub's at once, and H stays as it is. */
    @Test
    void aStepOfAWheelsMomentumIsAnImpulse() {
        Values row = Studies.row("""
                body: {inertia: {ixx: 4, iyy: 4, izz: 5}}
                spin: {rate: 1 rad/s}
                wheels: [{axis: z, momentum: {schedule: [[0, 1], [0, 2], [1000, 2], [1000, 12]]}}]
                duration: 2000 s
                """);

        assertThat(row.number("momentum_n_m_s")).isEqualTo(6);
        assertThat(row.number("wz_final_rad_s")).isCloseTo((6 - 12) / 5.0, within(1e-12));
    }

    @Test
    void sixtyFourPartsWorkTogether() {
        String sliders = IntStream.range(0, 64)
                .mapToObj(i -> "{mass: 0.05, position: [0.8, 0, 0], axis: z, stiffness: 0.05, damping: 0.01}")
                .collect(joining(", ", "sliders: [", "]"));
        String study =
                "body: {inertia: {ixx: 100, iyy: 110, izz: 150}, mass: 300, moving_masses: excluded}\nspin: {rate: 1 rad/s, tilt: 5 deg}\nduration: 20 s\n";
        Values many = Studies.row(study + sliders);
        Values one = Studies.row(
                study + "sliders: [{mass: 3.2, position: [0.8, 0, 0], axis: z, stiffness: 3.2, damping: 0.64}]");

        assertThat(many.finalRate().distance(one.finalRate())).isLessThan(1e-12);
        assertThat(many.number("growth_rate_per_s")).isCloseTo(one.number("growth_rate_per_s"), withinPercentage(1e-7));
        assertThatThrownBy(() -> Studies.parse(study + sliders + "\nwheels: [{axis: x, momentum: 1}]"))
                .hasMessageContaining("wheels.1: the study lists more than 64 parts");
    }
}
