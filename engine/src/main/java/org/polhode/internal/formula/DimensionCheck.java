package org.polhode.internal.formula;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Words;

/** Works out a formula's dimension. A radian is 1, and a number or a parameter with no unit fits any dimension. */
final class DimensionCheck {
    /** The powers of mass, length and time, which a root makes fractions. NaN fits any dimension. */
    private static final Vector3D ANY = Vector3D.NaN;

    private final FormulaText source;
    private final Map<String, Variable> variables;

    DimensionCheck(FormulaText source, Map<String, Variable> variables) {
        this.source = source;
        this.variables = variables;
    }

    void require(Formula term, Dimension wanted) {
        Vector3D found = powersOf(term);
        if (differ(found, powersOf(wanted))) {
            throw source.error(
                    startOf(term),
                    "the dimensions do not match: this is " + describe(found) + ", and it must be " + wanted.noun()
                            + ". Multiply it by a number, or by a parameter with the unit that is missing.");
        }
    }

    private static int startOf(Formula formula) {
        return formula.operands().isEmpty()
                ? formula.position()
                : Math.min(formula.position(), startOf(formula.left()));
    }

    private Vector3D powersOf(Formula formula) {
        Vector3D a = formula.operands().isEmpty() ? ANY : powersOf(formula.left());
        Vector3D b = formula.operands().size() < 2 ? ANY : powersOf(formula.right());
        return switch (formula.kind()) {
            case NUMBER -> ANY;
            case VARIABLE ->
                requireNonNull(variables.get(formula.name()))
                        .dimension()
                        .map(DimensionCheck::powersOf)
                        .orElse(ANY);
            case NEGATION -> a;
            case SUM, DIFFERENCE -> common(formula, a, b);
            case PRODUCT -> a.add(b);
            case QUOTIENT -> a.subtract(b);
            case POWER -> a.scalarMultiply(formula.number());
            case FUNCTION -> formula.name().equals("sqrt") ? a.scalarMultiply(0.5) : plain(formula, a);
        };
    }

    private Vector3D common(Formula sum, Vector3D a, Vector3D b) {
        if (differ(a, b)) {
            throw source.error(
                    sum.position(),
                    "the dimensions do not match: the left side is " + describe(a) + ", and the right side is "
                            + describe(b) + ". Check the parameters' units.");
        }
        return a.isNaN() ? b : a;
    }

    private Vector3D plain(Formula function, Vector3D argument) {
        if (differ(argument, Vector3D.ZERO)) {
            throw source.error(
                    function.position(),
                    "the dimensions do not match: " + function.name()
                            + " takes a plain number or an angle, and this is " + describe(argument)
                            + ". Multiply it by a number, or by a parameter that cancels its unit.");
        }
        return Vector3D.ZERO;
    }

    private static boolean differ(Vector3D a, Vector3D b) {
        return a.distance1(b) > 1e-9;
    }

    private static Vector3D powersOf(Dimension dimension) {
        Dimension.Powers powers = dimension.powers();
        return new Vector3D(powers.mass(), powers.length(), powers.time());
    }

    private static String describe(Vector3D powers) {
        Dimension nearest = Dimension.of(new Dimension.Powers(
                (int) Math.round(powers.getX()), (int) Math.round(powers.getY()), (int) Math.round(powers.getZ()), 0));
        if (differ(powers, powersOf(nearest))) {
            return "in kg^" + Words.figure(powers.getX(), 3) + " m^" + Words.figure(powers.getY(), 3) + " s^"
                    + Words.figure(powers.getZ(), 3);
        }
        return nearest == Dimension.MOMENTUM ? "in N m s" : nearest.noun();
    }
}
