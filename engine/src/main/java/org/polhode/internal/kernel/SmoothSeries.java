package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.Y;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Operation;
import org.polhode.internal.equation.Real;

/** An event function that is searched on its own series. */
final class SmoothSeries extends EventSeries {
    private final Tape[] tapes;
    private final EventArithmetic.Rise rise;

    /** Summands of the rise's addend: each one's series, its degree and its weight. */
    private final int[] projections;

    /**
     * The function is a scalar series, or else a sum of vector series that are each dotted with a constant.
     *
     * @param scalar a series that the tapes fill, or that is left to this class
     * @param summands by falling degree, so that the first projection overwrites all that the others add to
     */
    private SmoothSeries(Storage storage, Clock clock, Real value, List<Tape> tapes, int scalar, List<Term> summands) {
        super(storage, clock, value);
        this.tapes = tapes.toArray(Tape[]::new);
        boolean isLed = !summands.isEmpty() && summands.get(0).first().degree >= clock.order();
        // The addend is in the first row of each triple, and the sum in the second.
        rise = isLed
                ? new EventArithmetic.Rise(
                        summands.get(0).first().at(0),
                        storage.rowsOf(summands.get(0).coefficient()),
                        scalar,
                        scalar + Y)
                : new EventArithmetic.Rise(storage.layout.series(), Layout.ZERO, scalar, scalar + Y);
        projections = summands.stream()
                .skip(isLed ? 1 : 0)
                .flatMapToInt(term -> IntStream.of(
                        term.first().at(0),
                        Math.min(term.first().degree, clock.order()),
                        storage.rowsOf(term.coefficient())))
                .toArray();
    }

    static SmoothSeries of(Storage storage, Clock clock, EventFunction.Smooth function) {
        Real series = function.series();
        boolean projects =
                series.operation() == Operation.DOT && series.operand(0).isConstant();
        Lowering lowering = new Lowering(storage, List.of(projects ? series.operand(1) : series), null);
        Real one = storage.equations.number(1);
        List<Term> summands = projects ? summands(lowering, series, one) : List.of();
        Series scalar = Series.placed(storage.layout.series(), 1, Expression.UNBOUNDED);
        if (!projects) {
            lowering.assign(scalar, lowering.terms(series, one));
        }
        Tape tape = lowering.toTape(clock.order());
        return new SmoothSeries(storage, clock, function.value(), List.of(tape), scalar.at(0), summands);
    }

    static SmoothSeries of(Storage storage, Clock clock, EventFunction.Fixed function) {
        Real one = storage.equations.number(1);
        Series unit = Series.placed(storage.layout.series(), 3, Expression.UNBOUNDED);
        Lowering start = new Lowering(storage, List.of(function.unit()), null);
        start.assign(unit, start.terms(function.unit(), one));
        Lowering turning = new Lowering(storage, List.of(function.turnRate()), null);
        turning.turn(unit, function.turnRate(), storage.equations.timeUnit());
        return new SmoothSeries(
                storage,
                clock,
                function.value(),
                List.of(start.toTape(0), turning.toTape(clock.order() - 1)),
                storage.layout.series(),
                List.of(new Term(Instruction.Kind.SUM, function.axis().negated(), List.of(unit))));
    }

    private static List<Term> summands(Lowering lowering, Real dot, Real one) {
        List<Term> all = lowering.terms(dot.operand(1), dot.operand(0));
        List<Term> linear = new ArrayList<>(all.stream()
                .filter(term -> term.isLinear() && term.first().degree > 0)
                .toList());
        List<Term> products = all.stream().filter(term -> !term.isLinear()).toList();
        if (!products.isEmpty()) {
            linear.add(new Term(
                    Instruction.Kind.SUM, one, List.of(lowering.assign(new Series(dot.operand(1)), products))));
        }
        linear.forEach(term -> term.first().keepHistory());
        linear.sort(Comparator.comparingInt(term -> -term.first().degree));
        return linear;
    }

    @Override
    void expand(double[] m) {
        for (Tape tape : tapes) {
            tape.run(m);
        }
        for (int i = 0; i < projections.length; i += 3) {
            arithmetic.project(m, projections[i], projections[i + 1], projections[i + 2], rise.addend(), i > 0);
        }
    }

    @Override
    void bound(double[] m, int levels) {
        arithmetic.bound(m, rise, before, clock, ceiling, arch);
    }

    @Override
    double loadExcess(double[] m, Lane lane, double level) {
        polynomial.load(m, rise.sum() + lane.index, m[clock.step() + lane.index]);
        return m[before + lane.index] - level;
    }
}
