package org.polhode.internal.formula;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;

class FormulaParserTest {
    private static final Map<String, Variable> VARIABLES = Map.of(
            "t", Variable.of(Dimension.TIME),
            "wx", Variable.of(Dimension.RATE),
            "gain", Variable.of(Dimension.MOMENTUM),
            "push", Variable.of(Dimension.TORQUE),
            "k", new Variable(Optional.empty(), OptionalDouble.of(3)));

    private static final List<String> PIECES = List.of(
            "t", "wx", "gain", "push", "k", "pi", "sin", "sqrt", "exp", "(", ")", "(", ")", "+", "-", "*", "/", "^",
            " ", "2", "0", "1e308", ".5", "1e", ",", "é", "\n", "\u0007", "𝛚", "$", "\\", "\"", "**", "_");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2               | -4
            2^3^2              | 512
            2^-1               | 0.5
            1 - 2 - 3          | -4
            12 / 2 / 3         | 2
            2 * -k + +1        | -5
            (1 + k)^(1 / 2)    | 2
            2 * k^k            | 54
            k * cos(pi) − .5e1 | -8
            """)
    void operatorsBindAsInMathematics(String text, double value) {
        assertThat(parse(text).evaluate(name -> 3)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -gain * wq        | 9  | "wq" is not known. Did you mean "wx"?
            tan(t)            | 1  | "tan" is not known. The functions are sqrt, sin, cos and exp
            2 * (wx + 1       | 5  | this bracket is never closed
            2 * wx)           | 7  | found ")" where an operator belongs
            2 wx              | 3  | found "w" where an operator belongs. Write * for a product
            2 *               | 4  | it ends where a number
            wx ** 2           | 4  | "**" is no operator here
            2 * sin wx        | 9  | sin needs its argument in brackets
            2^wx              | 3  | a power must be a constant plain number
            2 * wx^33         | 8  | the power 33 is out of range
            push / (1 - 1)    | 6  | this gives no finite number
            gain * wx + t     | 11 | the dimensions do not match: the left side is a torque, and the right side is a time
            push * sin(t)     | 8  | the dimensions do not match: sin takes a plain number or an angle, and this is a time
            gain * wx^2       | 1  | the dimensions do not match: this is in kg m^2/s^3, and it must be a torque
            2 * t + sqrt(gain)| 1  | the dimensions do not match: this is in kg^0.5 m^1 s^-0.5
            """)
    void aBadFormulaIsRefusedAtItsCharacter(String text, int character, String problem) {
        assertThatThrownBy(() -> parse(text))
                .hasMessageStartingWith("study.yaml: at character " + character + " of the formula, " + problem)
                .hasMessageEndingWith("\n  " + text + "\n  " + " ".repeat(character - 1) + "^");
    }

    @Test
    void lengthAndDepthHaveLimits() {
        assertThat(parse("k" + "+k".repeat(499)).evaluate(name -> 1)).isEqualTo(500);
        assertThat(parse("(".repeat(30) + "k" + ")".repeat(30)).evaluate(name -> 1))
                .isEqualTo(1);

        assertThatThrownBy(() -> parse("k" + "+k".repeat(500))).hasMessageContaining("limit of 1,000 characters");
        for (String deep :
                List.of("(".repeat(400) + "k", "-".repeat(900) + "k", "1^".repeat(400) + "1", "sin(".repeat(200))) {
            assertThatThrownBy(() -> parse(deep)).hasMessageContaining("deeper than the limit of 30 levels");
        }
    }

    @Property(tries = 20_000, seed = "22")
    void anyTextIsEitherAFormulaOrAnErrorThatPointsIntoIt(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String text = random.ints(random.nextInt(1, 12), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(joining());
        try {
            assertThat(parse(text).variables()).isSubsetOf(VARIABLES.keySet());
        } catch (BadInput e) {
            Matcher position =
                    Pattern.compile("study.yaml: at character (\\d+) of").matcher(e.getMessage());
            assertThat(position.lookingAt()).isTrue();
            assertThat(Integer.parseInt(position.group(1))).isBetween(1, text.length() + 1);
            assertThat(e.getMessage()).endsWith("^").doesNotContain("\u0007");
        }
    }

    private static Formula parse(String text) {
        return FormulaParser.parse(new Scalar(Place.of("study.yaml"), text), VARIABLES, Dimension.TORQUE);
    }
}
