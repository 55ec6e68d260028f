package org.polhode.internal.theory;

import org.polhode.internal.math.Roots;
import org.polhode.internal.math.Triples;

/**
 * The motion linearised about steady spin, with a rotor and a damper if there are any.
 *
 * <p>With A = H − Iₐ Ω and B = H − I_b Ω, Kₐ = Iₐ − J, c = μ / J and Q = (λ + c)² + Ω², the transverse roots solve
 *
 * <pre>P = Q (Kₐ K_b λ² + A B) + μ λ [λ (λ + c) (Kₐ + K_b) + Ω (A + B)] + μ² λ² = 0.</pre>
 *
 * Products gₐ and g_b between the steady axis and the transverse ones lower Iₐ and I_b by g² J λ / (Iₑ R), where R is
 * (Iₑ − J) λ + Iₑ c. P is linear in that change, so the whole system's roots solve a quintic.
 */
public final class SpinStability {
    /** An imaginary part below this share of a root is rounding. */
    private static final double REAL = 1e-13;

    private final SteadySpin steady = new SteadySpin();
    private final Roots roots = new Roots();
    private final double[] polynomial = new double[Roots.HIGHEST_DEGREE + 1];

    /** These are in units of the axial moment, and of a rate near the fastest. */
    private double spin;

    private double firstStiffness;
    private double secondStiffness;
    private double firstHub;
    private double secondHub;
    private double sphere;
    /** g² J / Iₑ. */
    private double firstCoupling;

    private double secondCoupling;

    /** The wheel is on the spin axis. An inertia, a damping or a momentum that the craft does not have is zero. */
    public void solve(
            Spacecraft craft,
            SpinAxis axis,
            double sphereInertia,
            double damping,
            double wheelMomentum,
            Linearised result) {
        if (!steady.find(craft, axis, wheelMomentum)) {
            return;
        }
        double moment = steady.axialMoment;
        double rateUnit = Triples.binaryUnit(Math.abs(steady.rate) + Math.abs(steady.rotorMomentum / moment));
        double rotor = steady.rotorMomentum / moment / rateUnit;
        spin = steady.rate / rateUnit;
        firstStiffness = stiffness(steady.firstMoment, rotor);
        secondStiffness = stiffness(steady.secondMoment, rotor);
        sphere = sphereInertia / moment;
        firstHub = (steady.firstMoment - sphereInertia) / moment;
        secondHub = (steady.secondMoment - sphereInertia) / moment;
        firstCoupling = sphere * (steady.firstProduct / moment) * (steady.firstProduct / moment);
        secondCoupling = sphere * (steady.secondProduct / moment) * (steady.secondProduct / moment);

        double sense = spin + rotor < 0 ? -1 : 1;
        result.setVerdict(verdict(sense * firstStiffness, sense * secondStiffness, damping > 0));
        if (damping > 0) {
            addDampedRoots(damping / moment / rateUnit, rateUnit, result);
        } else {
            double restoring =
                    firstStiffness * secondStiffness + spin * crossed(firstStiffness, secondStiffness) / (1 - sphere);
            result.addPair(-restoring / (firstHub * secondHub - crossed(firstHub, secondHub) / (1 - sphere)), rateUnit);
        }
    }

    private double stiffness(double transverseMoment, double rotor) {
        boolean vanishes = Linearised.sumOrZero(spin, rotor, -spin * (transverseMoment / steady.axialMoment)) == 0;
        return vanishes ? 0 : spin * ((steady.axialMoment - transverseMoment) / steady.axialMoment) + rotor;
    }

    private static Stability verdict(double a, double b, boolean dissipates) {
        if (dissipates && (a < 0 || b < 0)) {
            return Stability.UNSTABLE;
        }
        if (a == 0 || b == 0) {
            return Stability.NEUTRAL;
        }
        if ((a > 0) != (b > 0)) {
            return Stability.UNSTABLE;
        }
        return a > 0 ? Stability.STABLE : Stability.GYROSCOPIC;
    }

    private double crossed(double ofFirst, double ofSecond) {
        return firstCoupling * ofSecond + secondCoupling * ofFirst;
    }

    private void addDampedRoots(double mu, double rateUnit, Linearised result) {
        double c = mu / sphere;
        double q = c * c + spin * spin;
        double hubs = firstHub * secondHub;
        double stiffnesses = firstStiffness * secondStiffness;
        polynomial[0] = q * stiffnesses;
        polynomial[1] = 2 * c * stiffnesses + mu * spin * (firstStiffness + secondStiffness);
        polynomial[2] = q * hubs + stiffnesses + mu * c * (firstHub + secondHub) + mu * mu;
        polynomial[3] = 2 * c * hubs + mu * (firstHub + secondHub);
        polynomial[4] = hubs;
        int degree = firstCoupling + secondCoupling > 0 ? coupleAxialMotion(mu, c, q) : 4;
        roots.solve(polynomial, degree);
        for (int i = 0; i < degree; i++) {
            boolean isReal = Math.abs(roots.imaginary[i]) < REAL * Math.abs(roots.real[i]);
            result.addRoot(rateUnit * roots.real[i], isReal ? 0 : rateUnit * roots.imaginary[i]);
        }
    }

    private int coupleAxialMotion(double mu, double c, double q) {
        polynomial[5] = 0;
        for (int k = 5; k >= 0; k--) {
            polynomial[k] = c * polynomial[k] + (k == 0 ? 0 : (1 - sphere) * polynomial[k - 1]);
        }
        double hub = crossed(firstHub, secondHub);
        double restoring = spin * crossed(firstStiffness, secondStiffness);
        double drag = mu * (firstCoupling + secondCoupling);
        polynomial[1] += q * restoring;
        polynomial[2] += 2 * c * restoring + drag * spin * spin;
        polynomial[3] -= q * hub - restoring + drag * c;
        polynomial[4] -= 2 * c * hub + drag;
        polynomial[5] -= hub;
        return 5;
    }
}
