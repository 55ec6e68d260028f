package org.polhode.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.polhode.Studies;
import org.polhode.internal.input.BadInput;

/** Holds the editors' schema to the parser, which lists the keys and labels that it takes whenever it meets another. */
class SchemaTest {
    private static final Path FILE = Studies.ROOT.resolve("datasets/study.schema.json");
    private static final String BODY = "body: {ratios: {ixx: 1, iyy: 1}}";

    @Test
    void everyExampleIsValidAndAMisspeltKeyIsNot() throws IOException {
        JsonSchema schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(Files.readString(FILE));
        try (Stream<Path> files = Files.list(Studies.ROOT.resolve("datasets/studies"))) {
            for (Path study :
                    files.filter(file -> file.toString().endsWith(".yaml")).toList()) {
                assertThat(schema.validate(Files.readString(study), InputFormat.YAML))
                        .as("%s", study)
                        .isEmpty();
            }
        }
        assertThat(schema.validate("spin: {rat: 1 rpm}", InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void theSchemaHasJustTheParsersKeysAndLabels() throws IOException {
        Map<String, List<String>> probes = new TreeMap<>(sectionProbes());
        probes.putAll(definitionProbes());
        Map<String, Set<String>> offered = new TreeMap<>();
        collect(new ObjectMapper().readTree(FILE.toFile()), "", offered);
        assertThat(probes.keySet()).isEqualTo(offered.keySet());
        probes.forEach((place, studies) -> assertThat(
                        studies.stream().flatMap(SchemaTest::offeredByParser).distinct())
                .as(place)
                .containsExactlyInAnyOrderElementsOf(offered.get(place)));
    }

    private static Map<String, List<String>> sectionProbes() {
        Map<String, List<String>> probes = new HashMap<>();
        probes.put("", List.of("zzz: 1"));
        Stream.of("spin", "damper", "rotor", "torque", "orbit", "cases")
                .forEach(key -> probes.put("/" + key, List.of(BODY + ", " + key + ": {zzz: 1}")));
        Stream.of("correlations", "requirements")
                .forEach(key -> probes.put("/" + key, List.of(BODY + ", " + key + ": [{zzz: 1}]")));
        Stream.of("ratios", "smelt")
                .forEach(key -> probes.put("/body/" + key, List.of("body: {" + key + ": {zzz: 1}}")));
        Stream.of("axis", "frame")
                .forEach(key -> probes.put("/spin/" + key, List.of(BODY + ", spin: {" + key + ": zzz}")));
        probes.put("/body", List.of("body: {zzz: 1}"));
        probes.put("/body/tolerances", List.of("body: {ratios: {ixx: 1, iyy: 1}, tolerances: {zzz: 1}}"));
        probes.put("/sampling", List.of("sampling: zzz"));
        probes.put("/orbit/target", List.of(BODY + ", orbit: {period: 1 d, target: zzz}"));
        probes.put("/cases/decimal", List.of("cases: {file: deployment.csv, decimal: zzz}"));
        return probes;
    }

    private static Map<String, List<String>> definitionProbes() {
        String rod = "body: {parts: [{shape: rod, mass: 1, length: 1, ";
        return Map.ofEntries(
                Map.entry("/distribution", List.of(BODY + ", duration: {zzz: 1}")),
                Map.entry("/distribution/normal", List.of(BODY + ", duration: {normal: {zzz: 1}}")),
                Map.entry("/distribution/grid", List.of(BODY + ", duration: {grid: {zzz: 1}}")),
                Map.entry("/inertia", List.of("body: {inertia: {zzz: 1}}")),
                Map.entry("/products", List.of("body: {inertia: {products: zzz}}")),
                Map.entry("/orientation", List.of(BODY + ", attitude: {zzz: 1}")),
                Map.entry("/scatter", List.of("body: {ratios: {ixx: 1, iyy: 1}, tolerances: {moments: {zzz: 1}}}")),
                Map.entry(
                        "/part",
                        Stream.of("box", "hollow_cylinder", "tensor")
                                .map(shape -> "body: {parts: [{shape: " + shape + ", zzz: 1}]}")
                                .toList()),
                Map.entry("/part/shape", List.of("body: {parts: [{shape: zzz}]}")),
                Map.entry("/part/axis", List.of(rod + "axis: zzz}]}")),
                Map.entry("/part/anchor", List.of(rod + "anchor: zzz}]}")));
    }

    private static void collect(JsonNode schema, String place, Map<String, Set<String>> offered) {
        schema.path("enum")
                .forEach(label ->
                        offered.computeIfAbsent(place, any -> new HashSet<>()).add(label.asText()));
        schema.path("properties").properties().forEach(entry -> {
            offered.computeIfAbsent(place, any -> new HashSet<>()).add(entry.getKey());
            collect(entry.getValue(), place + "/" + entry.getKey(), offered);
        });
        schema.path("definitions")
                .properties()
                .forEach(entry -> collect(entry.getValue(), "/" + entry.getKey(), offered));
        schema.path("anyOf").forEach(option -> collect(option, place, offered));
        if (schema.has("items")) {
            collect(schema.get("items"), place, offered);
        }
    }

    private static Stream<String> offeredByParser(String study) {
        try {
            StudyFile.parse(
                    "{" + study + "}", Studies.ROOT.resolve("datasets/studies/probe.yaml"), Map.of(), notice -> {});
        } catch (BadInput e) {
            return Stream.of(e.getMessage()
                    .replaceFirst(".*(The keys here are|Write) (.*)\\.", "$2")
                    .split(", | and | or "));
        }
        throw new AssertionError("The parser took " + study);
    }
}
