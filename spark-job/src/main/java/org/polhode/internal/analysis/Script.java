package org.polhode.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.internal.input.Place;

/** Cuts SQL text into its statements, by the rules of Spark's own lexer. */
public final class Script {
    /** A line comment or space; a raw, quoted or dollar-quoted string; a quoted name; a word; or any one character. */
    private static final Pattern TOKEN = Pattern.compile(
            "(--(?:\\\\\\n|[^\\r\\n])*+|\\s++)|[rR]'[^']*+'|[rR]\"[^\"]*+\"|'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\""
                    + "|(\\$\\w*+\\$).*?\\2|`[^`]*+`|\\w++|.",
            Pattern.DOTALL);

    /** After one of these, "begin" and "case" are names or the end of a block, and open nothing. */
    private static final Set<String> BEFORE_A_NAME = Set.of(".", "as", "end");

    private static final String EXPRESSION = "case expression";

    /** One statement, at the line where it starts. */
    public record Statement(String text, Place place) {}

    private Script() {}

    public static List<Statement> split(String text, Place source) {
        List<Statement> statements = new ArrayList<>();
        List<String> words = new ArrayList<>();
        Deque<String> blocks = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(text);
        int start = 0;
        for (int at = skipComments(text, 0);
                token.region(at, text.length()).lookingAt();
                at = skipComments(text, token.end())) {
            String word = token.group().toLowerCase(Locale.ROOT);
            if (word.equals(";") && blocks.isEmpty()) {
                add(statements, words, text, start, token.start(), source);
            } else if (token.group(1) == null) {
                start = words.isEmpty() ? token.start() : start;
                follow(word, words, blocks);
                words.add(word);
            }
        }
        add(statements, words, text, start, text.length(), source);
        if (statements.isEmpty()) {
            throw source.error("there is no statement. Write one, such as \"SELECT * FROM samples LIMIT 10\".");
        }
        return statements;
    }

    private static void add(
            List<Statement> statements, List<String> words, String text, int start, int end, Place source) {
        if (!words.isEmpty()) {
            int line = 1
                    + (int) text.substring(0, start)
                            .chars()
                            .filter(character -> character == '\n')
                            .count();
            statements.add(new Statement(text.substring(start, end), source.atLine(line)));
        }
        words.clear();
    }

    /** Keeps the stack of open blocks in a script that starts with BEGIN. Each is closed by an END, whatever word follows that. */
    private static void follow(String word, List<String> before, Deque<String> blocks) {
        String last = before.isEmpty() ? "" : before.get(before.size() - 1);
        if (blocks.isEmpty()) {
            if (word.equals("begin") && (before.isEmpty() || (before.size() == 2 && last.equals(":")))) {
                blocks.push(word);
            }
        } else if (word.equals("end")) {
            // A statement ends with a semicolon, but a CASE expression does not, and nor does REPEAT's condition.
            if (last.matches(";|begin|atomic|end")
                    || (List.of(EXPRESSION, "repeat").contains(blocks.peek()) && !last.matches("\\.|as"))) {
                blocks.pop();
            }
        } else if (!BEFORE_A_NAME.contains(last)) {
            opened(word, last, blocks).ifPresent(blocks::push);
        }
    }

    /** IF, REPEAT and FOR are also functions or clauses, so they open a block only where a statement can start. */
    private static Optional<String> opened(String word, String last, Deque<String> blocks) {
        boolean startsStatement =
                !EXPRESSION.equals(blocks.peek()) && last.matches(";|:|begin|atomic|do|loop|repeat|then|else");
        if (word.equals("case") && !startsStatement) {
            return Optional.of(EXPRESSION);
        }
        boolean isBegin = word.equals("begin")
                && !EXPRESSION.equals(blocks.peek())
                && !last.matches("select|by|where|and|or|[,(=<>+*/-]");
        return Optional.of(word)
                .filter(any -> isBegin || (startsStatement && word.matches("case|while|for|loop|repeat|if")));
    }

    /** Past any bracketed comments at a place. They nest, and a hint is no comment. */
    private static int skipComments(String text, int from) {
        int at = from;
        for (int depth = 0;
                at < text.length() && (depth > 0 || (text.startsWith("/*", at) && !text.startsWith("/*+", at))); ) {
            int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        }
        return at;
    }
}
