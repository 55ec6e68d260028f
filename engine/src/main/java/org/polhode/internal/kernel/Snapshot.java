package org.polhode.internal.kernel;

import static java.util.Objects.requireNonNull;
import static org.polhode.internal.kernel.Layout.LANES;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;

/** Takes an output's value at one time, which must be zero or a switching time. */
public final class Snapshot extends Detector {
    private final Real output;
    private final Real when;
    private final double[] values = new double[LANES];
    private @Nullable Readout readout;

    Snapshot(Real output, Real when) {
        this.output = output;
        this.when = when;
    }

    /** NaN if the time lies beyond the duration. */
    public double value(Lane lane) {
        return values[lane.index];
    }

    @Override
    Expression subject() {
        return output;
    }

    @Override
    void attach(Storage storage, Function<EventFunction, EventSeries> seriesOf) {
        readout = new Readout(storage, List.of(output, when));
    }

    @Override
    void start(double[] m, Lane lane) {
        values[lane.index] = Double.NaN;
        pause(m, lane, 0);
    }

    @Override
    void pause(double[] m, Lane lane, double time) {
        // A time that is a sum, such as a burn's end, may miss the duration by a rounding.
        double due = lane.value(when) * lane.rateUnit;
        if (time == due || (time == lane.finalTime && due > time && due < time * (1 + 1e-14))) {
            requireNonNull(readout).now(m, lane);
            values[lane.index] = lane.value(output);
        }
    }
}
