package org.polhode.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Spacecraft;

/** The effects that a study has, put together. A study pays for no state that it does not use. */
final class Model {
    final Layout layout = new Layout();
    final Equations equations = new Equations(layout);
    final Clock clock = Clock.in(layout);
    final int rate;
    final @Nullable GravityGradient orbit;

    private final List<Effect> effects = new ArrayList<>();
    private final Features features;
    private final @Nullable Damper damper;

    Model(Features features) {
        this.features = features;
        rate = add(new RigidBody(equations)).rate;
        damper = features.damper() ? add(new Damper(equations, rate)) : null;
        if (features.rotor()) {
            add(new Rotor(equations, rate));
        }
        if (features.torque()) {
            add(new Thruster(equations, rate));
        }
        orbit = features.orbit() == null ? null : add(new GravityGradient(equations, rate, features.eccentric()));
    }

    /** Adds a state for the inertial direction in which a body axis starts. */
    int addDirection(ToIntFunction<Spacecraft> bodyAxis) {
        return add(new FixedDirection(equations, rate, bodyAxis)).direction;
    }

    /** Only a torque-free rigid body's rates are known to repeat. */
    void addFolding() {
        if (features.equals(Features.RIGID)) {
            add(new Folding(rate));
        }
    }

    /** Adds whatever the watched angle needs. */
    Sight addSight() {
        if (orbit != null) {
            return Sight.along(layout, features.orbit() == Features.Target.NADIR ? orbit.nadir : orbit.normal);
        }
        if (features.torque()) {
            return Sight.along(layout, addDirection(craft -> craft.spinAxis));
        }
        return damper == null ? Sight.ofMomentum(layout, rate) : Sight.ofMomentum(layout, rate, damper.sphereRate);
    }

    private <E extends Effect> E add(E effect) {
        effects.add(effect);
        return effect;
    }

    /** Chooses a lane's unit of time, and fills its states, gains and clock from its spacecraft. */
    void load(double[] m, Lane lane) {
        double fastest = 0;
        // By index, here and below, because an iterator would be an allocation.
        for (int i = 0; i < effects.size(); i++) {
            fastest = Math.max(fastest, effects.get(i).fastestRate(lane.craft));
        }
        lane.rateUnit = Triples.binaryUnit(fastest > 0 ? fastest : 1 / lane.craft.duration);
        lane.finalTime = lane.craft.duration * lane.rateUnit;
        for (int i = 0; i < effects.size(); i++) {
            effects.get(i).load(lane);
        }
        resume(m, lane, 0);
    }

    /** Starts the stretch from a time to the next switch, which the clock then hits exactly. */
    void resume(double[] m, Lane lane, double time) {
        double stop = lane.finalTime;
        for (int i = 0; i < effects.size(); i++) {
            stop = Math.min(stop, effects.get(i).switchAt(lane, time));
        }
        clock.reset(m, lane.index, time, stop);
    }

    void unload(Lane lane, double time) {
        for (int i = 0; i < effects.size(); i++) {
            effects.get(i).unload(lane, time);
        }
    }
}
