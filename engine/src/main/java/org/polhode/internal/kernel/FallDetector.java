package org.polhode.internal.kernel;

import static java.util.Objects.requireNonNull;
import static org.polhode.internal.kernel.Layout.LANES;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;

/** Finds the last time that an event function came down through a level, between steps too. */
public final class FallDetector extends Detector {
    private static final int HALVINGS = 45;

    private final EventFunction function;
    private final Real level;

    /** In each lane's unit, and NaN for none: the last fall, and the last before a reduced duration's remainder. */
    private final double[] last = new double[LANES];

    private final double[] lastBeforeRemainder = new double[LANES];

    private @Nullable EventSeries series;
    private int levels;

    FallDetector(EventFunction function, Real level) {
        this.function = function;
        this.level = level;
    }

    /** The last time that it was above the level, in seconds; zero if it never was, and NaN if it still is. */
    public double lastTimeAbove(Lane lane) {
        if (!(lane.value(function.value()) <= lane.value(level))) {
            return Double.NaN;
        }
        double fall = last[lane.index];
        if (Double.isNaN(fall) || lane.remainder == Double.POSITIVE_INFINITY) {
            return Double.isNaN(fall) ? 0 : fall / lane.rateUnit;
        }
        // The motion repeats, so the fall is in the last, broken period, or else in the one before it.
        double inBrokenPeriod = lastBeforeRemainder[lane.index];
        double beforeEnd = lane.remainder - (Double.isNaN(inBrokenPeriod) ? fall - lane.finalTime : inBrokenPeriod);
        return lane.craft.duration - beforeEnd / lane.rateUnit;
    }

    @Override
    Expression subject() {
        return function.value();
    }

    @Override
    void attach(Storage storage, Function<EventFunction, EventSeries> seriesOf) {
        series = seriesOf.apply(function);
        levels = storage.constant(level).at(0);
    }

    @Override
    void start(double[] m, Lane lane) {
        last[lane.index] = Double.NaN;
        lastBeforeRemainder[lane.index] = Double.NaN;
    }

    @Override
    void search(double[] m, Lane[] lanes) {
        EventSeries event = requireNonNull(series);
        event.bound(m, levels);
        for (int index = 0; index < lanes.length; index++) {
            double limit = m[levels + index];
            if (m[event.after + index] <= limit
                    && (m[event.before + index] > limit || m[event.ceiling + index] > limit)
                    && lanes[index].busy) {
                searchLane(m, event, lanes[index], limit);
            }
        }
    }

    private void searchLane(double[] m, EventSeries event, Lane lane, double limit) {
        double excess = event.loadExcess(m, lane, limit);
        Polynomial rise = event.polynomial;
        double above = m[event.before + lane.index] > limit ? 0 : Double.NaN;
        int count = rise.findPeaks();
        for (int i = 0; i < count; i++) {
            above = excess + rise.value(rise.peak(i)) > 0 ? rise.peak(i) : above;
        }
        if (Double.isNaN(above)) {
            return;
        }
        boolean bracketed = excess + rise.value(above) > 0 && excess + rise.value(1) < 0;
        double time = event.timeAt(m, lane, bracketed ? rise.fall(-excess, above) : bisect(m, event, lane, above));
        last[lane.index] = time;
        if (time <= lane.remainder) {
            lastBeforeRemainder[lane.index] = time;
        }
    }

    /** Where the polynomial cannot tell: within rounding of a step's end, or when a vector reverses through zero. */
    private double bisect(double[] m, EventSeries event, Lane lane, double above) {
        double low = above;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (event.valueAt(m, lane, middle) > m[levels + lane.index]) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
