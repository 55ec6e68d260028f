package org.polhode.internal.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.math.Elimination;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;

/**
 * One way in which a craft can move about its steady spin.
 *
 * @param frequency in rad/s, in body axes
 * @param growthRate in 1/s
 * @param part the one with the largest share in the motion; empty for the hub
 */
public record Mode(double frequency, double growthRate, Optional<Effect> part) {
    /**
     * From the one that grows fastest to the one that dies soonest; empty if there is no steady spin. A part's share in a
     * mode is the sum of its states' participation factors, which no choice of units affects.
     */
    public static List<Mode> of(Dynamics dynamics, Spacecraft craft, SpinAxis axis) {
        GeneralJudge judge = new GeneralJudge(BackEnd.singleLane(), dynamics, List.of());
        Linearised result = new Linearised();
        result.clear();
        judge.judge(craft, axis, result);
        if (result.verdict() == null) {
            return List.of();
        }
        int n = judge.reduced.size;
        RealMatrix matrix = MatrixUtils.createRealMatrix(judge.reduced.matrix).getSubMatrix(0, n - 1, 0, n - 1);
        List<Mode> modes = new ArrayList<>();
        double unit = judge.system.jacobian.rateUnit();
        for (int i = 0; i < n; i++) {
            Complex root = judge.root(i);
            if (root.getImaginary() >= 0) {
                modes.add(
                        new Mode(root.getImaginary() * unit, root.getReal() * unit, mostInvolved(judge, matrix, root)));
            }
        }
        modes.sort(Comparator.comparingDouble((Mode mode) -> -mode.growthRate).thenComparingDouble(Mode::frequency));
        return modes;
    }

    /** One step of inverse iteration, just beside the root, gives both of its eigenvectors. */
    private static Optional<Effect> mostInvolved(GeneralJudge judge, RealMatrix matrix, Complex root) {
        int n = matrix.getRowDimension();
        double beside = root.getReal() + 1e-9 * (root.norm() + 1e-3);
        double[] right = eigenvector(matrix, beside, root.getImaginary());
        double[] left = eigenvector(matrix.transpose(), beside, root.getImaginary());
        Map<Optional<Effect>, Complex> shares = new LinkedHashMap<>();
        for (int i = 0; i < n; i++) {
            shares.merge(
                    judge.system.owners.get(judge.reduced.kept[i]),
                    new Complex(right[i], right[n + i]).multiply(new Complex(left[i], left[n + i])),
                    Complex::add);
        }
        return Collections.max(
                        shares.entrySet(),
                        Comparator.comparingDouble(share -> share.getValue().norm()))
                .getKey();
    }

    /** Its real parts, and then its imaginary ones. */
    private static double[] eigenvector(RealMatrix matrix, double real, double imaginary) {
        int n = matrix.getRowDimension();
        Elimination system = new Elimination(2 * n, 2 * n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                system.rows[i][j] = matrix.getEntry(i, j) - (i == j ? real : 0);
                system.rows[n + i][n + j] = system.rows[i][j];
            }
            system.rows[i][n + i] = imaginary;
            system.rows[n + i][i] = -imaginary;
            // Any start will do that has no symmetry, and so is at right angles to no mode.
            system.rows[i][2 * n] = 1 + Math.sqrt(i + 2.0) % 1;
        }
        system.solve(2 * n, 2 * n, 0, 0);
        return system.solution;
    }
}
