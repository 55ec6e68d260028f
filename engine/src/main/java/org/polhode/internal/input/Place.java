package org.polhode.internal.input;

/**
 * Where a value was written.
 *
 * @param source a file or a command-line option
 * @param line from 1, or 0 where there is none
 * @param path the keys that lead to the value, such as {@code spin.rate}; may be empty
 */
public record Place(String source, int line, String path) {
    public static Place of(String source) {
        return new Place(source, 0, "");
    }

    public Place child(String key, int childLine) {
        return new Place(source, childLine, path.isEmpty() ? key : path + "." + key);
    }

    public Place atLine(int otherLine) {
        return new Place(source, otherLine, path);
    }

    public BadInput error(String problemAndRemedy) {
        return new BadInput(this, problemAndRemedy);
    }

    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + (path.isEmpty() ? "" : ": " + path);
    }
}
