package org.polhode.internal.input;

import org.polhode.attitude.EulerSequence;

/** Reads the name of an Euler sequence. */
public final class Sequences {
    private Sequences() {}

    public static EulerSequence parse(Scalar name) {
        try {
            return EulerSequence.parse(name.text());
        } catch (IllegalArgumentException e) {
            throw name.place().error(name.describe() + " is " + e.getMessage() + ".");
        }
    }
}
