package org.polhode.internal.cli;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Commands for the user to paste. */
final class Shell {
    private Shell() {}

    /** This program as it was started, followed by arguments that a shell will pass on unchanged. */
    static String command(String... arguments) {
        return Stream.concat(Stream.of(System.getProperty("polhode.command", "polhode")), Arrays.stream(arguments))
                .map(Shell::quote)
                .collect(joining(" "));
    }

    /** The same for a page, which is read far from where this program was started. */
    static String plainCommand(List<String> arguments) {
        return "polhode " + arguments.stream().map(Shell::quote).collect(joining(" "));
    }

    private static String quote(String argument) {
        if (argument.matches("[\\w./:@%+=,-]+")) {
            return argument;
        }
        return argument.matches("[\\w .,()*<>=/:-]*")
                ? '"' + argument + '"'
                : "'" + argument.replace("'", "'\\''") + "'";
    }
}
