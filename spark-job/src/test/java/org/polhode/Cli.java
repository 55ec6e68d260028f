package org.polhode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.polhode.internal.cli.Console;
import org.polhode.internal.cli.Main;

/** One run of the command line, in this JVM. */
public record Cli(int code, String out, String err) {
    public static final Path ROOT = Path.of(System.getProperty("polhode.root"));

    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int code = Main.run(new Console(out, new PrintWriter(err, true), false), words);
        return new Cli(code, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, and returns what it printed. */
    public static String output(Object... arguments) {
        Cli result = run(arguments);
        assertThat(result.code).as(result.err).isZero();
        return result.out;
    }

    /** Runs a command that must be refused as bad input, and returns the message. */
    public static String refusal(Object... arguments) {
        Cli result = run(arguments);
        assertThat(result.code).as(result.err).isEqualTo(2);
        assertThat(result.out).isEmpty();
        assertThat(result.err).doesNotContain("\tat ", "Exception");
        return result.err;
    }

    public static Path example(String name) {
        return ROOT.resolve("datasets/studies/" + name + ".yaml");
    }
}
