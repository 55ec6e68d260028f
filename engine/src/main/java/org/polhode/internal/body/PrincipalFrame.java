package org.polhode.internal.body;

import java.util.Arrays;
import org.polhode.internal.math.Triples;

/**
 * The principal moments and axes of a tensor, by ascending moment.
 *
 * <p>The axes are right-handed, and the first two have their largest component positive. Moments within {@link #EQUAL}
 * of each other are made exactly equal, so that later code can test with {@code ==}. A tensor that is not finite gives
 * NaN moments.
 *
 * <p>Method: cyclic Jacobi rotations on the tensor scaled by a power of two. A diagonal tensor is only sorted.
 */
public final class PrincipalFrame {
    public static final int MIN = 0;
    public static final int MID = 1;
    public static final int MAX = 2;

    /** Two figures count as equal within this share of their size. */
    public static final double EQUAL = 1e-12;

    /** A flat plate may miss the triangle inequality by this share of its largest moment. */
    private static final double TRIANGLE_SLACK = 1e-9;
    /** A smallest moment below this share of the largest cannot be told from zero once the tensor has been turned. */
    private static final double ROUNDING = 1e-15;

    private static final double NEGLIGIBLE_PRODUCT = 1e-30;

    /** In kg m². */
    public final double[] moments = new double[3];
    /** Row i is principal axis i, in body axes. */
    public final double[][] axes = new double[3][3];

    /** Entry i couples the two axes other than i. */
    private final double[] products = new double[3];

    private boolean turned;

    public void solve(Tensor tensor) {
        double largest = tensor.largestMagnitude();
        for (int i = 0; i < 3; i++) {
            Triples.set(axes[i], 0, 0, 0);
            axes[i][i] = 1;
        }
        if (!Double.isFinite(largest)) {
            Arrays.fill(moments, Double.NaN);
            return;
        }
        Triples.set(moments, tensor.xx, tensor.yy, tensor.zz);
        turned = tensor.xy != 0 || tensor.xz != 0 || tensor.yz != 0;
        if (turned) {
            diagonalise(tensor, Triples.binaryUnit(largest));
        }
        order(MIN, MID);
        order(MID, MAX);
        order(MIN, MID);
        mergeEqualMoments();
        makeLargestComponentPositive(axes[MIN]);
        makeLargestComponentPositive(axes[MID]);
        Triples.cross(axes[MIN], axes[MID], axes[MAX]);
    }

    public boolean isPositiveDefinite() {
        return moments[MIN] > (turned ? ROUNDING * moments[MAX] : 0);
    }

    public boolean meetsTriangleInequality() {
        return moments[MIN] + moments[MID] >= moments[MAX] * (1 - TRIANGLE_SLACK);
    }

    public void toPrincipal(double[] inBody, double[] result) {
        Triples.set(result, Triples.dot(axes[0], inBody), Triples.dot(axes[1], inBody), Triples.dot(axes[2], inBody));
    }

    public void toBody(double[] inPrincipal, double[] result) {
        for (int i = 0; i < 3; i++) {
            result[i] = axes[0][i] * inPrincipal[0] + axes[1][i] * inPrincipal[1] + axes[2][i] * inPrincipal[2];
        }
    }

    private void diagonalise(Tensor tensor, double unit) {
        Triples.set(moments, tensor.xx / unit, tensor.yy / unit, tensor.zz / unit);
        Triples.set(products, tensor.yz / unit, tensor.xz / unit, tensor.xy / unit);
        while (Math.abs(products[0]) + Math.abs(products[1]) + Math.abs(products[2]) > 3 * NEGLIGIBLE_PRODUCT) {
            for (int axis = 0; axis < 3; axis++) {
                if (Math.abs(products[axis]) > NEGLIGIBLE_PRODUCT) {
                    turnAbout(axis);
                }
            }
        }
        Triples.scale(unit, moments, moments);
    }

    /** The smaller of the turns about an axis that clear the product of the other two. */
    private void turnAbout(int axis) {
        int p = Triples.next(axis);
        int q = Triples.previous(axis);
        double cotangentOfDouble = (moments[q] - moments[p]) / (2 * products[axis]);
        double tangent = Math.copySign(1, cotangentOfDouble)
                / (Math.abs(cotangentOfDouble) + Math.sqrt(cotangentOfDouble * cotangentOfDouble + 1));
        double cosine = 1 / Math.sqrt(tangent * tangent + 1);
        double sine = tangent * cosine;
        moments[p] -= tangent * products[axis];
        moments[q] += tangent * products[axis];
        products[axis] = 0;
        double withP = products[q];
        double withQ = products[p];
        products[q] = cosine * withP - sine * withQ;
        products[p] = sine * withP + cosine * withQ;
        for (int i = 0; i < 3; i++) {
            double alongP = axes[p][i];
            double alongQ = axes[q][i];
            axes[p][i] = cosine * alongP - sine * alongQ;
            axes[q][i] = sine * alongP + cosine * alongQ;
        }
    }

    private void order(int lower, int upper) {
        if (moments[lower] > moments[upper]) {
            double moment = moments[lower];
            moments[lower] = moments[upper];
            moments[upper] = moment;
            double[] axis = axes[lower];
            axes[lower] = axes[upper];
            axes[upper] = axis;
        }
    }

    private void mergeEqualMoments() {
        double tolerance = EQUAL * Math.abs(moments[MAX]);
        if (moments[MIN] > 0 && moments[MID] - moments[MIN] <= tolerance) {
            moments[MIN] = moments[MID];
        }
        if (moments[MAX] - moments[MID] <= tolerance) {
            moments[MAX] = moments[MID];
        }
    }

    /** On a tie the earliest component counts, whatever the rounding. */
    private static void makeLargestComponentPositive(double[] axis) {
        double largest = axis[0];
        for (int i = 1; i < 3; i++) {
            if (Math.abs(axis[i]) > Math.abs(largest) + EQUAL) {
                largest = axis[i];
            }
        }
        if (largest < 0) {
            Triples.scale(-1, axis, axis);
        }
    }
}
