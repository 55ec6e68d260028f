package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.study.Study;

/** The closed forms against the eigenvalues of the equations' own Jacobian. */
class LinearStabilityTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "0, 1, 0",
        "0, 0, 30",
        "0, 1, 30",
        "3, 1, 0",
        "3, 0, 30",
        "3, 1, 30",
        "3, 1, 3",
        "3, 0, 3",
        "0.01, 0, 3"
    })
    void theRightmostRootIsThatOfTheWholeSystem(double product, int damper, double rotor) {
        Study study = Studies.parse(
                """
                samples: 300
                body:
                  allow_unphysical: true
                  inertia: {ixx: {uniform: [15, 40]}, iyy: {uniform: [15, 40]}, izz: {uniform: [15, 40]}, products: tensor,
                    ixy: {uniform: [-%1$s, %1$s]}, ixz: {uniform: [-%1$s, %1$s]}, iyz: {uniform: [-%1$s, %1$s]}}
                spin: {rate: {uniform: [-1 rad/s, 1 rad/s]}, tilt: 10 deg, azimuth: 40 deg}
                rotor: {momentum: {uniform: [-%2$s, %2$s]}}
                %3$s
                """, product, rotor, damper == 0 ? "" : "damper: {inertia: 4, damping: {log_uniform: [0.05, 100]}}");
        for (Values row : Studies.rows(study)) {
            TextbookModel model = new TextbookModel();
            model.inertia = row.inertia();
            model.rotor = new Vector3D(0, 0, row.number("rotor_momentum_n_m_s"));
            model.damperInertia = 4 * damper;
            model.damping = damper == 0 ? 0 : row.number("damper_damping_n_m_s");
            Vector3D axis = steadyAxis(model, row.rate());
            if (axis == null) {
                assertThat(row.cells()).containsEntry("stability", null).containsEntry("growth_rate_per_s", null);
                continue;
            }
            Complex root = rightmostRoot(model, axis.scalarMultiply(axis.dotProduct(row.rate())), damper == 0 ? 3 : 6);
            assertThat(row.number("growth_rate_per_s")).as("%s", row).isCloseTo(root.getReal(), within(1e-9));
            assertThat(row.number("body_nutation_frequency_rad_s"))
                    .isCloseTo(Math.abs(root.getImaginary()), within(1e-9));
            assertThat(row.get("stability").equals("unstable")).isEqualTo(root.getReal() > 1e-13);
        }
    }

    /** Every steady axis is (x − I)⁻¹ s for some x, so a scan over x finds them all. */
    private static Vector3D steadyAxis(TextbookModel model, Vector3D rate) {
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(model.inertia);
        List<Vector3D> axes = IntStream.range(0, 3)
                .mapToObj(i -> new Vector3D(eigen.getEigenvector(i).toArray()))
                .toList();
        Comparator<Vector3D> nearness = Comparator.comparingDouble(axis -> Math.abs(axis.getZ()));
        if (model.rotor.getZ() == 0 || model.inertia.getEntry(0, 2) == 0) {
            return axes.stream().max(nearness).orElseThrow();
        }
        DoubleFunction<Vector3D> family = angle -> IntStream.range(0, 3)
                .mapToObj(i -> axes.get(i)
                        .scalarMultiply(axes.get(i).getZ() / (27 + 10 * Math.tan(angle) - eigen.getEigenvalue(i))))
                .reduce(Vector3D.ZERO, Vector3D::add);
        DoubleUnaryOperator miss = angle -> model.rotor.getZ()
                - rate.dotProduct(family.apply(angle)) / family.apply(angle).getNormSq();
        double[] poles = Arrays.stream(eigen.getEigenvalues())
                .map(moment -> Math.atan((moment - 27) / 10))
                .toArray();
        double[] scan = DoubleStream.concat(
                        IntStream.range(-2000, 2001).mapToDouble(i -> i * (Math.PI / 2 - 1e-9) / 2000),
                        Arrays.stream(poles).flatMap(pole -> DoubleStream.of(pole - 1e-9, pole + 1e-9)))
                .sorted()
                .toArray();
        return IntStream.range(1, scan.length)
                .filter(i -> miss.applyAsDouble(scan[i - 1]) * miss.applyAsDouble(scan[i]) < 0)
                .mapToObj(i -> family.apply(
                                new BrentSolver(1e-16, 1e-16).solve(200, miss::applyAsDouble, scan[i - 1], scan[i]))
                        .normalize())
                .filter(axis -> Math.abs(axis.getZ()) >= Math.sqrt(0.5))
                .max(nearness)
                .orElse(null);
    }

    /** The equations are quadratic, so central differences of any size are exact. */
    private static Complex rightmostRoot(TextbookModel model, Vector3D steady, int size) {
        double[][] jacobian = new double[size][size];
        for (int column = 0; column < size; column++) {
            for (int side = -1; side <= 1; side += 2) {
                double[] y = {steady.getX(), steady.getY(), steady.getZ(), 0, 0, 0, 1, 0, 0, 0, 0};
                y[column] += side;
                double[] slope = model.computeDerivatives(0, y);
                for (int row = 0; row < size; row++) {
                    jacobian[row][column] += side * slope[row] / 2;
                }
            }
        }
        return Arrays.stream(
                        new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(jacobian)).getEigenvalues())
                .sorted(Comparator.comparingDouble(Complex::norm))
                .skip(1)
                .max(Comparator.comparingDouble(Complex::getReal))
                .orElseThrow();
    }

    @Test
    void theGravityGradientChartHasItsRegionsAndTheSimulationBearsThemOut() {
        Set<Object> seen = new HashSet<>();
        for (Values row : Studies.rows(Studies.example("gravity-gradient", 2000))) {
            double k1 = row.number("kx");
            double k3 = row.number("ky");
            boolean holds = k1 > k3 && k1 * k3 > 0 && 1 + 3 * k1 + k1 * k3 > 4 * Math.sqrt(k1 * k3);
            assertThat(row.get("stability")).isEqualTo(holds ? k1 > 0 ? "stable" : "gyroscopic" : "unstable");
            if (holds && k3 > 0.05 && k1 > k3 + 0.05) {
                assertThat(row.get("outcome")).isEqualTo("held");
            }
            seen.add(row.get("stability"));
        }
        assertThat(seen).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            30, iyy: 100, izz: 90  | axis: z, frame: orbit, wy: 1e-12 rad/s           | nadir
            90, iyy: 60, izz: 40   | axis: z, frame: orbit, wx: 1e-13 rad/s           | nadir
            100, iyy: 150, izz: 100 | axis: y, wx: 1e-13 rad/s, wy: -2.3e-4 rad/s      | normal
            """)
    void anUnstableLibrationGrowsAtItsRate(String moments, String spin, String target) {
        String yaml = "{body: {inertia: {ixx: %s}}, spin: {%s}, orbit: {period: 5500 s, target: %s}, duration: %s}";
        Values theory = Studies.row(yaml, moments, spin, target, 1);
        double growth = theory.number("growth_rate_per_s");
        double frequency = theory.number("libration_frequency_rad_s");
        double lapse = frequency > 0 ? 2 * Math.PI / frequency : 4 / growth;
        double early = Studies.row(yaml, moments, spin, target, 11 / growth).number("pointing_max_deg");
        double late =
                Studies.row(yaml, moments, spin, target, 11 / growth + lapse).number("pointing_max_deg");
        assertThat(Math.log(late / early) / lapse).isCloseTo(growth, withinPercentage(0.1));
    }
}
