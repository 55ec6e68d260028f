package org.polhode.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The ceiling decides which steps are searched at all, so a peak above it would be missed in silence. */
class EventBoundTest {
    @Property(tries = 300, seed = "21")
    void noValueOfAStepPassesItsCeilingAndAnInnerPeakHasAnArch(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Layout layout = new Layout(2 * random.nextInt(3, 13));
        int series = layout.series();
        int start = layout.row();
        Clock clock = Clock.in(layout);
        int step = clock.step();
        int ceiling = layout.row();
        int arch = layout.row();
        double[] m = layout.allocate(false);
        for (int lane = 0; lane < LANES; lane++) {
            m[start + lane] = random.nextGaussian();
            m[step + lane] = random.nextDouble(0.01, 3);
            double frequency = random.nextDouble(0.1, 3);
            double size = 1;
            for (int k = 1; k <= layout.order; k++) {
                size *= frequency / k;
                m[series + k * TRIPLE + lane] = size * random.nextGaussian();
            }
        }
        double[] scalar = m.clone();
        BackEnd.fastest().events.bound(m, series, start, clock, ceiling, arch);
        new ScalarEventArithmetic(LANES).bound(scalar, series, start, clock, ceiling, arch);

        assertThat(m).isEqualTo(scalar);
        for (int lane = 0; lane < LANES; lane++) {
            double[] rises = rises(m, series + lane, m[step + lane], layout.order);
            double highest = Arrays.stream(rises).max().orElseThrow();
            assertThat(m[start + lane] + highest).isLessThanOrEqualTo(m[ceiling + lane] + 1e-11);
            if (highest > Math.max(0, rises[rises.length - 1]) + 1e-11) {
                assertThat(m[arch + lane]).isPositive();
            }
        }
    }

    /** So a ceiling of infinity would not pass. */
    @Test
    void theCeilingOfAParabolaIsItsTop() {
        Layout layout = new Layout(16);
        int series = layout.series();
        int rows = layout.triple();
        Clock clock = Clock.in(layout);
        double[] m = layout.allocate(false);
        m[clock.step()] = 1;
        m[series + TRIPLE] = 3;
        m[series + 2 * TRIPLE] = -2;
        BackEnd.fastest().events.bound(m, series, Layout.ZERO, clock, rows, rows + LANES);

        assertThat(m[rows]).isEqualTo(9.0 / 8);
    }

    private static double[] rises(double[] m, int series, double step, int order) {
        return IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> {
                    double value = 0;
                    for (int k = order; k > 0; k--) {
                        value = (value + m[series + k * TRIPLE]) * (step * i / 200);
                    }
                    return value;
                })
                .toArray();
    }
}
