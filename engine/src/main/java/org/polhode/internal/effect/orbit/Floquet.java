package org.polhode.internal.effect.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Real;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.kernel.Integrator;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.kernel.Request;
import org.polhode.internal.kernel.Settings;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Jury;
import org.polhode.internal.theory.Linearised;
import org.polhode.internal.theory.Stability;

/**
 * The multipliers of a periodic {@link PlanarMotion}, one sample in each lane. Out of the plane, the small states are the
 * normal's components N₁ and N₂, and the rates w₁ and w₂. With h any further momentum on the normal, and
 * r₃ = N₂ sin θ − N₁ cos θ the vertical's component out of the plane:
 *
 * <pre>
 * N₁' = (w N₂ − w₂) / ρ²      A w₁' = ((B − C) w − h) w₂ / ρ² + 3 ρ (B − C) r₃ sin θ
 * N₂' = (w₁ − w N₁) / ρ²      B w₂' = ((C − A) w + h) w₁ / ρ² − 3 ρ (C − A) r₃ cos θ</pre>
 *
 * The motion is the same backwards in time, with θ, N₂ and w₂ reversed. So the multipliers come in pairs μ and 1 / μ, and the
 * means of the pairs are the eigenvalues of the monodromy matrix's block for N₁ and w₁. That needs half of its columns.
 */
final class Floquet {
    private static final double TOLERANCE = 1e-14;
    private static final long STEP_LIMIT = 200_000;

    /** Rounding splits a double multiplier at 1 by up to this, for each unit of the matrix's largest entry. */
    private static final double SPLIT = 2e-6;

    private static final double MOST_SPLIT = 1e-2;

    /** Places among a lane's values. The rates w₁ and w₂ are counted in units of the scale. */
    private static final int FIRST_COUPLING = PlanarMotion.VALUES;

    private static final int SECOND_COUPLING = FIRST_COUPLING + 1;
    private static final int MOMENTUM = FIRST_COUPLING + 2;
    private static final int SCALE = FIRST_COUPLING + 3;
    private static final int SECONDS = FIRST_COUPLING + 4;
    private static final int FREQUENCY = FIRST_COUPLING + 5;
    private static final int IS_MINIMUM = FIRST_COUPLING + 6;
    private static final int VALUES = FIRST_COUPLING + 7;

    /** Whether the pitch angle grew, in the sample that finished last. */
    boolean grewInPitch;

    private final PlanarMotion motion;
    private final Integrator integrator;
    private final Jury.Listener listener;
    private final Real[][] outOfPlane;
    private final Real[][] inPlane;

    private final Linearised result = new Linearised();

    /** The motion that is to be judged. It is a reusable buffer. */
    static final class Periodic {
        double eccentricity;

        /** The moments. */
        double a;

        double b;
        double c;

        /** w at the start. */
        double rate;

        /** Of a symmetric body against axes that do not turn with it, over k. */
        double spin;

        /** The period, in true anomaly and in seconds. */
        double anomaly;

        double seconds;
    }

    /** A spinner's pitch angle is only its phase, and is left out. */
    Floquet(BackEnd backEnd, boolean mayBeEccentric, boolean withPitch, Jury.Listener listener) {
        this.listener = listener;
        motion = new PlanarMotion(mayBeEccentric);
        motion.equations.addPace(craft -> Math.abs(craft.values[MOMENTUM]));
        Request request = new Request(motion.equations);
        request.disregardSmallComponents();
        outOfPlane = columns(2, column -> transverseVariation(2 * column), request);
        inPlane = columns(withPitch ? 1 : 0, motion::pitchVariation, request);
        integrator = new Integrator(
                backEnd, request, Settings.standard(STEP_LIMIT).withTolerance(TOLERANCE), this::conclude);
    }

    private static Real[][] columns(int count, IntFunction<List<Real>> variation, Request request) {
        Real[][] columns = new Real[count][];
        Arrays.setAll(columns, column -> variation.apply(column).toArray(Real[]::new));
        Arrays.stream(columns).flatMap(Arrays::stream).forEach(state -> request.follow(request.atEnd(state)));
        return columns;
    }

    private List<Real> transverseVariation(int column) {
        List<Real> x = motion.unitStart(4, column);
        Real scale = motion.value(SCALE);
        Real first = motion.value(FIRST_COUPLING);
        Real second = motion.value(SECOND_COUPLING);
        Real turning = motion.rate.times(motion.timePerAnomaly);
        Real gyric = motion.timePerAnomaly.times(motion.value(MOMENTUM));
        Real tipping = motion.timePerAnomaly.times(scale);
        Real pull = x.get(1)
                .times(motion.sine)
                .minus(x.get(0).times(motion.cosine))
                .times(motion.gradient)
                .over(scale);

        Equations equations = motion.equations;
        equations.addRate(x.get(0), turning.times(x.get(1)).minus(tipping.times(x.get(3))));
        equations.addRate(x.get(1), tipping.times(x.get(2)).minus(turning.times(x.get(0))));
        equations.addRate(x.get(2), turning.times(first).minus(gyric).times(x.get(3)));
        equations.addRate(x.get(2), pull.times(motion.sine).times(first));
        equations.addRate(x.get(3), turning.times(second).plus(gyric).times(x.get(2)));
        equations.addRate(x.get(3), pull.times(motion.cosine).times(second).negated());
        return x;
    }

    /** The closed form's verdict gives the frequency, and the label if nothing grows. */
    void submit(Periodic periodic, Linearised closedForm, int tag) {
        Lane lane = integrator.vacantLane();
        double[] values = PlanarMotion.valuesOf(lane, VALUES);
        values[PlanarMotion.ECCENTRICITY] = periodic.eccentricity;
        values[PlanarMotion.SIGMA] = (periodic.b - periodic.a) / periodic.c;
        values[PlanarMotion.START_RATE] = periodic.rate;
        values[FIRST_COUPLING] = (periodic.b - periodic.c) / periodic.a;
        values[SECOND_COUPLING] = (periodic.c - periodic.a) / periodic.b;
        values[MOMENTUM] = periodic.spin * (periodic.c / periodic.a);
        values[SCALE] = 1 + Math.abs(periodic.rate) + Math.abs(values[MOMENTUM]);
        values[SECONDS] = periodic.seconds;
        values[FREQUENCY] = closedForm.frequency();
        values[IS_MINIMUM] = closedForm.verdict() == Stability.STABLE ? 1 : 0;
        lane.craft.duration = periodic.anomaly;
        integrator.launch(tag);
    }

    void drain() {
        integrator.drain();
    }

    private void conclude(Lane lane) {
        double[] values = lane.craft.values;
        result.clear();
        if (lane.ending() == Lane.Ending.COMPLETE) {
            double inPitch = logOfLargest(lane, inPlane);
            double exponent = Math.max(inPitch, logOfLargest(lane, outOfPlane));
            grewInPitch = inPitch > 0;
            if (Double.isFinite(exponent)) {
                Stability calm = values[IS_MINIMUM] > 0 ? Stability.STABLE : Stability.GYROSCOPIC;
                result.addRoot(exponent / values[SECONDS], values[FREQUENCY]);
                result.setVerdict(exponent > 0 ? Stability.UNSTABLE : calm);
            }
        } else if (lane.ending() == Lane.Ending.NON_FINITE) {
            // Linear equations overflow only by growing.
            result.setVerdict(Stability.UNSTABLE);
        }
        listener.accept(lane.tag(), result);
    }

    /** Zero if the growth is only rounding. */
    private static double logOfLargest(Lane lane, Real[][] columns) {
        if (columns.length == 0) {
            return 0;
        }
        double size = 1;
        for (Real[] column : columns) {
            for (Real entry : column) {
                size = Math.max(size, Math.abs(lane.value(entry)));
            }
        }
        double unit = Triples.binaryUnit(size);
        double first = lane.value(columns[0][0]) / unit;
        double last = columns.length == 1 ? first : lane.value(columns[1][2]) / unit;
        double coupling =
                columns.length == 1 ? 0 : lane.value(columns[0][2]) / unit * (lane.value(columns[1][0]) / unit);
        double discriminant = (first - last) * (first - last) / 4 + coupling;
        double real = Math.abs(first + last) / 2 + Math.sqrt(Math.max(0, discriminant));
        double imaginary = Math.sqrt(Math.max(0, -discriminant));
        // The means of the multipliers of one size lie on an ellipse with its foci at ±1, whose semi-axes add up to
        // that size.
        double focus = 1 / unit;
        double semiMajor =
                (Triples.length(real - focus, imaginary, 0) + Triples.length(real + focus, imaginary, 0)) / 2;
        double largest = unit * (semiMajor + Math.sqrt(Math.max(0, (semiMajor - focus) * (semiMajor + focus))));
        return largest - 1 > Math.min(SPLIT * size, MOST_SPLIT) ? StrictMath.log(largest) : 0;
    }
}
