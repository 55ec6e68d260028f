package org.polhode.internal.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polhode.internal.study.InputSpace;

class SobolIndicesTest {
    @Test
    void ishigamisFunctionHasItsKnownIndices() {
        Response ishigami = Problems.responseOf(3, u -> {
            double[] x =
                    Arrays.stream(u).map(share -> Math.PI * (2 * share - 1)).toArray();
            return 1e6 + Math.sin(x[0]) + 7 * Math.pow(Math.sin(x[1]), 2) + 0.1 * Math.pow(x[2], 4) * Math.sin(x[0]);
        });
        List<InputSpace.Group> groups = IntStream.range(0, 3)
                .mapToObj(i -> new InputSpace.Group(List.of("x" + i), List.of(i)))
                .toList();
        // The partial variances in closed form. The indices are 0.3139, 0.4424, 0 and 0.5576, 0.4424, 0.2437.
        double ofFirst = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
        double ofSecond = 49.0 / 8;
        double together = 0.01 * Math.pow(Math.PI, 8) * (1.0 / 18 - 1.0 / 50);
        double all = ofFirst + ofSecond + together;
        double[] first = {ofFirst / all, ofSecond / all, 0};
        double[] total = {(ofFirst + together) / all, ofSecond / all, together / all};
        int held = 0;
        for (int seed = 0; seed < 10; seed++) {
            List<SobolIndices.Input> inputs =
                    SobolIndices.of(ishigami, 3, groups, 32_768, seed).inputs();
            for (int i = 0; i < 3; i++) {
                SobolIndices.Input input = inputs.get(i);
                assertThat(input.first().value()).isCloseTo(first[i], within(0.02));
                assertThat(input.total().value()).isCloseTo(total[i], within(0.02));
                held += input.first().lower() <= first[i]
                                && first[i] <= input.first().upper()
                        ? 1
                        : 0;
                held += input.total().lower() <= total[i]
                                && total[i] <= input.total().upper()
                        ? 1
                        : 0;
            }
        }
        assertThat(held).isGreaterThanOrEqualTo(52);
    }
}
