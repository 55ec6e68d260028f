package org.polhode.internal.effect.orbit;

import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Stability;

/** The closed forms for a rigid body in a circular orbit, whose mean motion n is given in rad/s. */
final class CircularStability {
    private CircularStability() {}

    /** The regions of Lagrange, and of DeBra and Delp, from the moments about the orbit frame's x, y and z. */
    static void earthPointing(double roll, double pitch, double yaw, double n, Linearised result) {
        double k1 = (pitch - yaw) / roll;
        double k3 = (pitch - roll) / yaw;
        result.addPair(-3 * ((roll - yaw) / pitch), n);
        addBiquadratic(1 + 3 * k1 + k1 * k3, 4 * k1 * k3, n, result);
        label(roll == yaw || k1 == 0 || k3 == 0, pitch > roll && roll > yaw, result);
    }

    /** Thomson's symmetric spinner, from its inertia ratio and its spin about the normal in rad/s. */
    static void spinner(double ratio, double spin, double n, Linearised result) {
        double momentum = ratio * spin / n;
        double u = Linearised.sumOrZero(momentum, -1, 0);
        double v = Linearised.sumOrZero(momentum, 3 * ratio, -4);
        addBiquadratic(1 + u * u + 3 * (ratio - 1), u * v, n, result);
        label(u == 0 || v == 0, u > 0 && v > 0 && ratio > 1, result);
    }

    /** The roots of λ⁴ + b λ² + c. */
    private static void addBiquadratic(double b, double c, double unit, Linearised result) {
        double discriminant = Linearised.sumOrZero(b * b, -4 * c, 0);
        if (discriminant < 0) {
            double modulus = Math.sqrt(c);
            result.addRoot(unit * Math.sqrt((modulus - b / 2) / 2), unit * Math.sqrt((modulus + b / 2) / 2));
            return;
        }
        double larger = -(b + Math.copySign(Math.sqrt(discriminant), b)) / 2;
        result.addPair(larger, unit);
        result.addPair(c == 0 ? 0 : c / larger, unit);
    }

    private static void label(boolean hasZeroRoot, boolean isEnergyMinimum, Linearised result) {
        if (result.growthRate() > 0) {
            result.setVerdict(Stability.UNSTABLE);
        } else if (hasZeroRoot) {
            result.setVerdict(Stability.NEUTRAL);
        } else {
            result.setVerdict(isEnergyMinimum ? Stability.STABLE : Stability.GYROSCOPIC);
        }
    }
}
