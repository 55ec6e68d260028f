package org.polhode.internal.kernel;

import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** Euler's equations on principal axes: K₁ ω₁' = (I₂ − I₃) ω₂ ω₃ and cyclically, where K is I less any damper. */
final class RigidBody implements Effect {
    final int rate;
    private final int gyroscopicGain;

    RigidBody(Equations equations) {
        rate = equations.state();
        gyroscopicGain = equations.addPairs(rate, rate);
    }

    /** The gains pass 1 only for a body that breaks the triangle inequality, or has a large damper. */
    @Override
    public double fastestRate(Spacecraft craft) {
        double largestGain = Math.max(Math.abs(gain(craft, 0)), Math.abs(gain(craft, 1)));
        return Triples.length(craft.rate) * Math.max(1, largestGain);
    }

    @Override
    public void load(Lane lane) {
        lane.set(rate, 1 / lane.rateUnit, lane.craft.rate);
        for (int i = 0; i < 3; i++) {
            lane.set(gyroscopicGain, i, gain(lane.craft, i));
        }
    }

    /** Any damper then overwrites its own rate. */
    @Override
    public void unload(Lane lane, double time) {
        lane.read(rate, time, lane.rateUnit, lane.rate);
        Triples.scale(1, lane.rate, lane.damperRate);
    }

    static double gain(Spacecraft craft, int axis) {
        double[] moments = craft.principal.moments;
        return (moments[Triples.next(axis)] - moments[Triples.previous(axis)]) / craft.hullMoment(axis);
    }
}
