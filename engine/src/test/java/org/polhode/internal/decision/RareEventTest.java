package org.polhode.internal.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RareEventTest {
    static Stream<Problems> problems() {
        return Stream.concat(Problems.published().stream(), Problems.hard().stream());
    }

    static List<Problems> published() {
        return Problems.published();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void isWithinAFifthOfTheTruth(Problems problem) {
        RareEvent.Result result = problem.estimate(RareEvent.DEFAULT_EVALUATIONS, 1);
        assertThat(result.probability().value()).isCloseTo(problem.truth(), withinPercentage(20));
        assertThat(result.evaluations()).isLessThanOrEqualTo(500_000);
        assertThat(result.converged()).isTrue();
        assertThat(result.verdict())
                .isEqualTo(problem.truth() < 1e-6 ? Evidence.Verdict.MET : Evidence.Verdict.NOT_MET);
    }

    /** With the least budget, which is the hardest for the interval. */
    @ParameterizedTest
    @MethodSource("published")
    void theIntervalHoldsTheTruth(Problems problem) {
        assertThat(LongStream.range(0, 100)
                        .parallel()
                        .mapToObj(seed -> problem.estimate(RareEvent.FEWEST_EVALUATIONS, seed)
                                .probability())
                        .filter(found -> found.lower() <= problem.truth() && problem.truth() <= found.upper())
                        .count())
                .isGreaterThanOrEqualTo(88);
    }

    @Test
    void theLikeliestFailureIsTheNearestPoint() {
        double[] point =
                Problems.published().get(2).estimate(100_000, 2).likeliest().orElseThrow();
        assertThat(Arrays.stream(point))
                .allSatisfy(x -> assertThat(x).isCloseTo(5 / Math.sqrt(10), withinPercentage(1)));
    }

    @Test
    void withoutAFailureThereIsOnlyABound() {
        RareEvent.Result flat = new Problems("flat", 2, 0, x -> 1).estimate(50_000, 0);
        assertThat(flat.converged()).isFalse();
        assertThat(flat.likeliest()).isEmpty();
        assertThat(flat.probability().upper()).isGreaterThan(3.0 / 50_000);
        assertThat(flat.verdict()).isEqualTo(Evidence.Verdict.TOO_FEW_SAMPLES);

        RareEvent.Result bounded = new Problems("bounded", 2, 0, x -> 2 - Math.tanh(x[0])).estimate(100_000, 0);
        assertThat(bounded.converged()).isFalse();
        assertThat(bounded.verdict()).isEqualTo(Evidence.Verdict.MET);
    }

    @Test
    void aCertainFailureHasAnIntervalToo() {
        Estimate found =
                new Problems("always", 2, 1, x -> -1).estimate(20_000, 0).probability();
        assertThat(found.value()).isEqualTo(1);
        assertThat(found.lower()).isBetween(0.999, 0.99999);
    }
}
