package org.polhode.internal.sweep;

/** Whether a row is a full answer. */
public enum Status {
    OK,
    /** No real body is like this one: the inputs are kept and the rest is null. */
    UNPHYSICAL,
    /** The inputs and the theory are kept. */
    FAILED
}
