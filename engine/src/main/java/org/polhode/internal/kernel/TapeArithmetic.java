package org.polhode.internal.kernel;

import org.polhode.internal.equation.Functions;

/** Carries out each kind of {@link Instruction} in every lane. */
interface TapeArithmetic {
    void sum(double[] m, Instruction instruction);

    void difference(double[] m, Instruction instruction);

    void pairs(double[] m, Instruction instruction);

    void cross(double[] m, Instruction instruction);

    void scaled(double[] m, Instruction instruction);

    void dot(double[] m, Instruction instruction);

    void square(double[] m, Instruction instruction);

    void product(double[] m, Instruction instruction);

    void matrix(double[] m, Instruction instruction);

    void recurrence(double[] m, Instruction instruction);

    /** As {@link Functions#versine}. The addend is a row that it may use for itself. */
    void versine(double[] m, Instruction instruction);
}
