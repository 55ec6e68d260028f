package org.polhode.internal.effect.dissipation;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Angles;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;
import org.polhode.theory.Precession;

/**
 * A body whose only effect is a stated dissipation, with the loss averaged over each torque-free period. Its momentum climbs
 * the polhodes about the minor axis to the separatrix, and descends those about the major axis. Each angle is the envelope:
 * the largest nutation angle on the polhode of that moment. It is reused from sample to sample, and allocates nothing.
 *
 * <p>Which end of the major axis a crossing leads to depends on the phase. The end that gives the larger angle is taken.
 */
public final class AveragedMotion {
    /** In polhode periods. A sample with a shorter time constant must be integrated. */
    private static final double SHORTEST_TIME_CONSTANT = 20;

    /** No angle that a limit can tell from zero lies below this level. */
    private static final double LOWEST = -60;

    /** The level of a typical last period before the separatrix. On it, the period is infinite. */
    private static final double BESIDE_SEPARATRIX = 8;

    /** The envelope is straight, to about a millionth, over this much of the level. */
    private static final double STRAIGHT = 0.01;

    private final Dissipation dissipation;

    private final SpinAxis axis = new SpinAxis();
    private final Leg climb = new Leg(MIN);
    private final Leg descent = new Leg(MAX);
    private final double[] momentum = new double[3];
    private final double[] spinEnd = new double[3];
    private Leg first = climb;

    /** 2 T I_max / H² at the start. */
    private double energy;

    private double slowest;

    /** I_max / H, in seconds. */
    private double timeUnit;

    /** The way through one family. From its start to its turn, and from there on, the envelope only rises or only falls. */
    private final class Leg {
        final PolhodeFamily family;
        double end;
        double from;
        double turn;
        double to;

        /** In seconds; infinite if it never starts. */
        double start;

        Leg(int pole) {
            family = new PolhodeFamily(pole);
        }

        void begin(double time, double level, double poleEnd) {
            start = time;
            from = level;
            end = poleEnd;
            to = family.pole == MIN ? Math.max(level, PolhodeFamily.TOP) : Math.min(level, LOWEST);
            // The envelope is 180° on the polhode through the far end of the spin axis.
            double farEnd = end * spinEnd[family.pole] < 0 ? family.levelOf(spinEnd) : from;
            turn = Math.max(Math.min(from, to), Math.min(Math.max(from, to), farEnd));
        }

        double timeAt(double level) {
            return start + Math.abs(family.timeAt(level) - family.timeAt(from));
        }

        double levelAt(double time) {
            return time == start
                    ? from
                    : family.levelAt(family.timeAt(from) + (family.pole == MIN ? time - start : start - time));
        }

        double degreesAt(double level) {
            return family.widestDeg(level, end, spinEnd);
        }

        /** Up to a time, leaving out the angle at that time itself. */
        double highestDeg(double until) {
            return Math.max(
                    start <= until ? degreesAt(from) : 0,
                    Math.max(timeAt(turn) <= until ? degreesAt(turn) : 0, timeAt(to) <= until ? degreesAt(to) : 0));
        }

        double firstAbove(double limitDeg) {
            if (start == Double.POSITIVE_INFINITY || degreesAt(from) > limitDeg) {
                return start;
            }
            if (degreesAt(turn) > limitDeg) {
                return crossing(from, turn, limitDeg);
            }
            return degreesAt(to) > limitDeg ? crossing(turn, to, limitDeg) : Double.POSITIVE_INFINITY;
        }

        /** Up to a time in or after this leg; zero if it never was. */
        double lastAbove(double limitDeg, double until) {
            double last = timeAt(to) <= until ? to : levelAt(until);
            if (degreesAt(last) > limitDeg) {
                return timeAt(last);
            }
            double peak = timeAt(turn) <= until && degreesAt(turn) > limitDeg ? turn : from;
            return degreesAt(peak) > limitDeg ? crossing(last, peak, limitDeg) : 0;
        }

        /** In seconds, between a level whose angle is within the limit and one whose angle is not. */
        private double crossing(double within, double beyond, double limitDeg) {
            double below = within;
            double above = beyond;
            while (Math.abs(above - below) > STRAIGHT) {
                double middle = (below + above) / 2;
                if (degreesAt(middle) > limitDeg) {
                    above = middle;
                } else {
                    below = middle;
                }
            }
            double low = degreesAt(below);
            return timeAt(below + (above - below) * (limitDeg - low) / (degreesAt(above) - low));
        }
    }

    public AveragedMotion(Dissipation dissipation) {
        this.dissipation = dissipation;
    }

    /** Takes a resolved sample, unless it must be integrated: it has no period, or too short a time constant. */
    public boolean solve(Spacecraft craft) {
        double[] moments = craft.principal.moments;
        Polhode polhode = craft.polhode();
        if (!(dissipation.timeConstant().in(craft) >= SHORTEST_TIME_CONSTANT * polhode.period())) {
            return false;
        }
        Triples.scale(1 / Triples.length(craft.momentum), craft.momentum, momentum);
        Triples.scale(craft.nearerEnd(craft.momentum), craft.spinDirection, spinEnd);
        energy = 0;
        for (int i = 0; i < 3; i++) {
            energy += momentum[i] * momentum[i] * (moments[MAX] / moments[i]);
        }
        double loss = 2 * dissipation.strength(craft, axis);
        first = polhode.precession() == Precession.DIRECT ? climb : descent;
        descent.start = Double.POSITIVE_INFINITY;
        first.family.tabulate(moments, loss);
        first.begin(0, first.family.levelOf(momentum), Math.signum(momentum[first.family.pole]));
        if (startsWithClimb() && climb.family.reachesSeparatrix()) {
            descent.family.tabulate(moments, loss);
            descent.begin(climb.timeAt(climb.to), PolhodeFamily.TOP, spinEnd[MAX] > 0 ? -1 : 1);
        }
        // A nearly symmetric body lingers by the intermediate axis for far longer than its starting period.
        timeUnit = moments[MAX] / Triples.length(craft.momentum);
        double lingering = timeUnit / first.family.saddleRate();
        slowest = Math.max(polhode.period(), hasCrossedBy(craft.duration) ? 3 * lingering : 0);
        return dissipation.timeConstant().in(craft) >= SHORTEST_TIME_CONSTANT * slowest;
    }

    private boolean startsWithClimb() {
        return first.family.pole == MIN;
    }

    /** The time that is averaged over, in seconds: the polhode period, or that spent by the intermediate axis if that is longer. */
    public double period() {
        return slowest;
    }

    /** The polhode period at a time, which grows as the cone opens. */
    public double periodAt(double time) {
        return timeUnit * legAt(time).family.periodAt(Math.min(legAt(time).levelAt(time), BESIDE_SEPARATRIX));
    }

    public boolean circlesMajorAxisAt(double time) {
        return time >= descent.start;
    }

    /** Whether it has passed the separatrix by a time. */
    private boolean hasCrossedBy(double time) {
        return startsWithClimb() && circlesMajorAxisAt(time);
    }

    private Leg legAt(double time) {
        return circlesMajorAxisAt(time) ? descent : climb;
    }

    public double nutationDegAt(double time) {
        return legAt(time).degreesAt(legAt(time).levelAt(time));
    }

    /** The same if a crossing of the separatrix has led to the other end of the major axis. */
    public double leastNutationDegAt(double time) {
        return hasCrossedBy(time)
                ? descent.family.widestDeg(descent.levelAt(time), -descent.end, spinEnd)
                : nutationDegAt(time);
    }

    /** The most by which that other end could lower any angle up to a time: twice the spin axis's lean towards the major axis. */
    public double leewayDeg(double until) {
        return hasCrossedBy(until)
                ? 2 * Degrees.atan2(Math.abs(spinEnd[MAX]), Triples.length(spinEnd[MIN], spinEnd[MID], 0))
                : 0;
    }

    /** Over the energy at the start. */
    public double energyChangeAt(double time) {
        double level = legAt(time).levelAt(time);
        return (hasCrossedBy(time)
                        ? descent.family.energyAt(level) - climb.family.energyAt(climb.from)
                        : first.family.energyBetween(first.from, level))
                / energy;
    }

    public double highestDeg(double until) {
        double highest = Math.max(first.highestDeg(until), nutationDegAt(until));
        return hasCrossedBy(until) ? Math.max(highest, descent.highestDeg(until)) : highest;
    }

    /** When the envelope first exceeds a limit, in seconds; infinite if it never will. */
    public double firstTimeAbove(double limitDeg) {
        double time = first.firstAbove(limitDeg + Angles.MARGIN_DEG);
        return time == Double.POSITIVE_INFINITY && startsWithClimb()
                ? descent.firstAbove(limitDeg + Angles.MARGIN_DEG)
                : time;
    }

    /** The last time before another that it was above a limit; zero if it never was, and NaN if it still is. */
    public double lastTimeAbove(double limitDeg, double until) {
        double limit = limitDeg + Angles.MARGIN_DEG;
        if (nutationDegAt(until) > limit) {
            return Double.NaN;
        }
        double time = legAt(until).lastAbove(limit, until);
        return time == 0 && hasCrossedBy(until) ? climb.lastAbove(limit, until) : time;
    }
}
