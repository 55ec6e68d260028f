package org.polhode.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Cli;
import org.polhode.DuckDb;
import org.polhode.internal.cli.Console;
import org.polhode.internal.cli.Main;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.sweep.Sweeper;

class RequirementsTest {
    private static final String STUDY = """
            samples: %d
            body: {inertia: {ixx: 3, iyy: 4, izz: %s}}
            spin: {rate: 1 rad/s, tilt: {uniform: [0, 10 deg]}}
            duration: %s
            columns: [tilt_deg, nutation_max_deg, tumble_time_s]
            requirements:
              - {name: calm, holds: "%s", probability: 99.865%%, confidence: 90%%}
            """;

    @TempDir
    Path work;

    private Cli sweep(int samples, String izz, String duration, String holds) throws IOException {
        return Cli.run(
                "sweep",
                Files.writeString(work.resolve("study.yaml"), STUDY.formatted(samples, izz, duration, holds)),
                "--out",
                work.resolve("r" + samples));
    }

    @Test
    void oneSampleShortExitsThreeAndSaysHowManyWouldDo() throws IOException {
        Cli result = sweep(1704, "5", "5 s", "nutation_max_deg < 20");
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.out()).contains("too few samples", "1,705 samples would show it met");
    }

    @Test
    void aReaderThatLeavesEarlyDoesNotTurnTheVerdictIntoSuccess() throws IOException {
        Writer gone = new FilterWriter(Writer.nullWriter()) {
            @Override
            public void flush() throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        Path study =
                Files.writeString(work.resolve("study.yaml"), STUDY.formatted(10, "5", "5 s", "nutation_max_deg < 20"));
        Console console = new Console(gone, new PrintWriter(Writer.nullWriter()), false);
        assertThat(Main.run(
                        console,
                        "sweep",
                        study.toString(),
                        "--out",
                        work.resolve("piped").toString()))
                .isEqualTo(3);
    }

    @Test
    void aNullConditionKeepsTheResultsAndMendingItJudgesThemWithoutSweeping() throws Exception {
        Cli undecided = sweep(1705, "5", "5 s", "tumble_time_s > 600");
        assertThat(undecided.code()).isEqualTo(2);
        assertThat(undecided.err())
                .contains("study.yaml:7: requirements.holds:", "tumble_time_s IS NULL OR tumble_time_s > 600");
        Cli met = sweep(1705, "5", "5 s", "tumble_time_s IS NULL OR tumble_time_s > 600");
        assertThat(met.code()).as(met.err()).isZero();
        assertThat(met.out()).contains("already complete", "\"calm\": met");

        Cli missed = sweep(1705, "5", "5 s", "nutation_max_deg < 5");
        Matcher worst =
                Pattern.compile("--id (\\d+) +# fails, nutation_max_deg").matcher(missed.out());
        assertThat(missed.code()).isEqualTo(3);
        assertThat(missed.out()).contains("\"calm\": not met", "passing: tilt_deg 9");
        assertThat(worst.find()).isTrue();
        assertThat(Sweeper.row(StudyFile.read(work.resolve("study.yaml")), Long.parseLong(worst.group(1)))
                        .get("nutation_max_deg"))
                .isEqualTo(DuckDb.query("SELECT max(nutation_max_deg) AS top FROM FILES", work.resolve("r1705"))
                        .get(0)
                        .get("top"));
    }

    @Test
    void aFailedRowIsAFailureAndAnUnphysicalOneIsLeftOut() throws Exception {
        Cli result = sweep(300, "{choice: [5, 5, 50]}", "{choice: [5 s, 1e30 s]}", "tumble_time_s IS NULL");
        Map<String, Object> counts = DuckDb.query(
                        "SELECT count_if(status = 'ok') AS ok, count_if(status = 'failed') AS failed, count_if(status = 'unphysical') AS out FROM FILES",
                        work.resolve("r300"))
                .get(0);
        assertThat(result.out())
                .contains("%s pass and %2$s fail, counting %2$s failed rows; %3$s unphysical rows left out"
                        .formatted(counts.get("ok"), counts.get("failed"), counts.get("out")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nutation_max_deg <            | Syntax error
            nutation_mx_deg < 5           | `nutation_max_deg`
            1 < 2                         | names no column
            nutation_max_deg              | is not true or false of one row
            max(nutation_max_deg) < 5     | is not true or false of one row
            wobble_deg < 5                | not among the study's columns
            tilt_deg < 5; DROP TABLE t    | Syntax error
            """)
    void aBadConditionIsRefusedBeforeAnythingIsWritten(String holds, String message) throws IOException {
        Cli result = sweep(10, "5", "5 s", holds);
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("study.yaml:7: requirements.holds:", message);
        assertThat(work.resolve("r10")).doesNotExist();
    }

    @Test
    void otherSamplingIsSaidToBreakTheBoundsAssumption() {
        assertThat(Judgement.caveat(StudyFile.read(Cli.example("envisat")))).isEmpty();
        assertThat(Judgement.caveat(StudyFile.read(Cli.example("boom-length"))).orElseThrow())
                .contains("latin_hypercube draws are not independent");
        assertThat(Judgement.caveat(StudyFile.read(Cli.example("deployment"))).orElseThrow())
                .contains("a grid or a table");
    }
}
