package org.polhode.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Real;

/**
 * A parsed formula, or a piece of one.
 *
 * @param position where its operator, name or number stands in the text, from 0
 * @param name of a variable or a function
 * @param number the value of a number, or the exponent of a power
 */
public record Formula(Kind kind, int position, String name, double number, List<Formula> operands) {
    /** What a piece does. */
    public enum Kind {
        NUMBER,
        VARIABLE,
        FUNCTION,
        NEGATION,
        SUM,
        DIFFERENCE,
        PRODUCT,
        QUOTIENT,
        POWER
    }

    public static final List<String> FUNCTIONS = List.of("sqrt", "sin", "cos", "exp");

    Formula left() {
        return operands.get(0);
    }

    Formula right() {
        return operands.get(1);
    }

    /** The names of the variables that it uses. */
    public Stream<String> variables() {
        return kind == Kind.VARIABLE ? Stream.of(name) : operands.stream().flatMap(Formula::variables);
    }

    /** Its value, worked out directly. */
    public double evaluate(ToDoubleFunction<String> variables) {
        double a = operands.isEmpty() ? 0 : left().evaluate(variables);
        double b = operands.size() < 2 ? 0 : right().evaluate(variables);
        return switch (kind) {
            case NUMBER -> number;
            case VARIABLE -> variables.applyAsDouble(name);
            case NEGATION -> -a;
            case SUM -> a + b;
            case DIFFERENCE -> a - b;
            case PRODUCT -> a * b;
            case QUOTIENT -> a / b;
            case POWER -> StrictMath.pow(a, number);
            case FUNCTION ->
                switch (name) {
                    case "sqrt" -> Math.sqrt(a);
                    case "sin" -> StrictMath.sin(a);
                    case "cos" -> StrictMath.cos(a);
                    default -> StrictMath.exp(a);
                };
        };
    }

    /**
     * The same as an expression.
     *
     * @param guard is applied to every argument at which a function could fail, so that the caller can keep it harmless
     *     while the formula is not in force
     */
    public Real toExpression(Equations equations, Function<String, Real> variables, UnaryOperator<Real> guard) {
        List<Real> parts = new ArrayList<>();
        for (Formula operand : operands) {
            parts.add(operand.toExpression(equations, variables, guard));
        }
        return switch (kind) {
            case NUMBER -> equations.number(number);
            case VARIABLE -> variables.apply(name);
            case NEGATION -> parts.get(0).negated();
            case SUM -> parts.get(0).plus(parts.get(1));
            case DIFFERENCE -> parts.get(0).minus(parts.get(1));
            case PRODUCT -> parts.get(0).times(parts.get(1));
            case QUOTIENT -> parts.get(0).over(guard.apply(parts.get(1)));
            case POWER ->
                (number >= 0 && number == Math.rint(number) ? parts.get(0) : guard.apply(parts.get(0))).power(number);
            case FUNCTION ->
                switch (name) {
                    case "sqrt" -> guard.apply(parts.get(0)).sqrt();
                    case "sin" -> parts.get(0).sin();
                    case "cos" -> parts.get(0).cos();
                    default -> guard.apply(parts.get(0)).exp();
                };
        };
    }
}
