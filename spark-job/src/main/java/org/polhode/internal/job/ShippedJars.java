package org.polhode.internal.job;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;

/** What the launcher must send to a cluster's executors: the job jar, the user's class path, and any {@code spark.jars}. */
final class ShippedJars {
    private ShippedJars() {}

    /** As the value of {@code spark.jars}. */
    static String of(String classPath, String asked) {
        return Stream.of(
                        Arrays.stream(JavaSparkContext.jarOfClass(ShippedJars.class)),
                        Arrays.stream(classPath.split(File.pathSeparator, -1))
                                .filter(entry -> !entry.isEmpty())
                                .flatMap(ShippedJars::jarsIn),
                        Arrays.stream(asked.split(",", -1)))
                .flatMap(Function.identity())
                .filter(jar -> !jar.isBlank())
                .distinct()
                .collect(joining(","));
    }

    /** A folder that holds no classes is Hadoop's configuration, which reaches the executors as settings. */
    private static Stream<String> jarsIn(String entry) {
        Path path = Path.of(entry.replaceFirst("\\*$", ""));
        if (!Files.isDirectory(path)) {
            return Stream.of(path).filter(Files::isRegularFile).map(ShippedJars::uriOf);
        }
        try (Stream<Path> inside =
                Files.walk(path, entry.endsWith("*") ? 1 : Integer.MAX_VALUE, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = inside.filter(Files::isRegularFile).sorted().toList();
            if (entry.endsWith("*")) {
                return files.stream()
                        .filter(file -> file.toString().matches("(?i).*\\.jar"))
                        .map(ShippedJars::uriOf);
            }
            return files.stream().anyMatch(file -> file.toString().endsWith(".class"))
                    ? Stream.of(uriOf(pack(path, files)))
                    : Stream.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path pack(Path folder, List<Path> files) throws IOException {
        Path jar = Files.createTempFile("polhode-classes", ".jar");
        jar.toFile().deleteOnExit();
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Path file : files) {
                out.putNextEntry(new JarEntry(folder.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
        return jar;
    }

    private static String uriOf(Path file) {
        return file.toAbsolutePath().toUri().toString().replace(",", "%2C");
    }
}
