package org.polhode.internal.model;

import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Real;
import org.polhode.internal.quantity.Schedule;

/** A schedule as expressions. Between two switching times it is a straight line. */
public record Ramp(Real value, Real slope) {
    /** For the verdict, it stands still at its first value. */
    public static Ramp of(Model model, Schedule schedule) {
        Equations equations = model.equations;
        if (model.isSteady() || schedule.constant().isPresent()) {
            return new Ramp(equations.input(craft -> schedule.valueOf(craft, 0)), model.number(0));
        }
        equations.switchAt(schedule::nextCorner);
        Real slope = schedule.isLevel() ? model.number(0) : equations.switched(schedule::slopeAt);
        return new Ramp(equations.switched(schedule::valueAt).plus(slope.times(equations.elapsed())), slope);
    }
}
