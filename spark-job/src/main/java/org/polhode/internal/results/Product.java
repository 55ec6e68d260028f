package org.polhode.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** What this build is. */
public final class Product {
    public static final String VERSION = readVersion();

    private Product() {}

    public static String resource(String name) {
        try (InputStream in = requireNonNull(Product.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String readVersion() {
        return resource("/org/polhode/version.txt").strip();
    }
}
