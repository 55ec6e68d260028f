package org.polhode.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.attitude.Attitude;
import org.polhode.body.Inertia;
import org.polhode.body.MassProperties;
import org.polhode.internal.explain.Trace;
import org.polhode.internal.study.Study;
import org.polhode.internal.theory.State;

class TorqueFreeMotionTest {
    private static final Inertia TRIAXIAL = Inertia.diagonal(3, 4, 5);

    @Property(tries = 300, seed = "7")
    void exactAndIntegratedMotionsAgreeOnRandomBodies(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] k = random.doubles(2, -0.98, 0.98).toArray();
        Inertia principal = Inertia.diagonal((1 - k[1]) / (1 - k[0] * k[1]), (1 - k[0]) / (1 - k[0] * k[1]), 1);
        Attitude turn = new Attitude(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        assertAgreesWithIntegrator(
                new MassProperties(1, Vector3D.ZERO, principal).turnedBy(turn).inertia(),
                new Vector3D(random.doubles(3, -1, 1).toArray()),
                100);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2, 2, 3,    0.3, -0.2, 1,   50
            2, 2, 0.5,  0.3, -0.2, -1,  50
            2, 2, 3,    1, 0.5, 0,      50
            2, 2, 3,    1, 0.5, 1e-10,  50
            2, 2, 2,    0.3, -0.2, 1,   50
            2, 2.0000000001, 2.0000000003, 0.3, -0.2, 1, 50
            0.5, 2, 2.0000000001, 1e-6, 0.3, 1, 50
            3, 4, 5,    0, 0, 0,        50
            3, 4, 5,    0, -1, 0,       50
            3, 4, 5,    1e-12, 0, 1,    50
            3, 4, 5,    -1, 1e-12, 0,   50
            3, 4, 5,    0, 1, 1e-9,     100
            3, 4, 5,    1e-13, 1, 0,    130
            3, 4, 6,    2, 1, 1,        8
            3, 4, 6,    -2, -1, 1,      8
            1, 2, 3,    1.2, 0, 1,      50
            1e-4, 1, 1.00005, 1, 0.01, 0.02, 50
            """)
    void soTheyDoOnDegenerateOnes(double xx, double yy, double zz, double wx, double wy, double wz, double duration) {
        assertAgreesWithIntegrator(Inertia.diagonal(xx, yy, zz), new Vector3D(wx, wy, wz), duration);
    }

    private static void assertAgreesWithIntegrator(Inertia inertia, Vector3D rate, double duration) {
        Study study = Studies.parse(
                """
                body: {inertia: {ixx: %s, iyy: %s, izz: %s, ixy: %s, ixz: %s, iyz: %s, products: tensor}, allow_unphysical: true}
                spin: {wx: %s rad/s, wy: %s rad/s, wz: %s rad/s}
                duration: %s
                """,
                inertia.xx(),
                inertia.yy(),
                inertia.zz(),
                inertia.xy(),
                inertia.xz(),
                inertia.yz(),
                rate.getX(),
                rate.getY(),
                rate.getZ(),
                duration);
        TorqueFreeMotion exact = new TorqueFreeMotion(inertia, rate, Attitude.ALIGNED);
        for (Trace.Point point : Studies.trace(study, duration / 10)) {
            double time = point.time();
            State state = point.state();
            assertThat(exact.rateAt(time).distance(state.rate()))
                    .as("rate at %s", time)
                    .isLessThan(1e-9);
            assertThat(exact.attitudeAt(time).angleTo(state.turn()))
                    .as("attitude at %s", time)
                    .isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1e-5, 1e-9, 1e-13})
    void theMomentumStaysFixedInSpaceForAMillionTurnsEitherWay(double offset) {
        Attitude start = new Attitude(1, 2, 3, 4);
        Vector3D rate = new Vector3D(0, 1, offset);
        TorqueFreeMotion motion = new TorqueFreeMotion(TRIAXIAL, rate, start);
        for (double time = -6e6; time < 6e6; time += 123_456.7) {
            Vector3D momentum = motion.attitudeAt(time).toReference(TRIAXIAL.momentum(motion.rateAt(time)));
            assertThat(momentum.distance(start.toReference(TRIAXIAL.momentum(rate))))
                    .isLessThan(1e-12);
            assertThat(TRIAXIAL.energy(motion.rateAt(time))).isCloseTo(TRIAXIAL.energy(rate), within(1e-12));
        }
    }

    @Test
    void theSeparatrixEndsInSpinAboutTheIntermediateAxis() {
        TorqueFreeMotion motion =
                new TorqueFreeMotion(Inertia.diagonal(3, 4, 6), new Vector3D(2, 1, 1), Attitude.ALIGNED);
        double finalRate = Math.sqrt(88) / 4;
        assertThat(motion.rateAt(1e4).distance(new Vector3D(0, finalRate, 0))).isLessThan(1e-14);
        assertThat(motion.attitudeAt(1e4).angleTo(motion.attitudeAt(1e4 + 1))).isCloseTo(finalRate, within(1e-10));
        assertThat(motion.polhodePeriod()).isEmpty();
    }

    @Test
    void detestB5HasItsPublishedValues() {
        double scale = Math.sqrt(1.53);
        Vector3D rate =
                new TorqueFreeMotion(Inertia.diagonal(1, 2, 3), new Vector3D(scale, 0, 1), Attitude.ALIGNED).rateAt(20);
        assertThat(rate.distance(
                        new Vector3D(scale * -0.3421177754000779, scale * -0.9396570798729192, 0.7414126596199957)))
                .isLessThan(1e-13);
    }
}
