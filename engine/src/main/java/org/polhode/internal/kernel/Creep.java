package org.polhode.internal.kernel;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;
import static org.polhode.internal.kernel.Layout.TRIPLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Mat;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/**
 * A free rigid body with one stiff damper, once the sphere's own quick motion has died. That motion would still bound an
 * ordinary step. But the slip σ now only follows the body, so it is found by iteration, as a series, from σ = 0:
 *
 * <pre>q = σ' + ω × σ,   I ω' = −ω × I ω − J q,   σ ← −T (ω' + q)</pre>
 *
 * T = J / μ is the relaxation time. Each sweep shrinks the error by about T times the fastest rate of the motion.
 */
public final class Creep extends Regime {
    /** The most that the relaxation time may be, times the fastest rate that the body can reach. */
    private static final double SLOWEST_RELAXATION = 0.01;

    /** The most of its error that a sweep then leaves. The motion's harmonics make it more than the figure above. */
    private static final double CONTRACTION = 0.025;

    /** After this many relaxation times, the quick motion is below rounding. */
    private static final double TRANSIENT = 37;

    private final Vec rate;
    private final Vec sphereRate;
    private final Mat inertia;
    private final Real sphereMoment;
    private final Real relaxation;

    /** The rates are inertial, and are states. Any other state must follow from the body's rate, and not act on it. */
    public Creep(
            Equations equations,
            Vec rate,
            Vec sphereRate,
            Mat inertia,
            Real sphereMoment,
            ToDoubleFunction<Spacecraft> relaxationTime) {
        super(equations, craft -> startOf(craft, relaxationTime.applyAsDouble(craft)), false);
        this.rate = rate;
        this.sphereRate = sphereRate;
        this.inertia = inertia;
        this.sphereMoment = sphereMoment;
        this.relaxation = equations.input(relaxationTime).times(equations.rateUnit());
    }

    /** In seconds; infinite unless the damper is stiff enough. */
    public static double startOf(Spacecraft craft, double relaxationTime) {
        double[] moments = craft.principal.moments;
        double[] rate = craft.rate;
        // On a polhode the rate is longest where it has no intermediate component, and a loss of energy only shortens
        // that.
        double gain = (moments[MID] / moments[MAX]) * ((moments[MIN] + moments[MAX] - moments[MID]) / moments[MIN]);
        double fastest = Triples.length(rate[MIN], rate[MID] * Math.sqrt(gain), rate[MAX])
                * Math.max(1, (moments[MAX] - moments[MID]) / moments[MIN]);
        return relaxationTime * fastest <= SLOWEST_RELAXATION ? TRANSIENT * relaxationTime : Double.POSITIVE_INFINITY;
    }

    @Override
    Optional<Expansion> expansion(Storage storage, Expansion general, double tolerance) {
        List<Instruction> passes =
                new Sweeps(storage).write(Math.round(StrictMath.log(tolerance) / StrictMath.log(CONTRACTION)));
        Equations equations = storage.equations;
        List<Expression> others = storage.states().stream()
                .filter(state -> !state.equals(rate) && !state.equals(sphereRate))
                .toList();
        Lowering lowering =
                new Lowering(storage, others.stream().map(equations::rateOf).toList(), null);
        others.forEach(state -> lowering.integrate(state, equations.rateOf(state), equations.timeUnit()));
        return Optional.of(new Expansion(
                new Tape(storage.backEnd, passes, new int[0]), lowering.toTape(storage.layout.order - 1), List.of()));
    }

    /** Writes the passes, in the lane's unit of time. */
    private final class Sweeps {
        private final Storage storage;
        private final Real timeUnit;
        private final Series body;
        private final int slip;
        private final int lag;
        private final List<Instruction> passes = new ArrayList<>();

        Sweeps(Storage storage) {
            this.storage = storage;
            timeUnit = storage.equations.timeUnit();
            body = storage.state(rate);
            // Its highest coefficient is never written, and stays zero.
            slip = storage.layout.series();
            lag = storage.layout.triple();
        }

        List<Instruction> write(long sweeps) {
            for (int sweep = 0; sweep < sweeps; sweep++) {
                for (int order = 0; order < storage.layout.order; order++) {
                    int q = sweep == 0 ? Layout.ZERO : lag(order);
                    accelerate(order, q);
                    sum(
                            slip + order * TRIPLE,
                            storage.rowsOf(relaxation.times(-(order + 1))),
                            body.at(order + 1),
                            storage.rowsOf(relaxation.negated()),
                            q);
                }
            }
            for (int order = 0; order <= storage.layout.order; order++) {
                sum(
                        storage.state(sphereRate).at(order),
                        Layout.ONES,
                        body.at(order),
                        Layout.ONES,
                        slip + order * TRIPLE);
            }
            return passes;
        }

        private int lag(int order) {
            Instruction cross = new Instruction(Instruction.Kind.CROSS, lag);
            cross.a = body.at(0);
            cross.b = slip + order * TRIPLE;
            cross.lastB = slip;
            cross.coefficient = storage.rowsOf(timeUnit);
            cross.addend = slip + (order + 1) * TRIPLE;
            cross.addendCoefficient = storage.rowsOf(storage.equations.number(order + 1));
            passes.add(cross);
            return lag;
        }

        private void accelerate(int order, int q) {
            Real one = storage.equations.number(1);
            Vec ones = Vec.of(one, one, one);
            Instruction pairs = new Instruction(Instruction.Kind.PAIRS, body.at(order + 1));
            pairs.takeInPairs(body.at(0), order);
            pairs.coefficient = storage.rowsOf(
                    inertia.solve(inertia.times(ones).cross(ones)).times(timeUnit));
            pairs.addend = q;
            pairs.addendCoefficient = storage.rowsOf(inertia.solve(ones.times(sphereMoment.negated())));
            pairs.factor = 1.0 / (order + 1);
            passes.add(pairs);
        }

        private void sum(int target, int... operands) {
            Instruction sum = new Instruction(Instruction.Kind.SUM, target);
            sum.operands = operands;
            sum.length = TRIPLE;
            passes.add(sum);
        }
    }
}
