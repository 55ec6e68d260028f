package org.polhode.internal.kernel;

import org.polhode.internal.theory.Spacecraft;

/** One piece of physics. Its constructor declares its terms; these methods fill a lane's gains and read its states. */
interface Effect {
    /** The fastest rate, in rad/s, at which this effect can move a spacecraft's state. */
    double fastestRate(Spacecraft craft);

    void load(Lane lane);

    /** Copies this effect's states into the lane's results, at a time after the present step began. */
    void unload(Lane lane, double time);
}
