package org.polhode.internal.explain;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.polhode.attitude.Attitude;
import org.polhode.attitude.EulerAngles;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.State;

/** Walks a motion forwards in time, keeping its quaternion's sign and its Euler angles continuous. */
final class AngleFollower {
    /** In radians: the angles are followed in turns no larger than this, so that none is lost. */
    static final double LONGEST_TURN = 0.25;

    /** In radians: a motion that comes this near to gimbal lock passes through it. */
    private static final double THROUGH_LOCK = 1e-9;

    /** A motion that may only be asked for later and later times. */
    interface Motion {
        State at(double time);

        /** How far past the last time it is known to be smooth. */
        double smoothUntil();
    }

    private final Motion motion;
    private final Function<State, Attitude> frame;
    private final EulerSequence sequence;
    private final double frameRate;

    private double time;
    /** How fast the axis of the third turn has just been moving, in rad/s. */
    private double lastAxisSpeed = Double.NaN;

    State state;
    Attitude attitude;
    EulerAngles angles;

    /**
     * Starts at time zero.
     *
     * @param soon the state a moment later: at gimbal lock the angles are free, and are chosen as the motion will need them
     * @param frameRate roughly how fast the reference frame turns, in rad/s
     */
    AngleFollower(
            Motion motion, State soon, Function<State, Attitude> frame, EulerSequence sequence, double frameRate) {
        this.motion = motion;
        this.frame = frame;
        this.sequence = sequence;
        this.frameRate = frameRate;
        state = motion.at(0);
        attitude = signedLike(frame.apply(state), Attitude.ALIGNED);
        angles = attitude.angles(sequence);
        if (distanceFromLock(angles) < 1e-13) {
            EulerAngles leaving = frame.apply(soon).angles(sequence);
            double first = Math.toRadians(Math.rint(Math.toDegrees(leaving.first()) * 1000) / 1000);
            angles = attitude.anglesNear(new EulerAngles(sequence, first, leaving.second(), leaving.third()));
        }
    }

    void walkTo(double target) {
        while (time < target) {
            double before = time;
            Vector3D axisBefore = lastAxis();
            moveTo(Math.min(target, Math.max(Math.min(time + stride(), motion.smoothUntil()), Math.nextUp(time))));
            lastAxisSpeed = lastAxis().distance(axisBefore) / (time - before);
            angles = attitude.anglesNear(angles);
        }
    }

    /** Without counting turns: each angle is only taken to the turn nearest its last value. */
    void jumpTo(double target) {
        moveTo(target);
        EulerAngles usual = attitude.angles(sequence);
        angles = new EulerAngles(
                sequence,
                MathUtils.normalizeAngle(usual.first(), angles.first()),
                usual.second(),
                MathUtils.normalizeAngle(usual.third(), angles.third()));
    }

    private void moveTo(double later) {
        time = later;
        state = motion.at(time);
        attitude = signedLike(frame.apply(state), attitude);
    }

    /** Near gimbal lock the first and third angles swing fast, and short strides tell a near miss from a pass through it. */
    private double stride() {
        double turnRate = Triples.length(state.rate().toArray()) + frameRate;
        double approach = Math.max(distanceFromLock(angles), THROUGH_LOCK)
                / 2
                / (Double.isNaN(lastAxisSpeed) ? turnRate : lastAxisSpeed);
        return Math.min(LONGEST_TURN / turnRate, approach);
    }

    private static double distanceFromLock(EulerAngles at) {
        return Math.abs(at.sequence().axis(0) == at.sequence().axis(2) ? Math.sin(at.second()) : Math.cos(at.second()));
    }

    private Vector3D lastAxis() {
        return attitude.toReference(
                List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K).get(sequence.axis(2)));
    }

    private static Attitude signedLike(Attitude q, Attitude last) {
        boolean opposed = q.w() * last.w() + q.x() * last.x() + q.y() * last.y() + q.z() * last.z() < 0;
        return opposed ? new Attitude(-q.w(), -q.x(), -q.y(), -q.z()) : q;
    }
}
