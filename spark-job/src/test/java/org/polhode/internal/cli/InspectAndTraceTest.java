package org.polhode.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Cli;
import org.polhode.DuckDb;

class InspectAndTraceTest {
    @TempDir
    Path work;

    @Test
    void aRowIsReplayedExactlyFromTheStudyAndFromTheFolderAlone() throws Exception {
        Path study = Files.copy(Cli.example("boom-length"), work.resolve("study.yaml"));
        Path results = work.resolve("results");
        Cli.output("sweep", study, "--out", results, "--samples", 300, "--seed", 9);
        String fromStudy = Cli.output("inspect", study, "--samples", 300, "--seed", 9, "--id", 271, "--format", "json");
        Files.delete(study);
        assertThat(Cli.output("inspect", results, "--id", 271, "--format", "json"))
                .isEqualTo(fromStudy);
        Map<String, Object> stored = DuckDb.rows(results).get(271);
        stored.put("id", 271);
        assertThat(new ObjectMapper().readValue(fromStudy, new TypeReference<Map<String, Object>>() {}))
                .containsAllEntriesOf(stored);
        assertThat(Cli.refusal("inspect", results, "--id", 300)).contains("Give an id from 0 to 299");
    }

    @Test
    void aTraceGoesToAFileThatOnlyAnotherTraceMayReplace() throws IOException {
        Path file = work.resolve("ajisai.csv");
        Cli.output("trace", Cli.example("ajisai"), "--out", file);
        Cli.output("trace", Cli.example("ajisai"), "--out", file, "--step", "20s", "--method", "exact", "--euler", 321);
        assertThat(Files.readAllLines(file).stream().map(line -> line.split(",")[0]))
                .containsExactly("t_s", "0.0", "20.0", "40.0", "60.0");
        Files.writeString(file, "my notes");
        assertThat(Cli.refusal("trace", Cli.example("ajisai"), "--out", file))
                .contains("this command did not write it");
        assertThat(file).hasContent("my notes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trace   | ajisai  | --euler  | 331   | is not an Euler sequence
            trace   | ajisai  | --step   | 0     | is not a positive time
            trace   | ajisai  | --step   | 1e-9  | Take a longer step
            trace   | spin-up | --method | exact | only a torque-free rigid body
            inspect | ajisai  | --id     | -1    | out of range
            inspect | ajisai  | --about  | 1,2   | is not three coordinates
            inspect | ajisai  | --about  | 1,2,3 | depends on the body's mass
            """)
    void aBadOptionIsNamed(String command, String example, String option, String value, String message) {
        assertThat(Cli.refusal(command, Cli.example(example), option, value))
                .startsWith(option)
                .contains(message);
    }

    @Test
    void aDryRunWritesNothingAndPointsOutAStiffDamper() throws IOException {
        Path study = Files.writeString(
                work.resolve("stiff.yaml"),
                Files.readString(Cli.example("flat-spin-polarity")).replace("damping: 30", "damping: 3e7")
                        + "rotor: {momentum: 1}");
        assertThat(Cli.output("sweep", study, "--out", work.resolve("none"), "--dry-run"))
                .contains("time  about", "size  about", "The damper is stiff", "failed rows");
        assertThat(work.resolve("none")).doesNotExist();
    }

    @Test
    void aDryRunPointsOutAnAbsurdDuration() throws IOException {
        Path study = Files.writeString(
                work.resolve("long.yaml"),
                Files.readString(Cli.example("wheel-sizing")).replace("60 s", "60 years"));
        assertThat(Cli.output("sweep", study, "--dry-run")).contains("The duration, up to 21900 d, is very long");
    }

    @Test
    void aDryRunSaysWhatAccuracyAndAveragingWouldSave() throws IOException {
        Path study = Files.writeString(
                work.resolve("coast.yaml"),
                Files.readString(Cli.example("long-coast")).replaceFirst("(?s)method:.*", "duration: 30 d"));
        assertThat(Cli.output("sweep", study, "--dry-run"))
                .contains("% of that time with accuracy: 1e-8", "% of it with method: averaged");
    }

    @Test
    void anAveragedCaseIsTracedAsItsEnvelopeUnlessIntegrationIsAskedFor() throws IOException {
        Path study = Files.writeString(work.resolve("coast.yaml"), """
         body: {inertia: {ixx: 4, iyy: 4, izz: 2}}
         spin: {wx: 0.5 rad/s, wz: 1 rad/s}
         dissipation: {time_constant: 1000 s}
         method: averaged
         duration: 1000 s
         """);
        List<String> envelope =
                Cli.output("trace", study, "--step", "500s").lines().toList();
        assertThat(envelope).hasSize(4).startsWith("t_s,nutation_deg,energy_j,momentum_n_m_s");
        assertThat(Double.parseDouble(envelope.get(3).split(",", -1)[1]))
                .isCloseTo(Math.toDegrees(Math.atan(Math.E)), within(1e-6));
        assertThat(Cli.output("trace", study, "--step", "500s", "--method", "integrate"))
                .startsWith("t_s,wx_rad_s");
    }
}
