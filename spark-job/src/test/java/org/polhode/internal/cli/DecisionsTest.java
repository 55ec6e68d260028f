package org.polhode.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.Cli;

class DecisionsTest {
    private static final String NORMALS = """
            body: {inertia: {ixx: 3, iyy: 4, izz: 5}}
            spin: {wx: &x {normal: {mean: 0 rad/s, sigma: 1 rad/s}}, wy: *x, wz: *x}
            """;

    @TempDir
    Path work;

    private Path study(String text) throws IOException {
        return Files.writeString(work.resolve("study.yaml"), text);
    }

    private static JsonNode json(int code, Object... arguments) throws IOException {
        Cli result = Cli.run(Stream.concat(Arrays.stream(arguments), Stream.of("--format", "json"))
                .toArray());
        assertThat(result.code()).as(result.err()).isEqualTo(code);
        return new ObjectMapper().readTree(result.out());
    }

    @Test
    void eachDesignHasItsVerdictAndItsExactDesignValue() throws Exception {
        Files.writeString(work.resolve("designs.csv"), "name,rate (rad/s)\nA,2\nB,1\n");
        Path study = study("""
                samples: 2880
                cases: designs.csv
                body: {inertia: {ixx: 3, iyy: 4, izz: {uniform: [5, 6]}}}
                requirements:
                  - {name: each, holds: "momentum_n_m_s < 11", probability: 99.865%, confidence: 90%, by: [case_index]}
                  - {name: pooled, holds: "(-11 < -momentum_n_m_s)", failure: 1e-6, confidence: 90%}
                """);
        Path out = work.resolve("out");
        JsonNode verdicts = json(3, "sweep", study, "--out", out).get("requirements");
        assertThat(verdicts.findValuesAsText("verdict")).containsExactly("not met", "met", "not met");
        assertThat(verdicts.findValues("group"))
                .map(JsonNode::toString)
                .containsExactly("{\"case_index\":0}", "{\"case_index\":1}", "{}");
        // 2,880 samples allow one failure at these figures, so the design value is the second largest.
        JsonNode second = json(
                        0,
                        "query",
                        out,
                        "SELECT momentum_n_m_s m FROM samples WHERE name = 'B' ORDER BY m DESC LIMIT 2")
                .get(1);
        assertThat(verdicts.get(1).get("design_value")).isEqualTo(second.get("m"));
        assertThat(verdicts.get(2).get("design_value").isNull()).isTrue();
        assertThat(verdicts.get(0).at("/sensitivities/izz_kg_m2").asDouble()).isGreaterThan(0.9);
        assertThat(Cli.run("sweep", study, "--out", out).out())
                .contains(
                        "met by 1 of 2 designs",
                        "Best of the 2 points: case_index 1 (\"B\"), where 2,880 (100.0%) pass",
                        "99.865% of cases stay below");
    }

    @Test
    void moreSamplesExtendAFolderToTheRowsOfAFreshRun() throws IOException {
        Path study = study(
                NORMALS
                        + "sampling: sobol\ncolumns: [wx_rad_s, energy_j]\nrequirements: [{holds: energy_j < 1e3, probability: 90%, confidence: 90%}]\n");
        Path out = work.resolve("out");
        Cli.output("sweep", study, "--out", out, "--samples", 1000);
        FileTime written = Files.getLastModifiedTime(out.resolve("part-00000.parquet"));
        assertThat(Cli.output("sweep", out, "--out", out, "--samples", 120_000))
                .contains("the last 119,000", "chosen after a look");
        Files.delete(out.resolve("part-00002.parquet"));
        assertThat(json(0, "sweep", study, "--out", out, "--samples", 120_000)
                        .get("rows_computed")
                        .asInt())
                .isBetween(1, 60_000);
        assertThat(Files.getLastModifiedTime(out.resolve("part-00000.parquet"))).isEqualTo(written);

        assertThat(json(
                                0,
                                "query",
                                out,
                                "CREATE TEMP VIEW fresh USING polhode OPTIONS (study '" + study
                                        + "', samples '120000');"
                                        + "SELECT count(*) n FROM (SELECT * FROM samples INTERSECT ALL SELECT * FROM fresh)")
                        .at("/0/n")
                        .asInt())
                .isEqualTo(120_000);
        assertThat(Cli.output("verify", out)).contains("replayed bit for bit", "Sound");
        assertThat(Cli.refusal("sweep", study, "--out", out, "--samples", 1000))
                .contains("can only grow", "--samples 120000");
    }

    @Test
    void solveFindsTheWheelThatTheClosedFormAsksFor() throws IOException {
        Path study = study(
                Files.readString(Cli.example("wheel-sizing"))
                        + "\nrequirements: [{name: steady, holds: \"stability <> 'unstable'\", probability: 99%, confidence: 90%}]\n");
        JsonNode found = json(0, "solve", study, "--for", "rotor.momentum", "--between", "0,700", "--samples", 20_000);
        // The wheel must make up Izz − Ixx, which is normal, at one turn a second.
        assertThat(found.get("value").asDouble())
                .isCloseTo(2 * Math.PI * (50 + 2.3263 * Math.hypot(7, 8)), withinPercentage(2));
        assertThat(found.toString()).contains("\"met_when\":\"above\",\"limited_by\":\"steady\",\"confirmed\":true");
    }

    @Test
    void solveFindsABalanceTolerance() throws IOException {
        Path study = study("""
                samples: 20000
                body: {inertia: {ixx: 80, iyy: 90, izz: 120}, tolerances: {ixz: {within: 1 kg*m^2}}}
                spin: {rate: 10 rpm}
                requirements: [{name: wobble, holds: wobble_deg < 1, probability: 90%, confidence: 90%}]
                """);
        String key = "body.tolerances.ixz.within";
        JsonNode found = json(0, "solve", study, "--for", key, "--between", "0,5");
        // tan 2θ = 2 Ixz / (Izz − Ixx), and nine tenths of the products may reach that.
        assertThat(found.get("value").asDouble())
                .isCloseTo(20 * Math.tan(Math.toRadians(2)) / 0.9, withinPercentage(2));
        assertThat(found.get("met_when").asText()).isEqualTo("below");
        assertThat(json(3, "solve", study, "--for", key, "--between", "3,5", "--samples", 100)
                        .get("value")
                        .isNull())
                .isTrue();
        assertThat(Cli.refusal("solve", study, "--for", "body.tolerances.ixz.withn", "--between", "0,5"))
                .contains("--for", "Did you mean \"" + key);
        assertThat(Cli.refusal("solve", study, "--for", "spin.rate", "--between", "1,5"))
                .contains("--between", "1 rpm");
        assertThat(Cli.refusal("solve", study, "--for", key, "--between", "0,5", "--samples", 5))
                .contains("it takes 22 samples");
    }

    @Test
    void rareFollowsTheStudysCorrelationsOnAnyNumberOfCores() throws IOException {
        Path study = study(NORMALS + """
                correlations: [{between: [wx, wy], coefficient: 0.5}]
                requirements:
                  - {name: sum, holds: "(wx_rad_s + wy_rad_s) / sqrt(3) < 3.5", failure: 1e-6, confidence: 90%}
                  - {name: both, holds: "wx_rad_s < 4 AND wy_rad_s < 5", failure: 1e-6, confidence: 90%}
                """);
        Path saved = work.resolve("likeliest.yaml");
        JsonNode found = json(3, "rare", study, "--requirement", "sum", "--evaluations", 100_000, "--save", saved);
        assertThat(found.get("failure_probability").asDouble()).isCloseTo(2.32629e-4, withinPercentage(20));
        assertThat(found.at("/likeliest_failure/wx_rad_s").asDouble())
                .isCloseTo(1.75 * Math.sqrt(3), withinPercentage(1));
        assertThat(json(3, "rare", study, "--requirement", "sum", "--evaluations", 100_000, "--master", "local[1]"))
                .isEqualTo(found);
        assertThat(json(0, "inspect", saved).get("wx_rad_s")).isEqualTo(found.at("/likeliest_failure/wx_rad_s"));
        assertThat(Cli.refusal("rare", study, "--requirement", "both")).contains("expression < number", "greatest(");
        assertThat(Cli.refusal("rare", study)).contains("\"sum\" or \"both\"");
        assertThat(Cli.refusal("rare", study("body: {inertia: {ixx: 3, iyy: 4, izz: 5}}\nspin: {rate: 1 rpm}")))
                .contains("nothing in this study is drawn");
    }

    @Test
    void sensitivityTakesCorrelatedInputsAsOneAndSeesWhatActsOnlyTogether() throws IOException {
        Path study = study(NORMALS + "correlations: [{between: [wx, wy], coefficient: 0.5}]\n");
        // The variances are 3 for the sum, and 1 for the product.
        JsonNode inputs = json(0, "sensitivity", study, "--of", "wx_rad_s + wy_rad_s + wx_rad_s * wz_rad_s")
                .get("inputs");
        assertThat(inputs.findValuesAsText("column")).containsExactly("wx_rad_s+wy_rad_s", "wz_rad_s");
        assertThat(Stream.of("/0/first", "/0/total", "/1/first", "/1/total")
                        .mapToDouble(path -> inputs.at(path).asDouble())
                        .toArray())
                .containsExactly(new double[] {0.75, 1, 0, 0.25}, within(0.02));
        assertThat(Cli.refusal("sensitivity", study, "--of", "stability")).contains("is not a number or a condition");
        assertThat(Cli.refusal("sensitivity", study, "--of", "max(wx_rad_s)")).contains("on one row");
        assertThat(Cli.refusal("sensitivity", study, "--of", "izz_kg_m2", "--samples", 64))
                .contains("is 5 in every case");
    }
}
