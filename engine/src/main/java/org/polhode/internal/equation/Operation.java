package org.polhode.internal.equation;

/** What an {@link Expression} does with its operands. A scalar beside a vector acts on each of its components. */
public enum Operation {
    /** The number in the parameter. */
    LITERAL,
    /** A value that Java code takes from the sample. */
    INPUT,
    /** A value that is integrated. Its operand is its value at the start. */
    STATE,
    /** An acceleration that an implicit system determines. */
    UNKNOWN,
    /** Its operand's value when the step began. */
    HELD,
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    CROSS,
    /** (y z, z x, x y), which is all that a × I a needs on principal axes. */
    PAIRS,
    DOT,
    /** Three columns that hold still for the step, and the vector that they multiply. */
    MATRIX,
    /** The one that the parameter counts, from 0. */
    COMPONENT,
    VECTOR,
    /** To the power in the parameter. */
    POWER,
    EXP,
    SIN,
    COS,
    /** 1 − cos of the angle from a vector to a unit vector. It has values, but no series. */
    VERSINE,
    /** A Java function of two scalars. It has values, but no series. */
    CALL
}
