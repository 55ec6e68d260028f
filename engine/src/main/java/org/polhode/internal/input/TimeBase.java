package org.polhode.internal.input;

/** What a time is counted in. Spins and orbits differ from sample to sample, so they cannot be converted on reading. */
public enum TimeBase {
    SECONDS,
    SPINS,
    ORBITS
}
