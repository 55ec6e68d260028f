package org.polhode.theory;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.attitude.Attitude;
import org.polhode.attitude.EulerAngles;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.math.Carlson;
import org.polhode.internal.math.CompleteElliptic;
import org.polhode.internal.math.Jacobi;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.EllipticRate;
import org.polhode.internal.theory.Polhode;
import org.polhode.internal.theory.Spacecraft;

/**
 * Jacobi's solution for a torque-free body that is not in steady spin.
 *
 * <p>On the axes of {@link EllipticRate}, the direction of the momentum gives θ and φ of a 3-1-3 sequence from the
 * momentum. Then ψ' = (H / I₁) [1 + (w − p) sn² / (cn² + p sn²)], with w the ratio of the gaps from I₃ to I₁ and to I₂,
 * and p = w I₂ / I₁. Its integral is a mean rate and a periodic ripple, from Carlson's R_J. Only the ripple is
 * taken through the functions' argument, which hardly moves for a body that is all but spherical.
 */
final class EllipticMotion {
    private final EllipticRate curve = new EllipticRate();
    private final double meanPrecessionRate;
    private final double pole;
    private final double rippleScale;
    /** The mean of sn² / (cn² + p sn²). */
    private final double meanIntegrand;

    private final Attitude axesToBody;
    private final Attitude momentumToFirstBody;

    EllipticMotion(Spacecraft craft, Polhode polhode) {
        curve.solve(craft, polhode.precession());
        double[] moments = curve.moments;
        double momentum = Triples.length(momentumAt(0, new Jacobi()).toArray());
        double weight = (moments[2] - moments[0]) / (moments[2] - moments[1]);
        pole = weight * moments[1] / moments[0];
        rippleScale = momentum / moments[0] * weight * ((moments[0] - moments[1]) / moments[0]) / curve.argumentRate();
        meanPrecessionRate = curve.kc() == 0 ? momentum / moments[1] : polhode.precessionRate();
        meanIntegrand =
                curve.kc() == 0 ? 1 / pole : CompleteElliptic.general(curve.kc(), pole, 0, 1) / curve.quarterPeriod();
        axesToBody = Attitude.of(new Rotation(curve.axes, 1e-6)).inverse();
        momentumToFirstBody = axesToBody.then(fromMomentumAt(0).inverse());
    }

    Vector3D rateAt(double time) {
        double[] rate = new double[3];
        curve.rateAt(time, new Jacobi(), rate);
        return axesToBody.toReference(new Vector3D(rate));
    }

    /** The body's attitude against its own initial axes. */
    Attitude turnAt(double time) {
        return momentumToFirstBody.then(fromMomentumAt(time)).then(axesToBody.inverse());
    }

    private Vector3D momentumAt(double time, Jacobi jacobi) {
        double[] rate = new double[3];
        curve.rateAt(time, jacobi, rate);
        return new Vector3D(curve.moments[0] * rate[0], curve.moments[1] * rate[1], curve.moments[2] * rate[2]);
    }

    private Attitude fromMomentumAt(double time) {
        Jacobi jacobi = new Jacobi();
        Vector3D momentum = momentumAt(time, jacobi);
        double nutation = StrictMath.atan2(StrictMath.hypot(momentum.getX(), momentum.getY()), momentum.getZ());
        double spin = StrictMath.atan2(momentum.getX(), momentum.getY());
        return new EulerAngles(
                        EulerSequence.ZXZ,
                        meanPrecessionRate * time + rippleScale * ripple(curve.argumentAt(time), jacobi),
                        nutation,
                        spin)
                .toAttitude();
    }

    /** The integral of sn² / (cn² + p sn²) less its mean. */
    private double ripple(double argument, Jacobi jacobi) {
        double sn = jacobi.sn;
        if (curve.kc() == 0) {
            double root = Math.sqrt(pole - 1);
            return -StrictMath.atan(root * sn) / (root * pole);
        }
        double cnSquared = jacobi.cn * jacobi.cn;
        double third = Carlson.rJ(cnSquared, jacobi.dn * jacobi.dn, 1, cnSquared + pole * sn * sn);
        return sn * sn * sn * third / 3
                - meanIntegrand * Math.fma(-jacobi.halfPeriods, 2 * curve.quarterPeriod(), argument);
    }
}
