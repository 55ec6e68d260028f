package org.polhode.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.FileAlreadyExistsException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;

/**
 * Keeps two sweeps out of one folder, on any file system, without outliving a killed holder.
 *
 * <p>The lock file names its holder and is rewritten every few seconds. A holder on this machine is looked up among the
 * running processes. One elsewhere counts as dead once its file has stood still for several beats, so no clocks are
 * compared.
 */
final class FolderLock implements Closeable {
    static final String FILE = "_lock";

    private static final Duration BEAT = Duration.ofSeconds(3);
    private static final int SILENT_BEATS = 5;
    private static final Pattern HOLDER = Pattern.compile("process (\\d{1,18}) on (\\S+) since (\\S+)\n\\d+\n");
    private static final String HOST =
            ManagementFactory.getRuntimeMXBean().getName().replaceFirst(".*@", "");

    private final Folder folder;
    private final Thread heart = new Thread(this::keepBeating, "polhode-lock");
    private final CountDownLatch released = new CountDownLatch(1);

    private FolderLock(Folder folder) {
        this.folder = folder;
    }

    static FolderLock acquire(Folder folder, Consumer<String> notices) throws IOException {
        if (folder.has(FILE)) {
            refuseIfHeldHere(folder);
            refuseIfBeating(folder, notices);
            folder.delete(FILE);
        }
        try (OutputStream out = folder.createNew(folder.path(FILE))) {
            out.write(content(0));
        } catch (FileAlreadyExistsException | org.apache.hadoop.fs.FileAlreadyExistsException e) {
            throw inUse(folder, read(folder));
        }
        FolderLock lock = new FolderLock(folder);
        lock.heart.setDaemon(true);
        lock.heart.start();
        return lock;
    }

    static void refuseIfHeldHere(Folder folder) throws IOException {
        Matcher holder = HOLDER.matcher(read(folder));
        if (holder.matches()
                && holder.group(2).equals(HOST)
                && ProcessHandle.of(Long.parseLong(holder.group(1)))
                        // A killed process that its parent has not yet collected has no command.
                        .filter(process -> process.info().command().isPresent()
                                && startOf(process).equals(holder.group(3)))
                        .isPresent()) {
            throw inUse(folder, holder.group());
        }
    }

    private static void refuseIfBeating(Folder folder, Consumer<String> notices) throws IOException {
        String first = read(folder);
        Matcher holder = HOLDER.matcher(first);
        if (holder.matches()
                && holder.group(2).equals(HOST)
                && ProcessHandle.of(Long.parseLong(holder.group(1)))
                        .flatMap(process -> process.info().command())
                        .isEmpty()) {
            return;
        }
        notices.accept("Another sweep left a lock in " + folder.name() + ". Waiting up to "
                + BEAT.multipliedBy(SILENT_BEATS).toSeconds() + " s to see whether it is still running.");
        for (int beat = 0; beat < SILENT_BEATS; beat++) {
            try {
                Thread.sleep(BEAT.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
            String now = read(folder);
            if (!now.isEmpty() && !now.equals(first)) {
                throw inUse(folder, now);
            }
        }
    }

    private static String read(Folder folder) throws IOException {
        try {
            return new String(folder.read(FILE), UTF_8);
        } catch (FileNotFoundException released) {
            return "";
        }
    }

    private static BadInput inUse(Folder folder, String content) {
        return Place.of(folder.name())
                .error("another sweep is writing here ("
                        + Words.printable(content.lines().findFirst().orElse("just started"))
                        + "). Wait for it, stop it, or choose another --out.");
    }

    private static byte[] content(long beat) {
        ProcessHandle self = ProcessHandle.current();
        return ("process " + self.pid() + " on " + HOST + " since " + startOf(self) + "\n" + beat + "\n")
                .getBytes(UTF_8);
    }

    private static String startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toString).orElse("unknown");
    }

    private void keepBeating() {
        try {
            for (long beat = 1; !released.await(BEAT.toMillis(), TimeUnit.MILLISECONDS); beat++) {
                beat(beat);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void beat(long count) {
        try {
            folder.publish(FILE, content(count));
        } catch (IOException e) {
            // The next beat tries again, and a lasting fault stops the sweep's own writes.
        }
    }

    @Override
    public void close() throws IOException {
        released.countDown();
        try {
            heart.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        folder.delete(FILE);
    }
}
