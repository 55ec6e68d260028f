package org.polhode.internal.study;

/** How the uniform numbers behind the draws are spread. Each is a pure function of the seed and the id. */
public enum Sampling {
    /** Independent draws. */
    RANDOM,
    /** A scrambled Sobol sequence. */
    SOBOL,
    /** One draw in each of as many equal strata as there are samples. */
    LATIN_HYPERCUBE
}
