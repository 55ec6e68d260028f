package org.polhode.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import org.polhode.internal.input.Place;
import org.polhode.internal.results.RunFailure;

/** A local file that a command was asked to write. It appears whole or not at all, and replaces only its own kind. */
final class OutputFile {
    /** Writes the text. */
    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final Path file;

    /** An existing file may be replaced only if it starts with the signature, as an earlier output of the command does. */
    OutputFile(Path file, String signature) {
        this.file = file;
        if (Files.exists(file) && !startsWith(file, signature)) {
            throw Place.of("--out")
                    .error(file
                            + " exists, and this command did not write it. Choose another name, or remove it first.");
        }
    }

    private static boolean startsWith(Path file, String signature) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        byte[] expected = signature.getBytes(UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(expected.length);
            return start.length == 0 || Arrays.equals(start, expected);
        } catch (IOException unreadable) {
            return false;
        }
    }

    void write(Content content) {
        Path temporary = file.resolveSibling("." + file.getFileName() + "." + UUID.randomUUID() + ".tmp");
        temporary.toFile().deleteOnExit();
        try {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try (Writer out = Files.newBufferedWriter(temporary)) {
                content.writeTo(out);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | UncheckedIOException e) {
            throw new RunFailure(file + " cannot be written: " + RunFailure.reason(e) + ". Choose another --out.", e);
        }
    }
}
