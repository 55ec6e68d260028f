package org.polhode.internal.effect.dissipation;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.stream.IntStream;
import org.polhode.internal.math.CompleteElliptic;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Angles;

/**
 * The polhodes about one principal axis, the pole, and how long a stated dissipation takes to cross them.
 *
 * <p>A polhode is known by u, the largest square of the intermediate component of l = H / |H|, or by its <b>level</b>
 * y = ln(u / (1 − u)), which runs from −∞ at the pole to +∞ on the separatrix. With a = 1 / I, g = |a_mid − a_pole| and
 * f = |a_opposite − a_mid|, the loss averaged over a period is
 *
 * <pre>|y'| = (4 / (τ D)) (g + f ⟨cn²⟩ / (1 − u)),   kc² = (1 − u)(f + g) / (f + g (1 − u))</pre>
 */
final class PolhodeFamily {
    /** The separatrix, to rounding. */
    static final double TOP = 40;

    /** Below this level, the pace is that at the pole. */
    private static final double BOTTOM = -14;

    private static final double SPACING = 0.25;
    private static final int INTERVALS = (int) ((TOP - BOTTOM) / SPACING);

    /** 1 − u at each node, with one more node at each end. */
    private static final double[] RESTS = IntStream.rangeClosed(-1, INTERVALS + 1)
            .mapToDouble(node -> share(-(BOTTOM + node * SPACING)))
            .toArray();

    private static final int PHASES = 32;
    private static final double[] SINES = IntStream.range(0, PHASES)
            .mapToDouble(i -> Degrees.sin(360.0 * i / PHASES))
            .toArray();

    final int pole;

    /** The seconds for each unit of level at those nodes, and the seconds from the bottom to the inner ones. */
    private final double[] paces = new double[INTERVALS + 3];

    private final double[] times = new double[INTERVALS + 1];

    /** g and f, times the major moment. */
    private double near;

    private double far;

    /** l at the peaks of its intermediate and its opposite component, and the squared length that is left between them. */
    private double middle;

    private double opposite;
    private double rest;

    PolhodeFamily(int pole) {
        this.pole = pole;
    }

    /** u at a level; and 1 − u at its negative. */
    static double share(double level) {
        return 1 / (1 + StrictMath.exp(-level));
    }

    /** The loss is 4 / (τ D). The pole's moment must differ from the intermediate one. */
    void tabulate(double[] moments, double loss) {
        near = gap(moments, pole);
        far = gap(moments, MAX - pole);
        for (int i = 0; i < paces.length; i++) {
            double kc = complementaryModulus(RESTS[i]);
            double meanSquare = CompleteElliptic.general(kc, 1, 1, 0) / CompleteElliptic.quarterPeriod(kc);
            paces[i] = moments[MAX] / (loss * (near + far * meanSquare / RESTS[i]));
        }
        for (int i = 0; i < INTERVALS; i++) {
            times[i + 1] = times[i] + SPACING * (13 * (paces[i + 1] + paces[i + 2]) - paces[i] - paces[i + 3]) / 24;
        }
    }

    private double complementaryModulus(double oneLessU) {
        return Math.sqrt(oneLessU * (far + near) / (far + near * oneLessU));
    }

    /** In units of I_max / H. */
    double periodAt(double level) {
        double oneLessU = share(-Math.min(level, TOP));
        return 4
                * CompleteElliptic.quarterPeriod(complementaryModulus(oneLessU))
                / Math.sqrt(near * (far + near * oneLessU));
    }

    private static double gap(double[] moments, int axis) {
        return Math.abs(moments[axis] - moments[MID]) / moments[axis] * (moments[MAX] / moments[MID]);
    }

    /** A symmetric body only nears it. */
    boolean reachesSeparatrix() {
        return far > 0;
    }

    /** How fast the torque-free motion leaves the intermediate axis, in units of H / I_max. */
    double saddleRate() {
        return Math.sqrt(near * far);
    }

    /** 2 T I_max / H², less its value on the separatrix. */
    double energyAt(double level) {
        return (pole == MIN ? near : -near) * share(-level);
    }

    /** The same from one level to another, without cancelling near the pole. */
    double energyBetween(double from, double to) {
        return (pole == MIN ? near : -near) * (share(from) - share(to));
    }

    /** Of the polhode through a unit vector. It is the top for a vector outside this family. */
    double levelOf(double[] unit) {
        double across = Triples.length(unit[MID], unit[MAX - pole] * Math.sqrt((far + near) / near), 0);
        double inside = unit[pole] * unit[pole] - unit[MAX - pole] * unit[MAX - pole] * (far / near);
        double level = inside > 0 ? 2 * StrictMath.log(across) - StrictMath.log(inside) : TOP;
        return reachesSeparatrix() ? Math.min(level, TOP) : level;
    }

    /** In seconds, from the bottom; Hermite's cubic between the nodes. */
    double timeAt(double level) {
        if (level <= BOTTOM || level >= TOP) {
            return level <= BOTTOM
                    ? (level - BOTTOM) * paces[1]
                    : times[INTERVALS] + (level - TOP) * paces[INTERVALS + 1];
        }
        int i = Math.min((int) ((level - BOTTOM) / SPACING), INTERVALS - 1);
        double x = (level - BOTTOM) / SPACING - i;
        return times[i]
                + (times[i + 1] - times[i]) * x * x * (3 - 2 * x)
                + SPACING * x * (1 - x) * (paces[i + 1] * (1 - x) - paces[i + 2] * x);
    }

    double levelAt(double time) {
        if (time <= 0 || time >= times[INTERVALS]) {
            return time <= 0 ? BOTTOM + time / paces[1] : TOP + (time - times[INTERVALS]) / paces[INTERVALS + 1];
        }
        double low = BOTTOM;
        for (double width = (TOP - BOTTOM) / 2; width > 1e-15; width /= 2) {
            low += timeAt(low + width) <= time ? width : 0;
        }
        return low;
    }

    /** The largest angle from a unit vector to the polhode about one end of the pole, which is +1 or −1. */
    double widestDeg(double level, double end, double[] from) {
        middle = Math.sqrt(share(level));
        opposite = middle * Math.sqrt(near / (far + near));
        rest = share(-level);
        double phase = 0;
        double widest = 0;
        for (int i = 0; i < PHASES; i++) {
            double chord = squaredChord(i, end, from);
            phase = chord > widest ? i : phase;
            widest = Math.max(widest, chord);
        }
        for (double width = 0.5; width > 1e-3; width /= 2) {
            double before = squaredChord(phase - width, end, from);
            double after = squaredChord(phase + width, end, from);
            if (Math.max(before, after) > widest) {
                phase += before > after ? -width : width;
                widest = Math.max(before, after);
            }
        }
        return Angles.degreesOf(widest / 2);
    }

    /** The phase counts the tabulated directions. Between two of them it follows their chord, which needs no sine. */
    private double squaredChord(double phase, double end, double[] from) {
        int i = (int) (phase + PHASES);
        double x = phase + PHASES - i;
        double sine = SINES[i % PHASES] * (1 - x) + SINES[(i + 1) % PHASES] * x;
        double cosine = SINES[(i + PHASES / 4) % PHASES] * (1 - x) + SINES[(i + 1 + PHASES / 4) % PHASES] * x;
        double scale = 1 / Math.sqrt(sine * sine + cosine * cosine);
        double swing = middle * cosine * scale;
        double a = middle * sine * scale - from[MID];
        double b = opposite * cosine * scale - from[MAX - pole];
        double c = end * Math.sqrt(rest + swing * swing * (far / (far + near))) - from[pole];
        return a * a + b * b + c * c;
    }
}
