package org.polhode.internal.equation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes expressions. It drops structural zeros and ones, and hands out one object for equal expressions, so that each is
 * computed once. It belongs to one thread.
 */
public final class Graph {
    private final List<Expression> all = new ArrayList<>();
    private final Map<List<Object>, Expression> known = new HashMap<>();
    private final Map<Expression, Input> inputs = new HashMap<>();
    private final Map<Expression, DoubleBinaryOperator> functions = new HashMap<>();

    Graph() {}

    public Real number(double value) {
        return (Real) apply(Operation.LITERAL, value + 0.0);
    }

    public Vec zero() {
        return Vec.of(number(0), number(0), number(0));
    }

    /** A unit vector along an axis, counted from 0. */
    public Vec axis(int index) {
        return Vec.of(number(index == 0 ? 1 : 0), number(index == 1 ? 1 : 0), number(index == 2 ? 1 : 0));
    }

    public Expression sum(Expression a, Expression b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        if (areLiterals(a, b)) {
            return number(a.parameter() + b.parameter());
        }
        return precedes(a, b) ? apply(Operation.SUM, 0, a, b) : apply(Operation.SUM, 0, b, a);
    }

    Expression difference(Expression a, Expression b) {
        if (b.isZero()) {
            return a;
        }
        if (areLiterals(a, b)) {
            return number(a.parameter() - b.parameter());
        }
        return a.isZero() ? product(number(-1), b) : apply(Operation.DIFFERENCE, 0, a, b);
    }

    /** Component by component. */
    public Expression product(Expression a, Expression b) {
        boolean isVector = a instanceof Vec || b instanceof Vec;
        if (a.isZero() || b.isZero()) {
            return isVector ? zero() : number(0);
        }
        if (areLiterals(a, b)) {
            return number(a.parameter() * b.parameter());
        }
        if (a.isOne() && isVector == b instanceof Vec) {
            return b;
        }
        if (b.isOne() && isVector == a instanceof Vec) {
            return a;
        }
        return precedes(a, b) ? apply(Operation.PRODUCT, 0, a, b) : apply(Operation.PRODUCT, 0, b, a);
    }

    /** Component by component. Only a scalar divisor may vary. */
    public Expression quotient(Expression a, Expression divisor) {
        if (a.isZero() || divisor.isOne()) {
            return a;
        }
        return divisor.isConstant()
                ? apply(Operation.QUOTIENT, 0, a, divisor)
                : product(a, apply(Operation.POWER, -1, divisor));
    }

    Vec cross(Vec a, Vec b) {
        if (a.isZero() || b.isZero() || a.equals(b)) {
            return zero();
        }
        if (a.degree() == Expression.UNBOUNDED && b.isScalingOf(a)) {
            // a × D a = (Dz − Dy, Dx − Dz, Dy − Dx) ⊙ pairs(a): half the products, and exactly zero for equal entries.
            Vec ones = Vec.of(number(1), number(1), number(1));
            return (Vec) product(cross(ones, (Vec) product(b.operand(0), ones)), apply(Operation.PAIRS, 0, a));
        }
        boolean inOrder = precedes(a, b) && !(b.degree() == Expression.UNBOUNDED && a.isScalingOf(b));
        return inOrder ? (Vec) apply(Operation.CROSS, 0, a, b) : cross(b, a).negated();
    }

    Vec held(Vec value) {
        return (Vec) apply(Operation.HELD, 0, value);
    }

    Real call(DoubleBinaryOperator function, Real a, Real b) {
        Expression call = create(false, Operation.CALL, List.of(a, b), 0);
        functions.put(call, function);
        return (Real) call;
    }

    Expression input(boolean isVector, Expression.Variation variation, Input source) {
        Expression input =
                add(isVector, new Expression.Definition(all.size(), Operation.INPUT, List.of(), 0, variation, 0));
        inputs.put(input, source);
        return input;
    }

    /** A state, whose operand is its start, or an unknown, which has none. */
    Expression variable(boolean isVector, List<Expression> start, int degree) {
        Operation operation = start.isEmpty() ? Operation.UNKNOWN : Operation.STATE;
        return add(
                isVector,
                new Expression.Definition(all.size(), operation, start, 0, Expression.Variation.CONTINUOUSLY, degree));
    }

    Expression apply(Operation operation, double parameter, Expression... operands) {
        List<Expression> list = List.of(operands);
        List<Object> key = List.of(operation, parameter, list);
        Expression expression = known.get(key);
        if (expression == null) {
            expression = create(givesVector(operation, list), operation, list, parameter);
            known.put(key, expression);
        }
        return expression;
    }

    private static boolean givesVector(Operation operation, List<Expression> operands) {
        return switch (operation) {
            case CROSS, PAIRS, MATRIX, VECTOR, HELD -> true;
            case SUM, DIFFERENCE, PRODUCT, QUOTIENT -> operands.get(0) instanceof Vec || operands.get(1) instanceof Vec;
            default -> false;
        };
    }

    private Expression create(boolean isVector, Operation operation, List<Expression> operands, double parameter) {
        Expression.Variation variation = Expression.Variation.NEVER;
        int highest = 0;
        int total = 0;
        for (Expression operand : operands) {
            variation = operand.variation().compareTo(variation) > 0 ? operand.variation() : variation;
            highest = Math.max(highest, operand.degree());
            total += operand.degree();
        }
        int degree = switch (operation) {
            case HELD -> 0;
            case SUM, DIFFERENCE, QUOTIENT, COMPONENT, VECTOR -> highest;
            case PRODUCT, CROSS, DOT, MATRIX -> Math.min(total, Expression.UNBOUNDED);
            default -> highest == 0 ? 0 : Expression.UNBOUNDED;
        };
        return add(isVector, new Expression.Definition(all.size(), operation, operands, parameter, variation, degree));
    }

    private Expression add(boolean isVector, Expression.Definition definition) {
        Expression expression = isVector ? new Vec(this, definition) : new Real(this, definition);
        all.add(expression);
        return expression;
    }

    /** The fixed order of operands: a constant first, and otherwise the older one. */
    static boolean precedes(Expression a, Expression b) {
        return a.isConstant() == b.isConstant() ? a.id() <= b.id() : a.isConstant();
    }

    private static boolean areLiterals(Expression a, Expression b) {
        return a.operation() == Operation.LITERAL && b.operation() == Operation.LITERAL;
    }

    /** These expressions and all that they are made of, in an order in which they can be computed. */
    public List<Expression> closure(Collection<? extends Expression> roots, Predicate<Expression> looksInside) {
        BitSet needed = new BitSet();
        roots.forEach(root -> needed.set(root.id()));
        List<Expression> found = new ArrayList<>();
        for (int id = needed.length() - 1; id >= 0; id = needed.previousSetBit(id - 1)) {
            Expression expression = all.get(id);
            found.add(expression);
            if (looksInside.test(expression)) {
                for (Expression operand : expression.operands()) {
                    needed.set(operand.id());
                }
            }
        }
        Collections.reverse(found);
        return found;
    }

    /** Room for the value of every expression made so far. */
    public double[] newRegisters() {
        return new double[3 * all.size()];
    }

    @Nullable
    Input sourceOf(Expression input) {
        return inputs.get(input);
    }

    @Nullable
    DoubleBinaryOperator functionOf(Expression call) {
        return functions.get(call);
    }
}
