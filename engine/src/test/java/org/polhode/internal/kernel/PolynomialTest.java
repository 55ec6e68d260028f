package org.polhode.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polhode.internal.kernel.Layout.TRIPLE;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PolynomialTest {
    @Property(tries = 500, seed = "5")
    void noPeakOfAWigglyStepIsMissed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int order = 2 * random.nextInt(3, 13);
        double[] memory = new double[(order + 1) * TRIPLE];
        double frequency = random.nextDouble(1, 6);
        double size = 1;
        for (int k = 1; k <= order; k++) {
            size *= frequency / k;
            memory[k * TRIPLE] = size * random.nextGaussian();
        }
        Polynomial polynomial = new Polynomial(order);
        polynomial.load(memory, 0, 1);
        double found = IntStream.range(0, polynomial.findPeaks())
                .mapToDouble(i -> polynomial.value(polynomial.peak(i)))
                .reduce(Math.max(0, polynomial.value(1)), Math::max);
        double scanned = IntStream.rangeClosed(0, 4000)
                .mapToDouble(i -> IntStream.rangeClosed(1, order)
                        .mapToDouble(k -> memory[k * TRIPLE] * Math.pow(i / 4000.0, k))
                        .sum())
                .max()
                .orElseThrow();
        assertThat(found).isBetween(scanned - 1e-11, scanned + 1e-4);
    }
}
