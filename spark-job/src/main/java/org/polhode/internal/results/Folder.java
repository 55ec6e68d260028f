package org.polhode.internal.results;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSDataOutputStreamBuilder;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.polhode.internal.input.BadInput;

/** A folder on any Hadoop file system, in which a file appears whole or not at all. */
public final class Folder {
    private static final Pattern HAS_SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

    /** Hadoop's option, and the capability of the same name, to write an object only if there is none. */
    private static final String IF_ABSENT = "fs.option.create.conditional.overwrite";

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
        // A remote connector must keep Hadoop's own local file system, on which it buffers its uploads.
        if (isLocal(location)) {
            configuration.setClass("fs.file.impl", PlainLocalFileSystem.class, FileSystem.class);
            configuration.setBoolean("fs.file.impl.disable.cache", true);
        }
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

    /** A study's file, given as a path or as a file: URI. */
    public static java.nio.file.Path localFile(String name) {
        if (!isUri(name)) {
            return java.nio.file.Path.of(name);
        }
        Path location = toPath(name);
        if (!isLocal(location)) {
            throw new BadInput(
                    name
                            + ": a study is read from the driver's own disk. Copy it there, or send it with spark-submit --files.");
        }
        java.nio.file.Path plain = java.nio.file.Path.of(location.toUri().getPath());
        // Hadoop takes a URI as it is written, and others escape its spaces.
        return Files.exists(plain) || !name.matches("[^%\\s]*(%\\p{XDigit}{2}[^%\\s]*)+")
                ? plain
                : java.nio.file.Path.of(URI.create(name).getPath());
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

    /** For a reader that expands no wildcards. */
    public String forSpark() {
        return path.toString();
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

    /** For a name that no one else uses. */
    OutputStream createNew(Path file) throws IOException {
        return isLocal(path)
                ? Files.newOutputStream(localPath().resolve(file.getName()), StandardOpenOption.CREATE_NEW)
                : files.create(file, false);
    }

    /** Says whether it wrote the file. That is atomic on a local disk, on HDFS, and on a store that has conditional writes. */
    boolean createIfAbsent(String file, byte[] bytes) throws IOException {
        boolean isConditional = !isLocal(path) && files.hasPathCapability(path, IF_ABSENT);
        if (has(file)) {
            return false;
        }
        try (OutputStream out = isConditional ? createConditionally(path(file)) : createNew(path(file))) {
            out.write(bytes);
        } catch (IOException e) {
            // Each file system has its own exception for having lost this race.
            if (has(file)
                    || e instanceof FileAlreadyExistsException
                    || e instanceof org.apache.hadoop.fs.FileAlreadyExistsException) {
                return false;
            }
            throw e;
        }
        return true;
    }

    private OutputStream createConditionally(Path file) throws IOException {
        FSDataOutputStreamBuilder<?, ?> builder = files.createFile(file);
        builder.must(IF_ABSENT, "true");
        return builder.build();
    }

    /** Replaces a small file, which is never missing meanwhile. On a file system of unknown kind, a reader may see it empty. */
    void rewrite(String file, byte[] bytes) throws IOException {
        if (isLocal(path) || files instanceof DistributedFileSystem) {
            publish(file, true, writing(bytes));
            return;
        }
        try (FSDataOutputStream out = files.create(path(file), true)) {
            try {
                out.write(bytes);
            } catch (IOException e) {
                if (out.hasCapability(StreamCapabilities.ABORTABLE_STREAM)) {
                    out.abort();
                }
                throw e;
            }
        }
    }

    public void publish(String file, byte[] bytes) throws IOException {
        // An upload that can be aborted appears whole when it is closed, and needs no rename.
        if (!isLocal(path) && files.hasPathCapability(path, CommonPathCapabilities.ABORTABLE_STREAM)) {
            rewrite(file, bytes);
        } else {
            publish(file, true, writing(bytes));
        }
    }

    private Content writing(byte[] bytes) {
        return temporary -> {
            try (OutputStream out = createNew(temporary)) {
                out.write(bytes);
            }
        };
    }

    /**
     * Writes a hidden file and renames it into place.
     *
     * @param replaces false where a twin that got there first wrote the same content, and its file may stay
     */
    public void publish(String file, boolean replaces, Content content) throws IOException {
        Path temporary = path(temporaryName(file, UUID.randomUUID()));
        try {
            content.writeTo(temporary);
            if (isLocal(path) && !file.equals(FolderLock.FILE)) {
                sync(temporary);
            }
            if (replaces) {
                replace(temporary, file);
            } else if (!has(file) && !rename(temporary, file) && !has(file)) {
                throw new IOException(file + " cannot be renamed into place");
            }
        } catch (FSError e) {
            throw new IOException(e);
        } finally {
            discard(temporary);
        }
    }

    /** Otherwise a power cut could leave the new name on a file whose content never reached the disk. */
    private void sync(Path file) throws IOException {

        try (FileChannel channel = FileChannel.open(localPath().resolve(file.getName()), StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    private void replace(Path temporary, String file) throws IOException {
        if (files instanceof DistributedFileSystem hdfs) {
            hdfs.rename(temporary, path(file), Options.Rename.OVERWRITE);
        } else if (!rename(temporary, file)) {
            delete(file);
            if (!rename(temporary, file)) {
                throw new IOException(file + " cannot be renamed into place");
            }
        }
    }

    /** Onto a file that exists, a local disk replaces it, HDFS returns false, and S3A throws. */
    private boolean rename(Path temporary, String file) throws IOException {
        try {
            return files.rename(temporary, path(file));
        } catch (org.apache.hadoop.fs.FileAlreadyExistsException e) {
            return false;
        }
    }

    static String temporaryName(String file, UUID id) {
        return "." + file + "." + id + ".tmp";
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
