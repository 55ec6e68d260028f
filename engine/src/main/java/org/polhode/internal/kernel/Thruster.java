package org.polhode.internal.kernel;

import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** A torque M that is fixed in the body, between two times: K ω' gains M. */
final class Thruster implements Effect {
    private final int torque;
    private final int gain;
    private final double[] inPrincipal = new double[3];

    Thruster(Equations equations, int rate) {
        torque = equations.constant();
        gain = equations.addConstant(rate, torque);
    }

    @Override
    public double fastestRate(Spacecraft craft) {
        return Math.sqrt(Triples.length(craft.torqueInBody) / craft.hullMoment(MIN));
    }

    @Override
    public void load(Lane lane) {
        lane.craft.principal.toPrincipal(lane.craft.torqueInBody, inPrincipal);
        lane.set(torque, 1 / lane.rateUnit, inPrincipal);
    }

    @Override
    public double switchAt(Lane lane, double time) {
        double from = lane.craft.torqueFrom * lane.rateUnit;
        double until = lane.craft.torqueUntil * lane.rateUnit;
        boolean firing = time >= from && time < until;
        lane.fillOverHull(gain, firing ? 1 / lane.rateUnit : 0);
        return time < from ? from : firing ? until : Double.POSITIVE_INFINITY;
    }
}
