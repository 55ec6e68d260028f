package org.polhode.internal.theory;

/** Why a sample has no full answer. */
public enum Fault {
    TRIANGLE_INEQUALITY,
    NOT_POSITIVE_DEFINITE,
    DAMPER_TOO_LARGE,
    STEP_LIMIT,
    NON_FINITE,
    WINDOWS_OVERLAP,
    HUB_NOT_A_BODY,
    WHEEL_TOO_LARGE,
    ZERO_DIRECTION,
    SCHEDULE_BACKWARDS,
    NO_MOMENTUM,
    BURNOUT_TOO_HEAVY,
    BURNOUT_NOT_A_BODY,
    BURNS_OVERLAP,
    NO_IMPULSE
}
