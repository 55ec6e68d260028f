package org.polhode.internal.effect.rigid;

import java.util.List;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Sequences;
import org.polhode.internal.math.DirectionCosines;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.theory.Spacecraft;

/** Euler angles with their sequence: the spacecraft's {@code attitude}, or a part's {@code orientation}. */
public record Orientation(EulerSequence sequence, Triple angles) {
    public static Orientation read(Section section) {
        Mapping mapping = section.mapping();
        EulerSequence sequence =
                Sequences.parse(mapping.require("sequence", "321").scalar());
        mapping.require("angles", "[10 deg, 0 deg, 5 deg]");
        return new Orientation(sequence, Triple.read(section, "angles", List.of("angle1", "angle2", "angle3")));
    }

    public void fill(Spacecraft craft, DirectionCosines turn) {
        turn.reset();
        turnFurther(craft, turn);
    }

    public void turnFurther(Spacecraft craft, DirectionCosines turn) {
        turn.about(sequence.axis(0), angles.x().in(craft));
        turn.about(sequence.axis(1), angles.y().in(craft));
        turn.about(sequence.axis(2), angles.z().in(craft));
    }
}
