package org.polhode.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.attitude.Attitude;

class MassPropertiesTest {
    @Test
    void aCubeAboutItsCornerHasItsFirstAxisAlongTheDiagonal() {
        PrincipalAxes principal = MassProperties.box(3, 2, 2, 2)
                .inertiaAbout(new Vector3D(-1, -1, -1))
                .principalAxes();
        assertThat(principal.moments().stream()
                        .mapToDouble(moment -> moment / 12)
                        .toArray())
                .containsExactly(new double[] {1.0 / 6, 11.0 / 12, 11.0 / 12}, within(1e-15));
        assertThat(principal.directionAngles(0))
                .allSatisfy(angle -> assertThat(Math.toDegrees(angle)).isCloseTo(54.7356, within(1e-4)));
    }

    @Test
    void shapesHaveTheirTextbookMoments() {
        assertSame(MassProperties.rod(6, 2).inertia(), Inertia.diagonal(2, 2, 0));
        assertSame(MassProperties.cylinder(12, 2, 1).inertia(), Inertia.diagonal(7, 7, 6));
        assertSame(MassProperties.sphere(5, 2).inertia(), Inertia.diagonal(8, 8, 8));
        assertSame(MassProperties.box(12, 1, 2, 3).inertia(), Inertia.diagonal(13, 10, 5));
        assertSame(MassProperties.point(2).inertiaAbout(new Vector3D(1, 2, 0)), new Inertia(8, 2, 10, -4, 0, 0));
    }

    @Test
    void aCylinderLessItsCoreIsAHollowCylinder() {
        MassProperties drilled =
                MassProperties.sum(MassProperties.cylinder(9, 5, 3), MassProperties.cylinder(-4, 5, 2));
        assertSame(drilled.inertia(), MassProperties.hollowCylinder(5, 5, 3, 2).inertia());
    }

    @Test
    void twoHalvesMakeTheWholeEvenFarFromTheOrigin() {
        Vector3D far = new Vector3D(1e7, -2e7, 3e7);
        MassProperties half = MassProperties.box(6, 1, 2, 1.5).movedBy(far);
        MassProperties whole =
                MassProperties.sum(half.movedBy(new Vector3D(0, 0, 0.75)), half.movedBy(new Vector3D(0, 0, -0.75)));
        assertSame(whole.inertia(), Inertia.diagonal(13, 10, 5));
        assertThat(whole.centre()).isEqualTo(far);
    }

    @Test
    void aRodThatLeansIntoTheFirstQuadrantHasANegativeProduct() {
        MassProperties leaning = MassProperties.rod(12, 1).turnedBy(Attitude.about(Vector3D.PLUS_J, Math.PI / 4));
        assertSame(leaning.inertia(), new Inertia(0.5, 1, 0.5, 0, -0.5, 0));
    }

    /** Newton's laws, summed over particles, know nothing of tensors. */
    @Property(tries = 100, seed = "6")
    void torqueMomentumAndEnergyAreThoseOfTheParticles(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<Vector3D> any = () -> new Vector3D(random.doubles(3, -1, 1).toArray());
        MassProperties[] particles = Stream.generate(
                        () -> MassProperties.point(random.nextDouble(1, 2)).movedBy(any.get()))
                .limit(5)
                .toArray(MassProperties[]::new);
        MassProperties body = MassProperties.sum(particles);
        Vector3D point = any.get();
        MovingFrame frame = new MovingFrame(any.get(), any.get(), any.get());
        Vector3D velocity = any.get();
        Vector3D torque = Vector3D.ZERO;
        Vector3D momentum = Vector3D.ZERO;
        double energy = 0;
        for (MassProperties particle : particles) {
            Vector3D arm = particle.centre().subtract(point);
            Vector3D own =
                    velocity.add(frame.rate().crossProduct(particle.centre().subtract(body.centre())));
            torque = torque.add(particle.mass(), arm.crossProduct(frame.accelerationOf(arm)));
            momentum = momentum.add(particle.mass(), arm.crossProduct(own));
            energy += particle.mass() * own.getNormSq() / 2;
        }
        assertThat(body.torqueAbout(point, frame.originAcceleration(), frame.rate(), frame.angularAcceleration())
                        .distance(torque))
                .isLessThan(1e-12);
        assertThat(body.momentumAbout(point, velocity, frame.rate()).distance(momentum))
                .isLessThan(1e-12);
        assertThat(body.kineticEnergy(velocity, frame.rate())).isCloseTo(energy, within(1e-12));
    }

    @Test
    void aPointThatStandsStillHasNoAccelerationHoweverTheFrameTurns() {
        // Seen from a frame that has turned by t²/2 + 2t about z, at t = 0.
        MovingFrame frame = new MovingFrame(Vector3D.ZERO, new Vector3D(0, 0, 2), new Vector3D(0, 0, 1));
        assertThat(frame.accelerationOf(new Vector3D(3, 0, 0), new Vector3D(0, -6, 0), new Vector3D(-12, -3, 0))
                        .getNorm())
                .isZero();
    }

    @Test
    void bearingsCarryTheDynamicUnbalance() {
        Vector3D reaction = new Inertia(5, 6, 7, 0.1, 0.2, 0.3).bearingTorque(Vector3D.PLUS_K, 10, 2);
        assertThat(reaction.distance(new Vector3D(0.2 * 2 - 0.3 * 100, 0.3 * 2 + 0.2 * 100, 0)))
                .isLessThan(1e-13);
    }

    @Test
    void impossibleArgumentsAreRefused() {
        assertThatThrownBy(() -> MassProperties.sum(MassProperties.point(1), MassProperties.point(-1)))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> MassProperties.rod(1, -1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> MassProperties.sphere(1, Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }

    private static void assertSame(Inertia actual, Inertia expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-13, Double.class)
                .isEqualTo(expected);
    }
}
