package org.polhode.internal.effect.rigid;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Sequence;
import org.polhode.internal.input.Sequences;
import org.polhode.internal.input.Words;
import org.polhode.internal.math.DirectionCosines;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.quantity.Section;
import org.polhode.internal.quantity.Triple;
import org.polhode.internal.theory.Spacecraft;

/** A turn: the spacecraft's {@code attitude}, or a part's {@code orientation}. */
public interface Orientation {
    void turnFurther(Spacecraft craft, DirectionCosines turn);

    default void fill(Spacecraft craft, DirectionCosines turn) {
        turn.reset();
        turnFurther(craft, turn);
    }

    static Orientation read(Section section) {
        Mapping mapping = section.mapping();
        if (mapping.has("quaternion")) {
            return ByQuaternion.read(section);
        }
        EulerSequence sequence =
                Sequences.parse(mapping.require("sequence", "321").scalar());
        mapping.require("angles", "[10 deg, 0 deg, 5 deg]");
        return new ByAngles(sequence, Triple.read(section, "angles", List.of("angle1", "angle2", "angle3")));
    }

    /** Euler angles with their sequence. */
    record ByAngles(EulerSequence sequence, Triple angles) implements Orientation {
        @Override
        public void turnFurther(Spacecraft craft, DirectionCosines turn) {
            turn.about(sequence.axis(0), angles.x().in(craft));
            turn.about(sequence.axis(1), angles.y().in(craft));
            turn.about(sequence.axis(2), angles.z().in(craft));
        }
    }

    /** It is brought to unit length, so that rounded or drawn components are a turn too. */
    record ByQuaternion(Quantity w, Quantity x, Quantity y, Quantity z) implements Orientation {
        static ByQuaternion read(Section section) {
            Node given = section.mapping().require("quaternion", "");
            if (section.has("sequence") || section.has("angles")) {
                throw given.place().error("a quaternion and Euler angles are given together. Keep one of the two.");
            }
            if (given instanceof Sequence) {
                throw given.place()
                        .error(
                                "tools differ on whether the scalar part comes first or last. Name each component: {w: 1, x: 0, y: 0, z: 0}.");
            }
            Section inner = section.child("quaternion");
            List<Quantity> parts =
                    Stream.of("w", "x", "y", "z").map(inner::quantity).toList();
            double length = Math.sqrt(parts.stream()
                    .mapToDouble(part -> part.distribution().nominal())
                    .map(value -> value * value)
                    .sum());
            if (Math.abs(length - 1) > 0.01 && parts.stream().noneMatch(Quantity::isDrawn)) {
                throw given.place()
                        .error("its length is " + Words.figure(length, 4)
                                + ", and a turn's is 1. Check the components.");
            }
            return new ByQuaternion(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
        }

        @Override
        public void turnFurther(Spacecraft craft, DirectionCosines turn) {
            turn.byQuaternion(w.in(craft), x.in(craft), y.in(craft), z.in(craft));
        }
    }
}
