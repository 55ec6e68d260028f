package org.polhode.internal.explain;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.internal.theory.State;
import org.polhode.theory.TorqueFreeMotion;

/** A torque-free rigid body's states at any time, from elliptic functions. */
record ExactMotion(TorqueFreeMotion motion, Inertia inertia) implements AngleFollower.Motion {
    @Override
    public State at(double time) {
        Vector3D rate = motion.rateAt(time);
        return new State(rate, inertia.momentum(rate), inertia.energy(rate), motion.attitudeAt(time), null, List.of());
    }

    @Override
    public double smoothUntil() {
        return Double.POSITIVE_INFINITY;
    }
}
