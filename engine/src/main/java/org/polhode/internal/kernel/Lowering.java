package org.polhode.internal.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Graph;
import org.polhode.internal.equation.Implicit;
import org.polhode.internal.equation.Operation;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;

/**
 * Turns expressions into assignments. Sums and constant factors are folded into the terms of whatever uses them, so a
 * series is only stored where a product needs it or where it is shared.
 */
final class Lowering {
    /** How an expression is used: in a sum, as a factor whose constant scalar can be pulled out, or just as it is. */
    private static final int SUMMAND = 1;

    private static final int FACTOR = 2;
    private static final int ARGUMENT = 3;

    private final Storage storage;
    private final Graph graph;
    private final @Nullable Lowering ofHeld;
    private final Map<Expression, Integer> uses = new HashMap<>();
    private final Map<Expression, Series> placed = new HashMap<>();
    private final List<Assignment> assignments = new ArrayList<>();

    /**
     * The roots are all that will be asked for.
     *
     * @param ofHeld where the values that hold for a step are computed, if not here
     */
    Lowering(Storage storage, Collection<? extends Expression> roots, @Nullable Lowering ofHeld) {
        this.storage = storage;
        this.graph = storage.equations.graph();
        this.ofHeld = ofHeld;
        roots.forEach(root -> count(root, SUMMAND));
    }

    /** In an order in which they can be carried out. */
    List<Assignment> assignments() {
        return assignments;
    }

    /** All that has been lowered, whole, up to an order. */
    Tape toTape(int highestOrder) {
        return new TapeWriter(storage).add(assignments, TapeWriter.Pass.WHOLE).write(highestOrder);
    }

    private void count(Expression e, int use) {
        if (e.isConstant() || e.operation() == Operation.STATE) {
            return;
        }
        if (e.operation() == Operation.HELD && ofHeld != null) {
            ofHeld.count(e, ARGUMENT);
            return;
        }
        if (isScaling(e) && (use == SUMMAND || (use == FACTOR && scaleOf(e) instanceof Real))) {
            count(scaled(e), use);
        } else if (uses.merge(e, use, Integer::sum) == use) {
            int operandUse = switch (e.operation()) {
                case SUM, DIFFERENCE, VECTOR -> SUMMAND;
                case PRODUCT, QUOTIENT -> isScaling(e) ? SUMMAND : FACTOR;
                case CROSS, PAIRS, DOT, MATRIX -> FACTOR;
                default -> ARGUMENT;
            };
            e.operands().forEach(operand -> count(operand, operandUse));
        }
    }

    /** The series of an expression, which is computed here unless it is a state, an unknown or a constant. */
    Series series(Expression e) {
        if (e.isConstant()) {
            return storage.constant(e);
        }
        Series series = placed.get(e);
        if (series == null) {
            series = switch (e.operation()) {
                case STATE -> storage.state(e);
                case UNKNOWN -> new Series(e);
                case HELD -> (ofHeld == null ? this : ofHeld).series(e.operand(0));
                case COMPONENT -> series(e.operand(0)).component((int) e.parameter());
                case VECTOR -> assemble(e);
                case POWER, EXP, SIN, COS -> function(e);
                case VERSINE -> add(new Assignment.Versine(new Series(e), series(e.operand(0)), series(e.operand(1))));
                case CALL -> throw new IllegalArgumentException("A Java function of the states has no series.");
                default -> assign(new Series(e), expand(e));
            };
            placed.put(e, series);
        }
        return series;
    }

    private Series assemble(Expression vector) {
        Series series = new Series(vector);
        for (int i = 0; i < 3; i++) {
            assign(series.component(i), terms(vector.operand(i), graph.number(1)));
        }
        return series;
    }

    private Series function(Expression e) {
        Real argument = (Real) e.operand(0);
        Series input = series(argument);
        Series output = new Series(e);
        input.keepHistory();
        output.keepHistory();
        Series companion = output;
        if (e.operation() == Operation.SIN || e.operation() == Operation.COS) {
            Real other = e.operation() == Operation.SIN ? argument.cos() : argument.sin();
            companion = add(new Assignment.Function(new Series(other), other.operation(), 0, input, output));
            companion.keepHistory();
            placed.put(other, companion);
        }
        return add(new Assignment.Function(output, e.operation(), e.parameter(), input, companion));
    }

    /** Writes an implicit system's solution into its unknown. */
    void solve(Implicit implicit) {
        Series target = series(implicit.unknown()).solved();
        placed.put(implicit.solution(), assign(target, expand(implicit.solution())));
    }

    /** Makes the state's series the integral of its rate times a constant. */
    void integrate(Expression state, Expression rate, Real factor) {
        add(new Assignment.Sum(storage.state(state), terms(rate, factor), true));
    }

    /** Continues a vector's series from its order 0, as that of one which is fixed in space. */
    void turn(Series vector, Vec turnRate, Real factor) {
        Series rate = series(turnRate);
        rate.keepHistory();
        add(new Assignment.Sum(vector, List.of(new Term(Instruction.Kind.CROSS, factor, List.of(vector, rate))), true));
    }

    Series assign(Series target, List<Term> terms) {
        return add(new Assignment.Sum(target, terms, false));
    }

    private Series add(Assignment assignment) {
        assignments.add(assignment);
        return assignment.target();
    }

    /** Terms whose sum is the expression times a coefficient. */
    List<Term> terms(Expression e, Expression coefficient) {
        Summands summands = new Summands();
        summands.collect(e, coefficient);
        return summands.toTerms();
    }

    /** The same, looking inside an expression even though it is stored. */
    private List<Term> expand(Expression e) {
        Summands summands = new Summands();
        summands.open(e, graph.number(1));
        return summands.toTerms();
    }

    private static boolean isScaling(Expression e) {
        return e.operation() == Operation.QUOTIENT
                || (e.operation() == Operation.PRODUCT
                        && e.operand(0).isConstant()
                        && e instanceof Vec == e.operand(1) instanceof Vec);
    }

    private static Expression scaled(Expression scaling) {
        return scaling.operand(scaling.operation() == Operation.QUOTIENT ? 0 : 1);
    }

    private static Expression scaleOf(Expression scaling) {
        return scaling.operand(scaling.operation() == Operation.QUOTIENT ? 1 : 0);
    }

    private Expression rescale(Expression coefficient, Expression scaling) {
        return scaling.operation() == Operation.QUOTIENT
                ? graph.quotient(coefficient, scaleOf(scaling))
                : graph.product(coefficient, scaleOf(scaling));
    }

    /** The terms of one sum, while they are gathered. */
    private final class Summands {
        private final Map<Series, Expression> linear = new LinkedHashMap<>();
        private final List<Term> products = new ArrayList<>();
        private Expression constant = graph.number(0);

        void collect(Expression e, Expression coefficient) {
            if (e.isConstant()) {
                constant = graph.sum(constant, graph.product(coefficient, e));
            } else if (placed.containsKey(e) || uses.getOrDefault(e, 0) > SUMMAND) {
                linear.merge(series(e), coefficient, graph::sum);
            } else {
                open(e, coefficient);
            }
        }

        void open(Expression e, Expression coefficient) {
            if (isScaling(e)) {
                collect(scaled(e), rescale(coefficient, e));
                return;
            }
            switch (e.operation()) {
                case SUM, DIFFERENCE -> {
                    collect(e.operand(0), coefficient);
                    collect(
                            e.operand(1),
                            graph.product(coefficient, graph.number(e.operation() == Operation.SUM ? 1 : -1)));
                }
                case PRODUCT -> {
                    int scalar = e.operand(0) instanceof Real ? 0 : 1;
                    multiply(
                            e instanceof Vec ? Instruction.Kind.SCALED : Instruction.Kind.PRODUCT,
                            coefficient,
                            List.of(e.operand(scalar), e.operand(1 - scalar)));
                }
                case CROSS -> multiply(Instruction.Kind.CROSS, coefficient, e.operands());
                case DOT -> multiply(Instruction.Kind.DOT, coefficient, e.operands());
                case PAIRS -> multiply(Instruction.Kind.PAIRS, coefficient, List.of(e.operand(0), e.operand(0)));
                case MATRIX -> multiply(Instruction.Kind.MATRIX, coefficient, e.operands());
                default -> linear.merge(series(e), coefficient, graph::sum);
            }
        }

        private void multiply(Instruction.Kind kind, Expression outer, List<Expression> operands) {
            Expression coefficient = outer;
            List<Series> factors = new ArrayList<>();
            for (Expression operand : operands) {
                Expression factor = operand;
                boolean isColumn = kind == Instruction.Kind.MATRIX && factors.size() < 3;
                while (!isColumn && !factor.isConstant() && isScaling(factor) && scaleOf(factor) instanceof Real) {
                    coefficient = rescale(coefficient, factor);
                    factor = scaled(factor);
                }
                factors.add(series(factor));
            }
            if (kind != Instruction.Kind.MATRIX && factors.get(0).degree > 0 && factors.get(1).degree > 0) {
                factors.forEach(Series::keepHistory);
            }
            products.add(new Term(kind, coefficient, factors));
        }

        List<Term> toTerms() {
            List<Term> terms = new ArrayList<>();
            linear.forEach(
                    (series, coefficient) -> terms.add(new Term(Instruction.Kind.SUM, coefficient, List.of(series))));
            if (!constant.isZero()) {
                terms.add(new Term(Instruction.Kind.SUM, graph.number(1), List.of(storage.constant(constant))));
            }
            terms.addAll(products);
            return terms;
        }
    }
}
