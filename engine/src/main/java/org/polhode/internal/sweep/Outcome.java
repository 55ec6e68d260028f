package org.polhode.internal.sweep;

/** How far the watched angle went. */
public enum Outcome {
    HELD,
    DEPARTED,
    TUMBLED
}
