package org.polhode.internal.kernel;

import org.polhode.internal.math.Triples;

/** The direction of the angular momentum, whose length holds while no outside torque acts. */
final class MomentumSight extends Sight {
    MomentumSight(Layout layout, int rate) {
        super(layout, rate);
    }

    @Override
    boolean load(Lane lane) {
        double momentum = Triples.length(lane.craft.momentum);
        lane.set(gains[0], lane.rateUnit / momentum, lane.craft.principal.moments);
        return momentum > 0;
    }
}
