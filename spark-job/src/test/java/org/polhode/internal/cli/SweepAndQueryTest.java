package org.polhode.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Cli;
import org.polhode.DuckDb;
import org.polhode.internal.input.Words;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Sweeper;

class SweepAndQueryTest {
    private static final int ROWS = 20_003;

    @TempDir
    static Path work;

    private static Path results;
    private static Path study;
    private static String summary;

    @BeforeAll
    static void sweep() throws IOException {
        study = Files.writeString(work.resolve("study.yaml"), """
                samples: %d
                body: {smelt: {kx: {uniform: [-1, 1.1]}, ky: {uniform: [-1, 1]}}}
                spin: {rate: 10 rpm, tilt: {uniform: [0 deg, 30 deg]}}
                duration: 5 spins
                """.formatted(ROWS));
        results = work.resolve("two cores");
        summary = Cli.output("sweep", study, "--out", results, "--master", "local[2]");
    }

    @Test
    void duckDbReadsTheVeryRowsThatTheEngineComputes() throws SQLException {
        List<Map<String, Object>> rows = DuckDb.rows(results);
        Study parsed = StudyFile.read(study);
        assertThat(rows).hasSize(ROWS);
        IntStream.iterate(ROWS - 1, id -> id >= 0, id -> id - 97)
                .forEach(id -> assertThat(rows.get(id)).isEqualTo(Sweeper.row(parsed, id)));
    }

    @Test
    void sparkAgreesWithDuckDbOnEveryValue() throws Exception {
        JsonNode fromSpark = new ObjectMapper()
                .readTree(Cli.output("query", results, "SELECT * FROM samples ORDER BY id", "--format", "json"));
        JsonNode fromDuckDb = new ObjectMapper().readTree(new ObjectMapper().writeValueAsString(DuckDb.rows(results)));
        assertThat(fromSpark.size()).isEqualTo(ROWS);
        IntStream.range(0, ROWS).forEach(id -> assertThat(fromSpark.get(id)).isEqualTo(fromDuckDb.get(id)));
    }

    @Test
    void oneCoreGivesTheSameBitsAsTwo() throws SQLException {
        Cli.output("sweep", study, "--out", work.resolve("one"), "--master", "local[1]");
        assertThat(DuckDb.rows(work.resolve("one")).equals(DuckDb.rows(results)))
                .isTrue();
    }

    @Test
    void theSummaryCountsWhatWasWritten() throws SQLException {
        for (String column : List.of("axis_class", "stability", "precession", "outcome", "status_reason")) {
            String sql = "SELECT %s AS label, count(*) AS n FROM FILES WHERE label IS NOT NULL GROUP BY ALL"
                    .formatted(column);
            assertThat(DuckDb.query(sql, results))
                    .isNotEmpty()
                    .allSatisfy(row ->
                            assertThat(summary).contains(row.get("label") + " " + Words.count((Long) row.get("n"))));
        }
    }

    @Test
    void theFolderHoldsNoLitter() throws IOException {
        try (Stream<Path> files = Files.list(results)) {
            assertThat(files.map(file -> file.getFileName().toString().replaceAll("\\d", "0"))
                            .distinct())
                    .containsExactlyInAnyOrder("part-00000.parquet", "_manifest.json", "_SUCCESS");
        }
    }

    @Test
    void labelsAndConstantsTakeLittleSpaceAndHaveStatistics() throws SQLException {
        String sql = "SELECT sum(total_compressed_size)::BIGINT AS bytes, min(stats_min_value) AS lowest"
                + " FROM parquet_metadata(FILES) WHERE path_in_schema = '%s'";
        Map<String, Object> constant =
                DuckDb.query(sql.formatted("izz_kg_m2"), results).get(0);
        Map<String, Object> label =
                DuckDb.query(sql.formatted("outcome"), results).get(0);
        assertThat((Long) constant.get("bytes")).isLessThan(ROWS / 8);
        assertThat(constant).containsEntry("lowest", "1.0");
        assertThat((Long) label.get("bytes")).isLessThan(ROWS);
        assertThat(label).containsEntry("lowest", "departed");
    }

    @Test
    void columnsCarryTheirMeaningAndUnit() {
        assertThat(Cli.output("query", results, "DESCRIBE samples"))
                .containsPattern("polhode_period_s +double +Period of .*\\[s]");
    }

    @Test
    void eachFormatPrintsNumbersNullsAndTextItsOwnWay() {
        String sql = "SELECT 1D / 3 AS third, NULL AS none, '=1+1' AS text, -2 AS n, array(1, 2) AS list";
        assertThat(Cli.output("query", results, sql)).isEqualTo("""
                    third  none  text   n  list
                ---------  ----  ----  --  -----
                0.3333333  null  =1+1  -2  [1,2]
                """);
        assertThat(Cli.output("query", results, sql, "--format", "csv"))
                .isEqualTo("third,none,text,n,list\n0.3333333333333333,,'=1+1,-2,\"[1,2]\"\n");
        assertThat(Cli.output("query", results, sql, "--format", "json"))
                .isEqualTo(
                        "[\n{\"third\":0.3333333333333333,\"none\":null,\"text\":\"=1+1\",\"n\":-2,\"list\":[1,2]}\n]\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELEC 1                                   | Syntax error
            SELECT stabilty FROM samples              | `stability`
            SELECT * FROM sample                      | the view "samples"
            SELECT 1 / (id - id) FROM samples         | Division by zero
            INSERT OVERWRITE samples TABLE samples    | SQL:1
            """)
    void badSqlIsBadInput(String sql, String message) {
        assertThat(Cli.refusal("query", results, sql)).contains(message);
        assertThat(results.resolve("part-00000.parquet")).exists();
    }

    @Test
    void aMissingFolderIsBadInput() {
        assertThat(Cli.refusal("query", work.resolve("absent"), "SELECT 1"))
                .contains("absent: there is no such folder");
    }

    @Test
    void aBadStudyWritesNothing() throws IOException {
        Path bad = Files.writeString(
                work.resolve("bad.yaml"), Files.readString(study).replace("10 rpm", "10"));
        assertThat(Cli.refusal("sweep", bad, "--out", work.resolve("never"))).startsWith(bad + ":3: spin.rate:");
        assertThat(work.resolve("never")).doesNotExist();
    }

    @Test
    void aFlippedBitIsCaughtByThePageChecksumInAFolderWithAnAwkwardName() throws IOException {
        Path folder = work.resolve("run [1] {a,b} 100% é#?");
        Cli.output("sweep", study, "--out", folder, "--samples", 100);
        assertThat(Cli.output("query", folder, "SELECT sum(id) FROM samples", "--format", "csv"))
                .endsWith("\n4950\n");
        byte[] bytes = Files.readAllBytes(folder.resolve("part-00000.parquet"));
        bytes[200] ^= 1;
        Files.write(folder.resolve("part-00000.parquet"), bytes);
        Cli damaged = Cli.run("query", folder, "SELECT sum(id) FROM samples");
        assertThat(damaged.code()).isEqualTo(1);
        assertThat(damaged.err()).contains("checksum");
    }

    @Test
    void aStudyCanBeATableByItsUriAndTellsSparkItsSize() {
        String table = "CREATE TABLE t USING polhode OPTIONS (study '"
                + Cli.example("balance").toUri() + "', samples '70');";
        assertThat(Cli.output(
                        "query",
                        table
                                + "BEGIN DECLARE n INT DEFAULT 1; SELECT count(*) + n AS n FROM t; END;"
                                + "SET spark.sql.cbo.enabled=true; EXPLAIN COST SELECT id FROM t; RESET spark.sql.cbo.enabled",
                        "--format",
                        "csv"))
                .contains("n\n71\n", "rowCount=70");
    }
}
