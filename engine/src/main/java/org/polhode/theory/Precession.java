package org.polhode.theory;

/** The sense of a torque-free body's spin about the axis that it circles, against its precession about the momentum. */
public enum Precession {
    /** The rate circles the minor axis, as a rod's does: spin and precession agree. */
    DIRECT,
    /** The rate circles the major axis, as a disc's does: spin opposes precession. */
    RETROGRADE,
    /** On the separatrix, in pure spin about a principal axis, for a sphere, or at rest. */
    NONE
}
