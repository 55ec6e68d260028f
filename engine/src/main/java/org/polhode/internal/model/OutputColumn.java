package org.polhode.internal.model;

/** A simulated column that an effect adds. */
public record OutputColumn(String name, String unit, String meaning, Output output) {}
