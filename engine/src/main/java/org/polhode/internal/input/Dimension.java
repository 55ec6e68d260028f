package org.polhode.internal.input;

import java.util.List;

/** What a quantity measures. Values are held in SI units, except that angles are in degrees, as their columns are. */
public enum Dimension {
    NUMBER("a plain number", "", "", "%"),
    ANGLE("an angle", "deg", "_deg", "deg", "rad"),
    RATE("an angular rate", "rad/s", "_rad_s", "rpm", "deg/s", "rad/s"),
    TIME("a time", "s", "_s", "s", "min", "h", "d", "spins", "orbits"),
    LENGTH("a length", "m", "_m", "m", "mm", "km", "in", "ft"),
    MASS("a mass", "kg", "_kg", "kg", "g", "lb", "slug"),
    INERTIA("an inertia", "kg m²", "_kg_m2", "kg*m^2", "g*mm^2", "slug*ft^2", "lb*in^2"),
    MOMENTUM("an angular momentum or a damping", "N m s", "_n_m_s", "N*m*s", "lbf*ft*s"),
    TORQUE("a torque", "N m", "_n_m", "N*m", "lbf*ft");

    private final String noun;
    private final String unit;
    private final String columnSuffix;
    private final String usualUnits;

    Dimension(String noun, String unit, String columnSuffix, String... usualUnits) {
        this.noun = noun;
        this.unit = unit;
        this.columnSuffix = columnSuffix;
        this.usualUnits = String.join(" ", usualUnits);
    }

    public String noun() {
        return noun;
    }

    /** The unit that values are held in. */
    public String unit() {
        return unit;
    }

    public String columnSuffix() {
        return columnSuffix;
    }

    public List<String> usualUnits() {
        return List.of(usualUnits.split(" "));
    }

    /** Degrees and radians are both too common for a bare number to mean either. */
    public boolean needsUnit() {
        return this == ANGLE || this == RATE;
    }

    /** A held value with its unit, for messages. */
    public String show(double value) {
        return (Words.figure(value) + " " + unit).strip();
    }
}
