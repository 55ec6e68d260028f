package org.polhode.internal.input;

/** Input that cannot be used. The message is meant for the user: it names the place, the value and the remedy. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Where the problem begins in the message, after its place. */
    private int problemStart;

    public BadInput(String message) {
        super(message);
    }

    BadInput(Place place, String problemAndRemedy) {
        super(place + ": " + problemAndRemedy);
        problemStart = place.toString().length() + 2;
    }

    public BadInput(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same problem, blamed on another place. */
    public BadInput movedTo(Place place) {
        return place.error(String.valueOf(getMessage()).substring(problemStart));
    }
}
