package org.polhode.internal.study;

import org.polhode.internal.theory.Spacecraft;

/** A section of a study that sets part of a spacecraft from a sample's values, without allocating. */
interface Ingredient {
    void build(double[] values, Spacecraft craft);
}
