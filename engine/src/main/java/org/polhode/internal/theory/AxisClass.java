package org.polhode.internal.theory;

/** Where the spin axis's moment stands among the three principal moments. */
public enum AxisClass {
    MAJOR,
    INTERMEDIATE,
    MINOR,
    /** Equal to just one other moment. */
    TRANSVERSE,
    SPHERICAL
}
