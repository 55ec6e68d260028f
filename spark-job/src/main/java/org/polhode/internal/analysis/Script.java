package org.polhode.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.internal.input.Place;

/** Cuts SQL text into its statements. */
public final class Script {
    /** A comment, a quoted string or name, a semicolon, or a run of anything else. */
    private static final Pattern TOKEN = Pattern.compile(
            "(--[^\\n]*+|/\\*.*?\\*/|\\s++)|'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`|\\w++|.",
            Pattern.DOTALL);

    /** One statement, at the line where it starts. */
    public record Statement(String text, Place place) {}

    private Script() {}

    public static List<Statement> split(String text, Place source) {
        List<Statement> statements = new ArrayList<>();
        int start = -1;
        Matcher token = TOKEN.matcher(text + "\n;");
        while (token.find()) {
            if (token.group().equals(";") && start >= 0) {
                int line = 1
                        + (int) text.substring(0, start)
                                .chars()
                                .filter(character -> character == '\n')
                                .count();
                statements.add(new Statement(
                        text.substring(start, Math.min(token.start(), text.length())), source.atLine(line)));
                start = -1;
            } else if (start < 0 && token.group(1) == null && !token.group().equals(";")) {
                start = token.start();
            }
        }
        if (statements.isEmpty()) {
            throw source.error("there is no statement. Write one, such as \"SELECT * FROM samples LIMIT 10\".");
        }
        return statements;
    }
}
