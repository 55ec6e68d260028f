package org.polhode.attitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EulerAnglesTest {
    @ParameterizedTest
    @EnumSource
    void anglesMeanWhatHipparchusMeansAndComeBack(EulerSequence sequence) {
        SplittableRandom random = new SplittableRandom(sequence.digits().hashCode());
        for (int i = 0; i < 200; i++) {
            double second = random.nextDouble(0.01, 3.13) - (sequence.repeatsAxis() ? 0 : Math.PI / 2);
            EulerAngles angles =
                    new EulerAngles(sequence, random.nextDouble(-3.14, 3.14), second, random.nextDouble(-3.14, 3.14));
            Rotation toBody = new Rotation(
                    RotationOrder.valueOf(sequence.name()),
                    RotationConvention.FRAME_TRANSFORM,
                    angles.first(),
                    second,
                    angles.third());
            assertThat(Rotation.distance(angles.toAttitude().toRotation(), toBody.revert()))
                    .isLessThan(1e-14);
            assertThat(distance(angles.toAttitude().angles(sequence), angles)).isLessThan(1e-12);
        }
    }

    @Test
    void aQuarterTurnOfYawCarriesTheBodysXOntoTheReferenceY() {
        Attitude yawed = new EulerAngles(EulerSequence.parse("321"), Math.PI / 2, 0, 0).toAttitude();
        assertThat(yawed.toReference(Vector3D.PLUS_I).distance(Vector3D.PLUS_J)).isLessThan(1e-15);
        assertThat(new double[] {yawed.w(), yawed.x(), yawed.y(), yawed.z()})
                .containsExactly(new double[] {Math.sqrt(0.5), 0, 0, Math.sqrt(0.5)}, within(1e-15));
    }

    @ParameterizedTest
    @EnumSource
    void atAndNearGimbalLockTheAnglesStillGiveTheRotation(EulerSequence sequence) {
        for (double lock : new double[] {0, Math.PI}) {
            for (double miss : new double[] {0, 1e-16, 1e-13, -1e-10, 1e-7}) {
                Attitude attitude = new EulerAngles(
                                sequence, 0.7, lock + miss - (sequence.repeatsAxis() ? 0 : Math.PI / 2), -1.9)
                        .toAttitude();
                EulerAngles found = attitude.angles(sequence);
                assertThat(found.toAttitude().angleTo(attitude)).isLessThan(1e-13);
                assertThat(found.rates(new Vector3D(1, 2, 3)).first()).isFinite();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void followedAnglesPassThroughWholeTurnsAndThroughTheLock(EulerSequence sequence) {
        EulerAngles followed = new EulerAngles(sequence, 0.3, 0.05, -0.2);
        for (int step = 1; step < 300; step++) {
            EulerAngles truth = new EulerAngles(sequence, 0.3 + 0.11 * step, 0.05 - 0.03 * step, -0.2 - 0.07 * step);
            followed = truth.toAttitude().anglesNear(followed);
            assertThat(distance(followed, truth)).isLessThan(1e-10);
        }
    }

    @ParameterizedTest
    @EnumSource
    void ratesMatchTheTurnBetweenTwoCloseAttitudes(EulerSequence sequence) {
        double dt = 1e-6;
        EulerAngles now = new EulerAngles(sequence, 0.4, 0.9, -2.2);
        Attitude before = new EulerAngles(sequence, 0.4 - dt, 0.9 + 2 * dt, -2.2 - 3 * dt).toAttitude();
        Attitude turn =
                before.inverse().then(new EulerAngles(sequence, 0.4 + dt, 0.9 - 2 * dt, -2.2 + 3 * dt).toAttitude());
        Vector3D rate = new Vector3D(turn.x() / dt, turn.y() / dt, turn.z() / dt);
        assertThat(now.bodyRate(new EulerAngles.Rates(1, -2, 3)).distance(rate)).isLessThan(1e-4);
        EulerAngles.Rates rates = now.rates(rate);
        assertThat(new double[] {rates.first(), rates.second(), rates.third()})
                .containsExactly(new double[] {1, -2, 3}, within(1e-4));
    }

    private static double distance(EulerAngles a, EulerAngles b) {
        return Math.abs(a.first() - b.first()) + Math.abs(a.second() - b.second()) + Math.abs(a.third() - b.third());
    }
}
