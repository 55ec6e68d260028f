package org.polhode.internal.study;

import java.util.List;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Sequences;
import org.polhode.internal.math.Turn;

/** Euler angles with their sequence: the spacecraft's {@code attitude}, or a part's {@code orientation}. */
record Orientation(EulerSequence sequence, Triple angles) {
    static final String EXAMPLE = "{sequence: 321, angles: [10 deg, 0 deg, 5 deg]}";

    static Orientation read(Section section) {
        Mapping mapping = section.allowOnly("sequence", "angles").mapping();
        EulerSequence sequence =
                Sequences.parse(mapping.require("sequence", "321").scalar());
        mapping.require("angles", "[10 deg, 0 deg, 5 deg]");
        return new Orientation(
                sequence,
                Triple.read(section, "angles", List.of("angle1", "angle2", "angle3"), Dimension.ANGLE, Bounds.ANY));
    }

    void fill(double[] values, Turn turn) {
        turn.reset();
        turn.about(sequence.axis(0), angles.x().in(values));
        turn.about(sequence.axis(1), angles.y().in(values));
        turn.about(sequence.axis(2), angles.z().in(values));
    }
}
