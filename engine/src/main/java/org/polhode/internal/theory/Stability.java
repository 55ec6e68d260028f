package org.polhode.internal.theory;

/** The verdict of the linearised motion about steady spin. */
public enum Stability {
    /** An energy minimum, which survives dissipation in the body. */
    STABLE,
    /** Stable only while nothing dissipates. */
    GYROSCOPIC,
    /** No restoring term. */
    NEUTRAL,
    UNSTABLE
}
