package org.polhode.internal.kernel;

import java.util.function.Function;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Expression;

/** Follows something of each lane through its whole duration. */
abstract sealed class Detector permits PeakDetector, FallDetector, Snapshot {
    /** The expressions whose states it needs. */
    abstract Expression subject();

    /** Takes its place in the kernel's memory, once the states have theirs. */
    abstract void attach(Storage storage, Function<EventFunction, EventSeries> seriesOf);

    /** When a lane has been loaded. */
    abstract void start(double[] m, Lane lane);

    /** Looks inside the step that has just been taken. */
    void search(double[] m, Lane[] lanes) {}

    /** At each switch, and at the end, before anything switches. The time is in the lane's unit. */
    void pause(double[] m, Lane lane, double time) {}
}
