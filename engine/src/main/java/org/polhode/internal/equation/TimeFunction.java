package org.polhode.internal.equation;

import org.polhode.internal.theory.Spacecraft;

/** A number that depends on a sample and on a time in seconds. It must not allocate. */
public interface TimeFunction {
    double at(Spacecraft craft, double time);
}
