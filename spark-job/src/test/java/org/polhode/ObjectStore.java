package org.polhode;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** A file system with an object store's rename, a copy and a delete that never replaces, and with faults to order. */
public final class ObjectStore extends RawLocalFileSystem {
    public static final String CONF = "spark.hadoop.fs.objects.impl=" + ObjectStore.class.getName();

    /** Given a file's name as it is created, gives the error to fail it with once it has been begun, or null. */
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
            Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
            throws IOException {
        FSDataOutputStream out = super.create(path, overwrite, buffer, copies, block, progress);
        String fault = FAULT.get().apply(path.getName());
        if (fault != null) {
            out.write(new byte[100]);
            out.close();
            throw new IOException(fault);
        }
        return out;
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
        if (exists(to)) {
            return false;
        }
        Files.copy(pathToFile(from).toPath(), pathToFile(to).toPath());
        return delete(from, false);
    }
}
