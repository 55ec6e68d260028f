package org.polhode.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.job.Spark;
import org.polhode.internal.results.Product;
import org.polhode.internal.results.RunFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code polhode} command. */
@Command(
        name = "polhode",
        description = "Monte Carlo analysis of spacecraft spin stability.",
        subcommands = {
            SweepCommand.class,
            QueryCommand.class,
            ReportCommand.class,
            SolveCommand.class,
            RareCommand.class,
            SensitivityCommand.class,
            InspectCommand.class,
            TraceCommand.class,
            VerifyCommand.class,
            CompletionCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        usageHelpWidth = 100,
        footer = {
            "",
            "Examples:",
            "  polhode sweep datasets/studies/inertia-plane.yaml --out results/plane",
            "  polhode query results/plane \"SELECT stability, count(*) FROM samples GROUP BY ALL\"",
            "  polhode report results/plane",
            "  polhode inspect results/plane --id 81422",
            "  polhode trace results/plane --id 81422 --out case.html",
            "",
            "Exit codes: 0 done, 1 the run failed, 2 bad input, 3 a requirement is not shown to be met."
        })
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_SHOWN = 3;

    final Console console;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show Spark's log, and stack traces.")
    boolean verbose;

    private Main(Console console) {
        this.console = console;
    }

    public static void main(String[] arguments) {
        configureLogging(List.of(arguments).contains("--verbose"));
        int code = run(Console.system(), arguments);
        if (Spark.isInCluster()) {
            // A verdict is an answer. To the cluster's manager it would be a fault, to be tried again.
            if (code != DONE && code != NOT_SHOWN) {
                throw new RunFailure("Polhode ended with the code " + code + ". The driver's stderr says why.");
            }
        } else if (code != DONE || !Spark.isSubmitted()) {
            System.exit(code);
        }
    }

    /** Before the first logger is made, and with a level that the configuration file reads. */
    static void configureLogging(boolean verbose) {
        if (!Spark.isSubmitted() && System.getProperty("log4j2.configurationFile") == null) {
            System.setProperty("log4j2.configurationFile", "org/polhode/log4j2.properties");
            System.setProperty("polhode.log", verbose ? "info" : "off");
        }
    }

    /** Runs one command, and returns its exit code. */
    public static int run(Console console, String... arguments) {
        Main main = new Main(console);
        CommandLine commandLine = new CommandLine(main)
                .setOut(new PrintWriter(console.out()))
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, all) -> main.explainUsage(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> main.explain(failure));
        commandLine.getCommandSpec().version("polhode " + Product.VERSION);
        int code = FAILED;
        try {
            code = commandLine.execute(arguments);
            console.out().flush();
            return code;
        } catch (IOException e) {
            // A reader that has left does not undo a verdict.
            return code == DONE ? main.explain(new UncheckedIOException(e)) : code;
        } catch (OutOfMemoryError e) {
            return main.explain(
                    new RunFailure("Java ran out of memory. Give it more, such as POLHODE_JAVA_OPTS=-Xmx4g.", e));
        }
    }

    private int explainUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        if (mistake.getMessage() != null && mistake.getMessage().startsWith("Missing required subcommand")) {
            command.usage(console.err());
            return BAD_INPUT;
        }
        console.warn(String.valueOf(mistake.getMessage()));
        UnmatchedArgumentException.printSuggestions(mistake, console.err());
        console.warn("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
        return BAD_INPUT;
    }

    private int explain(Exception failure) {
        // A reader such as head has seen all that it wants.
        if (RunFailure.reason(failure).equals("Broken pipe") && !(failure instanceof RunFailure)) {
            return DONE;
        }
        if (failure instanceof BadInput || failure instanceof RunFailure) {
            console.warn(String.valueOf(failure.getMessage()));
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            console.warn("The output cannot be written: " + RunFailure.reason(failure) + ".");
        } else {
            console.warn("Polhode failed: " + RunFailure.reason(failure) + ". Run again with --verbose to see where.");
        }
        if (verbose) {
            failure.printStackTrace(console.err());
        }
        return failure instanceof BadInput ? BAD_INPUT : FAILED;
    }
}
