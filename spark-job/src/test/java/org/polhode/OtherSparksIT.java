package org.polhode;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfSystemProperty(
        named = "polhode.otherSparks",
        matches = "true",
        disabledReason = "it runs with -Pother-sparks")
class OtherSparksIT {
    @ParameterizedTest
    @CsvSource({"3.5.7, 2.12, scalar", "4.0.2, 2.13, vector"})
    void theSameJarGivesTheSameRows(String version, String scalaLine, String backEnd, @TempDir Path work)
            throws Exception {
        Path jars = work.resolve("jars");
        Cluster.fetch(work, "other-spark", jars, "-Dspark.version=" + version, "-Dscala.line=" + scalaLine);
        Path study = Cli.example("probe-from-cad");
        Cli.output("sweep", study, "--out", work.resolve("local"));
        Path out = work.resolve("cluster");
        try (Cluster cluster = new Cluster(work, jars, scalaLine)) {
            String summary =
                    cluster.start().submit("sweep", study, "--out", out).finish(0);
            assertThat(summary).contains("on the " + backEnd + " integrator", "\"nutation\": met");
            assertThat(summary.contains("spark.executor.extraJavaOptions=--add-modules"))
                    .isEqualTo(backEnd.equals("scalar"));
            Folders.assertCompleteAndSame(out, work.resolve("local"));
            String sql =
                    "CREATE TEMPORARY VIEW s USING polhode OPTIONS (study '%s'); SELECT concat('same ', count(*)) FROM (TABLE s INTERSECT TABLE samples)";
            assertThat(cluster.submitTo("local[2]", "query", out, sql.formatted(study))
                            .finish(0))
                    .contains("same 50000");
            assertThat(cluster.submitTo("local[2]", "verify", out, "--rows", 10).finish(0))
                    .contains("Sound.");
            cluster.submitTo("local[2]", "report", out).finish(0);
        }
    }
}
