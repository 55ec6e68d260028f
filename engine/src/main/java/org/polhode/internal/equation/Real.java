package org.polhode.internal.equation;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A scalar expression. */
public final class Real extends Expression {
    Real(Graph graph, Definition definition) {
        super(graph, definition);
    }

    public Real plus(Real other) {
        return (Real) graph.sum(this, other);
    }

    public Real plus(double number) {
        return plus(graph.number(number));
    }

    public Real minus(Real other) {
        return (Real) graph.difference(this, other);
    }

    public Real negated() {
        return times(-1);
    }

    public Real times(Real other) {
        return (Real) graph.product(this, other);
    }

    public Real times(double number) {
        return times(graph.number(number));
    }

    public Real over(Real divisor) {
        return (Real) graph.quotient(this, divisor);
    }

    public Real squared() {
        return times(this);
    }

    public Real sqrt() {
        return power(0.5);
    }

    /** A whole power is multiplied out, so that it is smooth through zero. */
    public Real power(double exponent) {
        if (exponent != Math.rint(exponent) || exponent == -1) {
            return (Real) graph.apply(Operation.POWER, exponent, this);
        }
        if (exponent < 0) {
            return power(-exponent).power(-1);
        }
        if (exponent == 0) {
            return graph.number(1);
        }
        return exponent % 2 == 0
                ? power(exponent / 2).squared()
                : power(exponent - 1).times(this);
    }

    public Real exp() {
        return (Real) graph.apply(Operation.EXP, 0, this);
    }

    public Real sin() {
        return (Real) graph.apply(Operation.SIN, 0, this);
    }

    public Real cos() {
        return (Real) graph.apply(Operation.COS, 0, this);
    }

    /** For constants and outputs alone, since a Java function has no Taylor series. */
    public Real map(DoubleUnaryOperator function) {
        return combine(this, (value, same) -> function.applyAsDouble(value));
    }

    /** For constants and outputs alone, like {@link #map}. */
    public Real combine(Real other, DoubleBinaryOperator function) {
        return graph.call(function, this, other);
    }
}
