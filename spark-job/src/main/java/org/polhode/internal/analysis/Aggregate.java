package org.polhode.internal.analysis;

import java.io.Serializable;

/** A summary of rows, of bounded size. Each task fills a copy, and the copies are merged into the original. */
public interface Aggregate extends Serializable {
    /** The array is reused. It has a {@link Scan}'s columns, with NaN for null. */
    void add(double[] row);

    /** The other is a copy of this one. */
    void merge(Aggregate other);
}
