package org.polhode.internal.decision;

/** One number for each point: NaN for an unphysical one, and positive infinity for one whose simulation failed. */
public interface Response {
    double[] at(Points points);
}
