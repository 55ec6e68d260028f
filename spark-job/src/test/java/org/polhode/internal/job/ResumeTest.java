package org.polhode.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Cli;
import org.polhode.Folders;
import org.polhode.ObjectStore;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.results.Destination;
import org.polhode.internal.results.Plan;
import org.polhode.internal.results.RangeFile;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;

class ResumeTest {
    @TempDir
    static Path shared;

    @TempDir
    Path work;

    private static Path whole;

    @BeforeAll
    static void sweepInOneGo() {
        whole = shared.resolve("whole");
        assertThat(sweep(whole).code()).isZero();
        assertThat(Folders.parts(whole)).isGreaterThan(3);
    }

    @AfterEach
    void clearFaults() {
        ObjectStore.FAULT.set(name -> null);
    }

    private static Cli sweep(Object out, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("sweep", Cli.example("spin-up"), "--samples", 60_000, "--out", out),
                        Arrays.stream(more))
                .toArray());
    }

    private Path copy() throws IOException {
        return Folders.copy(whole, work.resolve("copy"));
    }

    @Test
    void onlyMissingAndCutFilesAreWrittenAgainOnAnyNumberOfCores() throws Exception {
        Path folder = copy();
        Files.delete(folder.resolve("part-00001.parquet"));
        Files.write(folder.resolve("part-00002.parquet"), new byte[] {'P', 'A', 'R', '1'});
        Files.writeString(folder.resolve(".part-00001.parquet." + UUID.randomUUID() + ".tmp"), "left by a kill");
        Files.writeString(folder.resolve("_report.html"), "made while the folder was incomplete");
        Object untouched = Files.getAttribute(folder.resolve("part-00000.parquet"), "fileKey");
        assertThat(Cli.run("inspect", folder).err()).contains("is incomplete");
        Cli resumed = sweep(folder, "--master", "local[1]");
        assertThat(resumed.out())
                .contains("the last ")
                .contains(sweep(whole)
                        .out()
                        .lines()
                        .filter(line -> line.contains("  outcome"))
                        .toList());
        assertThat(Files.getAttribute(folder.resolve("part-00000.parquet"), "fileKey"))
                .isEqualTo(untouched);
        Folders.assertCompleteAndSame(folder, whole);
    }

    @Test
    void anotherStudyOrBuildIsRefusedWithWhatDiffers() throws IOException {
        Path folder = copy();
        assertThat(sweep(folder, "--seed", 5).err()).contains("seed was 0 and is now 5", "--overwrite");
        Files.delete(folder.resolve("part-00001.parquet"));
        edit(folder, "\"rows_version\" : \\d+", "\"rows_version\" : 0");
        assertThat(sweep(folder).err()).contains("whose rows (version 0) differ");
        edit(folder, "\"format_version\" : 1", "\"format_version\" : 3");
        assertThat(Cli.refusal("query", folder, "SELECT 1")).contains("format 3", "Upgrade Polhode");
        assertThat(Folders.parts(folder)).isEqualTo(Folders.parts(whole) - 1);
    }

    private static void edit(Path folder, String pattern, String replacement) throws IOException {
        Path manifest = folder.resolve("_manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replaceFirst(pattern, replacement));
    }

    @Test
    void overwriteDeletesOnlyWhatPolhodeWrote() throws IOException {
        Path folder = copy();
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Cli.output("sweep", Cli.example("ajisai"), "--out", folder, "--overwrite");
        assertThat(Folders.names(folder))
                .containsExactly("_SUCCESS", "_manifest.json", "notes.txt", "part-00000.parquet");
        assertThat(Cli.output("query", folder, "SELECT count(*) AS n FROM samples", "--format", "csv"))
                .isEqualTo("n\n1\n");
        Files.delete(folder.resolve("_manifest.json"));
        assertThat(Cli.refusal("sweep", Cli.example("ajisai"), "--out", folder, "--overwrite"))
                .contains("Polhode did not write");
        assertThat(folder.resolve("part-00000.parquet")).exists();
    }

    @Test
    void aFolderInUseIsRefused() throws IOException {
        Path folder = work.resolve("busy");
        try (Destination held = Destination.claim(
                new Spark(Map.of()).folder(folder.toString()),
                StudyFile.read(Cli.example("ajisai")),
                false,
                notice -> {})) {
            held.begin(rows -> new Plan(1, 1));
            assertThat(Cli.refusal("sweep", Cli.example("ajisai"), "--out", folder, "--overwrite"))
                    .contains("another sweep is writing here");
        }
    }

    @Test
    void onAnObjectStoreAFullDiskLeavesSoundFilesAndRetriesLeaveNoStrays() throws SQLException {
        String out = "objects://bucket" + work.resolve("store");
        ObjectStore.FAULT.set(name -> name.startsWith(".part-00003") ? "No space left on device" : null);
        Cli full = sweep(out, "--conf", ObjectStore.CONF, "--master", "local[1]");
        assertThat(full.code()).isEqualTo(1);
        assertThat(full.err()).contains("No space left on device", "run the same command again");
        Cli partial = Cli.run(
                "query",
                out,
                "SELECT count(*) = max(id) + 1 AS sound FROM samples WHERE id < 5000",
                "--conf",
                ObjectStore.CONF);
        assertThat(partial.err()).contains("is incomplete");
        assertThat(partial.out()).contains("true");

        Set<String> failedOnce = Collections.synchronizedSet(new HashSet<>());
        ObjectStore.FAULT.set(
                name -> name.startsWith(".part") && failedOnce.add(name.substring(0, 11)) ? "Connection reset" : null);
        assertThat(sweep(out, "--conf", ObjectStore.CONF, "--master", "local[2,3]")
                        .code())
                .isZero();
        assertThat(failedOnce).isNotEmpty();
        Folders.assertCompleteAndSame(work.resolve("store"), whole);
        for (int time = 0; time < 2; time++) {
            assertThat(Cli.output("report", out, "--conf", ObjectStore.CONF)).contains("_report.html");
        }
        assertThat(Cli.output("inspect", out, "--id", 7, "--conf", ObjectStore.CONF))
                .isEqualTo(Cli.output("inspect", whole, "--id", 7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"file:", "objects://bucket"})
    void aSpeculativeTwinThatFinishesFirstLeavesOneFile(String scheme) throws IOException {
        Study study = StudyFile.read(Cli.example("ajisai"));
        List<Column> columns = Columns.selected(study);
        Sweeper sweeper = new Sweeper(study, columns, BackEnd.fastest(), 1);
        RangeFile file = new RangeFile(
                new Spark(Map.of("spark.hadoop.fs.objects.impl", ObjectStore.class.getName())).folder(scheme + work),
                new Plan(1, 1),
                0);
        file.write(columns, (first, end) -> {
            assertThatCode(() -> file.write(columns, sweeper::sweep)).doesNotThrowAnyException();
            return sweeper.sweep(first, end);
        });
        assertThat(Folders.names(work)).containsExactly("part-00000.parquet");
        assertThat(file.findDamage(columns.stream().map(Column::name).toList())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"run 12:30 [a]*, _metadata.txt", "run [a]*, _a=1.txt", "run 12:30, _b:c"})
    void oddNamesInThePathAndInTheFolderChangeNoAnswer(String name, String note) throws IOException {
        Path folder = Folders.copy(whole, work.resolve(name));
        String count = "SELECT count(*) AS n FROM samples";
        assertThat(Cli.output("query", folder, count, "--format", "csv")).isEqualTo("n\n60000\n");
        Files.writeString(folder.resolve(note), "notes");
        Files.copy(folder.resolve("part-00001.parquet"), folder.resolve("part-00099.parquet"));
        assertThat(Cli.output("query", folder, count, "--format", "csv")).isEqualTo("n\n60000\n");
    }

    @Test
    void aFolderThatCannotBeMadeIsAClearError() throws IOException {
        Cli result = sweep(Files.writeString(work.resolve("file"), "").resolve("results"));
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).contains("results: the sweep stopped").doesNotContain("\tat ");
    }

    @Test
    void verifyPassesSoundResultsAndNamesEachKindOfDamage() throws IOException {
        Path folder = copy();
        assertThat(Cli.output("verify", folder, "--rows", 20))
                .contains("every checksum holds", "20 integrated again", "Sound.");
        byte[] bytes = Files.readAllBytes(folder.resolve("part-00000.parquet"));
        bytes[bytes.length / 2] ^= 4;
        Files.write(folder.resolve("part-00000.parquet"), bytes);
        Files.move(folder.resolve("part-00001.parquet"), folder.resolve("copy.parquet"));
        Files.copy(
                folder.resolve("part-00003.parquet"),
                folder.resolve("part-00002.parquet"),
                StandardCopyOption.REPLACE_EXISTING);
        Cli damaged = Cli.run("verify", folder);
        assertThat(damaged.code()).isEqualTo(1);
        assertThat(damaged.out())
                .contains(
                        "part-00000.parquet cannot be read",
                        "part-00001.parquet is missing",
                        "copy.parquet is not in the plan",
                        "another range's rows");
    }

    @Test
    void verifyFindsRowsThatAreNotTheStudys() throws IOException {
        Path folder = copy();
        edit(folder, "\"z\" : \"10\"", "\"z\" : \"10.01\"");
        Cli wrong = Cli.run("verify", folder, "--rows", 5);
        assertThat(wrong.code()).isEqualTo(1);
        assertThat(wrong.out()).contains("5 wrong rows", "Not sound.");
    }

    @ParameterizedTest
    @CsvSource({"100000000000, 5e-6", "100000000000, 1e-3", "20000, 5e-6", "2000, 0.02"})
    void rangesKeepCoresBusyAndLoseLittleToAKill(long rows, double secondsPerRow) {
        Plan plan = Plan.of(rows, secondsPerRow, 2);
        assertThat(plan.count()).isGreaterThanOrEqualTo(2);
        assertThat(plan.rowsPerRange() * secondsPerRow).isLessThan(60);
        assertThat(plan.endId(plan.count() - 1)).isEqualTo(rows);
        assertThat(plan.firstId(plan.count() - 1)).isLessThan(rows).isEqualTo(plan.endId(plan.count() - 2));
    }
}
