package org.polhode.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
        EventArithmetic.Rise rise = riseIn(layout);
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
            for (int row = lane; row < TRIPLE; row += LANES) {
                m[rise.weight() + row] = random.nextGaussian();
            }
            for (int k = 1; k <= layout.order; k++) {
                size *= frequency / k;
                m[rise.addend() + k * TRIPLE + lane] = size * random.nextGaussian();
                for (int row = lane; row < TRIPLE; row += LANES) {
                    m[rise.vector() + k * TRIPLE + row] = size * random.nextGaussian();
                }
            }
        }
        double[] scalar = m.clone();
        BackEnd.fastest().events.bound(m, rise, start, clock, ceiling, arch);
        new ScalarEventArithmetic(LANES).bound(scalar, rise, start, clock, ceiling, arch);

        assertThat(m).isEqualTo(scalar);
        for (int lane = 0; lane < LANES; lane++) {
            double[] rises = rises(m, rise, lane, m[step + lane], layout.order);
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
        EventArithmetic.Rise rise = riseIn(layout);
        int rows = layout.triple();
        Clock clock = Clock.in(layout);
        double[] m = layout.allocate(false);
        m[clock.step()] = 1;
        m[rise.addend() + TRIPLE] = 3;
        m[rise.addend() + 2 * TRIPLE] = -2;
        BackEnd.fastest().events.bound(m, rise, Layout.ZERO, clock, rows, rows + LANES);

        assertThat(m[rows]).isEqualTo(9.0 / 8);
    }

    /** The square of exp(a t) is exp(2 a t). */
    @Test
    void eachComponentOfASeriesIsSquared() {
        Layout layout = new Layout(16);
        int series = layout.series();
        Clock clock = Clock.in(layout);
        double[] m = layout.allocate(false);
        double[] expected = m.clone();
        for (int slot = series; slot < series + TRIPLE; slot++) {
            double growth = 0.1 + 0.03 * (slot - series);
            m[slot] = 1;
            expected[slot] = 1;
            for (int k = 1; k <= layout.order; k++) {
                m[slot + k * TRIPLE] = m[slot + (k - 1) * TRIPLE] * growth / k;
                expected[slot + k * TRIPLE] = expected[slot + (k - 1) * TRIPLE] * 2 * growth / k;
            }
        }
        double[] scalar = m.clone();
        BackEnd.fastest().events.squareEach(m, series, clock);
        new ScalarEventArithmetic(LANES).squareEach(scalar, series, clock);

        assertThat(m).isEqualTo(scalar);
        for (int slot = series; slot < series + TRIPLE + clock.last(); slot++) {
            assertThat(m[slot] / expected[slot]).isCloseTo(1, within(1e-14));
        }
    }

    private static EventArithmetic.Rise riseIn(Layout layout) {
        return new EventArithmetic.Rise(layout.series(), layout.triple(), layout.series(), layout.series());
    }

    private static double[] rises(double[] m, EventArithmetic.Rise rise, int lane, double step, int order) {
        return IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> {
                    double value = 0;
                    for (int k = order; k > 0; k--) {
                        value += m[rise.addend() + k * TRIPLE + lane];
                        for (int row = lane; row < TRIPLE; row += LANES) {
                            value += m[rise.weight() + row] * m[rise.vector() + k * TRIPLE + row];
                        }
                        value *= step * i / 200;
                    }
                    return value;
                })
                .toArray();
    }
}
