package org.polhode.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.Cli;
import org.polhode.Folders;

/** A folder that an earlier build wrote, which every later one must open whole. */
class StoredFormatsTest {
    @Test
    void formatOneOpensInEveryCommand(@TempDir Path work) throws IOException {
        Path folder = Folders.copy(Cli.ROOT.resolve("spark-job/src/test/resources/format-1"), work.resolve("results"));
        String sql =
                "SELECT stage, count(*) AS n, round(avg(izz_kg_m2 / (1 + tolerances_izz)), 6) AS izz, count(outcome) AS run FROM samples GROUP BY ALL ORDER BY izz";
        assertThat(Cli.output("query", folder, sql, "--format", "csv"))
                .isEqualTo("stage,n,izz,run\nStowed,6,62.0,6\nOne boom out,6,110.2,6\nBoth booms out,6,158.4,6\n");
        assertThat(Cli.output("inspect", folder, "--id", 17, "--format", "json"))
                .contains("\"stage\": \"Both booms out\"", "\"tilt_deg\": 5.0");
        assertThat(Cli.output("trace", folder, "--id", 0, "--step", "1h").lines())
                .hasSize(3);
        assertThat(Cli.output("verify", folder)).contains("18 rows", "Sound.");
        assertThat(Path.of(Cli.output("report", folder).strip())).content().contains("One boom out");
    }

    @Test
    void rowsOfVersionOneAreJudgedAgainAndNotRewritten(@TempDir Path work) throws IOException {
        Path folder = Folders.copy(Cli.ROOT.resolve("spark-job/src/test/resources/format-1"), work.resolve("results"));
        byte[] rows = Files.readAllBytes(folder.resolve("part-00000.parquet"));
        Path manifest = folder.resolve("_manifest.json");
        Files.writeString(
                manifest,
                Files.readString(manifest)
                        .replace(
                                "\"departure\" :",
                                "\"requirements\": [{\"holds\": \"nutation_max_deg <= 180\", \"probability\": \"50%\", \"confidence\": \"90%\"}], \"departure\" :"));

        assertThat(Cli.output("sweep", folder, "--out", folder)).contains("already complete", "Requirement");
        assertThat(folder.resolve("part-00000.parquet")).hasBinaryContent(rows);
        assertThat(manifest).content().contains("\"rows_version\" : 1");
    }

    @Test
    void aTruncatedFileOfVersionOneIsLeftAsItIs(@TempDir Path work) throws IOException {
        Path folder = Folders.copy(Cli.ROOT.resolve("spark-job/src/test/resources/format-1"), work.resolve("results"));
        Path part = folder.resolve("part-00000.parquet");
        byte[] truncated = Arrays.copyOf(Files.readAllBytes(part), 1000);
        Files.write(part, truncated);

        assertThat(Cli.refusal("sweep", folder, "--out", folder))
                .contains("missing or damaged", "(version 1)", "--overwrite");
        assertThat(part).hasBinaryContent(truncated);
    }
}
