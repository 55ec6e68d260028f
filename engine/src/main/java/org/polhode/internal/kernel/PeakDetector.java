package org.polhode.internal.kernel;

import static java.util.Objects.requireNonNull;
import static org.polhode.internal.kernel.Layout.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;

/**
 * Finds an event function's highest value, and when it first exceeds each of some levels, between steps too.
 *
 * <p>All lanes get a cheap, rigorous ceiling on the step. Only a lane whose ceiling could hold a new peak or a first
 * crossing has its polynomial searched.
 */
public final class PeakDetector extends Detector {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** A cone's excess peaks ever nearer to the angle's own peak, as its level is raised to each value found. */
    private static final int MOST_ROUNDS = 20;

    private final EventFunction function;
    private final Real[] levels;

    /** By level and lane: the levels that have yet to be exceeded, and the times at which the others were. */
    private final double[][] pending;

    private final double[][] times;
    private final double[] nextLevel = new double[LANES];

    /** The peaks of the lanes that have finished. */
    private final double[] peaks = new double[LANES];

    private @Nullable EventSeries series;
    private int highest;

    /** The levels are constants, and only a smooth function can have any. */
    PeakDetector(EventFunction function, List<Real> levels) {
        if (!levels.isEmpty() && function instanceof EventFunction.Cone) {
            throw new IllegalArgumentException("First crossings need a smooth event function.");
        }
        this.function = function;
        this.levels = levels.toArray(Real[]::new);
        this.pending = new double[levels.size()][LANES];
        this.times = new double[levels.size()][LANES];
    }

    /** NaN if the function had no value at the start. */
    public double highest(Lane lane) {
        return peaks[lane.index];
    }

    /** When a level, counted from 0, was first exceeded, in seconds; NaN if it never was. */
    public double crossingTime(Lane lane, int level) {
        return times[level][lane.index];
    }

    @Override
    Expression subject() {
        return function.value();
    }

    @Override
    void attach(Storage storage, Function<EventFunction, EventSeries> seriesOf) {
        series = seriesOf.apply(function);
        highest = storage.layout.row();
        Arrays.stream(levels).forEach(storage::register);
    }

    @Override
    void start(double[] m, Lane lane) {
        // With nothing to watch this is NaN, which passes none of the tests below.
        double value = m[requireNonNull(series).after + lane.index];
        m[highest + lane.index] = value;
        nextLevel[lane.index] = NEVER;
        for (int i = 0; i < levels.length; i++) {
            boolean beyond = value > lane.value(levels[i]);
            pending[i][lane.index] = beyond ? NEVER : lane.value(levels[i]);
            times[i][lane.index] = beyond ? 0 : Double.NaN;
            nextLevel[lane.index] = Math.min(nextLevel[lane.index], pending[i][lane.index]);
        }
    }

    @Override
    void search(double[] m, Lane[] lanes) {
        EventSeries event = requireNonNull(series);
        event.arithmetic.keepHighest(m, highest, event.after);
        event.bound(m, highest);
        int ceilings = event.ceiling;
        int arches = event.arch;
        for (int index = 0; index < lanes.length; index++) {
            double ceiling = m[ceilings + index];
            if (((ceiling > m[highest + index] && m[arches + index] > 0) || ceiling > nextLevel[index])
                    && lanes[index].busy) {
                searchLane(m, event, lanes[index]);
            }
        }
    }

    @Override
    void pause(double[] m, Lane lane, double time) {
        peaks[lane.index] = m[highest + lane.index];
    }

    private void searchLane(double[] m, EventSeries event, Lane lane) {
        int at = highest + lane.index;
        Polynomial rise = event.polynomial;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double level = m[at];
            double excess = event.loadExcess(m, lane, level);
            int count = rise.findPeaks();
            for (int i = 0; i < count; i++) {
                double climb = rise.value(rise.peak(i));
                if (excess + climb > 0) {
                    m[at] = Math.max(m[at], event.valueAt(m, lane, rise.peak(i)));
                }
                noteCrossings(m, event, lane, rise.peak(i), climb);
            }
            if (event instanceof SmoothSeries || !(m[at] > level)) {
                break;
            }
        }
        if (m[event.ceiling + lane.index] > nextLevel[lane.index]) {
            noteCrossings(m, event, lane, 1, rise.value(1));
        }
    }

    /** Every earlier peak has been through here, so a level below this value was crossed just once before τ. */
    private void noteCrossings(double[] m, EventSeries event, Lane lane, double tau, double climb) {
        int index = lane.index;
        double start = m[event.before + index];
        if (!(start + climb > nextLevel[index])) {
            return;
        }
        nextLevel[index] = NEVER;
        for (int i = 0; i < levels.length; i++) {
            double level = pending[i][index];
            if (start + climb > level) {
                times[i][index] =
                        event.timeAt(m, lane, level > start ? event.polynomial.crossing(level - start, tau) : 0)
                                / lane.rateUnit;
                pending[i][index] = NEVER;
            }
            nextLevel[index] = Math.min(nextLevel[index], pending[i][index]);
        }
    }
}
