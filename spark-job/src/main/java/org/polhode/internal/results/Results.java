package org.polhode.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Catalogue;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.sweep.Tally;
import org.polhode.internal.table.CaseTable;

/** A results folder that has been opened for reading. */
public final class Results {
    public static final String REPORT = "_report.html";

    static final String MANIFEST = "_manifest.json";
    static final String CASES = "_cases.bin";
    static final String SUCCESS = "_SUCCESS";
    static final Pattern PART = Pattern.compile("part-(\\d{5,8})\\.parquet");

    private final Folder folder;
    private final Manifest manifest;
    private final List<String> files;

    private Results(Folder folder, Manifest manifest, List<String> files) {
        this.folder = folder;
        this.manifest = manifest;
        this.files = files;
    }

    public static Results open(Folder folder) {
        Place place = Place.of(folder.name());
        try {
            if (!folder.isDirectory()) {
                throw place.error((folder.exists() ? "this is a file, not a folder" : "there is no such folder")
                        + ". Give the folder that a sweep wrote with --out.");
            }
            List<String> files = folder.list();
            if (!files.contains(MANIFEST)) {
                throw place.error("this folder has no " + MANIFEST
                        + ", so it holds no results. Give the folder that a sweep wrote with --out.");
            }
            return new Results(folder, Manifest.fromJson(folder.read(MANIFEST), manifestPlace(folder)), files);
        } catch (IOException e) {
            throw new RunFailure(
                    place + ": the folder cannot be read: " + RunFailure.reason(e)
                            + ". Check its address and permissions.",
                    e);
        }
    }

    private static Place manifestPlace(Folder folder) {
        return Place.of(folder.name().replaceFirst("/*$", "/") + MANIFEST);
    }

    public Folder folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    public Study readStudy() {
        Mapping document = Node.of(manifest.study(), manifestPlace(folder)).mapping("a study");
        return new Study(
                document,
                document.find("cases")
                        .map(cases -> readTable(cases.mapping("a table's digest")))
                        .orElse(null),
                Catalogue.STANDARD,
                manifest.rowsVersion() == 1 ? Study.Draws.OF_ROWS_VERSION_1 : Study.Draws.PRESENT);
    }

    private CaseTable readTable(Mapping cases) {
        try (InputStream in = folder.open(CASES)) {
            CaseTable table = CaseTable.read(in);
            if (!table.digest().equals(cases.require("digest", "").scalar().text())) {
                throw new IOException("its content has changed");
            }
            return table;
        } catch (IOException | IllegalArgumentException e) {
            throw new RunFailure(
                    folder.name() + ": its copy of the case table, " + CASES + ", cannot be used: "
                            + RunFailure.reason(e) + ". Restore it, or sweep again with --overwrite.",
                    e);
        }
    }

    /** Of the finished files, from their footers. */
    public Tally readTally() throws IOException {
        Tally total = new Tally();
        for (int range : finishedRanges().stream().toArray()) {
            total.merge(new RangeFile(folder, manifest.plan(), range)
                    .readTally()
                    .orElseThrow(() -> new RunFailure(
                            folder.name() + ": " + Plan.fileName(range) + " is damaged. " + howToMend())));
        }
        return total;
    }

    /** Whether every planned file is there, with its footer. */
    boolean isWhole() throws IOException {
        boolean whole = shortfall().isEmpty();
        for (int range = 0; whole && range < manifest.plan().count(); range++) {
            whole = new RangeFile(folder, manifest.plan(), range).readTally().isPresent();
        }
        return whole;
    }

    /** What to do about a missing or damaged file. Rows of two versions are never mixed. */
    public String howToMend() {
        return drift().isEmpty()
                ? "Remove any damaged or stray file, then run the sweep again: it writes only what is missing."
                : "Restore it, finish it with the release that began it, or sweep again with --overwrite.";
    }

    /** The planned ranges whose files are there. */
    public BitSet finishedRanges() {
        BitSet finished = new BitSet();
        files.stream().mapToInt(this::rangeOf).filter(range -> range >= 0).forEach(finished::set);
        return finished;
    }

    /** Files that a Parquet reader would take for data, and that the manifest does not plan. */
    public List<String> strayFiles() {
        return files.stream()
                .filter(file -> !file.matches("[_.].*") && rangeOf(file) < 0)
                .sorted()
                .toList();
    }

    /** Whether a reader may be given the whole folder. Spark takes some names that start with an underscore for data. */
    public boolean holdsOnlyItsOwn() {
        return files.stream()
                .allMatch(file -> rangeOf(file) >= 0
                        || Folder.isTemporary(file)
                        || List.of(MANIFEST, CASES, SUCCESS, REPORT, FolderLock.FILE)
                                .contains(file));
    }

    private int rangeOf(String file) {
        Matcher part = PART.matcher(file);
        int range = part.matches() ? Integer.parseInt(part.group(1)) : -1;
        return range >= 0
                        && range < manifest.plan().count()
                        && Plan.fileName(range).equals(file)
                ? range
                : -1;
    }

    /** A sentence if this build's rows are not, to the bit, those of the build that wrote the folder. */
    public Optional<String> drift() {
        return manifest.rowsVersion() == Sweeper.ROWS_VERSION
                ? Optional.empty()
                : Optional.of(
                        folder.name() + " was written by Polhode " + Words.printable(manifest.productVersion())
                                + " with rows version " + manifest.rowsVersion()
                                + ", whose arithmetic differs from this build's. A replayed row can differ from the stored one.");
    }

    /** A sentence on how much is missing and what to do; empty if every range is there. */
    public Optional<String> shortfall() {
        Plan plan = manifest.plan();
        long rows = plan.rowsIn(finishedRanges());
        return rows == plan.rows()
                ? Optional.empty()
                : Optional.of(folder.name() + " is incomplete: it holds " + Words.count(rows) + " of "
                        + Words.count(plan.rows(), "row") + ". "
                        + (drift().isEmpty() ? "Run the same sweep again to finish it." : howToMend()));
    }
}
