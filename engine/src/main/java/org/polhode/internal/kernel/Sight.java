package org.polhode.internal.kernel;

import java.util.stream.IntStream;

/**
 * The vector whose angle from the spin axis is watched: bias + Σ gain ⊙ state. Its length must be 1 and stay so.
 */
abstract class Sight {
    final int[] states;
    final int[] gains;
    final int bias;

    Sight(Layout layout, int... states) {
        this.states = states;
        this.gains = IntStream.generate(layout::triple).limit(states.length).toArray();
        this.bias = layout.triple();
    }

    /** Fills a lane's gains and bias, and says whether there is anything to watch. */
    abstract boolean load(Lane lane);
}
