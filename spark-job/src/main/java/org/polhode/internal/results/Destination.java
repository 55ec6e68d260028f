package org.polhode.internal.results;

import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Sampling;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Sweeper;

/** The folder that a sweep writes into, held under a lock. It decides between starting, resuming, extending and refusing. */
public final class Destination implements Closeable {
    private static final int MOST_DIFFERENCES_SHOWN = 8;
    private static final String REMEDY = "Choose another --out, or add --overwrite to replace these results.";

    private final Folder folder;
    private final Study study;
    private final boolean overwrite;
    private final FolderLock lock;

    private Destination(Folder folder, Study study, boolean overwrite, FolderLock lock) {
        this.folder = folder;
        this.study = study;
        this.overwrite = overwrite;
        this.lock = lock;
    }

    /** Refuses a folder that the sweep may not use, without touching it. */
    public static void check(Folder folder, Study study, boolean overwrite) throws IOException {
        Place place = Place.of(folder.name());
        if (!folder.exists()) {
            return;
        }
        if (!folder.isDirectory()) {
            throw place.error("this is a file, not a folder. Choose another --out.");
        }
        FolderLock.refuseIfHeldHere(folder);
        List<String> files = folder.list();
        if (!files.contains(Results.MANIFEST)) {
            if (!files.stream()
                    .allMatch(file ->
                            file.equals(FolderLock.FILE) || file.equals(Results.CASES) || Folder.isTemporary(file))) {
                throw place.error("this folder holds files that Polhode did not write, so it is left alone"
                        + (overwrite ? ", even with --overwrite" : "") + ". Choose a new or empty folder for --out.");
            }
            return;
        }
        Results earlier = Results.open(folder);
        if (!overwrite) {
            refuseIfDifferent(earlier, study, place);
        }
    }

    private static void refuseIfDifferent(Results earlier, Study study, Place place) throws IOException {
        Study stored = earlier.readStudy();
        List<String> differences = study.differencesFrom(stored);
        if (differences.size() == 1 && study.samples() != stored.samples()) {
            refuseIfNoExtension(earlier, stored, study, place);
            return;
        }
        if (!differences.isEmpty()) {
            throw place.error("this folder holds the results of a different study:\n"
                    + differences.stream()
                            .limit(MOST_DIFFERENCES_SHOWN)
                            .map(line -> "  " + line + "\n")
                            .collect(joining())
                    + REMEDY);
        }
        Manifest manifest = earlier.manifest();
        if (manifest.rowsVersion() != Sweeper.ROWS_VERSION && !earlier.isWhole()) {
            throw place.error("this folder has a missing or damaged file. Its sweep was begun by Polhode "
                    + Words.printable(manifest.productVersion()) + ", whose rows (version "
                    + manifest.rowsVersion() + ") differ from this build's (version " + Sweeper.ROWS_VERSION
                    + "). Finish it with that release. " + REMEDY);
        }
    }

    private static void refuseIfNoExtension(Results earlier, Study stored, Study study, Place place) {
        String lead = "this folder holds the same study with another size: samples was " + stored.samples()
                + " and is now " + study.samples() + ". ";
        if (study.samples() < stored.samples()) {
            throw place.error(lead + "A folder can only grow. To use it as it is, add --samples " + stored.samples()
                    + ". " + REMEDY);
        }
        if (study.sampling() == Sampling.LATIN_HYPERCUBE) {
            throw place.error(lead
                    + "A Latin hypercube cannot be extended, since every draw depends on its size; random and sobol can. "
                    + REMEDY);
        }
        if (earlier.drift().isPresent()) {
            throw place.error(lead + "It cannot be extended, since its rows (version "
                    + earlier.manifest().rowsVersion() + ") differ from this build's (version " + Sweeper.ROWS_VERSION
                    + "). " + REMEDY);
        }
    }

    public static Destination claim(Folder folder, Study study, boolean overwrite, Consumer<String> notices)
            throws IOException {
        folder.create();
        return new Destination(folder, study, overwrite, FolderLock.acquire(folder, notices));
    }

    /** Writes the manifest, and returns the plan in force: the folder's own if the sweep is being resumed. The planner is given a count of rows. */
    public Plan begin(LongFunction<Plan> planner) throws IOException {
        checkHeld();
        deleteFiles(Folder::isTemporary);
        Manifest manifest;
        if (folder.has(Results.MANIFEST) && !overwrite) {
            Results earlier = Results.open(folder);
            // Again, now under the lock: another sweep may have been here since the first check.
            refuseIfDifferent(earlier, study, Place.of(folder.name()));
            Manifest stored = earlier.manifest();
            long more = study.rows() - stored.plan().rows();
            manifest = new Manifest(
                    stored.productVersion(),
                    stored.rowsVersion(),
                    study.document().plain(),
                    stored.columns(),
                    more > 0 ? stored.plan().followedBy(planner.apply(more)) : stored.plan());
            if (more > 0 || earlier.shortfall().isPresent()) {
                folder.delete(Results.SUCCESS);
                folder.delete(Results.REPORT);
            }
            if (manifest.equals(stored)) {
                return stored.plan();
            }
        } else {
            manifest = Manifest.of(study, planner.apply(study.rows()));
            // In this order, so that a kill at any point leaves a folder that is true to its manifest.
            folder.delete(Results.SUCCESS);
            deleteFiles(file -> Results.PART.matcher(file).matches());
            for (String file : List.of(Results.REPORT, Results.MANIFEST, Results.CASES)) {
                folder.delete(file);
            }
            storeTable();
        }
        folder.delete(Results.REPORT);
        folder.publish(Results.MANIFEST, manifest.toJson());
        return manifest.plan();
    }

    private void storeTable() throws IOException {
        if (study.table().isPresent()) {
            folder.publish(Results.CASES, true, path -> {
                try (OutputStream out = folder.createNew(path)) {
                    study.table().get().write(out);
                }
            });
        }
    }

    /** Names this sweep's hold on the folder, for its tasks to check. */
    public String token() {
        return lock.token();
    }

    /** Throws if the lock has been found lost. It reads no file. */
    public void requireHeld() {
        lock.requireHeld();
    }

    /** The same, after looking. */
    public void checkHeld() throws IOException {
        if (!lock.isHeld()) {
            requireHeld();
        }
    }

    /** Marks the folder as complete, once the driver itself has seen every file. */
    public Results finish() throws IOException {
        checkHeld();
        deleteFiles(Folder::isTemporary);
        Results results = Results.open(folder);
        if (results.shortfall().isPresent()) {
            throw new RunFailure(folder.name() + ": the tasks finished, but not all of their files are here."
                    + " On a cluster, --out must be on a file system that the driver and every executor share.");
        }
        if (!folder.has(Results.SUCCESS)) {
            folder.publish(Results.SUCCESS, new byte[0]);
        }
        return results;
    }

    private void deleteFiles(Predicate<String> doomed) throws IOException {
        for (String file : folder.list()) {
            if (doomed.test(file)) {
                folder.delete(file);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            // Once the lock is lost, the hidden files may be another sweep's.
            if (lock.isHeld()) {
                deleteFiles(Folder::isTemporary);
            }
        }
    }
}
