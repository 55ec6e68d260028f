package org.polhode.internal.effect.orbit;

import org.polhode.internal.body.PrincipalFrame;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.SpinAxis;

/** How a craft would lie with its spin axis on the target. It is a reusable buffer, and its vectors are in principal axes. */
final class IntendedAttitude {
    final double[] nadir = new double[3];
    final double[] normal = new double[3];

    /** The moments about the nadir, the direction of flight and the normal. */
    double yaw;

    double roll;
    double pitch;

    /** The craft's rate about the normal, in space, in rad/s. */
    double spin;

    /** Of a spinner at the start: (B − A) sin² θ, with θ its turn from having the smaller moment A on the nadir. */
    double climb;

    private final double[] work = new double[3];

    /** The spin axis goes to the nadir by the smallest turn, and the principal axis that is then nearer, to the normal. */
    void onNadir(Spacecraft craft, SpinAxis axis) {
        start(craft);
        double end = Triples.dot(nadir, axis.direction) < 0 ? -1 : 1;
        double share = end * Triples.dot(normal, axis.direction) / (1 + end * Triples.dot(nadir, axis.direction));
        for (int i = 0; i < 3; i++) {
            work[i] = normal[i] - share * (nadir[i] + end * axis.direction[i]);
        }
        double middle = axis.smallerOther() / 2 + axis.largerOther() / 2;
        boolean isLarger = momentAbout(craft, work) >= middle * (1 - PrincipalFrame.EQUAL);
        yaw = axis.moment();
        pitch = isLarger ? axis.largerOther() : axis.smallerOther();
        roll = isLarger ? axis.smallerOther() : axis.largerOther();
        spin = craft.frameMeanRate;
        Triples.scale(end, axis.direction, nadir);
        nearestWithMoment(craft, pitch, axis, normal);
    }

    /** The spin axis goes to the nearer end of the normal, and the smaller of the other two moments to the nadir. */
    void onNormal(Spacecraft craft, SpinAxis axis) {
        start(craft);
        double end = Triples.dot(normal, axis.direction) < -Spacecraft.NEGLIGIBLE_RATE ? -1 : 1;
        double along = Triples.dot(nadir, axis.direction);
        for (int i = 0; i < 3; i++) {
            work[i] = nadir[i] - along * axis.direction[i];
        }
        yaw = axis.smallerOther();
        roll = axis.largerOther();
        pitch = axis.moment();
        spin = end * axis.spinRate(craft.rate);
        climb = Triples.length(work) < 1e-8 ? 0 : Math.max(0, momentAbout(craft, work) - yaw);
        Triples.scale(end, axis.direction, normal);
        nearestWithMoment(craft, yaw, axis, nadir);
    }

    /** Of a spinner in a circular orbit: the square of its rate against the orbit frame at θ = 0, in mean motions. */
    double pitchEnergy(Spacecraft craft) {
        double relative = spin / craft.frameMeanRate - 1;
        return relative * relative + 3 * (climb / pitch);
    }

    /** The least such energy with which it goes round, and does not swing to and fro. */
    double pitchBarrier() {
        return 3 * ((roll - yaw) / pitch);
    }

    /** The length of the craft's rate against the orbit frame at the start, in mean motions. */
    double relativeRate(Spacecraft craft) {
        for (int i = 0; i < 3; i++) {
            work[i] = craft.rateInBody[i] + craft.frameRate * craft.attitude.rows[1][i];
        }
        return Triples.length(work) / craft.frameMeanRate;
    }

    private void start(Spacecraft craft) {
        craft.principal.toPrincipal(craft.attitude.rows[2], nadir);
        craft.principal.toPrincipal(craft.attitude.rows[1], work);
        Triples.scale(-1, work, normal);
    }

    private static double momentAbout(Spacecraft craft, double[] vector) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += craft.principal.moments[i] * vector[i] * vector[i];
        }
        return sum / Triples.dot(vector, vector);
    }

    /** Of the unit vectors across the spin axis that have a principal moment, the nearest to the work vector. */
    private void nearestWithMoment(Spacecraft craft, double moment, SpinAxis axis, double[] result) {
        // If that vector is at right angles to them all, any principal axis that is not will do.
        for (int attempt = 0; attempt <= 3; attempt++) {
            for (int i = 0; i < 3; i++) {
                double wanted = attempt == 0 ? work[i] : (i == attempt - 1 ? 1 : 0);
                result[i] = craft.principal.moments[i] == moment ? wanted : 0;
            }
            double along = Triples.dot(result, axis.direction);
            for (int i = 0; i < 3; i++) {
                result[i] -= along * axis.direction[i];
            }
            if (Triples.length(result) > 0.1) {
                Triples.scale(1 / Triples.length(result), result, result);
                return;
            }
        }
    }
}
