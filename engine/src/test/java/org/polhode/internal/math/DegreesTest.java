package org.polhode.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DegreesTest {
    @Property(tries = 5000, seed = "12")
    void theSeriesAgreeWithStrictMath(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double degrees = random.nextDouble(-180, 180) * Math.pow(10, -random.nextInt(3) * 5);
        double radians = Math.toRadians(degrees);
        assertThat(Degrees.sin(degrees)).isCloseTo(StrictMath.sin(radians), within(4e-16 * Math.abs(radians)));
        assertThat(Degrees.cos(degrees)).isCloseTo(StrictMath.cos(radians), within(6e-16));
        double y = random.nextGaussian() * Math.pow(10, -random.nextInt(3) * 5);
        double x = random.nextGaussian();
        assertThat(Degrees.atan2(y, x)).isCloseTo(Math.toDegrees(StrictMath.atan2(y, x)), withinPercentage(1e-13));
    }

    @Test
    void rightAnglesAreExactAfterAnyNumberOfTurns() {
        assertThat(new double[] {
                    Degrees.cos(90) + 0.0,
                    Degrees.sin(-180) + 0.0,
                    Degrees.sin(3_600_270),
                    Degrees.atan2(2, 0),
                    Degrees.atan2(0, -1),
                    Degrees.atan2(3, 3)
                })
                .containsExactly(0, 0, -1, 90, 180, 45);
    }
}
