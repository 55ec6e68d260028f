package org.polhode.internal.formula;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = ("+" | "-") signed | primary [ "^" signed ]
 * primary = number | name | function "(" sum ")" | "(" sum ")"</pre>
 */
public final class FormulaParser {
    public static final int LONGEST = 1000;
    public static final int DEEPEST = 30;
    public static final int HIGHEST_POWER = 32;

    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");

    private final FormulaText source;
    private final String text;
    private final Map<String, Variable> variables;
    private int at;
    private int depth;

    private FormulaParser(FormulaText source, Map<String, Variable> variables) {
        this.source = source;
        this.text = source.text();
        this.variables = variables;
    }

    /** Refuses one that cannot be read, or whose dimensions do not come to the one that is wanted. */
    public static Formula parse(Scalar scalar, Map<String, Variable> variables, Dimension wanted) {
        FormulaText source = FormulaText.of(scalar);
        if (source.text().length() > LONGEST) {
            throw source.error(
                    LONGEST,
                    "it passes the limit of " + Words.count(LONGEST, "character") + ". Split it over several torques.");
        }
        FormulaParser parser = new FormulaParser(source, variables);
        Formula formula = parser.sum();
        if (parser.peek() >= 0) {
            throw parser.unexpected("an operator");
        }
        new DimensionCheck(source, variables).require(formula, wanted);
        return formula;
    }

    public static boolean isName(String word) {
        return NAME.matcher(word).matches();
    }

    private Formula sum() {
        Formula formula = product();
        while (peek() == '+' || peek() == '-') {
            Formula.Kind kind = peek() == '+' ? Formula.Kind.SUM : Formula.Kind.DIFFERENCE;
            formula = piece(kind, at++, "", 0, formula, product());
        }
        return formula;
    }

    private Formula product() {
        Formula formula = signed();
        while (peek() == '*' || peek() == '/') {
            if (text.startsWith("**", at)) {
                throw source.error(at, "\"**\" is no operator here. Write a power with ^.");
            }
            Formula.Kind kind = peek() == '*' ? Formula.Kind.PRODUCT : Formula.Kind.QUOTIENT;
            formula = piece(kind, at++, "", 0, formula, signed());
        }
        return formula;
    }

    private Formula signed() {
        int sign = peek();
        if (sign == '-' || sign == '+') {
            int position = at++;
            Formula operand = nested(position, this::signed);
            return sign == '+' ? operand : piece(Formula.Kind.NEGATION, position, "", 0, operand);
        }
        Formula base = primary();
        if (peek() != '^') {
            return base;
        }
        int position = at++;
        peek();
        return piece(Formula.Kind.POWER, position, "", exponent(at, nested(position, this::signed)), base);
    }

    private double exponent(int position, Formula formula) {
        double value = formula.evaluate(name -> requireNonNull(variables.get(name))
                .fixedValue()
                .orElseThrow(() -> source.error(
                        position,
                        "a power must be a constant plain number, and " + Words.quote(name)
                                + " is not. Write a number, or use exp.")));
        if (!(Math.abs(value) <= HIGHEST_POWER)) {
            throw source.error(
                    position,
                    "the power " + Words.figure(value) + " is out of range. Write one from -" + HIGHEST_POWER + " to "
                            + HIGHEST_POWER + ".");
        }
        return value;
    }

    private Formula primary() {
        if (peek() == '(') {
            return bracketed();
        }
        int position = at;
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            return piece(Formula.Kind.NUMBER, position, "", Double.parseDouble(number));
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw unexpected("a number, a name or \"(\"");
        }
        if (Formula.FUNCTIONS.contains(name)) {
            if (peek() != '(') {
                throw source.error(at, name + " needs its argument in brackets. Write " + name + "(...).");
            }
            return piece(Formula.Kind.FUNCTION, position, name, 0, bracketed());
        }
        if (name.equals("pi")) {
            return piece(Formula.Kind.NUMBER, position, "", Math.PI);
        }
        if (!variables.containsKey(name)) {
            throw unknown(position, name);
        }
        return new Formula(Formula.Kind.VARIABLE, position, name, 0, List.of());
    }

    private BadInput unknown(int position, String name) {
        boolean isCall = peek() == '(';
        List<String> known = isCall
                ? Formula.FUNCTIONS
                : Stream.concat(variables.keySet().stream(), Stream.of("pi")).toList();
        return source.error(
                position,
                Words.quote(name) + " is not known." + Words.didYouMean(name, known)
                        + (isCall ? " The functions are " : " Give it under parameters, or use one of ")
                        + Words.list(known, isCall ? "and" : "or") + ".");
    }

    private Formula bracketed() {
        int opening = at++;
        Formula inner = nested(opening, this::sum);
        if (peek() < 0) {
            throw source.error(opening, "this bracket is never closed. Add \")\".");
        }
        if (peek() != ')') {
            throw unexpected("an operator or \")\"");
        }
        at++;
        return inner;
    }

    private Formula nested(int position, Supplier<Formula> rule) {
        if (++depth > DEEPEST) {
            throw source.error(position, "it is nested deeper than the limit of " + DEEPEST + " levels. Flatten it.");
        }
        Formula inner = rule.get();
        depth--;
        return inner;
    }

    /** A piece without variables is worked out at once, so that one such as 1 / 0 is refused where it stands. */
    private Formula piece(Formula.Kind kind, int position, String name, double number, Formula... operands) {
        Formula formula = new Formula(kind, position, name, number, List.of(operands));
        boolean dividesByZero = kind == Formula.Kind.QUOTIENT
                && formula.right().kind() == Formula.Kind.NUMBER
                && formula.right().number() == 0;
        if (!dividesByZero && !formula.operands().stream().allMatch(operand -> operand.kind() == Formula.Kind.NUMBER)) {
            return formula;
        }
        double value = formula.evaluate(any -> 1);
        if (!Double.isFinite(value)) {
            throw source.error(position, "this gives no finite number. Check it.");
        }
        return new Formula(Formula.Kind.NUMBER, position, "", value, List.of());
    }

    private BadInput unexpected(String wanted) {
        int found = peek();
        if (found < 0) {
            return source.error(at, "it ends where " + wanted + " belongs. Complete it.");
        }
        String remedy = Character.isLetterOrDigit(found) || found == '('
                ? "Write * for a product. A formula is in SI and takes no units: give a value with its unit under parameters."
                : found == ',' ? "Write numbers with a decimal point." : "A formula has + - * / ^ and round brackets.";
        return source.error(
                at, "found " + Words.quote(Character.toString(found)) + " where " + wanted + " belongs. " + remedy);
    }

    /** Skips spaces, and gives the next character, or −1 at the end. */
    private int peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.codePointAt(at) : -1;
    }

    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        at = matcher.end();
        return matcher.group();
    }
}
