package org.polhode.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Constructor;

/** Where a command writes: results to {@code out}, and progress and warnings to {@code err}. */
public record Console(Writer out, PrintWriter err, boolean isTerminal) {
    /** The process's own streams, in UTF-8 whatever the locale. */
    static Console system() {
        return new Console(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16),
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(errorDescriptor()), UTF_8), true),
                Boolean.getBoolean("polhode.terminal"));
    }

    /** The launcher filters the JVM's own warning out of descriptor 2, and hands over the unfiltered stream as another. */
    private static FileDescriptor errorDescriptor() {
        Integer number = Integer.getInteger("polhode.stderr");
        if (number == null) {
            return FileDescriptor.err;
        }
        try {
            Constructor<FileDescriptor> constructor = FileDescriptor.class.getDeclaredConstructor(int.class);
            constructor.setAccessible(true);
            return constructor.newInstance(number);
        } catch (ReflectiveOperationException | RuntimeException closedToReflection) {
            return FileDescriptor.err;
        }
    }

    void print(String line) {
        try {
            out.write(line);
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Shows what has been printed so far, ahead of slow work. */
    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            // The work must still be done for its exit code, and the last flush reports the fault.
        }
    }

    void warn(String line) {
        err.println(line);
    }
}
