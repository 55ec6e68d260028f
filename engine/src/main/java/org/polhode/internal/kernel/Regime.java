package org.polhode.internal.kernel;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.theory.Spacecraft;

/** A part of each sample's time, before or after a boundary, in which its states can be expanded more cheaply. */
public abstract sealed class Regime permits Coast, Creep {
    private final ToDoubleFunction<Spacecraft> boundary;
    private final boolean comesFirst;

    /** The boundary is in seconds, and becomes a switching time. */
    Regime(Equations equations, ToDoubleFunction<Spacecraft> boundary, boolean comesFirst) {
        this.boundary = boundary;
        this.comesFirst = comesFirst;
        equations.switchAt((craft, time) -> {
            double next = boundary.applyAsDouble(craft);
            return next > time ? next : Double.POSITIVE_INFINITY;
        });
    }

    /** Of the stretch that starts at a time in the lane's unit. */
    boolean holds(Lane lane, double time) {
        return comesFirst == time < boundary.applyAsDouble(lane.craft) * lane.rateUnit;
    }

    /** Empty if it would not pay. */
    abstract Optional<Expansion> expansion(Storage storage, Expansion general, double tolerance);
}
