package org.polhode.internal.equation;

import org.polhode.internal.theory.Spacecraft;

/** Takes a value from a sample, without allocating. */
public interface Input {
    /**
     * Fills in a vector's three components, or a scalar as the first.
     *
     * @param time when the present stretch began, in seconds
     */
    void fill(Spacecraft craft, double time, double[] value);
}
