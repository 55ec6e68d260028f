package org.polhode.internal.reference;

import org.polhode.internal.quantity.Schedule;
import org.polhode.internal.theory.Spacecraft;

/** A schedule in the reference equations, whose points are counted off one by one. */
public final class ReferenceRamp {
    private final Schedule schedule;
    private final Spacecraft sample;
    private final boolean holds;
    private int passed;
    private double start;
    private double slope;

    /** Outside its points it either holds its values, or is zero. */
    public ReferenceRamp(Schedule schedule, Spacecraft sample, boolean holds) {
        this.schedule = schedule;
        this.sample = sample;
        this.holds = holds;
    }

    /** As {@link ReferencePart#switchAt}. */
    public double switchAt(double time) {
        while (passed < schedule.size() && schedule.timeOf(sample, passed) <= time) {
            passed++;
        }
        if (passed == 0 || passed == schedule.size()) {
            start = holds ? schedule.valueOf(sample, Math.max(0, passed - 1)) : 0;
            slope = 0;
        } else {
            double left = schedule.valueOf(sample, passed - 1);
            double since = schedule.timeOf(sample, passed - 1);
            slope = (schedule.valueOf(sample, passed) - left) / (schedule.timeOf(sample, passed) - since);
            start = left + slope * (time - since);
        }
        return passed < schedule.size() ? schedule.timeOf(sample, passed) : Double.POSITIVE_INFINITY;
    }

    public double value(ReferenceHub hub) {
        return start + slope * hub.elapsed;
    }

    public double slope() {
        return slope;
    }
}
