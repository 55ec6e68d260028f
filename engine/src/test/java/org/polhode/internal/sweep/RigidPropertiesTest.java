package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.attitude.Attitude;
import org.polhode.body.Inertia;
import org.polhode.theory.TorqueFreeMotion;

class RigidPropertiesTest {
    private static final String CASE = """
            body: {inertia: {ixx: %s, iyy: %s, izz: %s, ixy: %s, ixz: %s, iyz: %s, products: tensor}}
            spin: {axis: %s, wx: %s rad/s, wy: %s rad/s, wz: %s rad/s}
            duration: %s
            """;
    private static final List<String> LABELS = List.of("status", "axis_class", "stability", "precession", "outcome");

    /** A physical body with a full tensor, and a rate in any direction. */
    private record Case(double[] moments, double[] products, double[] rate) {
        static Case draw(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            return new Case(
                    random.doubles(3, 2, 3.2).toArray(),
                    random.doubles(3, -0.1, 0.1).toArray(),
                    random.doubles(3, -1, 1).toArray());
        }

        /** With the axes renamed cyclically; product i couples the two axes other than i. */
        Values run(int shift, double inertiaScale, double rateScale) {
            int x = shift;
            int y = (shift + 1) % 3;
            int z = (shift + 2) % 3;
            return Studies.row(
                    CASE,
                    moments[x] * inertiaScale,
                    moments[y] * inertiaScale,
                    moments[z] * inertiaScale,
                    products[z] * inertiaScale,
                    products[y] * inertiaScale,
                    products[x] * inertiaScale,
                    "zyx".charAt(shift),
                    rate[x] * rateScale,
                    rate[y] * rateScale,
                    rate[z] * rateScale,
                    60 / Math.abs(rateScale));
        }
    }

    @Property(tries = 100, seed = "2")
    void renamingTheAxesChangesNothing(@ForAll long seed) {
        Case body = Case.draw(seed);
        Values plain = body.run(0, 1, 1);
        for (int shift = 1; shift < 3; shift++) {
            Values renamed = body.run(shift, 1, 1);
            assertSameShape(renamed, plain, 1);
            assertThat(renamed.finalRate().getX()).isCloseTo(plain.finalRate().toArray()[shift], within(1e-8));
        }
    }

    @Property(tries = 100, seed = "3")
    void scalingTheBodyOrItsRateChangesNoLabelOrAngle(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        double rateScale = Math.pow(10, random.nextDouble(-60, 60));
        Case body = Case.draw(seed);
        Values plain = body.run(0, 1, 1);
        Values scaled = body.run(0, Math.pow(10, random.nextDouble(-150, 150)), rateScale);
        assertSameShape(scaled, plain, rateScale);
        assertThat(scaled.finalRate().scalarMultiply(1 / rateScale).distance(plain.finalRate()))
                .isLessThan(1e-8);
    }

    private static void assertSameShape(Values actual, Values expected, double rateScale) {
        LABELS.forEach(label -> assertThat(actual.get(label)).as(label).isEqualTo(expected.get(label)));
        for (String column :
                List.of("inertia_ratio", "inertia_margin", "wobble_deg", "nutation_deg", "nutation_max_deg")) {
            assertThat(actual.number(column)).as(column).isCloseTo(expected.number(column), within(1e-6));
        }
        assertThat(actual.number("polhode_period_s") * rateScale)
                .isCloseTo(expected.number("polhode_period_s"), withinPercentage(1e-7));
        assertThat(actual.number("precession_rate_rad_s") / rateScale)
                .isCloseTo(expected.number("precession_rate_rad_s"), withinPercentage(1e-7));
    }

    @Property(tries = 100, seed = "4")
    void theRateReturnsAfterOnePolhodePeriod(@ForAll long seed) {
        Case body = Case.draw(seed);
        double period = body.run(0, 1, 1).number("polhode_period_s");
        double[] m = body.moments;
        double[] p = body.products;
        Values lap = Studies.row(
                CASE, m[0], m[1], m[2], p[2], p[1], p[0], "z", body.rate[0], body.rate[1], body.rate[2], period);
        assertThat(lap.finalRate().distance(lap.rate())).isLessThan(1e-9);
    }

    @Test
    void energyAndMomentumHoldOverTheInertiaPlane() {
        for (Values row : Studies.rows(Studies.example("inertia-plane", 5000))) {
            Vector3D before = new Vector3D(row.inertia().operate(row.rate().toArray()));
            Vector3D after = new Vector3D(row.inertia().operate(row.finalRate().toArray()));
            assertThat(after.getNorm() / before.getNorm()).isCloseTo(1, within(1e-10));
            assertThat(after.dotProduct(row.finalRate()) / before.dotProduct(row.rate()))
                    .isCloseTo(1, within(1e-10));
            assertThat(row.number("momentum_error"))
                    .isCloseTo(Math.abs(after.getNorm() / before.getNorm() - 1), within(2e-15));
        }
    }

    /** Also where the duration is less than a period, and where the rate circles another axis. */
    @Test
    void theMaximumAngleIsTheHighestThatTheExactMotionReaches() {
        for (Values row : Studies.rows(Studies.example("inertia-plane", 150))) {
            Inertia inertia =
                    Inertia.diagonal(row.number("ixx_kg_m2"), row.number("iyy_kg_m2"), row.number("izz_kg_m2"));
            TorqueFreeMotion exact = new TorqueFreeMotion(inertia, row.rate(), Attitude.ALIGNED);
            double span = Math.min(120, row.number("polhode_period_s"));
            double highest = IntStream.rangeClosed(0, 4000)
                    .mapToObj(i -> inertia.momentum(exact.rateAt(span * i / 4000)))
                    .mapToDouble(momentum -> Math.toDegrees(Vector3D.angle(momentum, Vector3D.PLUS_K)))
                    .max()
                    .orElseThrow();
            assertThat(row.number("nutation_max_deg")).isBetween(highest - 1e-7, highest + 0.01);
        }
    }

    @Test
    void smeltsSignsGiveTheClass() {
        for (Values row : Studies.rows(Studies.example("inertia-plane", 2000))) {
            boolean xSmaller = row.number("ky") > 0;
            boolean ySmaller = row.number("kx") > 0;
            assertThat(row.get("axis_class"))
                    .isEqualTo(xSmaller != ySmaller ? "intermediate" : xSmaller ? "major" : "minor");
        }
    }

    /** The polhode is where the energy ellipsoid meets the momentum sphere, so the extreme of H along z has a closed form. */
    @Test
    void theMaximumAngleIsThePolhodesOwn() {
        int checked = 0;
        for (Values row : Studies.rows(Studies.example("inertia-plane", 4000))) {
            boolean circlesZ =
                    row.get("axis_class").equals(row.get("precession").equals("direct") ? "minor" : "major");
            if (circlesZ && row.number("polhode_period_s") < 120) {
                double squared = Math.pow(row.number("momentum_n_m_s"), 2);
                double middle = row.number("i_mid_kg_m2");
                double alongZ =
                        (2 * row.number("energy_j") - squared / middle) / (1 / row.number("izz_kg_m2") - 1 / middle);
                double expected = Math.toDegrees(Math.acos(Math.sqrt(alongZ / squared)));
                assertThat(row.number("nutation_max_deg")).isCloseTo(expected, within(1e-5));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(1000);
    }
}
