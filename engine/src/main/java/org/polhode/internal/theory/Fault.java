package org.polhode.internal.theory;

/** Why a sample has no full answer. */
public enum Fault {
    TRIANGLE_INEQUALITY,
    NOT_POSITIVE_DEFINITE,
    DAMPER_TOO_LARGE,
    STEP_LIMIT,
    NON_FINITE
}
