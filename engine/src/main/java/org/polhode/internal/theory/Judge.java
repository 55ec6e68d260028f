package org.polhode.internal.theory;

/** Gives the verdict of a craft's linearised motion, without allocating. An instance belongs to one thread. */
public interface Judge {
    /** The result has been cleared, and stays so where there is no verdict. */
    void judge(Spacecraft craft, SpinAxis axis, Linearised result);
}
