package org.polhode.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Cli;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Standing;
import org.polhode.internal.job.Spark;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Study;

/** What one row is told about its requirements, and what the dry run and the warnings say before a sweep. */
class PlainAnswersTest {
    private static final String STUDY = """
            samples: 40
            body: {smelt: {kx: {uniform: [-1, 1]}, ky: {uniform: [-1, 1]}}}
            spin: {rate: 1 rpm, tilt: 5 deg}
            duration: 5 spins
            """;

    @TempDir
    Path work;

    private Path study(String text, String... conditions) throws IOException {
        String requirements = Arrays.stream(conditions)
                .map(condition -> "  - {holds: \"" + condition + "\", probability: 50%, confidence: 90%}\n")
                .collect(joining("", "requirements:\n", ""));
        return Files.writeString(work.resolve("study.yaml"), text + requirements);
    }

    @Test
    void aPlainConditionIsJudgedOnEachRowAsSparkJudgesIt() throws IOException {
        Path file = study(
                STUDY,
                "nutation_max_deg<6",
                "tumble_time_s > 100",
                "NOT tumble_time_s <= 1e2 OR kx >= ky",
                "abs(KX) BETWEEN .2 AND 0.7 and `ky` > -0.5",
                "outcome != 'held' AND (tumble_time_s IS NULL OR -kx < 0)",
                "stability NOT IN ('stable', 'neutral')",
                "outcome < 'held' OR id = 3",
                "departure_time_s IS NOT NULL AND id <> 2 OR id == 2",
                "30 NOT BETWEEN departure_time_s AND tumble_time_s");
        Study study = StudyFile.read(file);
        try (Spark spark = new Spark(Map.of())) {
            List<Row> rows = spark.session()
                    .read()
                    .format("polhode")
                    .option("study", file.toString())
                    .load()
                    .orderBy("id")
                    .selectExpr(study.requirements().stream()
                            .map(Requirement::holds)
                            .toArray(String[]::new))
                    .collectAsList();

            assertThat(rows).hasSize(40);
            for (int id = 0; id < rows.size(); id++) {
                for (Standing standing : new Case(study, id).standings()) {
                    Object truth = rows.get(id).get(study.requirements().indexOf(standing.requirement()));
                    Standing.Result decided =
                            Boolean.TRUE.equals(truth) ? Standing.Result.PASSES : Standing.Result.FAILS;
                    assertThat(standing.result())
                            .as(standing.sentence())
                            .isEqualTo(truth == null ? Standing.Result.UNDECIDED : decided);
                }
            }
        }
    }

    @Test
    void inspectAndTraceGiveTheStandingFirst() throws IOException {
        Path file = study(
                "body: {inertia: {ixx: 3, iyy: 3, izz: 5}}\nspin: {rate: 1 rpm, tilt: 5 deg}\nduration: 1 spins\n",
                "nutation_max_deg < 9",
                "nutation_max_deg < 2",
                "nutation_max_deg * 2 < 9",
                "id < 1 -- 5");
        String failure = "Fails the requirement \"nutation_max_deg < 2\": nutation_max_deg is 3.00";

        assertThat(Cli.output("inspect", file).replaceAll("\\s+", " "))
                .startsWith("study, nominal case " + failure)
                .contains(
                        "Not judged on the requirement \"nutation_max_deg * 2 < 9\"",
                        "Not judged on the requirement \"id < 1 -- 5\"",
                        "needs Spark",
                        "Passes the requirement")
                .doesNotContain("it holds");
        assertThat(Cli.output("inspect", file, "--format", "json"))
                .contains("{\"name\":\"nutation_max_deg < 2\",\"standing\":\"fails\"}");
        assertThat(Cli.run("trace", file).err()).startsWith(failure);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no_such_column < 1", "nutation_max_deg", "1 < 2", "tumble_time_s > 5", "1 / (id - 7) < 2"})
    void theDryRunRefusesARequirementThatTheSweepWould(String condition) throws IOException {
        Path file = study(STUDY, condition);

        assertThat(Cli.refusal("sweep", file, "--dry-run")).contains("requirements");
        assertThat(Cli.run("sweep", file, "--out", work.resolve("out")).code()).isEqualTo(2);
    }

    @Test
    void theDryRunRefusesAFolderThatTheSweepWould() throws IOException {
        Path file = study(STUDY, "kx < 2");

        assertThat(Cli.refusal("sweep", file, "--dry-run", "--out", work)).contains("did not write");
        assertThat(Cli.output("sweep", file, "--dry-run", "--out", work.resolve("out")))
                .contains("40 rows tried");
        assertThat(work.resolve("out")).doesNotExist();
    }

    @Test
    void everyCommandWarnsOnceOfASpinThatNothingDisturbs() throws IOException {
        Path file = study(
                STUDY.replace(", tilt: 5 deg", "")
                        .replace("ky: {uniform: [-1, 1]}", "ky: -0.5")
                        .replace("[-1, 1]", "[0.1, 0.9]"),
                "nutation_max_deg < 5");
        Path out = work.resolve("out");

        assertThat(List.of(
                        Cli.run("sweep", file, "--dry-run"),
                        Cli.run("sweep", file, "--out", out),
                        Cli.run("inspect", out, "--id", 3),
                        Cli.run("report", out)))
                .allSatisfy(run -> assertThat(run.err()).containsOnlyOnce("nothing disturbs it"));
        assertThat(out.resolve("_report.html")).content().contains("nothing disturbs it");
        assertThat(Cli.output("verify", out, "--time-limit", "1e-9 s"))
                .contains("40 sampled rows: the time ran out", "Sound, as far as it was checked.");
    }
}
