package org.polhode.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * What a quantity measures. Values are held in SI units, except that angles are in degrees, as their columns are. Each
 * dimension is one object.
 */
public final class Dimension {
    /** The powers of mass, length, time and angle. */
    public record Powers(int mass, int length, int time, int angle) {}

    public static final Dimension NUMBER = new Dimension("a plain number", "", "%", new Powers(0, 0, 0, 0));
    public static final Dimension ANGLE = new Dimension("an angle", "deg", "deg rad", new Powers(0, 0, 0, 1));
    public static final Dimension RATE =
            new Dimension("an angular rate", "rad/s", "rpm deg/s rad/s", new Powers(0, 0, -1, 1));
    public static final Dimension TIME = new Dimension("a time", "s", "s min h d spins orbits", new Powers(0, 0, 1, 0));
    public static final Dimension LENGTH = new Dimension("a length", "m", "m mm km in ft", new Powers(0, 1, 0, 0));
    public static final Dimension MASS = new Dimension("a mass", "kg", "kg g lb slug", new Powers(1, 0, 0, 0));
    public static final Dimension INERTIA =
            new Dimension("an inertia", "kg m²", "kg*m^2 g*mm^2 slug*ft^2 lb*in^2", new Powers(1, 2, 0, 0));
    public static final Dimension MOMENTUM =
            new Dimension("an angular momentum or a damping", "N m s", "N*m*s lbf*ft*s", new Powers(1, 2, -1, 0));
    public static final Dimension TORQUE = new Dimension("a torque", "N m", "N*m lbf*ft", new Powers(1, 2, -2, 0));
    public static final Dimension FORCE = new Dimension("a force", "N", "N kN lbf", new Powers(1, 1, -2, 0));
    public static final Dimension STIFFNESS =
            new Dimension("a spring's stiffness", "N/m", "N/m lbf/in", new Powers(1, 0, -2, 0));
    public static final Dimension LINEAR_DAMPING =
            new Dimension("a damping along a line", "N s/m", "N*s/m lbf*s/ft", new Powers(1, 0, -1, 0));

    /** A torque for each radian, which may also be written so. */
    public static final Dimension ANGULAR_STIFFNESS =
            new Dimension("a joint's stiffness", "N m", "N*m N*m/deg lbf*ft", new Powers(1, 2, -2, 0));

    /** Those that keys have. */
    static final List<Dimension> NAMED = List.of(
            NUMBER, ANGLE, RATE, TIME, LENGTH, MASS, INERTIA, MOMENTUM, TORQUE, FORCE, STIFFNESS, LINEAR_DAMPING);

    private static final Map<Powers, Dimension> DERIVED = new ConcurrentHashMap<>();

    private final String noun;
    private final String unit;
    private final List<String> usualUnits;
    private final Powers powers;

    private Dimension(String noun, String unit, String usualUnits, Powers powers) {
        this.noun = noun;
        this.unit = unit;
        this.usualUnits = List.of(usualUnits.split(" "));
        this.powers = powers;
    }

    /** A named one if it fits, and otherwise one whose unit is spelt in kg, m, rad and s. */
    public static Dimension of(Powers powers) {
        return NAMED.stream()
                .filter(named -> named.powers.equals(powers))
                .findFirst()
                .orElseGet(() -> DERIVED.computeIfAbsent(powers, any -> {
                    String above = spell(powers, 1, " ");
                    String below = spell(powers, -1, "/");
                    String unit = below.isEmpty() ? above : (above.isEmpty() ? "1" : above) + "/" + below;
                    return new Dimension("in " + unit, unit, unit.replace(' ', '*'), powers);
                }));
    }

    private static String spell(Powers powers, int sign, String joint) {
        List<String> names = List.of("kg", "m", "rad", "s");
        int[] exponents = {powers.mass, powers.length, powers.angle, powers.time};
        return IntStream.range(0, names.size())
                .filter(i -> sign * exponents[i] > 0)
                .mapToObj(i -> names.get(i) + (sign * exponents[i] == 1 ? "" : "^" + sign * exponents[i]))
                .collect(joining(joint));
    }

    public String noun() {
        return noun;
    }

    /** The unit that values are held in. */
    public String unit() {
        return unit;
    }

    public Powers powers() {
        return powers;
    }

    /** The unit as the end of a column's name. */
    public String columnSuffix() {
        return unit.isEmpty()
                ? ""
                : "_" + Words.identifier(unit.replace("1/", "per ").replace("^", ""));
    }

    public List<String> usualUnits() {
        return usualUnits;
    }

    /** Degrees and radians are both too common for a bare number to mean either. */
    public boolean needsUnit() {
        return powers.angle != 0;
    }

    /** A held value with its unit, for messages. */
    public String show(double value) {
        return (Words.figure(value) + " " + unit).strip();
    }
}
