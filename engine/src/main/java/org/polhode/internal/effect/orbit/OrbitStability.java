package org.polhode.internal.effect.orbit;

import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Judge;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;
import org.polhode.internal.theory.Stability;

/** Small librations under the gravity gradient, in the circular orbit of the same period. Rates are in mean motions. */
final class OrbitStability implements Judge {
    /** Which principal axis lies nearest to the orbit frame's x, y and z. */
    private static final int[][] ASSIGNMENTS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    private final double[] againstNormal = new double[3];

    private final Orbit.Target target;

    OrbitStability(Orbit.Target target) {
        this.target = target;
    }

    /** There is no theory here for an asymmetric spinner. */
    @Override
    public void judge(Spacecraft craft, SpinAxis axis, Linearised result) {
        if (target == Orbit.Target.NADIR) {
            solveEarthPointing(craft, result);
        } else if (axis.smallerOther() == axis.largerOther()) {
            solveSpinner(craft, axis, result);
        }
    }

    /** The regions of Lagrange, and of DeBra and Delp. */
    private static void solveEarthPointing(Spacecraft craft, Linearised result) {
        int[] nearest = nearestAxes(craft);
        double roll = craft.principal.moments[nearest[0]];
        double pitch = craft.principal.moments[nearest[1]];
        double yaw = craft.principal.moments[nearest[2]];
        double k1 = (pitch - yaw) / roll;
        double k3 = (pitch - roll) / yaw;
        result.addPair(-3 * ((roll - yaw) / pitch), craft.frameMeanRate);
        addBiquadratic(1 + 3 * k1 + k1 * k3, 4 * k1 * k3, craft.frameMeanRate, result);
        label(roll == yaw || k1 == 0 || k3 == 0, pitch > roll && roll > yaw, result);
    }

    /** Thomson's symmetric spinner. */
    private void solveSpinner(Spacecraft craft, SpinAxis axis, Linearised result) {
        craft.principal.toPrincipal(craft.attitude.rows[1], againstNormal);
        double spin = Triples.dot(againstNormal, axis.direction) > Spacecraft.NEGLIGIBLE_RATE
                ? -axis.spinRate(craft.rate)
                : axis.spinRate(craft.rate);
        double ratio = axis.inertiaRatio();
        double momentum = ratio * spin / craft.frameMeanRate;
        double u = Linearised.sumOrZero(momentum, -1, 0);
        double v = Linearised.sumOrZero(momentum, 3 * ratio, -4);
        addBiquadratic(1 + u * u + 3 * (ratio - 1), u * v, craft.frameMeanRate, result);
        label(u == 0 || v == 0, u > 0 && v > 0 && ratio > 1, result);
    }

    private static int[] nearestAxes(Spacecraft craft) {
        double[] moments = craft.principal.moments;
        int[] best = ASSIGNMENTS[0];
        double bestFit = -1;
        for (int[] assignment : ASSIGNMENTS) {
            double fit = 0;
            for (int orbitAxis = 0; orbitAxis < 3; orbitAxis++) {
                int axis = assignment[orbitAxis];
                // An axis that shares its moment has no direction of its own, so it has no say.
                if (moments[axis] != moments[Triples.next(axis)] && moments[axis] != moments[Triples.previous(axis)]) {
                    fit += Math.abs(Triples.dot(craft.principal.axes[axis], craft.attitude.rows[orbitAxis]));
                }
            }
            if (fit > bestFit + PrincipalFrame.EQUAL) {
                best = assignment;
                bestFit = fit;
            }
        }
        return best;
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
