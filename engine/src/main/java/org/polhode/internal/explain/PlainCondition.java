package org.polhode.internal.explain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A requirement's condition, judged on one row without Spark. It knows comparisons of columns, their sizes and literals,
 * with IS NULL, BETWEEN, IN, NOT, AND and OR, and gives what Spark SQL gives. Anything else is left to Spark.
 */
final class PlainCondition {
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*+((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?(?![\\w.])|[A-Za-z_]\\w*+|`\\w++`|'[^'\\\\]*+'|\"[^\"\\\\]*+\"|<>|[<>!=]=|[<>=(),]|-(?!-))");
    private static final int MOST_TOKENS = 500;

    /** SQL's three truth values, in the order in which AND takes the least and OR the greatest. */
    enum Truth {
        FALSE,
        NULL,
        TRUE;

        static Truth of(boolean holds) {
            return holds ? TRUE : FALSE;
        }

        Truth and(Truth other) {
            return compareTo(other) <= 0 ? this : other;
        }

        Truth or(Truth other) {
            return compareTo(other) >= 0 ? this : other;
        }

        Truth not() {
            return this == NULL ? NULL : of(this == FALSE);
        }
    }

    /** The truth on a row, and the columns that it was read from. */
    record Result(Truth truth, List<String> columns) {}

    /** The condition is not a plain one. */
    private static final class NeedsSpark extends Exception {
        private static final long serialVersionUID = 1;
    }

    private final Map<String, @Nullable Object> row;
    private final Deque<String> tokens = new ArrayDeque<>();
    private final Set<String> used = new LinkedHashSet<>();

    private PlainCondition(Map<String, @Nullable Object> row) {
        this.row = row;
    }

    /** Empty if the condition needs Spark. */
    static Optional<Result> judge(String condition, Map<String, @Nullable Object> row) {
        PlainCondition reader = new PlainCondition(row);
        Matcher token = TOKEN.matcher(condition.strip());
        while (token.lookingAt() && reader.tokens.size() < MOST_TOKENS) {
            reader.tokens.add(token.group(1));
            token.region(token.end(), token.regionEnd());
        }
        try {
            Truth truth = reader.disjunction();
            return reader.tokens.isEmpty() && token.regionStart() == token.regionEnd()
                    ? Optional.of(new Result(truth, List.copyOf(reader.used)))
                    : Optional.empty();
        } catch (NeedsSpark e) {
            return Optional.empty();
        }
    }

    private Truth disjunction() throws NeedsSpark {
        Truth truth = conjunction();
        while (take("or")) {
            truth = truth.or(conjunction());
        }
        return truth;
    }

    private Truth conjunction() throws NeedsSpark {
        Truth truth = factor();
        while (take("and")) {
            truth = truth.and(factor());
        }
        return truth;
    }

    private Truth factor() throws NeedsSpark {
        if (take("not")) {
            return factor().not();
        }
        if (take("(")) {
            Truth inner = disjunction();
            expect(")");
            return inner;
        }
        Object left = operand();
        if (take("is")) {
            boolean isNegated = take("not");
            expect("null");
            return Truth.of((left == null) != isNegated);
        }
        return take("not") ? membership(left).not() : predicate(left);
    }

    private Truth predicate(@Nullable Object left) throws NeedsSpark {
        String sign = tokens.peek();
        if (sign == null || !sign.matches("[<>!=]+")) {
            return membership(left);
        }
        tokens.pop();
        return compare(left, sign, operand());
    }

    private Truth membership(@Nullable Object left) throws NeedsSpark {
        if (take("between")) {
            Truth above = compare(left, ">=", operand());
            expect("and");
            return above.and(compare(left, "<=", operand()));
        }
        expect("in");
        expect("(");
        Truth any = compare(left, "=", operand());
        while (take(",")) {
            any = any.or(compare(left, "=", operand()));
        }
        expect(")");
        return any;
    }

    private static Truth compare(@Nullable Object left, String sign, @Nullable Object right) throws NeedsSpark {
        if (left == null || right == null) {
            return Truth.NULL;
        }
        int order;
        if (left instanceof Number a && right instanceof Number b) {
            order = Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
        } else if (left instanceof String a && right instanceof String b) {
            order = Arrays.compareUnsigned(a.getBytes(UTF_8), b.getBytes(UTF_8));
        } else {
            throw new NeedsSpark();
        }
        return Truth.of(sign.equals("!=") ? order != 0 : sign.contains(order == 0 ? "=" : order < 0 ? "<" : ">"));
    }

    private @Nullable Object operand() throws NeedsSpark {
        if (take("-")) {
            return change(operand(), value -> -value);
        }
        if (take("abs")) {
            expect("(");
            Object inner = operand();
            expect(")");
            return change(inner, Math::abs);
        }
        String token = Objects.requireNonNullElse(tokens.poll(), "?");
        if (token.matches("[\\d.].*")) {
            return Double.valueOf(token);
        }
        if (token.matches("(?s)['\"].*")) {
            return token.substring(1, token.length() - 1);
        }
        String column = token.replace("`", "").toLowerCase(Locale.ROOT);
        if (!row.containsKey(column)) {
            throw new NeedsSpark();
        }
        used.add(column);
        return row.get(column);
    }

    private static @Nullable Object change(@Nullable Object value, DoubleUnaryOperator function) throws NeedsSpark {
        if (value instanceof String) {
            throw new NeedsSpark();
        }
        return value instanceof Number number ? Double.valueOf(function.applyAsDouble(number.doubleValue())) : null;
    }

    private boolean take(String word) {
        boolean isNext = word.equalsIgnoreCase(tokens.peek());
        if (isNext) {
            tokens.pop();
        }
        return isNext;
    }

    private void expect(String word) throws NeedsSpark {
        if (!take(word)) {
            throw new NeedsSpark();
        }
    }
}
