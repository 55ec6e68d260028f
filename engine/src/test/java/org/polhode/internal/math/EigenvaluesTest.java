package org.polhode.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class EigenvaluesTest {
    /** The matrix is made from its roots, by a random change of basis and a scaling over many decades. */
    @Property(tries = 500, seed = "37")
    void theRootsOfASimilarMatrixAreFound(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(1, 20);
        RealMatrix blocks = MatrixUtils.createRealMatrix(n, n);
        List<Complex> expected = new ArrayList<>();
        for (int i = 0; i < n; i = expected.size()) {
            double real = random.nextInt(4) == 0 ? 0 : random.nextGaussian();
            double imaginary = i + 1 < n && random.nextBoolean() ? random.nextDouble(0.1, 3) : 0;
            blocks.setEntry(i, i, real);
            expected.add(new Complex(real, imaginary));
            if (imaginary != 0) {
                blocks.setSubMatrix(new double[][] {{real, imaginary}, {-imaginary, real}}, i, i);
                expected.add(new Complex(real, -imaginary));
            }
        }
        double[][] basis = IntStream.range(0, n)
                .mapToObj(i -> random.doubles(n, -1, 1).toArray())
                .toArray(double[][]::new);
        RealMatrix turn = new QRDecomposition(MatrixUtils.createRealMatrix(basis)).getQ();
        double[][] matrix = turn.multiply(blocks).multiply(turn.transpose()).getData();
        double[] scales =
                random.doubles(n, -2, 2).map(power -> Math.pow(10, power)).toArray();
        IntStream.range(0, n * n).forEach(k -> matrix[k / n][k % n] *= scales[k / n] / scales[k % n]);

        Eigenvalues roots = new Eigenvalues(n + 1);
        assertThat(roots.solve(matrix, n)).isTrue();
        for (int i = 0; i < n; i++) {
            Complex found = new Complex(roots.real[i], roots.imaginary[i]);
            Complex nearest = Collections.min(
                    expected,
                    Comparator.comparingDouble(root -> root.subtract(found).norm()));
            assertThat(nearest.subtract(found).norm()).isLessThan(1e-11);
            expected.remove(nearest);
        }
    }

    /** The usual shifts leave this matrix as it is. */
    @Test
    void aCyclicPermutationConverges() {
        Eigenvalues roots = new Eigenvalues(4);

        assertThat(roots.solve(new double[][] {{0, 0, 0, 1}, {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}, 4))
                .isTrue();
        assertThat(Arrays.stream(roots.real).sorted().toArray())
                .containsExactly(new double[] {-1, 0, 0, 1}, within(1e-14));
    }
}
