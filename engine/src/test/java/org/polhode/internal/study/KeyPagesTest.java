package org.polhode.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.quantity.Key;

/** Holds the schema and the key reference to the declarations. With -Dpolhode.regenerate, it rewrites them. */
class KeyPagesTest {
    private static final Key STUDY = Catalogue.STANDARD.study();
    private static final String BODY = "body: {ratios: {ixx: 1, iyy: 1}}";

    @Test
    void theSchemaIsWhatTheDeclarationsGive() throws IOException {
        assertCurrent("datasets/study.schema.json", KeyPages.schema(STUDY));
    }

    @Test
    void theKeyReferenceIsWhatTheDeclarationsGive() throws IOException {
        assertCurrent("docs/keys.md", KeyPages.reference(STUDY));
    }

    private static void assertCurrent(String name, String expected) throws IOException {
        Path file = Studies.ROOT.resolve(name);
        if (Boolean.getBoolean("polhode.regenerate")) {
            Files.writeString(file, expected);
        }
        assertThat(Files.readString(file))
                .as("%s is stale: see docs/development.md", name)
                .isEqualTo(expected);
    }

    @Test
    void everyExampleIsValidAndAMisspeltKeyIsNot() throws IOException {
        JsonSchema schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(KeyPages.schema(STUDY));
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

    /** The parser lists the keys that it takes whenever it meets another. */
    @Test
    void theParserTakesJustTheDeclaredKeysOfEachSection() {
        assertThat(offeredByParser("zzz: 1")).containsExactlyElementsOf(STUDY.keyNames());
        for (Key key : STUDY.keys()) {
            if (!key.keys().isEmpty()) {
                String probe = key.name() + ": " + (key.form() == Key.Form.LIST ? "[{zzz: 1}]" : "{zzz: 1}");
                assertThat(offeredByParser(key.name().equals("body") ? probe : BODY + ", " + probe))
                        .as(key.name())
                        .containsExactlyElementsOf(key.keyNames());
            }
        }
    }

    /** These have no declaration, and are spelt out in the schema. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {zzz: 1}           | /properties
            {normal: {zzz: 1}} | /properties/normal/properties
            {grid: {zzz: 1}}   | /properties/grid/properties
            """)
    void theSchemaHasTheParsersDistributions(String probe, String pointer) throws IOException {
        assertThat(new ObjectMapper()
                        .readTree(KeyPages.schema(STUDY))
                        .at("/definitions/distribution" + pointer)
                        .fieldNames())
                .toIterable()
                .containsExactlyElementsOf(offeredByParser(BODY + ", duration: " + probe));
    }

    private static List<String> offeredByParser(String study) {
        try {
            Studies.parse("{" + study + "}");
        } catch (BadInput e) {
            return List.of(e.getMessage()
                    .replaceFirst(".*The keys here are (.*)\\.", "$1")
                    .split(", | and "));
        }
        throw new AssertionError("The parser took " + study);
    }
}
