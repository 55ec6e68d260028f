package org.polhode.internal.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class PrincipalFrameTest {
    @Property(tries = 2000, seed = "1")
    void agreesWithHipparchusAndIsRightHanded(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double scale = Math.pow(10, random.nextDouble(-100, 100));
        double[] moments = random.doubles(3, 0.01, 1).toArray();
        // A third of the bodies are symmetric, where eigenvectors are hardest.
        moments[1] = random.nextInt(3) == 0 ? moments[0] : moments[1];
        RealMatrix turn = MatrixUtils.createRealMatrix(new Rotation(
                        random.nextGaussian(),
                        random.nextGaussian(),
                        random.nextGaussian(),
                        random.nextGaussian(),
                        true)
                .getMatrix());
        RealMatrix matrix =
                turn.multiply(MatrixUtils.createRealDiagonalMatrix(moments)).multiplyTransposed(turn);
        matrix = matrix.add(matrix.transpose()).scalarMultiply(0.5);
        double[][] t = matrix.scalarMultiply(scale).getData();
        PrincipalFrame frame = solve(t[0][0], t[1][1], t[2][2], t[0][1], t[0][2], t[1][2]);

        double[] expected = new EigenDecompositionSymmetric(matrix).getEigenvalues();
        Arrays.sort(expected);
        for (int i = 0; i < 3; i++) {
            assertThat(frame.moments[i] / scale).isCloseTo(expected[i], within(1e-14));
            Vector3D image = new Vector3D(matrix.operate(frame.axes[i]));
            assertThat(image.distance(new Vector3D(expected[i], new Vector3D(frame.axes[i]))))
                    .isLessThan(1e-14);
        }
        double volume = Vector3D.crossProduct(new Vector3D(frame.axes[0]), new Vector3D(frame.axes[1]))
                .dotProduct(new Vector3D(frame.axes[2]));
        assertThat(volume).isCloseTo(1, within(1e-14));
    }

    @Test
    void envisatHasItsPublishedMomentsOnlyWithTheRightProductSign() {
        assertThat(solve(17023.3, 124825.7, 129112.2, 397.1, -2171.4, 344.2).moments)
                .containsExactly(new double[] {16979.74, 124801.21, 129180.25}, within(0.005));
        assertThat(solve(17023.3, 124825.7, 129112.2, -397.1, 2171.4, -344.2).moments)
                .containsExactly(new double[] {16979.84, 124798.69, 129182.67}, within(0.005));
    }

    private static PrincipalFrame solve(double xx, double yy, double zz, double xy, double xz, double yz) {
        Tensor tensor = new Tensor();
        tensor.set(xx, yy, zz, xy, xz, yz);
        PrincipalFrame frame = new PrincipalFrame();
        frame.solve(tensor);
        return frame;
    }
}
