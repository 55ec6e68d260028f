package org.polhode.internal.equation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.polhode.internal.math.Triples;

/** Differentiates expressions along one direction in the space of their states and unknowns. */
final class Tangent {
    private final Graph graph;
    private final Map<Expression, Expression> slopes;

    /** The direction gives the slope of some states or unknowns. All others stand still. */
    Tangent(Graph graph, Map<Expression, Expression> direction) {
        this.graph = graph;
        this.slopes = new HashMap<>(direction);
    }

    Vec of(Vec vector) {
        return (Vec) slope(vector);
    }

    Real of(Real scalar) {
        return (Real) slope(scalar);
    }

    private Expression slope(Expression expression) {
        Expression slope = slopes.get(expression);
        if (slope == null) {
            slope = expression.degree() == 0 ? zeroLike(expression) : differentiate(expression);
            slopes.put(expression, slope);
        }
        return slope;
    }

    private Expression differentiate(Expression e) {
        return switch (e.operation()) {
            case STATE, UNKNOWN -> zeroLike(e);
            case SUM -> graph.sum(slope(e.operand(0)), slope(e.operand(1)));
            case DIFFERENCE -> graph.difference(slope(e.operand(0)), slope(e.operand(1)));
            case QUOTIENT -> graph.quotient(slope(e.operand(0)), e.operand(1));
            case PRODUCT -> productRule(e, graph::product);
            case CROSS -> productRule(e, (a, b) -> ((Vec) a).cross((Vec) b));
            case DOT -> productRule(e, (a, b) -> ((Vec) a).dot((Vec) b));
            case PAIRS -> pairs((Vec) e.operand(0));
            case MATRIX -> Mat.ofColumns(i -> (Vec) e.operand(i)).times(of((Vec) e.operand(3)));
            case COMPONENT -> of((Vec) e.operand(0)).component((int) e.parameter());
            case VECTOR -> Vec.of(of((Real) e.operand(0)), of((Real) e.operand(1)), of((Real) e.operand(2)));
            default -> derivativeOfFunction((Real) e, (Real) e.operand(0)).times(of((Real) e.operand(0)));
        };
    }

    private Expression productRule(Expression e, BiFunction<Expression, Expression, Expression> product) {
        return graph.sum(
                product.apply(slope(e.operand(0)), e.operand(1)), product.apply(e.operand(0), slope(e.operand(1))));
    }

    private Vec pairs(Vec a) {
        IntFunction<Real> entry = i -> of(a.component(Triples.next(i)).times(a.component(Triples.previous(i))));
        return Vec.of(entry.apply(0), entry.apply(1), entry.apply(2));
    }

    private static Real derivativeOfFunction(Real function, Real argument) {
        return switch (function.operation()) {
            case POWER -> function.over(argument).times(function.parameter());
            case EXP -> function;
            case SIN -> argument.cos();
            case COS -> argument.sin().negated();
            default -> throw new IllegalArgumentException(function.operation() + " has no derivative");
        };
    }

    private Expression zeroLike(Expression expression) {
        return expression instanceof Vec ? graph.zero() : graph.number(0);
    }
}
