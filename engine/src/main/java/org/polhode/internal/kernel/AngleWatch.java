package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;

import java.util.stream.IntStream;
import org.polhode.internal.math.Degrees;

/**
 * Finds the largest watched angle, and when it first exceeds the departure angle and 90°, between steps too.
 *
 * <p>All lanes get a cheap, rigorous ceiling on the step. Only a lane whose ceiling could hold a new peak or a first
 * crossing has its polynomial searched.
 */
final class AngleWatch {
    /** To exceed a limit is to pass it by more than this, so that rounding decides nothing. */
    private static final double MARGIN_DEG = 1e-9;

    private static final double TUMBLE_LEVEL = levelOf(90);
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final WatchArithmetic arithmetic;
    private final Sight sight;
    private final Clock clock;
    private final WatchRows rows;
    /** For each state of the sight, the triple that turns it into a versine. */
    private final int[] weights;

    private final Polynomial rise = new Polynomial();
    private final double[] direction = new double[3];

    /** The versines that each lane has yet to exceed. */
    private final double[] departureLevel = new double[LANES];

    private final double[] tumbleLevel = new double[LANES];
    private final double[] nextLevel = new double[LANES];
    private final boolean[] watched = new boolean[LANES];

    AngleWatch(Layout layout, WatchArithmetic arithmetic, Sight sight, Clock clock) {
        this.arithmetic = arithmetic;
        this.sight = sight;
        this.clock = clock;
        this.rows = WatchRows.in(layout);
        this.weights =
                IntStream.generate(layout::triple).limit(sight.states.length).toArray();
    }

    void start(double[] m, Lane lane) {
        int index = lane.index;
        watched[index] = sight.load(lane);
        lane.departureTime = Double.NaN;
        lane.tumbleTime = Double.NaN;
        departureLevel[index] = levelOf(lane.craft.departureDeg);
        tumbleLevel[index] = TUMBLE_LEVEL;
        locate(m, lane, 0);
        lane.read(rows.vector(), 0, 1, direction);
        lane.set(rows.axis(), lane.craft.nearerEnd(direction), lane.craft.spinDirection);
        for (int part = 0; part < weights.length; part++) {
            for (int i = 0; i < 3; i++) {
                lane.set(weights[part], i, -lane.get(sight.gains[part], i) * lane.get(rows.axis(), i));
            }
        }
        // With nothing to watch this is NaN, which passes none of the tests below.
        double versine = watched[index] ? ScalarWatchArithmetic.versine(m, rows, index) : Double.NaN;
        m[rows.versine() + index] = versine;
        m[rows.highest() + index] = versine;
        noteCrossings(m, lane, 0, versine);
    }

    /** Looks inside the step that is about to be taken. */
    void search(double[] m, Lane[] lanes) {
        for (int part = 0; part < weights.length; part++) {
            arithmetic.project(m, sight.states[part], weights[part], rows.rise(), part > 0);
        }
        arithmetic.bound(m, rows, clock);
        for (int index = 0; index < lanes.length; index++) {
            double ceiling = m[rows.ceiling() + index];
            if ((m[rows.arch() + index] > 0 && ceiling > m[rows.highest() + index]) || ceiling > nextLevel[index]) {
                searchLane(m, lanes[index]);
            }
        }
    }

    /** Takes the angle at the end of the step. */
    void measure(double[] m) {
        for (int part = 0; part < weights.length; part++) {
            arithmetic.multiplyAdd(
                    m, sight.gains[part], sight.states[part], part == 0 ? sight.bias : rows.vector(), rows.vector());
        }
        arithmetic.measure(m, rows);
    }

    void finish(double[] m, Lane lane) {
        double highest = m[rows.highest() + lane.index];
        lane.highestAngleDeg = watched[lane.index]
                ? 2 * Degrees.atan2(Math.sqrt(highest), Math.sqrt(Math.max(0, 2 - highest)))
                : Double.NaN;
    }

    private void searchLane(double[] m, Lane lane) {
        int index = lane.index;
        if (!lane.busy) {
            return;
        }
        double step = m[clock.step() + index];
        rise.load(m, rows.rise() + index, step);
        int peaks = rise.findPeaks();
        for (int i = 0; i < peaks; i++) {
            double tau = rise.peak(i);
            double versine = m[rows.versine() + index] + rise.value(tau);
            if (versine > m[rows.highest() + index]) {
                // Taken afresh from the states: near 180° the rise has too few digits to give the angle.
                locate(m, lane, tau * step);
                m[rows.highest() + index] =
                        Math.max(m[rows.highest() + index], ScalarWatchArithmetic.versine(m, rows, index));
            }
            noteCrossings(m, lane, tau, versine);
        }
        noteCrossings(m, lane, 1, m[rows.versine() + index] + rise.value(1));
    }

    /** Every earlier peak has been through here, so a level below this versine was crossed just once before τ. */
    private void noteCrossings(double[] m, Lane lane, double tau, double versine) {
        int index = lane.index;
        if (versine > departureLevel[index]) {
            lane.departureTime = crossingTime(m, lane, departureLevel[index], tau);
            departureLevel[index] = NEVER;
        }
        if (versine > tumbleLevel[index]) {
            lane.tumbleTime = crossingTime(m, lane, tumbleLevel[index], tau);
            tumbleLevel[index] = NEVER;
        }
        nextLevel[index] = Math.min(departureLevel[index], tumbleLevel[index]);
    }

    private double crossingTime(double[] m, Lane lane, double level, double before) {
        if (before == 0) {
            return 0;
        }
        double climb = level - m[rows.versine() + lane.index];
        double tau = climb > 0 ? rise.crossing(climb, before) : 0;
        return (m[clock.start() + lane.index] + tau * m[clock.step() + lane.index]) / lane.rateUnit;
    }

    /** Sets one lane's watched vector to its value at a time after the step began. */
    private void locate(double[] m, Lane lane, double time) {
        for (int slot = lane.index; slot < TRIPLE; slot += LANES) {
            m[rows.vector() + slot] = m[sight.bias + slot];
        }
        for (int part = 0; part < weights.length; part++) {
            lane.read(sight.states[part], time, 1, direction);
            for (int i = 0; i < 3; i++) {
                lane.set(
                        rows.vector(),
                        i,
                        Math.fma(lane.get(sight.gains[part], i), direction[i], lane.get(rows.vector(), i)));
            }
        }
    }

    private static double levelOf(double limitDeg) {
        double halfSine = Degrees.sin((limitDeg + MARGIN_DEG) / 2);
        return limitDeg + MARGIN_DEG >= 180 ? NEVER : 2 * halfSine * halfSine;
    }
}
