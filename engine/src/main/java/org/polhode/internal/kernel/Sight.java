package org.polhode.internal.kernel;

import java.util.stream.IntStream;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** The unit vector whose angle from the spin axis is watched: bias + Σ gain ⊙ state. */
final class Sight {
    final int[] states;
    final int[] gains;
    final int bias;
    private final boolean isMomentum;

    private Sight(Layout layout, boolean isMomentum, int... states) {
        this.states = states;
        this.gains = IntStream.generate(layout::triple).limit(states.length).toArray();
        this.bias = layout.triple();
        this.isMomentum = isMomentum;
    }

    /** A state that is itself a unit vector. */
    static Sight along(Layout layout, int direction) {
        return new Sight(layout, false, direction);
    }

    /** The momentum, whose length holds while no outside torque acts, from the rates of the body and any damper. */
    static Sight ofMomentum(Layout layout, int... rates) {
        return new Sight(layout, true, rates);
    }

    /** Fills a lane's gains and bias, and says whether there is anything to watch. */
    boolean load(Lane lane) {
        if (!isMomentum) {
            lane.fill(gains[0], 1);
            return true;
        }
        Spacecraft craft = lane.craft;
        double momentum = Triples.length(craft.momentum);
        for (int i = 0; i < 3; i++) {
            lane.set(gains[0], i, craft.hullMoment(i) / momentum * lane.rateUnit);
        }
        if (gains.length > 1) {
            lane.fill(gains[1], craft.damperInertia / momentum * lane.rateUnit);
        }
        lane.set(bias, craft.rotorMomentum / momentum, craft.spinDirection);
        return momentum > 0;
    }
}
