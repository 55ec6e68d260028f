package org.polhode.internal.results;

import java.nio.file.AccessDeniedException;
import java.util.Objects;

/** A run that could not finish although its input was sound. The message is meant for the user. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RunFailure(String message) {
        super(message);
    }

    public RunFailure(String message, Throwable cause) {
        super(message, cause);
    }

    /** The first line of the innermost cause's message, which is where a file system or Spark says what happened. */
    public static String reason(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String line = Objects.toString(root.getMessage(), "")
                .lines()
                .findFirst()
                .orElse(root.getClass().getSimpleName());
        return (root instanceof AccessDeniedException ? "permission denied" : line).replaceFirst("\\.$", "");
    }
}
