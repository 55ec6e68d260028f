package org.polhode.internal.reference;

/** One effect's share of the reference equations, for one sample. The three stages run in turn for every derivative. */
public interface ReferencePart {
    /** For an effect that has said all it has to in setting the craft up. */
    ReferencePart NOTHING = new ReferencePart() {};

    /** Adds its mass properties and its momentum. */
    default void describe(ReferenceHub hub) {}

    /** Adds its forces and torques, now that the totals are known. */
    default void load(ReferenceHub hub) {}

    /** Sets its own states' derivatives, now that the hub's accelerations are known. */
    default void finish(ReferenceHub hub) {}

    /** Sets whatever switches for the stretch that starts at a time, and returns when that ends. Times only go forwards. */
    default double switchAt(double time) {
        return Double.POSITIVE_INFINITY;
    }
}
