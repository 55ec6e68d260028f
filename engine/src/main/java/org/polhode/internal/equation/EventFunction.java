package org.polhode.internal.equation;

/** An output that is followed between steps too, so that its peaks and crossings are found. */
public sealed interface EventFunction {
    /** Its value at any one time. */
    Real value();

    /** Any expression that has a Taylor series. */
    static EventFunction of(Real value) {
        return new Smooth(value, value);
    }

    /** The versine, 1 − cos θ, of the angle from a vector that keeps unit length to a constant unit axis. */
    static EventFunction angleOfUnit(Vec unit, Vec axis) {
        return new Smooth(unit.versineTo(axis), unit.dot(axis.negated()));
    }

    /** The same for a vector whose length starts near 1, but may change, and even pass through zero. */
    static EventFunction angleOf(Vec vector, Vec axis) {
        return new Cone(vector.versineTo(axis), Mat.frameAbout(axis).times(vector));
    }

    /** As {@link #angleOfUnit}, for a vector that is dear to compute but is fixed in space, while the body turns at a rate. */
    static EventFunction angleOfFixed(Vec unit, Vec turnRate, Vec axis) {
        return new Fixed(unit.versineTo(axis), unit, turnRate, axis);
    }

    /**
     * One that is searched on its own series.
     *
     * @param series the value, or anything that differs from it by a constant
     */
    record Smooth(Real value, Real series) implements EventFunction {}

    /** An angle whose series comes from u' = u × ω, and from the vector's value at the start of each step. */
    record Fixed(Real value, Vec unit, Vec turnRate, Vec axis) implements EventFunction {}

    /**
     * An angle whose own series has poles near any time at which the vector is short. It is searched on the squares of
     * the vector's parts across and along the axis, which have none.
     *
     * @param parts the two across the axis, and then the one along it
     */
    record Cone(Real value, Vec parts) implements EventFunction {}
}
