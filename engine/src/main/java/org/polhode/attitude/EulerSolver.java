package org.polhode.attitude;

import org.hipparchus.complex.Complex;
import org.hipparchus.util.MathUtils;
import org.polhode.internal.math.Triples;

/**
 * Euler angles from a quaternion, with no singular case.
 *
 * <p>For a sequence that repeats an axis, the quaternion is two complex numbers: cos(b/2) at the phase (a + c)/2 and
 * sin(b/2) at the phase (a − c)/2. Gimbal lock is where one of them vanishes. The other sequences become such a one
 * after a quarter turn about their second axis, as Bernardes and Viollet showed.
 */
final class EulerSolver {
    /** A magnitude this small has a phase that is only rounding. */
    static final double LOCKED = 1e-14;

    private final EulerSequence sequence;
    /** What turns the sequence's own third angle into that of the repeating one. */
    private final double thirdSign;
    /** The same, added, for the second angle. */
    private final double secondOffset;

    private final Complex sum;
    private final Complex difference;

    private EulerSolver(Attitude attitude, EulerSequence sequence) {
        int i = sequence.axis(0);
        int j = sequence.axis(1);
        double handedness = j == Triples.next(i) ? 1 : -1;
        this.sequence = sequence;
        this.thirdSign = sequence.repeatsAxis() ? 1 : -handedness;
        this.secondOffset = sequence.repeatsAxis() ? 0 : Math.PI / 2;
        Attitude repeating = attitude.then(Attitude.about(sequence.direction(1), secondOffset));
        double[] vector = {repeating.x(), repeating.y(), repeating.z()};
        this.sum = new Complex(repeating.w(), vector[i]);
        this.difference = new Complex(vector[j], handedness * vector[3 - i - j]);
    }

    static EulerAngles usual(Attitude attitude, EulerSequence sequence) {
        EulerSolver solver = new EulerSolver(attitude, sequence);
        EulerAngles angles = solver.angles(solver.sum.getArgument(), solver.difference.getArgument(), 0);
        return new EulerAngles(
                sequence,
                MathUtils.normalizeAngle(angles.first(), 0),
                angles.second(),
                MathUtils.normalizeAngle(angles.third(), 0));
    }

    /** Each phase is followed modulo π, and its magnitude may turn negative: that is a pass through the lock. */
    static EulerAngles near(Attitude attitude, EulerAngles previous) {
        EulerSolver solver = new EulerSolver(attitude, previous.sequence());
        double third = solver.thirdSign * previous.third();
        EulerAngles angles = solver.angles(
                phaseNear(solver.sum, (previous.first() + third) / 2),
                phaseNear(solver.difference, (previous.first() - third) / 2),
                previous.first());
        return new EulerAngles(
                previous.sequence(),
                angles.first(),
                MathUtils.normalizeAngle(angles.second(), previous.second()),
                angles.third());
    }

    private static double phaseNear(Complex number, double previous) {
        double phase = number.getArgument();
        return phase + Math.PI * Math.rint((previous - phase) / Math.PI);
    }

    private EulerAngles angles(double sumPhase, double differencePhase, double firstAtLock) {
        double second =
                2 * StrictMath.atan2(signedMagnitude(difference, differencePhase), signedMagnitude(sum, sumPhase));
        double first = sumPhase + differencePhase;
        double third = sumPhase - differencePhase;
        if (difference.norm() <= LOCKED) {
            first = firstAtLock;
            third = 2 * sumPhase - first;
        } else if (sum.norm() <= LOCKED) {
            first = firstAtLock;
            third = first - 2 * differencePhase;
        }
        return new EulerAngles(sequence, first, second - secondOffset, thirdSign * third);
    }

    private static double signedMagnitude(Complex number, double phase) {
        boolean evenHalfTurns = Math.rint((phase - number.getArgument()) / Math.PI) % 2 == 0;
        return evenHalfTurns ? number.norm() : -number.norm();
    }
}
