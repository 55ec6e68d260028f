package org.polhode.internal.equation;

import static java.util.Objects.requireNonNull;
import static org.polhode.internal.sweep.Column.Group.INPUT;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.theory.Spacecraft;

/**
 * Computes the values of some expressions for one sample, without allocating.
 *
 * <p>Values live in an array of registers, three for each expression. A scalar fills all three, so that sums, products
 * and quotients need no cases.
 */
public final class Program {
    private final Step[] steps;
    private final double[] buffer = new double[3];

    /** One expression, with its own and its operands' registers. */
    private static final class Step {
        final Operation operation;
        final boolean isVector;
        final double parameter;
        final int target;
        final int[] operands;
        final int a;
        final int b;
        final @Nullable Input source;
        final @Nullable DoubleBinaryOperator function;

        Step(Expression expression) {
            operation = expression.operation();
            isVector = expression instanceof Vec;
            parameter = expression.parameter();
            target = registerOf(expression);
            operands =
                    expression.operands().stream().mapToInt(Program::registerOf).toArray();
            a = operands.length > 0 ? operands[0] : 0;
            b = operands.length > 1 ? operands[1] : 0;
            source = expression.graph.sourceOf(expression);
            function = expression.graph.functionOf(expression);
        }
    }

    /** They are computed in this order. Any other operand must be in its register already; a state takes its start. */
    public Program(List<Expression> expressions) {
        steps = expressions.stream().map(Step::new).toArray(Step[]::new);
    }

    public static int registerOf(Expression expression) {
        return 3 * expression.id();
    }

    /** The time, in seconds, is that at which the present stretch began. */
    public void run(double[] r, Spacecraft craft, double time) {
        for (Step step : steps) {
            int a = step.a;
            int b = step.b;
            int to = step.target;
            switch (step.operation) {
                case INPUT -> read(step, r, craft, time);
                case STATE, HELD -> set(r, to, r[a], r[a + 1], r[a + 2]);
                case SUM -> set(r, to, r[a] + r[b], r[a + 1] + r[b + 1], r[a + 2] + r[b + 2]);
                case DIFFERENCE -> set(r, to, r[a] - r[b], r[a + 1] - r[b + 1], r[a + 2] - r[b + 2]);
                case PRODUCT -> set(r, to, r[a] * r[b], r[a + 1] * r[b + 1], r[a + 2] * r[b + 2]);
                case QUOTIENT -> set(r, to, r[a] / r[b], r[a + 1] / r[b + 1], r[a + 2] / r[b + 2]);
                case CROSS -> cross(r, to, a, b);
                case PAIRS -> set(r, to, r[a + 1] * r[a + 2], r[a + 2] * r[a], r[a] * r[a + 1]);
                case VECTOR -> set(r, to, r[a], r[b], r[step.operands[2]]);
                case MATRIX -> multiply(r, to, step.operands);
                default -> {
                    double value = scalar(step, r);
                    set(r, to, value, value, value);
                }
            }
        }
    }

    private void read(Step step, double[] r, Spacecraft craft, double time) {
        requireNonNull(step.source).fill(craft, time, buffer);
        set(r, step.target, buffer[0], buffer[step.isVector ? 1 : 0], buffer[step.isVector ? 2 : 0]);
    }

    private static double scalar(Step step, double[] r) {
        int a = step.a;
        int b = step.b;
        return switch (step.operation) {
            case LITERAL -> step.parameter;
            case DOT -> r[a] * r[b] + r[a + 1] * r[b + 1] + r[a + 2] * r[b + 2];
            case COMPONENT -> r[a + (int) step.parameter];
            case VERSINE -> Functions.versine(r, a, b, 1);
            case CALL -> requireNonNull(step.function).applyAsDouble(r[a], r[b]);
            default -> Functions.apply(step.operation, step.parameter, r[a]);
        };
    }

    private static void cross(double[] r, int to, int a, int b) {
        set(
                r,
                to,
                r[a + 1] * r[b + 2] - r[a + 2] * r[b + 1],
                r[a + 2] * r[b] - r[a] * r[b + 2],
                r[a] * r[b + 1] - r[a + 1] * r[b]);
    }

    private static void multiply(double[] r, int to, int[] operands) {
        int v = operands[3];
        for (int i = 0; i < 3; i++) {
            r[to + i] = r[operands[0] + i] * r[v] + r[operands[1] + i] * r[v + 1] + r[operands[2] + i] * r[v + 2];
        }
    }

    private static void set(double[] r, int to, double x, double y, double z) {
        r[to] = x;
        r[to + 1] = y;
        r[to + 2] = z;
    }
}
