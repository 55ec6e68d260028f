package org.polhode.internal.explain;

import static java.util.Objects.requireNonNull;
import static org.polhode.internal.body.PrincipalFrame.MID;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.polhode.attitude.Attitude;
import org.polhode.attitude.EulerAngles;
import org.polhode.attitude.EulerSequence;
import org.polhode.body.Inertia;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.kernel.Trajectory;
import org.polhode.internal.math.Triples;
import org.polhode.internal.study.Quantity;
import org.polhode.internal.sweep.Status;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Spacecraft;
import org.polhode.internal.theory.State;
import org.polhode.theory.TorqueFreeMotion;

/** One case's time history, from zero to its duration inclusive. */
public final class Trace {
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
    public static final long MOST_ROWS = 100_000_000;

    /** In radians: between rows, the angles are followed in turns no larger than this, so that none is lost. */
    private static final double FOLLOWED_TURN = 0.25;
    /** Past this, following would cost more than the rows do, and the exact solution is wanted for its constant cost. */
    private static final double MOST_FOLLOWED_TURNS = 4e6;

    /** In radians: a motion that comes this near to gimbal lock passes through it. */
    private static final double THROUGH_LOCK = 1e-9;

    private static final double DEFAULT_TURN_PER_ROW = 0.2;
    private static final double FEWEST_DEFAULT_ROWS = 200;
    private static final double MOST_DEFAULT_ROWS = 100_000;

    /** Where the motion comes from. */
    public enum Method {
        INTEGRATE,
        EXACT
    }

    /** One time, with the attitude in the trace's frame. The nutation is NaN without momentum. */
    public record Point(double time, State state, Attitude attitude, EulerAngles angles, double nutationDeg) {
        /** In the order of {@link #COLUMNS}. */
        public double[] row() {
            return new double[] {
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
        }
    }

    private final Case subject;
    private final Method method;
    private final EulerSequence sequence;
    private final TraceFrame frameName;
    private final Function<State, Attitude> frame;
    /** Roughly the fastest that anything turns, in rad/s. */
    private final double pace;

    public Trace(Case subject, Method method, EulerSequence sequence, TraceFrame frame) {
        subject.requirePhysical();
        if (!subject.study.hasDuration()) {
            throw subject.study
                    .document()
                    .place()
                    .error(
                            "a trace needs a duration, and the study has none. Add one, such as \"duration: 20 spins\".");
        }
        if (method == Method.EXACT && !subject.features().equals(Features.RIGID)) {
            throw Place.of("--method exact")
                    .error("only a torque-free rigid body has an exact solution, and this study has a damper,"
                            + " a rotor, a torque or an orbit. Use --method integrate.");
        }
        this.subject = subject;
        this.method = method;
        this.sequence = sequence;
        this.frameName = frame;
        this.frame = frame.attitudeOf(subject);
        this.pace = Math.max(Triples.length(subject.craft.rate), method == Method.INTEGRATE ? rehearse() : 0);
    }

    /** Steps through the row first, so that a hopeless case is refused before anything is printed. Returns its final pace. */
    private double rehearse() {
        Map<String, @Nullable Object> row = Sweeper.row(
                subject.study,
                subject.id,
                Settings.standard(subject.study.stepLimit()).unfolded());
        if (!Words.label(Status.OK).equals(row.get("status"))) {
            throw subject.study
                    .document()
                    .place()
                    .error(subject.title() + " fails with the reason " + row.get("status_reason")
                            + ". Shorten the duration or raise step_limit"
                            + (subject.features().equals(Features.RIGID) ? ", or use --method exact." : "."));
        }
        double[] finalRate = Stream.of("wx", "wy", "wz")
                .mapToDouble(axis -> (Double) requireNonNull(row.get(axis + "_final_rad_s")))
                .toArray();
        Spacecraft craft = subject.craft;
        return Triples.length(finalRate)
                + craft.meanMotion
                + Math.abs(craft.rotorMomentum) / craft.principal.moments[MID];
    }

    /** A round step that shows the fastest turn smoothly, within a sensible number of rows. */
    public double defaultStep() {
        return defaultStep(MOST_DEFAULT_ROWS);
    }

    public double defaultStep(double mostRows) {
        double duration = subject.craft.duration;
        double wanted = Math.max(
                Math.min(DEFAULT_TURN_PER_ROW / pace, duration / FEWEST_DEFAULT_ROWS), 2.5 * duration / mostRows);
        BigDecimal leading = new BigDecimal(wanted, new MathContext(1, RoundingMode.DOWN));
        int digit = leading.unscaledValue().intValue();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), leading.scale())
                .doubleValue();
    }

    /** Reads a step in any unit of time, spins and orbits too, as seconds. */
    public double readStep(Scalar text) {
        Measure measure = Measure.read(text, Dimension.TIME);
        double step = measure.value() * Quantity.secondsPer(measure.base(), subject.craft);
        if (!(step > 0 && Double.isFinite(step))) {
            throw text.place()
                    .error(text.describe() + " is not a positive time for this case. Write one, such as \"0.1 s\".");
        }
        if (subject.craft.duration / step > MOST_ROWS) {
            throw text.place()
                    .error(text.describe() + " would give more than " + Words.count(MOST_ROWS, "row") + " over "
                            + Words.duration(subject.craft.duration) + ". Take a longer step.");
        }
        return step;
    }

    public long rows(double step) {
        return (long) Math.ceil(subject.craft.duration / step) + 1;
    }

    /** What the three angles are, in words. */
    public String describeAngles() {
        String from = subject.features().orbit() == null ? "the inertial frame" : "the orbit frame";
        return String.join("-", sequence.digits().split("", 3)) + " angles from "
                + (frameName == TraceFrame.MOMENTUM
                        ? "the initial momentum to the principal axes"
                        : from + " to the body");
    }

    /** Whether whole turns are counted between rows. If not, each angle is only taken to the turn nearest its last value. */
    public boolean countsTurns(double step) {
        return method == Method.INTEGRATE
                || pace * step <= FOLLOWED_TURN
                || pace * subject.craft.duration / FOLLOWED_TURN <= MOST_FOLLOWED_TURNS;
    }

    public void run(double step, Consumer<Point> sink) {
        Follower follower = new Follower(countsTurns(step));
        double duration = subject.craft.duration;
        BigDecimal decimalStep = BigDecimal.valueOf(step);
        for (long row = 0; ; row++) {
            // In decimal, so that steps of 0.1 give 0.3 and not 0.30000000000000004.
            double time = decimalStep.multiply(BigDecimal.valueOf(row)).doubleValue();
            if (row > 0 && time >= duration * (1 - 1e-12)) {
                sink.accept(follower.moveTo(duration));
                return;
            }
            sink.accept(follower.moveTo(time));
        }
    }

    /** Walks forwards in time, keeping the quaternion's sign and the angles continuous. */
    private final class Follower {
        private final boolean countsTurns;
        private final DoubleFunction<State> motion;
        private final DoubleSupplier longestStride;
        private final Vector3D spinEnd;
        private double time;
        /** How fast the axis of the third turn has just been moving, in rad/s. */
        private double lastAxisSpeed = Double.NaN;

        private State state;
        private Attitude attitude;
        private EulerAngles angles;

        Follower(boolean countsTurns) {
            this.countsTurns = countsTurns;
            if (method == Method.EXACT) {
                motion = exactMotion();
                longestStride = () -> FOLLOWED_TURN / pace;
            } else {
                Trajectory trajectory = new Trajectory(subject.features(), subject.craft);
                motion = trajectory::at;
                longestStride = () -> trajectory.stepEndSeconds() - time;
            }
            state = motion.apply(0);
            attitude = signedLike(frame.apply(state), Attitude.ALIGNED);
            angles = firstAngles();
            spinEnd = subject.spinAxis()
                    .scalarMultiply(
                            state.momentum().dotProduct(subject.spinAxis())
                                            < -1e-14 * state.momentum().getNorm1()
                                    ? -1
                                    : 1);
        }

        private DoubleFunction<State> exactMotion() {
            TorqueFreeMotion exact = subject.rigidMotion();
            Inertia inertia = subject.inertia();
            return at -> {
                Vector3D rate = exact.rateAt(at);
                return new State(rate, inertia.momentum(rate), inertia.energy(rate), exact.attitudeAt(at), null);
            };
        }

        /** At gimbal lock the angles are free, so they are chosen as the motion is about to need them. */
        private EulerAngles firstAngles() {
            double moment = Math.min(1e-7 / pace, 1e-3 * subject.craft.duration);
            State soon = method == Method.EXACT
                    ? motion.apply(moment)
                    : new Trajectory(subject.features(), subject.craft).at(moment);
            EulerAngles usual = attitude.angles(sequence);

            EulerAngles leaving = frame.apply(soon).angles(sequence);
            double first = Math.toRadians(Math.rint(Math.toDegrees(leaving.first()) * 1000) / 1000);
            return distanceFromLock(usual) < 1e-13
                    ? attitude.anglesNear(new EulerAngles(sequence, first, leaving.second(), leaving.third()))
                    : usual;
        }

        private double distanceFromLock(EulerAngles at) {
            return Math.abs(sequence.axis(0) == sequence.axis(2) ? Math.sin(at.second()) : Math.cos(at.second()));
        }

        /** Near gimbal lock the first and third angles swing fast, and short strides tell a near miss from a pass through it. */
        private double stride() {
            double turnRate = Triples.length(state.rate().toArray()) + subject.craft.meanMotion;
            double approach = Math.max(distanceFromLock(angles), THROUGH_LOCK)
                    / 2
                    / (Double.isNaN(lastAxisSpeed) ? turnRate : lastAxisSpeed);
            return Math.min(Math.min(FOLLOWED_TURN / turnRate, approach), longestStride.getAsDouble());
        }

        private Vector3D lastAxis() {
            return attitude.toReference(
                    List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K).get(sequence.axis(2)));
        }

        Point moveTo(double target) {
            while (time < target) {
                double before = time;
                Vector3D axisBefore = lastAxis();
                time = countsTurns ? Math.min(target, Math.max(time + stride(), Math.nextUp(time))) : target;
                state = motion.apply(time);
                attitude = signedLike(frame.apply(state), attitude);
                lastAxisSpeed = lastAxis().distance(axisBefore) / (time - before);
                angles = countsTurns ? attitude.anglesNear(angles) : nearestTurn(attitude.angles(sequence), angles);
            }
            double[] momentum = state.momentum().toArray();
            double fromLine = Triples.degreesFromLine(momentum, spinEnd.toArray());
            double nutation = state.momentum().dotProduct(spinEnd) < 0 ? 180 - fromLine : fromLine;
            boolean hasMomentum = Triples.length(momentum) > 0
                    && (subject.features().hasOutsideTorque() || subject.hasFixedMomentum());
            return new Point(target, state, attitude, angles, hasMomentum ? nutation : Double.NaN);
        }
    }

    private static EulerAngles nearestTurn(EulerAngles angles, EulerAngles last) {
        return new EulerAngles(
                angles.sequence(),
                MathUtils.normalizeAngle(angles.first(), last.first()),
                angles.second(),
                MathUtils.normalizeAngle(angles.third(), last.third()));
    }

    private static Attitude signedLike(Attitude q, Attitude last) {
        boolean opposed = q.w() * last.w() + q.x() * last.x() + q.y() * last.y() + q.z() * last.z() < 0;
        return opposed ? new Attitude(-q.w(), -q.x(), -q.y(), -q.z()) : q;
    }
}
