package org.polhode.internal.results;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.polhode.internal.input.BadInput;

/** A folder on any Hadoop file system, in which a file appears whole or not at all. */
public final class Folder {
    private static final Pattern HAS_SCHEME = Pattern.compile("file:/.*|[a-zA-Z][a-zA-Z0-9+.-]+://.*");
    private static final Pattern TEMPORARY = Pattern.compile("\\..+\\.[0-9a-f-]{36}\\.tmp");

    /** Writes a file's content to a path. */
    public interface Content {
        void writeTo(Path path) throws IOException;
    }

    private final String name;
    private final Path path;
    private final Configuration configuration;
    private final FileSystem files;

    /** The name is a local path or a URI, as the user wrote it. */
    public Folder(String name, Configuration hadoop) {
        this(name, toPath(name), hadoop);
    }

    /** For an executor, which has another working directory than the driver. */
    public Folder(URI location, Configuration hadoop) {
        this(location.toString(), new Path(location), hadoop);
    }

    private Folder(String name, Path location, Configuration hadoop) {
        this.name = name;
        this.configuration = new Configuration(hadoop);
        configuration.setClass("fs.file.impl", PlainLocalFileSystem.class, FileSystem.class);
        configuration.setBoolean("fs.file.impl.disable.cache", true);
        configuration.setClassLoader(Folder.class.getClassLoader());
        try {
            this.files = isLocal(location) ? local(configuration) : location.getFileSystem(configuration);
        } catch (IOException | RuntimeException e) {
            throw new BadInput(
                    name + ": this file system cannot be opened: " + RunFailure.reason(e)
                            + ". Check the address, and that its Hadoop connector is on the class path.",
                    e);
        }
        this.path = files.makeQualified(location);
    }

    public static boolean isUri(String name) {
        return HAS_SCHEME.matcher(name).matches();
    }

    private static Path toPath(String name) {
        if (name.isBlank()) {
            throw new BadInput("The folder's name is empty. Give a path.");
        }
        try {
            return isUri(name) ? new Path(name) : new Path("file", null, new File(name).getCanonicalPath());
        } catch (IllegalArgumentException | IOException e) {
            throw new BadInput(name + ": this is not a valid path: " + RunFailure.reason(e) + ". Check it.", e);
        }
    }

    private static boolean isLocal(Path location) {
        return "file".equals(location.toUri().getScheme());
    }

    /** Made directly, because Hadoop's search for file systems takes longer than all else that inspect does. */
    private static FileSystem local(Configuration configuration) throws IOException {
        FileSystem local = new PlainLocalFileSystem();
        local.initialize(URI.create("file:///"), configuration);
        return local;
    }

    public String name() {
        return name;
    }

    public URI uri() {
        return path.toUri();
    }

    public Path path(String file) {
        return new Path(path, new Path(null, null, "./" + file));
    }

    /** The folder as Spark's readers want it, with wildcard characters escaped. */
    public String forSpark() {
        return path.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
    }

    Configuration configuration() {
        return configuration;
    }

    public boolean exists() throws IOException {
        return files.exists(path);
    }

    public boolean isDirectory() throws IOException {
        return exists() && files.getFileStatus(path).isDirectory();
    }

    public boolean has(String file) throws IOException {
        return files.exists(path(file));
    }

    /** The names in it, in no order. */
    public List<String> list() throws IOException {
        if (isLocal(path)) {
            // Hadoop cannot list a name that holds a colon.
            try (Stream<java.nio.file.Path> entries = Files.list(localPath())) {
                return entries.map(entry -> entry.getFileName().toString()).toList();
            }
        }
        return Arrays.stream(files.listStatus(path))
                .map(status -> status.getPath().getName())
                .toList();
    }

    void create() throws IOException {
        if (isLocal(path) && !isDirectory()) {
            // Hadoop only says whether it worked; this says why not.
            Files.createDirectories(localPath());
        } else if (!files.mkdirs(path)) {
            throw new IOException("the folder cannot be created");
        }
    }

    InputStream open(String file) throws IOException {
        return files.open(path(file));
    }

    byte[] read(String file) throws IOException {
        try (InputStream in = open(file)) {
            return in.readAllBytes();
        }
    }

    /** Fails if the file exists: atomically on a local disk and on HDFS. */
    OutputStream createNew(Path file) throws IOException {
        return isLocal(path)
                ? Files.newOutputStream(localPath().resolve(file.getName()), StandardOpenOption.CREATE_NEW)
                : files.create(file, false);
    }

    public void publish(String file, byte[] bytes) throws IOException {
        publish(file, true, temporary -> {
            try (OutputStream out = createNew(temporary)) {
                out.write(bytes);
            }
        });
    }

    /**
     * Writes a hidden file and renames it into place.
     *
     * @param replaces false where a twin that got there first wrote the same content, and its file may stay
     */
    public void publish(String file, boolean replaces, Content content) throws IOException {
        Path temporary = path("." + file + "." + UUID.randomUUID() + ".tmp");
        try {
            content.writeTo(temporary);
            boolean placed = (!replaces && has(file)) || files.rename(temporary, path(file));
            if (!placed && replaces) {
                // HDFS and object stores do not rename over a file.
                delete(file);
                placed = files.rename(temporary, path(file));
            }
            if (!placed && (replaces || !has(file))) {
                throw new IOException(file + " cannot be renamed into place");
            }
        } catch (FSError e) {
            throw new IOException(e);
        } finally {
            discard(temporary);
        }
    }

    /** A killed task arrives here interrupted, which would stop a remote file system from cleaning up. */
    private void discard(Path temporary) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            files.delete(temporary, false);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    public void delete(String file) throws IOException {
        if (!files.delete(path(file), false) && has(file)) {
            throw new IOException(file + " cannot be deleted");
        }
    }

    static boolean isTemporary(String file) {
        return TEMPORARY.matcher(file).matches();
    }

    private java.nio.file.Path localPath() {
        return java.nio.file.Path.of(path.toUri().getPath());
    }
}
