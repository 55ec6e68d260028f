package org.polhode.internal.equation;

import java.util.List;

/** A scalar or a 3-vector that is built from states, inputs and numbers. Equal expressions are the same object. */
public abstract sealed class Expression permits Real, Vec {
    /** The degree of anything that is not a polynomial in time. */
    public static final int UNBOUNDED = 1000;

    /** How often a value changes, from never to all the time. */
    public enum Variation {
        NEVER,
        EACH_SAMPLE,
        /** A stretch runs from one switching time to the next. */
        EACH_STRETCH,
        CONTINUOUSLY
    }

    /** What an expression is, apart from its type. */
    record Definition(
            int id,
            Operation operation,
            List<Expression> operands,
            double parameter,
            Variation variation,
            int degree) {}

    final Graph graph;
    private final Definition definition;
    private final boolean hasUnknown;

    Expression(Graph graph, Definition definition) {
        this.graph = graph;
        this.definition = definition;
        boolean found = definition.operation() == Operation.UNKNOWN;
        for (Expression operand : definition.operands()) {
            found |= operand.hasUnknown;
        }
        this.hasUnknown = found;
    }

    /** Its number in order of creation, so its operands have lower ones. */
    public int id() {
        return definition.id();
    }

    public Operation operation() {
        return definition.operation();
    }

    public List<Expression> operands() {
        return definition.operands();
    }

    public Expression operand(int index) {
        return definition.operands().get(index);
    }

    public double parameter() {
        return definition.parameter();
    }

    public Variation variation() {
        return definition.variation();
    }

    /** Whether it holds still between switching times. */
    public boolean isConstant() {
        return definition.variation() != Variation.CONTINUOUSLY;
    }

    /** As a polynomial in time, within one step. */
    public int degree() {
        return definition.degree();
    }

    public boolean hasUnknown() {
        return hasUnknown;
    }

    /** Whether it is zero as written, whatever the sample. */
    public boolean isZero() {
        return is(0);
    }

    public boolean isOne() {
        return is(1);
    }

    private boolean is(double number) {
        return operation() == Operation.VECTOR
                ? operand(0).is(number) && operand(1).is(number) && operand(2).is(number)
                : operation() == Operation.LITERAL && parameter() == number;
    }

    /** Whether it is the other one times a constant, component by component. */
    boolean isScalingOf(Expression other) {
        return operation() == Operation.PRODUCT
                && operand(0).isConstant()
                && operand(1).equals(other);
    }
}
