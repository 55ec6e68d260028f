package org.polhode.internal.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.attitude.Attitude;
import org.polhode.attitude.EulerAngles;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.Trajectory;
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Effect;
import org.polhode.internal.theory.State;

/** One case's time history, from zero to its duration inclusive. */
public final class Trace {
    /** Those that every trace starts with. */
    public static final List<String> COLUMNS = List.of(
            "t_s",
            "wx_rad_s",
            "wy_rad_s",
            "wz_rad_s",
            "qw",
            "qx",
            "qy",
            "qz",
            "angle1_deg",
            "angle2_deg",
            "angle3_deg",
            "nutation_deg",
            "energy_j",
            "momentum_n_m_s");

    /** Past this, following would cost more than the rows do, and the exact solution is wanted for its constant cost. */
    private static final double MOST_FOLLOWED_TURNS = 4e6;

    private static final double DEFAULT_TURN_PER_ROW = 0.2;
    private static final double FEWEST_DEFAULT_ROWS = 200;
    private static final double MOST_DEFAULT_ROWS = 100_000;

    /** Where the motion comes from. */
    public enum Method {
        /** Integration, unless the case is a free rigid body whose integration strays from its exact solution. */
        AUTO,
        INTEGRATE,
        EXACT
    }

    /** One time, with the attitude in the trace's frame. The nutation is NaN without momentum. */
    public record Point(double time, State state, Attitude attitude, EulerAngles angles, double nutationDeg) {
        /** In the order of {@link #columns}. */
        public double[] row() {
            double[] fixed = {
                time,
                state.rate().getX(),
                state.rate().getY(),
                state.rate().getZ(),
                attitude.w(),
                attitude.x(),
                attitude.y(),
                attitude.z(),
                Math.toDegrees(angles.first()),
                Math.toDegrees(angles.second()),
                Math.toDegrees(angles.third()),
                nutationDeg,
                state.energy(),
                Triples.length(state.momentum().toArray())
            };
            return DoubleStream.concat(
                            Arrays.stream(fixed), state.extras().stream().mapToDouble(Double::doubleValue))
                    .toArray();
        }
    }

    private final Case subject;
    private final Method method;
    private final EulerSequence sequence;
    private final TraceFrame frameName;
    private final Function<State, Attitude> frame;
    /** The end of the spin axis that is nearer to the momentum at the start. */
    private final Vector3D spinEnd;
    /** Roughly the fastest that anything turns, in rad/s. */
    private final double pace;

    /** From when on, in seconds, the integration cannot be trusted; infinite if it can. */
    private final double lostTime;

    public Trace(Case subject, Method method, EulerSequence sequence, TraceFrame frame) {
        subject.requirePhysical();
        if (!subject.study.hasDuration()) {
            throw subject.study
                    .document()
                    .place()
                    .error(
                            "a trace needs a duration, and the study has none. Add one, such as \"duration: 20 spins\".");
        }
        if (method == Method.EXACT && !subject.dynamics().isFreeRigidBody()) {
            throw Place.of("--method exact")
                    .error(
                            "only a torque-free rigid body has an exact solution, and this study has other effects. Use --method integrate.");
        }
        this.subject = subject;
        Optional<Rehearsal> rehearsal = method == Method.EXACT ? Optional.empty() : Optional.of(new Rehearsal(subject));
        rehearsal = rehearsal.filter(run -> method == Method.INTEGRATE
                || !subject.dynamics().isFreeRigidBody()
                || Double.isInfinite(run.strayTime));
        this.method = rehearsal.isPresent() ? Method.INTEGRATE : Method.EXACT;
        this.lostTime = rehearsal.map(run -> run.lostTime).orElse(Double.POSITIVE_INFINITY);
        this.sequence = sequence;
        this.spinEnd = new Vector3D(subject.craft.nearerEnd(subject.craft.momentum), subject.spinAxis());
        this.frameName = frame;
        this.frame = frame.attitudeOf(subject);
        this.pace = rehearsal.map(run -> run.fastestRate).orElse(Triples.length(subject.craft.rate))
                + subject.dynamics().effects().stream()
                        .filter(effect -> effect.stage() != Effect.Stage.HUB)
                        .mapToDouble(effect -> effect.pace(subject.craft))
                        .sum();
    }

    /** A sentence, if the motion is too sensitive for integration to follow it to the end. */
    public Optional<String> sensitivity() {
        return Double.isInfinite(lostTime)
                ? Optional.empty()
                : Optional.of(
                        "This motion is too sensitive to follow: rounding errors decide it from about "
                                + Words.duration(lostTime) + " on. "
                                + (subject.dynamics().isFreeRigidBody()
                                        ? "Use --method exact, which has the right flips at the right times."
                                        : "What comes later is a motion of the right kind, but not this case's own, and it can differ from the sweep's row."));
    }

    /** The fixed ones, then each part's coordinates, and the pointing angle if an outside torque acts. */
    public List<String> columns() {
        return Stream.concat(COLUMNS.stream(), integration().extraColumns().stream())
                .toList();
    }

    /** A round step that shows the fastest turn smoothly, within a sensible number of rows. */
    public double defaultStep() {
        return defaultStep(MOST_DEFAULT_ROWS);
    }

    public double defaultStep(double mostRows) {
        double duration = subject.craft.duration;
        double wanted = Math.max(
                Math.min(DEFAULT_TURN_PER_ROW / pace, duration / FEWEST_DEFAULT_ROWS), 2.5 * duration / mostRows);
        return Timeline.roundedDown(wanted);
    }

    public Timeline timeline() {
        return new Timeline(subject.craft);
    }

    /** What the three angles are, in words. */
    public String describeAngles() {
        String from = !subject.dynamics().hasOrbit() ? "the inertial frame" : "the orbit frame";
        return String.join("-", sequence.digits().split("", 3)) + " angles from "
                + (frameName == TraceFrame.MOMENTUM
                        ? "the initial momentum to the principal axes"
                        : from + " to the body");
    }

    /** Whether whole turns are counted between rows. If not, each angle is only taken to the turn nearest its last value. */
    public boolean countsTurns(double step) {
        return method == Method.INTEGRATE
                || pace * step <= AngleFollower.LONGEST_TURN
                || pace * subject.craft.duration / AngleFollower.LONGEST_TURN <= MOST_FOLLOWED_TURNS;
    }

    public void run(double step, Consumer<Point> sink) {
        double duration = subject.craft.duration;
        State soon = newMotion().at(Math.min(1e-7 / pace, 1e-3 * duration));
        AngleFollower follower = new AngleFollower(newMotion(), soon, frame, sequence, subject.craft.frameMeanRate);
        timeline().forEach(step, time -> {
            if (time > 0 && countsTurns(step)) {
                follower.walkTo(time);
            } else if (time > 0) {
                follower.jumpTo(time);
            }
            sink.accept(pointOf(follower, time));
        });
    }

    private Point pointOf(AngleFollower follower, double time) {
        Vector3D momentum = follower.state.momentum();
        double fromLine = Triples.degreesFromLine(momentum.toArray(), spinEnd.toArray());
        double nutation = momentum.dotProduct(spinEnd) < 0 ? 180 - fromLine : fromLine;
        boolean hasMomentum =
                momentum.getNormInf() > 0 && (subject.dynamics().hasOutsideTorque() || subject.hasFixedMomentum());
        return new Point(time, follower.state, follower.attitude, follower.angles, hasMomentum ? nutation : Double.NaN);
    }

    private AngleFollower.Motion newMotion() {
        return method == Method.EXACT ? new ExactMotion(subject.rigidMotion(), subject.inertia()) : integration();
    }

    private Motion integration() {
        return new Motion(subject.dynamics(), subject.craft, Trajectory.settings(subject.study.stepLimit()));
    }
}
