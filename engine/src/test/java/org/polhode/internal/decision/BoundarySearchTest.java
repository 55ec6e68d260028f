package org.polhode.internal.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BoundarySearchTest {
    private static BoundarySearch.Trial between(double least, double most) {
        return value -> value < least ? Set.of("low") : value > most ? Set.of("high") : Set.of();
    }

    @Test
    void findsALimitAnywhereInAWideRange() {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 200; i++) {
            double limit = Math.pow(10, random.nextDouble(-3, 2));
            BoundarySearch.Trial trial = between(-1, limit);
            BoundarySearch.Boundary found = new BoundarySearch(i % 2 * 1e-4, 150, false, trial)
                    .confirm(trial)
                    .orElseThrow();
            assertThat(found.value()).isBetween(0.98 * limit, limit);
            assertThat(found.isMetAbove()).isFalse();
            assertThat(found.limitedBy()).containsExactly("high");
        }
    }

    @Test
    void findsAWindowThatTheScanStepsOver() {
        BoundarySearch search = new BoundarySearch(0, 100, false, between(42.1, 42.9));
        assertThat(search.isMonotonic()).isFalse();
        assertThat(search.windows()).singleElement().satisfies(window -> {
            assertThat(window.from()).isBetween(42.1, 42.2);
            assertThat(window.to()).isBetween(42.8, 42.9);
        });
    }

    @Test
    void freshDrawsMoveTheValueOnlyToTheSafeSide() {
        BoundarySearch search = new BoundarySearch(0, 100, false, between(30, 200));
        assertThat(search.confirm(between(31, 200)).orElseThrow().value()).isBetween(31.0, 32.0);
        assertThat(search.confirm(between(20, 200)).orElseThrow().value()).isBetween(30.0, 30.1);
        assertThat(search.confirm(between(150, 200)).orElseThrow().confirmed()).isFalse();
    }

    @Test
    void aCountStaysWholeAndARangeMayHoldNoLimit() {
        assertThat(new BoundarySearch(1, 5000, true, between(6.5, 1e9))
                        .confirm(between(6.5, 1e9))
                        .orElseThrow()
                        .value())
                .isEqualTo(7);
        assertThat(new BoundarySearch(0, 1, false, between(2, 3)).confirm(between(2, 3)))
                .isEmpty();
        assertThat(new BoundarySearch(0, 1, false, between(-2, 3)).confirm(between(-2, 3)))
                .isEmpty();
    }
}
