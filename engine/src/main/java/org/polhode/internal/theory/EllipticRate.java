package org.polhode.internal.theory;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import org.polhode.internal.math.Carlson;
import org.polhode.internal.math.CompleteElliptic;
import org.polhode.internal.math.Jacobi;
import org.polhode.internal.math.Triples;
import org.polhode.theory.Precession;

/**
 * The exact rate of a torque-free body that is not in steady spin: (A₁ cn u, A₂ sn u, A₃ dn u), with u linear in time.
 *
 * <p>The axes are principal and right-handed. The third is the circled one, the second the intermediate one, and the
 * first and third point so that the initial rate is not negative along them. On the separatrix the major axis counts as
 * circled.
 */
public final class EllipticRate {
    /** Row i is axis i, in body axes. */
    public final double[][] axes = new double[3][3];
    /** The moments about those axes, over the largest to within a power of two. */
    public final double[] moments = new double[3];

    private final double[] amplitudes = new double[3];
    private final double[] signs = new double[3];
    private boolean circlesMajor;
    private double kc;
    private double quarterPeriod;
    private double firstArgument;
    private double argumentRate;

    public void solve(Spacecraft craft, Precession precession) {
        int circled = precession == Precession.DIRECT ? MIN : MAX;
        int opposite = MAX - circled;
        double firstSign = craft.rate[opposite] < 0 ? -1 : 1;
        double thirdSign = craft.rate[circled] < 0 ? -1 : 1;
        double secondSign = firstSign * thirdSign * (circled == MAX ? 1 : -1);
        circlesMajor = circled == MAX;
        Triples.set(signs, firstSign, secondSign, thirdSign);
        Triples.scale(firstSign, craft.principal.axes[opposite], axes[0]);
        Triples.scale(secondSign, craft.principal.axes[MID], axes[1]);
        Triples.scale(thirdSign, craft.principal.axes[circled], axes[2]);
        double[] principal = craft.principal.moments;
        double inertiaUnit = Triples.binaryUnit(principal[MAX]);
        Triples.set(
                moments,
                principal[opposite] / inertiaUnit,
                principal[MID] / inertiaUnit,
                principal[circled] / inertiaUnit);
        double rateUnit = Triples.binaryUnit(Triples.length(craft.rate));
        fit(
                firstSign * craft.rate[opposite] / rateUnit,
                secondSign * craft.rate[MID] / rateUnit,
                thirdSign * craft.rate[circled] / rateUnit,
                precession == Precession.NONE);
        Triples.scale(rateUnit, amplitudes, amplitudes);
        argumentRate *= circled == MAX ? rateUnit : -rateUnit;
    }

    private void fit(double first, double second, double third, boolean onSeparatrix) {
        double nearGap = Math.abs(moments[2] - moments[1]);
        double farGap = Math.abs(moments[1] - moments[0]);
        double wholeGap = Math.abs(moments[2] - moments[0]);
        double aspect = moments[1] * nearGap / (moments[0] * wholeGap);
        amplitudes[0] = Math.sqrt(first * first + aspect * second * second);
        amplitudes[1] = amplitudes[0] / Math.sqrt(aspect);
        amplitudes[2] = Math.sqrt(third * third + moments[1] * farGap / (moments[2] * wholeGap) * second * second);
        argumentRate = amplitudes[2] * Math.sqrt(nearGap * wholeGap / (moments[0] * moments[1]));
        double excess = moments[2] * nearGap * third * third - moments[0] * farGap * first * first;
        kc = onSeparatrix ? 0 : Math.min(1, Math.sqrt(excess / (moments[2] * nearGap)) / amplitudes[2]);
        quarterPeriod = onSeparatrix ? Double.POSITIVE_INFINITY : CompleteElliptic.quarterPeriod(kc);
        double cn = first / amplitudes[0];
        double dn = third / amplitudes[2];
        firstArgument = second / amplitudes[1] * Carlson.rF(cn * cn, dn * dn, 1);
    }

    /** Takes a vector from {@link #axes} to the spacecraft's principal axes, in place and without rounding. */
    public void toPrincipal(double[] vector) {
        double opposite = signs[0] * vector[0];
        double circled = signs[2] * vector[2];
        Triples.set(vector, circlesMajor ? opposite : circled, signs[1] * vector[1], circlesMajor ? circled : opposite);
    }

    public double argumentAt(double time) {
        return Math.fma(argumentRate, time, firstArgument);
    }

    /** In 1/s; negative when the minor axis is circled. */
    public double argumentRate() {
        return argumentRate;
    }

    /** The complementary modulus; zero on the separatrix. */
    public double kc() {
        return kc;
    }

    /** Of the argument; infinite on the separatrix. */
    public double quarterPeriod() {
        return quarterPeriod;
    }

    /** The rate on {@link #axes}. The functions' values are left in {@code jacobi}. */
    public void rateAt(double time, Jacobi jacobi, double[] result) {
        jacobi.evaluate(argumentAt(time), kc, quarterPeriod);
        Triples.set(
                result,
                amplitudes[0] * jacobi.sign() * jacobi.cn,
                amplitudes[1] * jacobi.sign() * jacobi.sn,
                amplitudes[2] * jacobi.dn);
    }
}
