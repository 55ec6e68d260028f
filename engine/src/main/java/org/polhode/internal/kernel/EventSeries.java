package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;

import java.util.List;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Operation;
import org.polhode.internal.equation.Real;

/** An event function over the last step, in every lane: its values at both ends, and polynomials to search between them. */
abstract sealed class EventSeries permits SmoothSeries, ConeSeries {
    /** The rows of its value when the step began, and at its end. */
    final int before;

    final int after;

    /** Set by {@link #bound}: a row that the value cannot pass, and one that is positive if it may peak inside the step. */
    final int ceiling;

    final int arch;

    /** Set by {@link #loadExcess}, for one lane at a time. */
    final Polynomial polynomial;

    final Clock clock;
    final EventArithmetic arithmetic;

    private final Real value;
    private final Tape measuring;
    private final Readout readout;

    EventSeries(Storage storage, Clock clock, Real value) {
        Lowering lowering = new Lowering(storage, List.of(value), null);
        Series measured = value.operation() == Operation.VERSINE
                ? lowering.series(value)
                : lowering.assign(new Series(value), lowering.terms(value, storage.equations.number(1)));
        this.measuring = lowering.toTape(0);
        this.after = storage.layout.lasting(measured.at(0));
        this.before = storage.layout.row();
        this.ceiling = storage.layout.row();
        this.arch = storage.layout.row();
        this.clock = clock;
        this.polynomial = new Polynomial(clock.order());
        this.arithmetic = storage.backEnd.events;
        this.value = value;
        this.readout = new Readout(storage, List.of(value));
    }

    static EventSeries of(Storage storage, Clock clock, EventFunction function) {
        if (function instanceof EventFunction.Cone cone) {
            return new ConeSeries(storage, clock, cone);
        }
        return function instanceof EventFunction.Fixed fixed
                ? SmoothSeries.of(storage, clock, fixed)
                : SmoothSeries.of(storage, clock, (EventFunction.Smooth) function);
    }

    /** Makes its series from the states', before they advance. */
    abstract void expand(double[] m);

    /** Sets the ceiling, which is sure to be at or below a row of levels only where the value is too. */
    abstract void bound(double[] m, int levels);

    /**
     * Loads the rise of a polynomial that is positive wherever one lane's value is above a level, and returns what it
     * rises from.
     */
    abstract double loadExcess(double[] m, Lane lane, double level);

    /** Takes the value at the start of a lane that has just been loaded. */
    void start(double[] m, Lane lane) {
        readout.now(m, lane);
        m[after + lane.index] = lane.value(value);
    }

    /** Takes the value at the end of the step, once the states have advanced. */
    void measure(double[] m) {
        System.arraycopy(m, after, m, before, LANES);
        measuring.run(m);
    }

    /** Taken afresh from the states, since a series has too few digits to give an angle near 0° or 180°. */
    double valueAt(double[] m, Lane lane, double tau) {
        readout.within(m, lane, tau * m[clock.step() + lane.index]);
        return lane.value(value);
    }

    /** In the lane's unit. */
    double timeAt(double[] m, Lane lane, double tau) {
        return m[clock.start() + lane.index] + tau * m[clock.step() + lane.index];
    }
}
