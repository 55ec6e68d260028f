package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;

import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Operation;
import org.polhode.internal.equation.Vec;

/** Where the Taylor coefficients of one expression are kept. */
final class Series {
    /** 1 for a scalar, and 3 for a vector. */
    final int width;

    /** Its coefficients beyond this order are zero, and are never read. */
    final int degree;

    final boolean hasUnknown;
    final boolean isUnknown;

    private final @Nullable Series whole;
    private int offset;
    private boolean keepsHistory;

    /** For an expression that a tape computes. It has no place until {@link #allocate}. */
    Series(Expression expression) {
        this(
                expression instanceof Vec ? 3 : 1,
                expression.degree(),
                expression.hasUnknown(),
                expression.operation() == Operation.UNKNOWN,
                null);
    }

    private Series(int width, int degree, boolean hasUnknown, boolean isUnknown, @Nullable Series whole) {
        this.width = width;
        this.degree = degree;
        this.hasUnknown = hasUnknown;
        this.isUnknown = isUnknown;
        this.whole = whole;
    }

    /** One that already has its place. */
    static Series placed(int offset, int width, int degree) {
        Series series = new Series(width, degree, false, false, null);
        series.offset = offset;
        series.keepsHistory = degree > 0;
        return series;
    }

    /** For those terms of a sum that do not depend on an unknown. */
    Series knownPart() {
        return new Series(width, degree, false, false, null);
    }

    Series component(int index) {
        Series view = new Series(1, degree, hasUnknown, false, this);
        view.offset = index * LANES;
        return view;
    }

    /** The same numbers as an unknown's, of which even the newest coefficient may be read. */
    Series solved() {
        return new Series(width, degree, hasUnknown, false, this);
    }

    /** The series that owns the memory. */
    Series owner() {
        return whole == null ? this : whole.owner();
    }

    /** Without this, each order overwrites the last in one triple, which stays in the cache. */
    void keepHistory() {
        if (degree > 0) {
            owner().keepsHistory = true;
        }
    }

    boolean keepsHistory() {
        return owner().keepsHistory;
    }

    void allocate(Layout layout) {
        Series owner = owner();
        if (owner.offset == 0) {
            owner.offset = owner.keepsHistory ? layout.series() : layout.triple();
        }
    }

    /** The offset of a coefficient. */
    int at(int order) {
        if (whole != null) {
            return whole.at(order) + offset;
        }
        return keepsHistory ? offset + order * TRIPLE : offset;
    }
}
