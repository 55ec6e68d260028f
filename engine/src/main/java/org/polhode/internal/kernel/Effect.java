package org.polhode.internal.kernel;

import org.polhode.internal.theory.Spacecraft;

/**
 * One piece of physics. Its constructor declares its terms, and these methods fill a lane's gains and read its states.
 * Vectors are in principal axes, and rates and times in the lane's own units.
 */
interface Effect {
    /** Roughly the fastest rate, in rad/s, at which this effect can move a spacecraft's state. */
    double fastestRate(Spacecraft craft);

    void load(Lane lane);

    /** Sets whatever switches, for the stretch that starts at a time, and returns when it next switches. */
    default double switchAt(Lane lane, double time) {
        return Double.POSITIVE_INFINITY;
    }

    /** Copies this effect's states into the lane's results, at a time after the present step began. */
    default void unload(Lane lane, double time) {}
}
