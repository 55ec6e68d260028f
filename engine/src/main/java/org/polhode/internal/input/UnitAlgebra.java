package org.polhode.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out a compound unit's size and dimension from the units that it is made of. */
final class UnitAlgebra {
    static final MathContext DIGITS = new MathContext(40);

    private static final BigDecimal PI = new BigDecimal("3.141592653589793238462643383279502884197169");
    private static final int LONGEST_NAME = 60;
    private static final Pattern FACTOR = Pattern.compile(
            "(/ ?|per )?(?:(square|sq\\.?) )?([a-z°%]+)(?: ?(?:\\^|\\*\\*) ?(-?\\d)|(-?\\d))?(?:[ *.·⋅×_-]+|(?=/)|$)");

    /** A size in SI units, and its powers of mass, length, time and angle. */
    private record Size(BigDecimal factor, int mass, int length, int time, int angle) {
        Size times(Size other, int power) {
            return new Size(
                    factor.multiply(other.factor.pow(power, DIGITS), DIGITS),
                    mass + power * other.mass,
                    length + power * other.length,
                    time + power * other.time,
                    angle + power * other.angle);
        }

        Size times(String multiple) {
            return new Size(factor.multiply(new BigDecimal(multiple)), mass, length, time, angle);
        }

        boolean measuresTheSameAs(Size other) {
            return mass == other.mass && length == other.length && time == other.time && angle == other.angle;
        }
    }

    private static final Size ONE = new Size(BigDecimal.ONE, 0, 0, 0, 0);
    private static final Size KILOGRAM = new Size(BigDecimal.ONE, 1, 0, 0, 0);
    private static final Size METRE = new Size(BigDecimal.ONE, 0, 1, 0, 0);
    private static final Size SECOND = new Size(BigDecimal.ONE, 0, 0, 1, 0);
    private static final Size RADIAN = new Size(BigDecimal.ONE, 0, 0, 0, 1);
    private static final Size DEGREE = new Size(PI.divide(BigDecimal.valueOf(180), DIGITS), 0, 0, 0, 1);
    private static final Size NEWTON = new Size(BigDecimal.ONE, 1, 1, -2, 0);
    private static final Size GRAVITY = new Size(new BigDecimal("9.80665"), 0, 1, -2, 0);
    private static final Size POUND = KILOGRAM.times("0.45359237");
    private static final Size INCH = METRE.times("0.0254");
    private static final Size POUND_FORCE = POUND.times(GRAVITY, 1);

    private static final Map<String, Size> SIZES = new HashMap<>();

    static {
        define(ONE.times("0.01"), "% percent");
        define(KILOGRAM, "kg kilogram kilograms");
        define(KILOGRAM.times("0.001"), "g gram grams");
        define(KILOGRAM.times("1000"), "t tonne tonnes");
        define(POUND, "lb lbs lbm lbmass pound pounds");
        define(POUND.times("0.0625"), "oz ozm ounce ounces ouncemass");
        define(POUND_FORCE.times(SECOND, 2).times(INCH.times("12"), -1), "slug slugs");
        define(POUND_FORCE.times(SECOND, 2).times(INCH, -1), "slinch");
        define(METRE, "m meter meters metre metres");
        define(METRE.times("0.001"), "mm millimeter millimeters millimetre millimetres");
        define(METRE.times("0.01"), "cm centimeter centimeters centimetre centimetres");
        define(METRE.times("1000"), "km kilometer kilometers kilometre kilometres");
        define(INCH, "in inch inches");
        define(INCH.times("12"), "ft foot feet");
        define(SECOND, "s sec secs second seconds");
        define(SECOND.times("0.001"), "ms millisecond milliseconds");
        define(SECOND.times("60"), "min mins minute minutes");
        define(SECOND.times("3600"), "h hr hrs hour hours");
        define(SECOND.times("86400"), "d day days");
        define(SECOND.times("31557600"), "yr year years");
        define(RADIAN, "rad radian radians");
        define(RADIAN.times("0.001"), "mrad");
        define(RADIAN.times("0.000001"), "urad");
        define(DEGREE, "deg degs degree degrees °");
        define(DEGREE.times(ONE.times("60"), -1), "arcmin");
        define(DEGREE.times(ONE.times("3600"), -1), "arcsec");
        define(DEGREE.times("360"), "rev revs revolution revolutions turn turns");
        define(DEGREE.times("6").times(SECOND, -1), "rpm");
        define(NEWTON, "n newton newtons");
        define(NEWTON.times("0.001"), "millin");
        define(NEWTON.times("0.000001"), "un");
        define(NEWTON.times("1000"), "kn");
        define(POUND_FORCE, "lbf");
        define(POUND_FORCE.times("0.0625"), "ozf");
    }

    private UnitAlgebra() {}

    private static void define(Size size, String spellings) {
        List.of(spellings.split(" ")).forEach(spelling -> SIZES.put(spelling, size));
    }

    /** Empty if the name is no unit of this dimension. */
    static Optional<BigDecimal> factor(String name, Dimension dimension) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String spelt = spellOut(name);
        boolean perRadian = dimension == Dimension.MOMENTUM || dimension == Dimension.ANGULAR_STIFFNESS;
        // Only one reading of "lb" can fit a dimension: mass in lb*in^2, force in lb*ft.
        return Stream.of(spelt, spelt.replaceAll("\\b(lb|oz)s?\\b", "$1f"))
                .flatMap(reading -> sizeOf(reading).stream())
                .map(size -> perRadian && size.angle == -1 ? size.times(RADIAN, 1) : size)
                .filter(size -> size.measuresTheSameAs(held(dimension)))
                .map(size -> size.factor.divide(held(dimension).factor, DIGITS).stripTrailingZeros())
                .findFirst();
    }

    static Optional<Dimension.Powers> powersOf(String name) {
        return name.length() > LONGEST_NAME
                ? Optional.empty()
                : sizeOf(spellOut(name))
                        .map(size -> new Dimension.Powers(size.mass, size.length, size.time, size.angle));
    }

    /** Lower case, with plain exponents, and with units that are commonly run together set apart. */
    private static String spellOut(String name) {
        return name.replace("mN", "milliN")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^1 ?/", "/")
                .replace("⁻¹", "^-1")
                .replace("²", "^2")
                .replace('º', '°')
                .replaceAll("[µμ]", "u")
                .replaceAll("^(kg|g|lb|slug)(mm|cm|m|in|ft)(?=\\^?2$)", "$1 $2")
                .replaceAll("^(millin|un|kn|n)ms\\b", "$1 m s")
                .replaceAll("^(millin|un|kn|n)m\\b", "$1 m");
    }

    private static Optional<Size> sizeOf(String name) {
        Size product = ONE;
        Matcher factor = FACTOR.matcher(name);
        for (int at = 0; at < name.length(); at = factor.end()) {
            Size size = factor.region(at, name.length()).lookingAt() ? SIZES.get(factor.group(3)) : null;
            if (size == null) {
                return Optional.empty();
            }
            String exponent = factor.group(4) != null ? factor.group(4) : factor.group(5);
            int power = (exponent == null ? 1 : Integer.parseInt(exponent)) * (factor.group(2) == null ? 1 : 2);
            product = product.times(size, factor.group(1) == null ? power : -power);
        }
        return Optional.of(product);
    }

    private static Size held(Dimension dimension) {
        Dimension.Powers powers = dimension.powers();
        return dimension == Dimension.ANGLE
                ? DEGREE
                : new Size(BigDecimal.ONE, powers.mass(), powers.length(), powers.time(), powers.angle());
    }
}
