package org.polhode.internal.equation;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.math.Triples;

/** A 3 × 3 matrix that holds still for a step at least. A diagonal one costs only its diagonal. */
public final class Mat {
    private final List<Vec> columns;
    private final @Nullable Vec diagonal;

    private Mat(List<Vec> columns, @Nullable Vec diagonal) {
        this.columns = columns;
        this.diagonal = diagonal;
    }

    public static Mat ofColumns(IntFunction<Vec> column) {
        return new Mat(List.of(column.apply(0), column.apply(1), column.apply(2)), null);
    }

    public static Mat diagonal(Vec entries) {
        return new Mat(List.of(), entries);
    }

    /** A number times the identity. */
    public static Mat isotropic(Real entry) {
        return diagonal(Vec.of(entry, entry, entry));
    }

    /** a bᵀ. */
    public static Mat outer(Vec a, Vec b) {
        return ofColumns(i -> a.times(b.component(i)));
    }

    /** Into axes whose third is a constant unit vector, by the rule of Duff and others, JCGT 6 (2017), which has no bad direction. */
    static Mat frameAbout(Vec axis) {
        Real x = axis.component(0);
        Real y = axis.component(1);
        Real sign = axis.component(2).map(z -> Math.copySign(1, z));
        Real a = axis.graph.number(-1).over(sign.plus(axis.component(2)));
        Real b = x.times(y).times(a);
        Vec first = Vec.of(
                sign.times(x.squared()).times(a).plus(1),
                sign.times(b),
                sign.times(x).negated());
        Vec second = Vec.of(b, sign.plus(y.squared().times(a)), y.negated());
        return ofColumns(i -> Vec.of(first.component(i), second.component(i), axis.component(i)));
    }

    public Vec column(int index) {
        return diagonal == null ? columns.get(index) : times(diagonal.graph.axis(index));
    }

    public Mat plus(Mat other) {
        return diagonal != null && other.diagonal != null
                ? diagonal(diagonal.plus(other.diagonal))
                : ofColumns(i -> column(i).plus(other.column(i)));
    }

    public Mat minus(Mat other) {
        return diagonal != null && other.diagonal != null
                ? diagonal(diagonal.minus(other.diagonal))
                : ofColumns(i -> column(i).minus(other.column(i)));
    }

    public Vec times(Vec vector) {
        if (diagonal != null) {
            return (Vec) vector.graph.product(diagonal, vector);
        }
        return vector.isZero()
                ? vector
                : (Vec) vector.graph.apply(Operation.MATRIX, 0, column(0), column(1), column(2), vector);
    }

    public Mat times(Mat other) {
        return ofColumns(i -> times(other.column(i)));
    }

    /** The vector that this symmetric matrix turns into the given one. */
    public Vec solve(Vec image) {
        return diagonal != null
                ? (Vec) image.graph.quotient(image, diagonal)
                : inverse().times(image);
    }

    /** Of a symmetric matrix, by Cramer's rule. It is scaled by its first entry, lest the determinant overflow. */
    Mat inverse() {
        Real size = column(0).component(0);
        Mat scaled = ofColumns(i -> column(i).over(size));
        Mat adjugate = ofColumns(i -> scaled.column(Triples.next(i)).cross(scaled.column(Triples.previous(i))));
        Real divisor = scaled.column(0).dot(adjugate.column(0)).times(size);
        return ofColumns(i -> adjugate.column(i).over(divisor));
    }

    /** As it was when the step began. */
    Mat held() {
        return ofColumns(
                i -> column(i).isConstant() ? column(i) : column(i).graph.held(column(i)));
    }
}
