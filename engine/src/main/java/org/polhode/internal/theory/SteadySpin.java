package org.polhode.internal.theory;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.Arrays;
import org.polhode.internal.body.Tensor;
import org.polhode.internal.math.Degrees;
import org.polhode.internal.math.Roots;
import org.polhode.internal.math.Triples;

/**
 * The steady spin that the motion is linearised about: Ω e, with I Ω e + h along e.
 *
 * <p>Without a rotor or without wobble, e is the nearest principal axis. With both, every solution has eᵢ ∝ sᵢ / (x − Iᵢ)
 * on principal axes, where x solves the quintic Σ sᵢ (Hᵢ − ωᵢ x) / (x − Iᵢ)² = 0. Where sᵢ is all but zero, x is Iᵢ and eᵢ
 * solves a quadratic instead. Newton's method polishes each candidate, and the nearest wins.
 */
final class SteadySpin {
    private static final int MOST_ITERATIONS = 30;
    private static final double CONVERGED = 1e-9;
    /** The tangent of 45°, beyond which a steady spin is not the one that was meant. */
    private static final double FARTHEST = 1;

    /** Ω, in rad/s. */
    double rate;
    /** e·I e. */
    double axialMoment;
    /** h·e. */
    double rotorMomentum;
    /** The inverse eigenvalues of I⁻¹ on the plane across e. */
    double firstMoment;

    double secondMoment;
    /** The products of inertia between e and those two eigenvectors. */
    double firstProduct;

    double secondProduct;

    private final double[] direction = new double[3];
    private final double[] image = new double[3];
    private final double[] first = new double[3];
    private final double[] second = new double[3];
    private final Roots roots = new Roots();
    private final double[] quintic = new double[6];
    private final double[] summand = new double[6];
    /** The principal moments, from the intermediate one and over their spread. */
    private final double[] poles = new double[3];

    private double wheelMomentum;
    private double nearestU;
    private double nearestV;
    private double nearestDistance;

    /** Says whether there is one within 45° of the spin axis. */
    boolean find(Spacecraft craft, SpinAxis axis, double momentumOfWheel) {
        wheelMomentum = momentumOfWheel;
        if (wheelMomentum == 0 || axis.wobbleDeg() == 0) {
            rate = axis.spinRate(craft.rate);
            axialMoment = axis.moment();
            rotorMomentum = wheelMomentum;
            firstMoment = axis.smallerOther();
            secondMoment = axis.largerOther();
            firstProduct = 0;
            secondProduct = 0;
            return true;
        }
        nearestDistance = Double.POSITIVE_INFINITY;
        search(craft, 0, 0);
        if (nearestDistance > 0) {
            searchFromQuintic(craft);
            for (int pole = 0; pole < 3; pole++) {
                searchFromPole(craft, pole, 1);
                searchFromPole(craft, pole, -1);
            }
        }
        if (nearestDistance > FARTHEST) {
            return false;
        }
        describe(craft);
        return true;
    }

    private void searchFromQuintic(Spacecraft craft) {
        double[] moments = craft.principal.moments;
        double spread = moments[MAX] - moments[MIN];
        double unit = Triples.length(craft.rate);
        Triples.set(poles, (moments[MIN] - moments[MID]) / spread, 0, (moments[MAX] - moments[MID]) / spread);
        Arrays.fill(quintic, 0);
        for (int i = 0; i < 3; i++) {
            double along = craft.spinDirection[i] / unit;
            Arrays.fill(summand, 0);
            summand[0] = along * (craft.rate[i] * poles[i] + wheelMomentum / spread * craft.spinDirection[i]);
            summand[1] = -along * craft.rate[i];
            for (int factor = 0; factor < 4; factor++) {
                double root = poles[factor < 2 ? Triples.next(i) : Triples.previous(i)];
                for (int k = 5; k >= 0; k--) {
                    summand[k] = (k == 0 ? 0 : summand[k - 1]) - root * summand[k];
                }
            }
            for (int k = 0; k <= 5; k++) {
                quintic[k] += summand[k];
            }
        }
        roots.solve(quintic, 5);
        for (int root = 0; root < 5; root++) {
            for (int i = 0; i < 3; i++) {
                first[i] = craft.spinDirection[i] / (roots.real[root] - poles[i]);
            }
            searchFrom(craft, first);
        }
    }

    private void searchFromPole(Spacecraft craft, int pole, double branch) {
        double[] moments = craft.principal.moments;
        for (int i = 0; i < 3; i++) {
            first[i] = moments[i] == moments[pole]
                    ? 0
                    : wheelMomentum * craft.spinDirection[i] / (moments[pole] - moments[i]);
        }
        double half = craft.rate[pole] / 2;
        first[pole] =
                half + branch * Math.sqrt(half * half + Triples.dot(craft.rate, first) - Triples.dot(first, first));
        searchFrom(craft, first);
    }

    /** A candidate that is NaN, or clearly farther than the best so far, is passed over. */
    private void searchFrom(Spacecraft craft, double[] inPrincipal) {
        craft.principal.toBody(inPrincipal, second);
        double u = second[Triples.next(craft.spinAxis)] / second[craft.spinAxis];
        double v = second[Triples.previous(craft.spinAxis)] / second[craft.spinAxis];
        if (Triples.length(u, v, 0) < 1.1 * Math.min(nearestDistance, FARTHEST)) {
            search(craft, u, v);
        }
    }

    /** With d = (u, v, 1), solves (ω·d / d·d) ((I d)ᵤ − u (I d)ₛ) = h u, and the same for v. */
    private void search(Spacecraft craft, double startU, double startV) {
        int s = craft.spinAxis;
        int p = Triples.next(s);
        int q = Triples.previous(s);
        Tensor inertia = craft.inertia;
        double h = wheelMomentum;
        double unit = 1 / Triples.binaryUnit(Math.abs(h) + Triples.length(craft.momentum));
        double u = startU;
        double v = startV;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            point(s, u, v);
            inertia.multiply(direction, image);
            double squared = Triples.dot(direction, direction);
            double w = Triples.dot(craft.rateInBody, direction) / squared;
            double wByU = (craft.rateInBody[p] - 2 * u * w) / squared;
            double wByV = (craft.rateInBody[q] - 2 * v * w) / squared;
            double acrossU = image[p] - u * image[s];
            double acrossV = image[q] - v * image[s];
            double uu = unit * (wByU * acrossU + w * (inertia.entry(p, p) - image[s] - u * inertia.entry(s, p)) - h);
            double uv = unit * (wByV * acrossU + w * (inertia.entry(p, q) - u * inertia.entry(s, q)));
            double vu = unit * (wByU * acrossV + w * (inertia.entry(p, q) - v * inertia.entry(s, p)));
            double vv = unit * (wByV * acrossV + w * (inertia.entry(q, q) - image[s] - v * inertia.entry(s, q)) - h);
            double missU = unit * (w * acrossU - h * u);
            double missV = unit * (w * acrossV - h * v);
            double stepU = (missU * vv - missV * uv) / (uu * vv - uv * vu);
            double stepV = (missV * uu - missU * vu) / (uu * vv - uv * vu);
            double length = Math.abs(stepU) + Math.abs(stepV);
            // Held short, so that each start finds the solution in its own neighbourhood.
            double share = Math.min(1, FARTHEST / 2 / length);
            u -= share * stepU;
            v -= share * stepV;
            if (!(length > CONVERGED)) {
                keepIfNearer(u, v);
                return;
            }
        }
    }

    private void keepIfNearer(double u, double v) {
        double distance = Triples.length(u, v, 0);
        if (distance < nearestDistance * (1 - CONVERGED)) {
            nearestU = u;
            nearestV = v;
            nearestDistance = distance;
        }
    }

    private void point(int spinAxis, double u, double v) {
        direction[spinAxis] = 1;
        direction[Triples.next(spinAxis)] = u;
        direction[Triples.previous(spinAxis)] = v;
    }

    private void describe(Spacecraft craft) {
        int s = craft.spinAxis;
        Tensor inertia = craft.inertia;
        point(s, 1, 0);
        direction[s] = -nearestU;
        Triples.scale(1 / Triples.length(direction), direction, first);
        point(s, nearestU, nearestV);
        Triples.scale(1 / Triples.length(direction), direction, direction);
        Triples.cross(direction, first, second);
        rate = Triples.dot(craft.rateInBody, direction);
        axialMoment = inertia.between(direction, direction);
        rotorMomentum = wheelMomentum * direction[s];

        // The inverse of I⁻¹ on the plane is the Schur complement of I.
        double withFirst = inertia.between(direction, first);
        double withSecond = inertia.between(direction, second);
        double a = inertia.between(first, first) - withFirst * (withFirst / axialMoment);
        double b = inertia.between(second, second) - withSecond * (withSecond / axialMoment);
        double coupling = inertia.between(first, second) - withFirst * (withSecond / axialMoment);
        double turnDeg = Degrees.atan2(2 * coupling, a - b) / 2;
        double spread = Triples.length((a - b) / 2, coupling, 0);
        firstMoment = (a + b) / 2 + spread;
        secondMoment = (a + b) / 2 - spread;
        firstProduct = Degrees.cos(turnDeg) * withFirst + Degrees.sin(turnDeg) * withSecond;
        secondProduct = Degrees.cos(turnDeg) * withSecond - Degrees.sin(turnDeg) * withFirst;
    }
}
