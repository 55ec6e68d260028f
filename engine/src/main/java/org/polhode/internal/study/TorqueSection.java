package org.polhode.internal.study;

import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.theory.Spacecraft;

/** The {@code torque} section. It is built after the spin and the orbit, which its times may be counted in. */
record TorqueSection(Triple torque, Quantity from, @Nullable Quantity until) implements Ingredient {
    static TorqueSection read(Section study) {
        Section section = study.child("torque", "{z: 5, until: 60 s}").allowOnly("x", "y", "z", "from", "until");
        Triple torque = new Triple(
                section.optional("x", Dimension.TORQUE, Bounds.ANY, 0),
                section.optional("y", Dimension.TORQUE, Bounds.ANY, 0),
                section.optional("z", Dimension.TORQUE, Bounds.ANY, 0));
        Quantity from = section.optional("from", Dimension.TIME, Bounds.NOT_NEGATIVE, 0);
        Quantity until =
                section.mapping().has("until") ? section.required("until", Dimension.TIME, Bounds.NOT_NEGATIVE) : null;
        return new TorqueSection(torque, from, until);
    }

    @Override
    public void build(double[] values, Spacecraft craft) {
        torque.fill(values, craft.torqueInBody);
        craft.torqueFrom = from.toSeconds(values, craft);
        craft.torqueUntil = until == null ? Double.POSITIVE_INFINITY : until.toSeconds(values, craft);
    }

    /** A drawn pair that is reversed never fires; a reversed nominal pair is a mistake. */
    void checkOrder(Spacecraft nominal) {
        if (until != null && nominal.torqueUntil <= nominal.torqueFrom && (nominal.torqueFrom > 0 || !until.varies())) {
            throw until.place()
                    .error("the torque ends at " + Dimension.TIME.show(nominal.torqueUntil)
                            + ", no later than it starts, at " + Dimension.TIME.show(nominal.torqueFrom)
                            + ". Both are times from the start: make until later than from.");
        }
    }
}
