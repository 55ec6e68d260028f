package org.polhode.internal.effect.orbit;

import java.util.stream.Stream;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Real;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.kernel.Integrator;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.kernel.PeakDetector;
import org.polhode.internal.kernel.Request;
import org.polhode.internal.kernel.Settings;

/**
 * Finds the smallest pitch libration that repeats in every eccentric orbit, among those that are on the nadir at perigee
 * and at apogee. It shoots from the one to the other: first over every rate that could succeed, then by Newton's method.
 */
final class PeriodicLibration {
    private static final int STARTS = 32;
    private static final int MOST_SEARCHES = 2 * STARTS;
    private static final int MOST_ROUNDS = 60;
    private static final long STEP_LIMIT = 20_000;

    /** In radians, at apogee. */
    private static final double HIT = 1e-11;

    /** Of the libration that was found: w at perigee, and the largest pitch angle. */
    double startRate;

    double amplitudeDeg;

    private final Integrator integrator;
    private final Shot[] scan = Stream.generate(Shot::new).limit(STARTS).toArray(Shot[]::new);
    private final Shot[] searches =
            Stream.generate(Shot::new).limit(MOST_SEARCHES).toArray(Shot[]::new);
    private Shot[] inFlight = scan;
    private int searchCount;

    /** One starting rate and what comes of it. In a search, also the rates between which a solution is sought. */
    private static final class Shot {
        double rate;
        double miss;
        double slope;
        double peak;
        double low;
        double high;

        /** The sign of the miss at the low end, if it is known to change before the high end; and otherwise zero. */
        double lowSign;

        boolean isOpen;
    }

    PeriodicLibration(BackEnd backEnd) {
        PlanarMotion motion = new PlanarMotion(true);
        Request request = new Request(motion.equations).follow(motion.angle);
        Real miss = request.atEnd(motion.angle);
        Real slope = request.atEnd(motion.pitchVariation(1).get(0));
        PeakDetector peak = request.peak(EventFunction.of(motion.angle.squared()));
        integrator = new Integrator(backEnd, request, Settings.standard(STEP_LIMIT), lane -> {
            Shot shot = inFlight[lane.tag()];
            shot.miss = lane.ending() == Lane.Ending.COMPLETE ? lane.value(miss) : Double.NaN;
            shot.slope = lane.value(slope);
            shot.peak = Math.sqrt(Math.max(0, peak.highest(lane)));
        });
    }

    /** Says whether there is one that stays within 90° of the nadir. */
    boolean find(double eccentricity, double sigma) {
        // Where θ' = 0, w = ρ²; and w cannot change by more than this in half an orbit.
        double reach = 1.5 * Math.PI * Math.abs(sigma) + 0.01;
        double atPerigee = (1 + eccentricity) * (1 + eccentricity);
        double low = (1 - eccentricity) * (1 - eccentricity) - reach;
        double high = atPerigee + reach;
        for (int i = 0; i < STARTS; i++) {
            scan[i].rate = low + (high - low) * i / (STARTS - 1);
            scan[i].isOpen = true;
        }
        shoot(scan, STARTS, eccentricity, sigma);

        searchCount = 0;
        // The linear theory's answer, for solutions that lie too close together for the scan to part them.
        open(atPerigee * (1 + 2 * eccentricity / (3 * sigma - 1)), low, high, 0);
        for (int i = 1; i < STARTS; i++) {
            openBetween(scan[i - 1], scan[i]);
        }
        amplitudeDeg = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && shoot(searches, searchCount, eccentricity, sigma); round++) {
            for (int i = 0; i < searchCount; i++) {
                if (searches[i].isOpen) {
                    correct(searches[i]);
                }
            }
        }
        return amplitudeDeg <= 90;
    }

    private void openBetween(Shot left, Shot right) {
        if (left.miss * right.miss <= 0) {
            double share = left.miss == 0 ? 0 : left.miss / (left.miss - right.miss);
            open(left.rate + share * (right.rate - left.rate), left.rate, right.rate, Math.signum(left.miss));
        } else if (left.miss * left.slope < 0 && right.miss * right.slope > 0) {
            // The miss dips towards zero, and may cross it twice.
            open(left.rate - left.miss / left.slope, left.rate, right.rate, 0);
            open(right.rate - right.miss / right.slope, left.rate, right.rate, 0);
        }
    }

    private void open(double rate, double low, double high, double lowSign) {
        Shot search = searches[searchCount++];
        search.rate = rate;
        search.low = low;
        search.high = high;
        search.lowSign = lowSign;
        search.miss = Double.NaN;
        search.isOpen = rate >= low && rate <= high;
    }

    /** Says whether any was still open. */
    private boolean shoot(Shot[] shots, int count, double eccentricity, double sigma) {
        boolean any = false;
        inFlight = shots;
        for (int i = 0; i < count; i++) {
            if (shots[i].isOpen) {
                Lane lane = integrator.vacantLane();
                double[] values = PlanarMotion.valuesOf(lane, PlanarMotion.VALUES);
                values[PlanarMotion.ECCENTRICITY] = eccentricity;
                values[PlanarMotion.SIGMA] = sigma;
                values[PlanarMotion.START_RATE] = shots[i].rate;
                lane.craft.duration = Math.PI;
                integrator.launch(i);
                any = true;
            }
        }
        integrator.drain();
        return any;
    }

    /** Newton's step. One that leaves a bracket gives way to bisection; without a bracket, it ends the search. */
    private void correct(Shot search) {
        double next = search.rate - search.miss / search.slope;
        if (Math.abs(search.miss) <= HIT * Math.max(1, Math.abs(search.slope) / 100)) {
            search.isOpen = false;
            if (Math.toDegrees(search.peak) < amplitudeDeg) {
                amplitudeDeg = Math.toDegrees(search.peak);
                startRate = search.miss == 0 ? search.rate : next;
            }
            return;
        }
        if (search.lowSign == 0 ? next > search.rate : search.miss * search.lowSign > 0) {
            search.low = search.rate;
        } else {
            search.high = search.rate;
        }
        boolean isInside = next > search.low && next < search.high;
        if (search.lowSign == 0) {
            // Newton's method may overshoot once, so only the step's own length is held against it.
            double length = Math.abs(next - search.rate);
            search.low = next - length;
            search.high = next + length;
        }
        search.isOpen = isInside || (search.lowSign != 0 && !Double.isNaN(search.miss));
        search.rate = isInside ? next : search.low / 2 + search.high / 2;
    }
}
