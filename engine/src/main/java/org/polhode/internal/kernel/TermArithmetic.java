package org.polhode.internal.kernel;

/** Computes one Taylor coefficient of a term in every lane, from the coefficients up to that order. */
interface TermArithmetic {
    void pairs(double[] m, Term term, int order);
}
