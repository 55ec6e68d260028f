package org.polhode.internal.explain;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.kernel.Trajectory;
import org.polhode.internal.math.Triples;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.theory.Fault;

/**
 * Integrates a case before anything of its trace is printed, so that a hopeless one is refused, and one that is too
 * sensitive to follow is known. That is seen by holding it against a second motion: the exact one, or else one at a sweep's
 * tolerance.
 */
final class Rehearsal {
    private static final int LOOKS = 257;

    /** Gaps between the two rates, over the largest rate: one that verify would notice, and one that a reader would. */
    private static final double STRAYED = 1e-7;

    private static final double LOST = 1e-4;

    /** When each gap first opens, in seconds; infinite if it never does. */
    double strayTime = Double.POSITIVE_INFINITY;

    double lostTime = Double.POSITIVE_INFINITY;

    /** In rad/s. */
    double fastestRate;

    Rehearsal(Case subject) {
        Object reason = Sweeper.row(
                        subject.averaged().isPresent() ? subject.study.with("method", "integrate") : subject.study,
                        subject.id,
                        List.of(Field.STATUS_REASON.column(), Field.WX_FINAL_RAD_S.column()))
                .get("status_reason");
        if (reason != null) {
            throw refusal(subject, reason.equals(Words.label(Fault.STEP_LIMIT)));
        }
        try {
            compare(subject);
        } catch (Trajectory.Stopped e) {
            throw refusal(subject, e.ending == Lane.Ending.STEP_LIMIT);
        }
    }

    private void compare(Case subject) {
        long stepLimit = subject.study.stepLimit();
        AngleFollower.Motion traced = new Motion(subject.dynamics(), subject.craft, Trajectory.settings(stepLimit));
        AngleFollower.Motion other = subject.dynamics().isFreeRigidBody()
                ? new ExactMotion(subject.rigidMotion(), subject.inertia())
                : new Motion(subject.dynamics(), subject.craft, Settings.standard(stepLimit));
        for (int look = 0; look <= LOOKS; look++) {
            double time = subject.craft.duration * look / LOOKS;
            Vector3D rate = traced.at(time).rate();
            fastestRate = Math.max(fastestRate, Triples.length(rate.toArray()));
            double gap = Triples.length(rate.subtract(other.at(time).rate()).toArray())
                    / Math.max(fastestRate, subject.craft.frameMeanRate);
            strayTime = gap > STRAYED ? Math.min(strayTime, time) : strayTime;
            lostTime = gap > LOST ? Math.min(lostTime, time) : lostTime;
        }
    }

    private static BadInput refusal(Case subject, boolean isTooLong) {
        return subject.study
                .document()
                .place()
                .error(subject.title() + " fails with the reason "
                        + (isTooLong
                                ? "step_limit: its trace needs more than "
                                        + Words.count(subject.study.stepLimit(), "step")
                                        + ". Shorten the duration or raise step_limit"
                                : "non_finite. Check its figures, and any formula for a division by zero, or a root of something that is negative or reaches zero")
                        + (subject.dynamics().isFreeRigidBody() ? ", or use --method exact." : "."));
    }
}
