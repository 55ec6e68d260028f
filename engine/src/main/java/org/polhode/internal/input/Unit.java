package org.polhode.internal.input;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/**
 * A unit, as the factor that takes its values to the unit that their dimension is held in.
 *
 * @param base {@link TimeBase#SECONDS} unless this is a count of spins or orbits
 */
public record Unit(BigDecimal factor, TimeBase base) {
    public static final Unit HELD = new Unit(BigDecimal.ONE, TimeBase.SECONDS);

    /** Reads a unit's name, such as "kg*m^2", "kg m²" or "deg/s", and refuses one of another dimension. */
    public static Unit parse(String name, Dimension dimension, Place place) {
        return find(name, dimension).orElseThrow(() -> {
            String problem = Dimension.NAMED.stream()
                    .filter(other -> find(name, other).isPresent())
                    .findFirst()
                    .map(other -> Words.quote(name) + " is the unit of " + other.noun() + ", and this is "
                            + dimension.noun() + ".")
                    .orElseGet(() -> "the unit " + Words.quote(name) + " is not known."
                            + Words.didYouMean(name, dimension.usualUnits()));
            return place.error(problem
                    + (dimension == Dimension.NUMBER
                            ? " Leave the unit out."
                            : " Write " + Words.list(dimension.usualUnits(), "or") + "."));
        });
    }

    public static Optional<Unit> find(String name, Dimension dimension) {
        String word = Measure.tidy(name).toLowerCase(Locale.ROOT);
        if (dimension == Dimension.TIME && word.matches("spins?|orbits?")) {
            return Optional.of(new Unit(BigDecimal.ONE, word.startsWith("s") ? TimeBase.SPINS : TimeBase.ORBITS));
        }
        return UnitAlgebra.factor(Measure.tidy(name), dimension).map(factor -> new Unit(factor, TimeBase.SECONDS));
    }

    /** Converts in decimal and rounds once, so that 1500 mm is the same double as 1.5 m. */
    public double convert(String number) {
        double asWritten = Double.parseDouble(number);
        return asWritten == 0 || Double.isInfinite(asWritten) || factor.compareTo(BigDecimal.ONE) == 0
                ? asWritten + 0.0
                : new BigDecimal(number).multiply(factor, UnitAlgebra.DIGITS).doubleValue();
    }

    /** What a unit measures, whichever dimension that is.  */
    public static Optional<Dimension> dimensionOf(String name) {
        return Dimension.NAMED.stream()
                .filter(dimension -> find(name, dimension).isPresent())
                .findFirst()
                .or(() -> find(name, Dimension.ANGULAR_STIFFNESS).map(unit -> Dimension.ANGULAR_STIFFNESS))
                .or(() -> UnitAlgebra.powersOf(Measure.tidy(name)).map(Dimension::of));
    }
}
