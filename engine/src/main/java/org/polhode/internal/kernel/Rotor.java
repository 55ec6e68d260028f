package org.polhode.internal.kernel;

import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.theory.Spacecraft;

/** A wheel of constant relative momentum h along the spin axis: K ω' gains −ω × h. */
final class Rotor implements Effect {
    private final int axis;
    private final int gain;

    Rotor(Equations equations, int rate) {
        axis = equations.constant();
        gain = equations.addTurned(rate, rate, axis);
    }

    @Override
    public double fastestRate(Spacecraft craft) {
        return Math.abs(craft.rotorMomentum) / craft.hullMoment(MIN);
    }

    @Override
    public void load(Lane lane) {
        lane.set(axis, 1, lane.craft.spinDirection);
        lane.fillOverHull(gain, -lane.craft.rotorMomentum / lane.rateUnit);
    }
}
