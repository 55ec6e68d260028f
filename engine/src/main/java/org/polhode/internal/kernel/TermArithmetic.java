package org.polhode.internal.kernel;

/** Computes one Taylor coefficient of a term in every lane, from the coefficients up to that order. */
interface TermArithmetic {
    void pairs(double[] m, Term term, int order);

    void cross(double[] m, Term term, int order);

    void scaled(double[] m, Term term, int order);

    void linear(double[] m, Term term, int order);

    void turned(double[] m, Term term, int order);
}
