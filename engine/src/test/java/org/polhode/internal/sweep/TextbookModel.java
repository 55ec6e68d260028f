package org.polhode.internal.sweep;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/**
 * The full equations of motion for Hipparchus, written apart from the kernel's: in body axes, with the damper's relative
 * rate, a quaternion against inertial space and the true anomaly itself.
 *
 * <p>The state is ω, σ, the quaternion and f. Inertial space is the orbit frame at f = 0.
 */
final class TextbookModel implements OrdinaryDifferentialEquation {
    RealMatrix inertia;
    double damperInertia;
    double damping;
    Vector3D rotor = Vector3D.ZERO;
    Vector3D torque = Vector3D.ZERO;
    double meanMotion;
    double eccentricity;

    @Override
    public int getDimension() {
        return 11;
    }

    @Override
    public double[] computeDerivatives(double time, double[] y) {
        Vector3D rate = new Vector3D(y[0], y[1], y[2]);
        Vector3D slip = new Vector3D(y[3], y[4], y[5]);
        double nearness = (1 + eccentricity * Math.cos(y[10])) / (1 - eccentricity * eccentricity);
        Vector3D nadir = nadir(y);
        Vector3D moment = torque.add(
                        3 * meanMotion * meanMotion * Math.pow(nearness, 3), nadir.crossProduct(times(nadir)))
                .add(damping, slip)
                .subtract(rate.crossProduct(times(rate).add(rotor)));
        RealMatrix hull =
                inertia.subtract(MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(damperInertia));
        Vector3D rateChange = new Vector3D(MatrixUtils.inverse(hull).operate(moment.toArray()));
        Vector3D slipChange = damperInertia == 0
                ? Vector3D.ZERO
                : rateChange.negate().subtract(damping / damperInertia, slip).subtract(rate.crossProduct(slip));
        Vector3D vector = new Vector3D(y[7], y[8], y[9]);
        Vector3D vectorChange = new Vector3D(y[6] / 2, rate, 0.5, vector.crossProduct(rate));
        return new double[] {
            rateChange.getX(),
            rateChange.getY(),
            rateChange.getZ(),
            slipChange.getX(),
            slipChange.getY(),
            slipChange.getZ(),
            -vector.dotProduct(rate) / 2,
            vectorChange.getX(),
            vectorChange.getY(),
            vectorChange.getZ(),
            meanMotion * nearness * nearness * Math.sqrt(1 - eccentricity * eccentricity)
        };
    }

    Vector3D times(Vector3D vector) {
        return new Vector3D(inertia.operate(vector.toArray()));
    }

    Vector3D momentum(double[] y) {
        return times(new Vector3D(y[0], y[1], y[2]))
                .add(damperInertia, new Vector3D(y[3], y[4], y[5]))
                .add(rotor);
    }

    static Vector3D nadir(double[] y) {
        return inBody(y, new Vector3D(-Math.sin(y[10]), 0, Math.cos(y[10])));
    }

    static Vector3D inBody(double[] y, Vector3D inertial) {
        return new Rotation(y[6], y[7], y[8], y[9], true).applyTo(inertial);
    }
}
