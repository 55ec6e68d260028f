package org.polhode.internal.theory;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.math.CompleteElliptic;
import org.polhode.internal.math.Triples;
import org.polhode.theory.Precession;

/**
 * The closed curve that a torque-free rigid body's rate traces in the body.
 *
 * <p>The rate goes as dn along the circled axis, sn along the intermediate one and cn along the opposite one. Unlike the
 * textbooks, everything is written in gaps between moments and in 1 − m, so nothing cancels near the separatrix.
 */
public final class Polhode {
    private Precession precession = Precession.NONE;
    private boolean steady;
    private double kc;
    private double quarterPeriod;
    private double period;
    private double precessionRate;

    /** Moments and rates over their largest, to within a power of two. */
    private final double[] moments = new double[3];

    private final double[] rate = new double[3];
    private double rateUnit;

    /** Labels the motion through a rate in principal axes, without the cost of its period. */
    public Precession classify(double[] principalMoments, double[] principalRate) {
        rateUnit = Triples.binaryUnit(Triples.length(principalRate));
        Triples.scale(1 / Triples.binaryUnit(principalMoments[MAX]), principalMoments, moments);
        Triples.scale(1 / rateUnit, principalRate, rate);
        double towardsMajor = pull(MAX, MID);
        double towardsMinor = pull(MIN, MID);
        steady = towardsMajor + towardsMinor == 0 || isAlongOneMoment();
        if (steady || Math.abs(towardsMajor - towardsMinor) <= PrincipalFrame.EQUAL * (towardsMajor + towardsMinor)) {
            precession = Precession.NONE;
        } else {
            precession = towardsMajor > towardsMinor ? Precession.RETROGRADE : Precession.DIRECT;
        }
        return precession;
    }

    private boolean isAlongOneMoment() {
        return pull(MID, MAX) + pull(MIN, MAX) == 0 || pull(MID, MIN) + pull(MAX, MIN) == 0;
    }

    /** Leaves out the precession rate. */
    public void solvePeriod(double[] principalMoments, double[] principalRate) {
        precessionRate = Double.NaN;
        if (classify(principalMoments, principalRate) == Precession.NONE) {
            kc = 0;
            period = Double.NaN;
            return;
        }
        int circled = precession == Precession.RETROGRADE ? MAX : MIN;
        int opposite = MAX - circled;
        double reach = gap(circled, MID) * (pull(MID, opposite) + pull(circled, opposite));
        kc = Math.sqrt(gap(circled, opposite) * (pull(circled, MID) - pull(opposite, MID)) / reach);
        quarterPeriod = CompleteElliptic.quarterPeriod(kc);
        period = 4 * quarterPeriod / (rateUnit * Math.sqrt(reach / (moments[MIN] * moments[MID] * moments[MAX])));
    }

    public void solve(double[] principalMoments, double[] principalRate) {
        solvePeriod(principalMoments, principalRate);
        if (precession == Precession.NONE) {
            return;
        }
        int circled = precession == Precession.RETROGRADE ? MAX : MIN;
        int opposite = MAX - circled;
        // ψ' = H (nearGap cn² + wholeGap sn²) / (I_opposite nearGap cn² + I_mid wholeGap sn²)
        double sineWeight = gap(circled, opposite) / gap(circled, MID);
        double mean = CompleteElliptic.general(kc, sineWeight * moments[MID] / moments[opposite], 1, sineWeight)
                / quarterPeriod;
        double momentum = Triples.length(moments[0] * rate[0], moments[1] * rate[1], moments[2] * rate[2]);
        precessionRate = rateUnit * momentum / moments[opposite] * mean;
    }

    /** One axis's share of |H² − 2 T I|, with I the moment of another. */
    private double pull(int axis, int against) {
        return moments[axis] * gap(axis, against) * rate[axis] * rate[axis];
    }

    private double gap(int one, int other) {
        return Math.abs(moments[one] - moments[other]);
    }

    public Precession precession() {
        return precession;
    }

    /** Whether the rate stays as it is: in pure spin, for a sphere, or at rest. */
    public boolean isSteady() {
        return steady;
    }

    /** The complementary modulus, √(1 − m); zero without precession. */
    public double kc() {
        return kc;
    }

    /** The period of the rate in the body, in seconds; NaN without precession. */
    public double period() {
        return period;
    }

    /** The mean rate of the circled axis about the momentum, in rad/s; NaN without precession. */
    public double precessionRate() {
        return precessionRate;
    }
}
