package org.polhode.internal.math;

/**
 * The Jacobi elliptic functions for the complementary modulus kc = √(1 − m), from 1 down to 0.
 *
 * <p>Each value keeps its relative accuracy, even where cn and dn are tiny. Method: the argument is brought within half
 * a quarter period by the functions' symmetries, then Gauss's transformation is applied in a form that
 * subtracts nothing.
 */
public final class Jacobi {
    /** Below this modulus the functions are the circular ones, to rounding. */
    private static final double CIRCULAR = 1e-9;

    /** At the argument less its whole half periods, so cn is never negative. */
    public double sn;

    public double cn;
    public double dn;
    /** How many half periods were taken off; an odd number reverses the true sn and cn. */
    public double halfPeriods;

    /** The quarter period is infinite for kc = 0. */
    public void evaluate(double u, double kc, double quarterPeriod) {
        if (kc == 0) {
            halfPeriods = 0;
            sn = StrictMath.tanh(u);
            cn = 1 / StrictMath.cosh(u);
            dn = cn;
            return;
        }
        halfPeriods = Math.rint(u / (2 * quarterPeriod));
        double rest = Math.fma(-halfPeriods, 2 * quarterPeriod, u);
        if (Math.abs(rest) <= quarterPeriod / 2) {
            descend(rest, kc);
            return;
        }
        descend(Math.max(0, quarterPeriod - Math.abs(rest)), kc);
        double reflectedSn = Math.copySign(cn / dn, rest);
        cn = kc * sn / dn;
        dn = kc / dn;
        sn = reflectedSn;
    }

    /** +1 or −1: what turns {@link #sn} and {@link #cn} into the values at the whole argument. */
    public double sign() {
        return halfPeriods % 2 == 0 ? 1 : -1;
    }

    private void descend(double u, double kc) {
        double modulus = (1 - kc) / (1 + kc);
        if (modulus > CIRCULAR) {
            descend(u * (1 + kc) / 2, 2 * Math.sqrt(kc) / (1 + kc));
        } else {
            sn = StrictMath.sin(u * (1 + kc) / 2);
            cn = StrictMath.cos(u * (1 + kc) / 2);
            dn = 1;
        }
        double divisor = 1 + modulus * sn * sn;
        double nextDn = (cn * cn + 2 * kc / (1 + kc) * sn * sn) / divisor;
        cn = cn * dn / divisor;
        sn = (1 + modulus) * sn / divisor;
        dn = nextDn;
    }
}
