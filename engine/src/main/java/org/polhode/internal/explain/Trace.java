package org.polhode.internal.explain;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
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
import org.polhode.internal.math.Triples;
import org.polhode.internal.model.Effect;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.sweep.Status;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.State;
import org.polhode.theory.TorqueFreeMotion;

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

    public static final long MOST_ROWS = 100_000_000;

    /** Past this, following would cost more than the rows do, and the exact solution is wanted for its constant cost. */
    private static final double MOST_FOLLOWED_TURNS = 4e6;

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
        this.method = method;
        this.sequence = sequence;
        this.spinEnd = new Vector3D(subject.craft.nearerEnd(subject.craft.momentum), subject.spinAxis());
        this.frameName = frame;
        this.frame = frame.attitudeOf(subject);
        this.pace = Math.max(Triples.length(subject.craft.rate), method == Method.INTEGRATE ? rehearse() : 0);
    }

    /** Steps through the row first, so that a hopeless case is refused before anything is printed. Returns its final pace. */
    private double rehearse() {
        Map<String, @Nullable Object> row = Sweeper.row(
                subject.study,
                subject.id,
                Settings.standard(subject.study.stepLimit()).stepByStep());
        if (!Words.label(Status.OK).equals(row.get("status"))) {
            throw subject.study
                    .document()
                    .place()
                    .error(subject.title() + " fails with the reason " + row.get("status_reason")
                            + (Words.label(Fault.STEP_LIMIT).equals(row.get("status_reason"))
                                    ? ". Shorten the duration or raise step_limit"
                                    : ". Check its figures, and any formula for a division by zero or the root of a negative number")
                            + (subject.dynamics().isFreeRigidBody() ? ", or use --method exact." : "."));
        }
        double[] finalRate = Stream.of("wx", "wy", "wz")
                .mapToDouble(axis -> (Double) requireNonNull(row.get(axis + "_final_rad_s")))
                .toArray();
        return Triples.length(finalRate)
                + subject.dynamics().effects().stream()
                        .filter(effect -> effect.stage() != Effect.Stage.HUB)
                        .mapToDouble(effect -> effect.pace(subject.craft))
                        .sum();
    }

    /** The fixed ones, then each part's coordinates, and the pointing angle if an outside torque acts. */
    public List<String> columns() {
        return Stream.concat(COLUMNS.stream(), new Motion(subject.dynamics(), subject.craft).extraColumns().stream())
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
        BigDecimal decimalStep = BigDecimal.valueOf(step);
        double time = 0;
        sink.accept(pointOf(follower, time));
        for (long row = 1; time < duration; row++) {
            // In decimal, so that steps of 0.1 give 0.3 and not 0.30000000000000004.
            double next = decimalStep.multiply(BigDecimal.valueOf(row)).doubleValue();
            time = next < duration * (1 - 1e-12) ? next : duration;
            if (countsTurns(step)) {
                follower.walkTo(time);
            } else {
                follower.jumpTo(time);
            }
            sink.accept(pointOf(follower, time));
        }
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
        return method == Method.EXACT
                ? new Exact(subject.rigidMotion(), subject.inertia())
                : new Motion(subject.dynamics(), subject.craft);
    }

    private record Exact(TorqueFreeMotion motion, Inertia inertia) implements AngleFollower.Motion {
        @Override
        public State at(double time) {
            Vector3D rate = motion.rateAt(time);
            return new State(
                    rate, inertia.momentum(rate), inertia.energy(rate), motion.attitudeAt(time), null, List.of());
        }

        @Override
        public double smoothUntil() {
            return Double.POSITIVE_INFINITY;
        }
    }
}
