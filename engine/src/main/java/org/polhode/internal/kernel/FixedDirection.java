package org.polhode.internal.kernel;

import java.util.function.ToIntFunction;
import org.polhode.internal.theory.Spacecraft;

/** A direction d that is fixed in inertial space, as the body sees it: d' = d × ω. */
final class FixedDirection implements Effect {
    final int direction;
    private final int gain;
    private final ToIntFunction<Spacecraft> startsAlong;

    /** It starts along the body axis that the function names. */
    FixedDirection(Equations equations, int rate, ToIntFunction<Spacecraft> startsAlong) {
        this.direction = equations.state();
        this.gain = equations.addCross(direction, direction, rate);
        this.startsAlong = startsAlong;
    }

    @Override
    public double fastestRate(Spacecraft craft) {
        return 0;
    }

    @Override
    public void load(Lane lane) {
        int bodyAxis = startsAlong.applyAsInt(lane.craft);
        lane.fill(gain, 1);
        for (int i = 0; i < 3; i++) {
            lane.set(direction, i, lane.craft.principal.axes[i][bodyAxis]);
        }
    }
}
