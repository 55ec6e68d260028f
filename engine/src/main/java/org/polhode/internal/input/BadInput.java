package org.polhode.internal.input;

/** Input that cannot be used. The message is meant for the user: it names the place, the value and the remedy. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(String message, Throwable cause) {
        super(message, cause);
    }
}
