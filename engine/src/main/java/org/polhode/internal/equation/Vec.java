package org.polhode.internal.equation;

import org.polhode.internal.math.Degrees;

/** An expression for a 3-vector. */
public final class Vec extends Expression {
    Vec(Graph graph, Definition definition) {
        super(graph, definition);
    }

    public static Vec of(Real x, Real y, Real z) {
        return (Vec) x.graph.apply(Operation.VECTOR, 0, x, y, z);
    }

    public Vec plus(Vec other) {
        return (Vec) graph.sum(this, other);
    }

    public Vec minus(Vec other) {
        return (Vec) graph.difference(this, other);
    }

    public Vec negated() {
        return times(-1);
    }

    public Vec times(Real factor) {
        return (Vec) graph.product(factor, this);
    }

    public Vec times(double factor) {
        return times(graph.number(factor));
    }

    public Vec over(Real divisor) {
        return (Vec) graph.quotient(this, divisor);
    }

    public Vec cross(Vec other) {
        return graph.cross(this, other);
    }

    public Real dot(Vec other) {
        return isZero() || other.isZero()
                ? graph.number(0)
                : (Real)
                        (Graph.precedes(this, other)
                                ? graph.apply(Operation.DOT, 0, this, other)
                                : graph.apply(Operation.DOT, 0, other, this));
    }

    public Real squared() {
        return dot(this);
    }

    public Real length() {
        return squared().sqrt();
    }

    public Vec unit() {
        return over(length());
    }

    /** Counted from 0. */
    public Real component(int index) {
        return (Real)
                (operation() == Operation.VECTOR ? operand(index) : graph.apply(Operation.COMPONENT, index, this));
    }

    /** For outputs alone: 1 − cos of the angle to a unit vector, which keeps its digits at small angles. */
    public Real versineTo(Vec unit) {
        return (Real) graph.apply(Operation.VERSINE, 0, this, unit);
    }

    /** For outputs alone. Both vectors must be of a length whose fourth power a double can hold. */
    public Real degreesTo(Vec other) {
        return cross(other).length().combine(dot(other), Degrees::atan2);
    }
}
