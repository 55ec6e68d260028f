package org.polhode.internal.study;

import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.TimeBase;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/** The physical sections of a study: how a sample's values make a spacecraft. */
record Blueprint(Body body, Spin spin, @Nullable Quantity duration, Quantity departure) {
    private static final double DEFAULT_DEPARTURE_DEG = 30;

    static Blueprint read(Section study) {
        Blueprint blueprint = new Blueprint(
                Body.read(study),
                Spin.read(study),
                study.mapping().has("duration") ? study.required("duration", Dimension.TIME, Bounds.POSITIVE) : null,
                study.optional("departure", Dimension.ANGLE, Bounds.HALF_TURN, DEFAULT_DEPARTURE_DEG));
        study.quantities().forEach(blueprint::checkTimeBase);
        return blueprint;
    }

    private void checkTimeBase(Quantity time) {
        if (time.base() == TimeBase.SPINS && spin.canBeAtRest()) {
            throw time.place()
                    .error(
                            "a body at rest makes no spins, and this one's rate can be zero. Give the time in s, min, h or d.");
        }
        if (time.base() == TimeBase.ORBITS) {
            throw time.place()
                    .error("this time is in orbits, and the study has no orbit. Give it in s, min, h, d or spins.");
        }
    }

    /** Fills and resolves a spacecraft. Times among the values are turned into seconds on the way. */
    void build(double[] values, Spacecraft craft) {
        body.build(values, craft);
        spin.build(values, craft);
        craft.duration = duration == null ? Double.NaN : seconds(duration, values, craft);
        craft.departureDeg = departure.in(values);
        craft.resolve();
    }

    private static double seconds(Quantity time, double[] values, Spacecraft craft) {
        if (time.base() == TimeBase.SPINS) {
            values[time.index()] *= 2 * Math.PI / Triples.length(craft.rateInBody);
        }
        return time.in(values);
    }
}
