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
        return new Cone(
                vector.versineTo(axis),
                vector.cross(axis).squared(),
                vector.dot(axis).squared());
    }

    /**
     * One that is searched on its own series.
     *
     * @param series the value, or anything that differs from it by a constant
     */
    record Smooth(Real value, Real series) implements EventFunction {}

    /**
     * An angle whose own series has poles near any time at which the vector is short. It is searched on the squares of
     * the vector's parts across and along the axis, which have none.
     */
    record Cone(Real value, Real acrossSquared, Real alongSquared) implements EventFunction {}
}
