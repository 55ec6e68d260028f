package org.polhode.internal.sql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Cli;

class StudySourceTest {
    private static SparkSession session;

    @TempDir
    static Path work;

    @BeforeAll
    static void start() {
        Cli.output("sweep", Cli.example("deployment"), "--samples", 1000, "--out", work);
        // An analyst's own application, and one that uses Kryo.
        session = SparkSession.builder()
                .master("local[2]")
                .config(Map.<String, Object>of(
                        "spark.ui.enabled",
                        false,
                        "spark.driver.host",
                        "127.0.0.1",
                        "spark.driver.bindAddress",
                        "127.0.0.1",
                        "spark.serializer",
                        "org.apache.spark.serializer.KryoSerializer",
                        "spark.sql.warehouse.dir",
                        work.resolve("_warehouse").toString()))
                .getOrCreate();
        session.sql("CREATE TEMPORARY VIEW huge USING polhode OPTIONS (study '%s', samples '1e11')"
                .formatted(Cli.example("inertia-plane")));
    }

    @AfterAll
    static void stop() {
        session.stop();
    }

    @Test
    void itsRowsAndSchemaEqualTheSweeps() {
        Dataset<Row> computed = session.read()
                .format("polhode")
                .option("samples", 1000)
                .load(Cli.example("deployment").toString());
        Dataset<Row> stored = session.read().parquet(work.toString());
        assertThat(computed.schema()).isEqualTo(stored.schema());
        assertThat(computed.collectAsList())
                .hasSize(9000)
                .isEqualTo(stored.orderBy("id").collectAsList());
        assertThat(computed.count()).isEqualTo(9000);
    }

    /** Without the push-down, none of these would end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WHERE id = 99999999999                          | 99999999999
            WHERE id BETWEEN 5 AND 7 AND kx < 2             | 5 6 7
            WHERE id IN (9, 3, -1) OR id > 99999999998      | 3 9 99999999999
            WHERE id >= 70000000000 LIMIT 2                 | 70000000000 70000000001
            WHERE id < 2 AND id <> 0                        | 1
            WHERE id > 9223372036854775806                  | ''
            """)
    void idsAndLimitsArePushedDown(String clause, String ids) {
        assertThat(session.sql("SELECT id, outcome FROM huge " + clause).collectAsList().stream()
                        .map(row -> "" + row.get(0))
                        .collect(joining(" ")))
                .isEqualTo(ids);
    }

    @Test
    void pruningSkipsTheIntegration() {
        assertThat(plan("SELECT stability FROM huge LIMIT 5")).contains("theory only, 5 rows");
        assertThat(plan("SELECT stability FROM huge WHERE outcome = 'held' AND id < 9"))
                .contains("integrated, 9 rows");
    }

    private static String plan(String sql) {
        return session.sql("EXPLAIN FORMATTED " + sql).first().getString(0);
    }

    @Test
    void aMisspeltOptionIsRefused() {
        assertThatThrownBy(() ->
                        session.read().format("polhode").option("studdy", "x").load())
                .hasMessageContaining("Did you mean \"study\"?");
    }
}
