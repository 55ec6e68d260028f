package org.polhode;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.LocalDirAllocator;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * A file system that behaves as S3A does, with faults to order. An upload takes a buffer from Hadoop's local allocator, and
 * appears when it is closed. A rename is a copy and a delete, and throws if its target exists.
 */
public final class ObjectStore extends RawLocalFileSystem {
    public static final String CONF = "spark.hadoop.fs.objects.impl=" + ObjectStore.class.getName();

    /** Given a file's name as it is created, gives the error to fail its upload with, or null. */
    public static final AtomicReference<Function<String, String>> FAULT = new AtomicReference<>(name -> null);

    @Override
    public URI getUri() {
        return URI.create("objects://bucket");
    }

    @Override
    public String getScheme() {
        return "objects";
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {
        // An object has none.
    }

    @Override
    public FSDataOutputStream create(
            Path path,
            FsPermission permission,
            boolean overwrite,
            int buffer,
            short copies,
            long block,
            Progressable progress)
            throws IOException {
        return create(path, overwrite, buffer, copies, block, progress);
    }

    @Override
    public FSDataOutputStream create(
            Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
            throws IOException {
        if (!overwrite && exists(path)) {
            throw new FileAlreadyExistsException(path + " already exists");
        }
        Configuration conf = new Configuration(getConf());
        conf.set("objects.buffer", System.getProperty("java.io.tmpdir"));
        File upload = new LocalDirAllocator("objects.buffer").createTmpFileForWrite("upload", 1, conf);
        String fault = FAULT.get().apply(path.getName());
        return new FSDataOutputStream(
                new ByteArrayOutputStream() {
                    @Override
                    public void close() throws IOException {
                        if (upload.exists() && fault == null) {
                            Files.move(
                                    Files.write(upload.toPath(), toByteArray()),
                                    pathToFile(path).toPath(),
                                    StandardCopyOption.ATOMIC_MOVE);
                        } else if (upload.delete()) {
                            throw new IOException(fault);
                        }
                    }
                },
                null);
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
        if (exists(to)) {
            throw new FileAlreadyExistsException(
                    "Failed to rename " + from + " to " + to + "; destination file exists");
        }
        try (FSDataOutputStream out = create(to, true)) {
            Files.copy(pathToFile(from).toPath(), out);
        }
        return delete(from, false);
    }
}
