package org.polhode.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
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
 * <p>The lock file names its holder, who rewrites it every few seconds with a higher count. A holder on this machine is looked
 * up among the running processes. One elsewhere counts as dead once its file has stood still for several beats, so no
 * clocks are compared. A holder that finds another's name in the file has lost the folder, and must stop.
 */
final class FolderLock implements Closeable {
    static final String FILE = "_lock";

    private static final Duration BEAT = Duration.ofSeconds(3);
    private static final int SILENT_BEATS = 5;
    private static final Pattern HOLDER = Pattern.compile("process (\\d{1,18}) on (\\S+) since (\\S+)\n(\\d+)\n");
    private static final String HOST =
            ManagementFactory.getRuntimeMXBean().getName().replaceFirst(".*@", "");

    private final Folder folder;

    /** Tells this holder from any other, even in the same process. The count in the file starts with these digits. */
    private final String token = Long.toString(new SplittableRandom().nextLong(1L << 60, 1L << 62));

    private final Thread heart = new Thread(this::keepBeating, "polhode-lock");
    private final CountDownLatch released = new CountDownLatch(1);

    /** Why the lock was lost; empty while it is held. */
    private volatile String loss = "";

    private FolderLock(Folder folder) {
        this.folder = folder;
    }

    static FolderLock acquire(Folder folder, Consumer<String> notices) throws IOException {
        FolderLock lock = new FolderLock(folder);
        Optional<String> earlier = read(folder);
        if (earlier.isPresent()) {
            refuseIfHeldHere(folder);
            if (!isDeadHere(earlier.get())) {
                refuseIfBeating(folder, earlier.get(), notices);
            }
            lock.takeOver(earlier.get(), notices);
        } else if (!folder.createIfAbsent(FILE, lock.content(0))) {
            throw inUse(folder, read(folder).orElse(""));
        }
        // Where creating is not atomic, the later of two writers has won, and the other sees that here or at its first
        // beat.
        if (isLost(folder, lock.token)) {
            throw inUse(folder, read(folder).orElse(""));
        }
        lock.heart.setDaemon(true);
        lock.heart.start();
        return lock;
    }

    /** Of several sweeps that find the same dead lock, only the one that creates a marker named after it may replace it. */
    private void takeOver(String dead, Consumer<String> notices) throws IOException {
        String marker = Folder.temporaryName(FILE, UUID.nameUUIDFromBytes(dead.getBytes(UTF_8)));
        if (!folder.createIfAbsent(marker, new byte[0])) {
            // Its maker is taking over now, or was killed while it did.
            refuseIfBeating(folder, dead, notices);
        }
        try {
            Optional<String> now = read(folder);
            if (now.isEmpty()
                    ? !folder.createIfAbsent(FILE, content(0))
                    : !now.get().equals(dead)) {
                throw inUse(folder, read(folder).orElse(""));
            }
            folder.rewrite(FILE, content(0));
        } finally {
            folder.delete(marker);
        }
    }

    static void refuseIfHeldHere(Folder folder) throws IOException {
        Matcher holder = HOLDER.matcher(read(folder).orElse(""));
        if (holder.matches()
                && holder.group(2).equals(HOST)
                && processOf(holder)
                        .filter(process -> startOf(process).equals(holder.group(3)))
                        .isPresent()) {
            throw inUse(folder, holder.group());
        }
    }

    private static boolean isDeadHere(String content) {
        Matcher holder = HOLDER.matcher(content);
        return holder.matches()
                && holder.group(2).equals(HOST)
                && processOf(holder).isEmpty();
    }

    /** A killed process that its parent has not yet collected has no command. */
    private static Optional<ProcessHandle> processOf(Matcher holder) {
        return ProcessHandle.of(Long.parseLong(holder.group(1)))
                .filter(process -> process.info().command().isPresent());
    }

    private static void refuseIfBeating(Folder folder, String first, Consumer<String> notices) throws IOException {
        notices.accept("Another sweep left a lock in " + folder.name() + ". Waiting up to "
                + BEAT.multipliedBy(SILENT_BEATS).toSeconds() + " s to see whether it is still running.");
        for (int beat = 0; beat < SILENT_BEATS; beat++) {
            try {
                Thread.sleep(BEAT.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
            String now = read(folder).orElse("");
            if (!now.isEmpty() && !now.equals(first)) {
                throw inUse(folder, now);
            }
        }
    }

    /** A file that is replaced while it is being read can fail that read, so it is tried again. */
    private static Optional<String> read(Folder folder) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return Optional.of(new String(folder.read(FILE), UTF_8));
            } catch (FileNotFoundException released) {
                return Optional.empty();
            } catch (IOException e) {
                if (attempt == 3) {
                    throw e;
                }
            }
        }
    }

    /** Whether the lock is gone, or is another's. A file that is just being written shows neither. */
    static boolean isLost(Folder folder, String token) throws IOException {
        return read(folder)
                .map(HOLDER::matcher)
                .map(holder -> holder.matches() && !holder.group(4).startsWith(token))
                .orElse(true);
    }

    private static BadInput inUse(Folder folder, String content) {
        return Place.of(folder.name())
                .error("another sweep is writing here ("
                        + Words.printable(content.lines().findFirst().orElse("just started"))
                        + "). Wait for it, stop it, or choose another --out.");
    }

    private byte[] content(long beat) {
        ProcessHandle self = ProcessHandle.current();
        return ("process " + self.pid() + " on " + HOST + " since " + startOf(self) + "\n" + token + beat + "\n")
                .getBytes(UTF_8);
    }

    private static String startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toString).orElse("unknown");
    }

    String token() {
        return token;
    }

    /** As of the last beat. */
    void requireHeld() {
        if (!loss.isEmpty()) {
            throw new RunFailure(
                    folder.name() + ": this sweep has lost its lock on the folder, and so has stopped: " + loss
                            + ". Once no other sweep is writing there, run the same command again, without --overwrite.");
        }
    }

    /** As of now. */
    boolean isHeld() throws IOException {
        if (loss.isEmpty() && isLost(folder, token)) {
            loss = "another sweep has taken it, or it was removed";
        }
        return loss.isEmpty();
    }

    private void keepBeating() {
        try {
            int missed = 0;
            for (long beat = 1; loss.isEmpty() && !released.await(BEAT.toMillis(), TimeUnit.MILLISECONDS); beat++) {
                try {
                    if (isHeld()) {
                        folder.rewrite(FILE, content(beat));
                    }
                    missed = 0;
                } catch (IOException | RuntimeException e) {
                    // It gives up before another sweep could take it for dead.
                    loss = ++missed < SILENT_BEATS - 1 ? "" : "it cannot be renewed: " + RunFailure.reason(e);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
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
        if (!isLost(folder, token)) {
            folder.delete(FILE);
        }
    }
}
