package org.polhode.internal.effect.burn;

import java.util.Arrays;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;
import org.polhode.internal.quantity.Direction;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.theory.Spacecraft;

/**
 * A motor's directions, in body axes.
 *
 * @param first where they start among a sample's derived numbers
 */
record Aim(Direction direction, Quantity misalignment, Quantity azimuth, int first) {
    /** The direction that is meant, those of the azimuths 0° and 90° across it, and that of the real thrust. */
    static final int MEANT = 0;

    static final int AZIMUTH_0 = 3;
    static final int AZIMUTH_90 = 6;
    static final int THRUST = 9;
    static final int DERIVED = 12;

    /** Azimuth 0 is the body axis that follows the one nearest to the direction, made perpendicular to it. */
    void prepare(Spacecraft craft) {
        double[] meant = craft.assembly.position;
        direction.fill(craft, meant);
        int nearest = Math.abs(meant[1]) > Math.abs(meant[0]) ? 1 : 0;
        int following = Triples.next(Math.abs(meant[2]) > Math.abs(meant[nearest]) ? 2 : nearest);
        double length = Math.sqrt((1 - meant[following]) * (1 + meant[following]));
        double[] derived = craft.derived;
        int across = first + AZIMUTH_0;
        for (int i = 0; i < 3; i++) {
            derived[first + MEANT + i] = meant[i];
            derived[across + i] = ((i == following ? 1 : 0) - meant[following] * meant[i]) / length;
        }
        double tip = Degrees.sin(misalignment.in(craft));
        for (int i = 0; i < 3; i++) {
            int next = Triples.next(i);
            int previous = Triples.previous(i);
            double third = meant[next] * derived[across + previous] - meant[previous] * derived[across + next];
            derived[first + AZIMUTH_90 + i] = third;
            derived[first + THRUST + i] = Degrees.cos(misalignment.in(craft)) * meant[i]
                    + tip
                            * (Degrees.cos(azimuth.in(craft)) * derived[across + i]
                                    + Degrees.sin(azimuth.in(craft)) * third);
        }
    }

    void fill(Spacecraft craft, int which, double[] result) {
        System.arraycopy(craft.derived, first + which, result, 0, 3);
    }

    double[] in(Spacecraft craft, int which) {
        return Arrays.copyOfRange(craft.derived, first + which, first + which + 3);
    }
}
