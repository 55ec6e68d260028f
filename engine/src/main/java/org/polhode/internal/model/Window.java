package org.polhode.internal.model;

/** A time in which a torque or a burn acts, in seconds. */
public record Window(String title, double from, double until) {}
