package org.polhode.internal.kernel;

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
    private final Tape tape;
    private final int rise;

    /** Where the function is a constant vector dotted with a sum: each summand's series, its degree and its weight. */
    private final int[] projections;

    SmoothSeries(Storage storage, Clock clock, EventFunction.Smooth function) {
        super(storage, clock, function.value());
        Real series = function.series();
        boolean projects =
                series.operation() == Operation.DOT && series.operand(0).isConstant();
        Lowering lowering = new Lowering(storage, List.of(projects ? series.operand(1) : series), null);
        Real one = storage.equations.number(1);
        List<Term> terms = projects ? summands(lowering, series, one) : List.of();
        Series sum = Series.placed(storage.layout.series(), 1, Expression.UNBOUNDED);
        if (!projects) {
            lowering.assign(sum, lowering.terms(series, one));
        }
        tape = new TapeWriter(storage)
                .add(lowering.assignments(), TapeWriter.Pass.WHOLE)
                .write(clock.order());
        rise = sum.at(0);
        projections = terms.stream()
                .flatMapToInt(term -> IntStream.of(
                        term.first().at(0),
                        Math.min(term.first().degree, clock.order()),
                        storage.rowsOf(term.coefficient())))
                .toArray();
    }

    /** By falling degree, so that the first one overwrites all that the others add to. */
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
        tape.run(m);
        for (int i = 0; i < projections.length; i += 3) {
            arithmetic.project(m, projections[i], projections[i + 1], projections[i + 2], rise, i > 0);
        }
    }

    @Override
    void bound(double[] m, int levels) {
        arithmetic.bound(m, rise, before, clock, ceiling, arch);
    }

    @Override
    double loadExcess(double[] m, Lane lane, double level) {
        polynomial.load(m, rise + lane.index, m[clock.step() + lane.index]);
        return m[before + lane.index] - level;
    }
}
