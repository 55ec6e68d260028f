package org.polhode.internal.kernel;

import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.theory.Spacecraft;

/**
 * A sphere in viscous fluid, turning at σ against the body: K ω' gains μ σ.
 *
 * <p>The state is the sphere's inertial rate ν = ω + σ, because ν' = ν × ω − (μ / J) σ needs no ω'.
 */
final class Damper implements Effect {
    final int sphereRate;
    private final int[] slipGains;
    private final int transportGain;
    private final int sphereDragGain;
    private final int bodyDragGain;

    Damper(Equations equations, int rate) {
        sphereRate = equations.state();
        int slip = equations.helper();
        slipGains = new int[] {equations.addLinear(slip, sphereRate), equations.addLinear(slip, rate)};
        transportGain = equations.addCross(sphereRate, slip, rate);
        sphereDragGain = equations.addLinear(sphereRate, slip);
        bodyDragGain = equations.addLinear(rate, slip);
    }

    @Override
    public double fastestRate(Spacecraft craft) {
        return craft.damping / craft.damperInertia + craft.damping / craft.hullMoment(MIN);
    }

    @Override
    public void load(Lane lane) {
        Spacecraft craft = lane.craft;
        lane.set(sphereRate, 1 / lane.rateUnit, craft.rate);
        lane.fill(slipGains[0], 1);
        lane.fill(slipGains[1], -1);
        lane.fill(transportGain, 1);
        lane.fill(sphereDragGain, -craft.damping / craft.damperInertia / lane.rateUnit);
        lane.fillOverHull(bodyDragGain, craft.damping / lane.rateUnit);
    }

    @Override
    public void unload(Lane lane, double time) {
        lane.read(sphereRate, time, lane.rateUnit, lane.damperRate);
    }
}
