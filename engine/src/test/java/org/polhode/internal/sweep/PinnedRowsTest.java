package org.polhode.internal.sweep;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.polhode.Studies;

/** Says nothing of whether the rows are right, only that no bit of them moves unnoticed. */
class PinnedRowsTest {
    private static final Path PINS = Studies.ROOT.resolve("engine/src/test/resources/pinned-rows.txt");

    @Test
    void theRowsOfEveryExampleAreThoseOfTheirVersion() throws IOException {
        List<String> lines = ReproducibilityTest.examples()
                .map(example -> example + " v" + Sweeper.ROWS_VERSION + "-" + digest(example))
                .toList();
        if (Boolean.getBoolean("polhode.regenerate")) {
            Files.write(PINS, lines);
        }

        assertThat(lines)
                .as("if this change is meant, raise Sweeper.ROWS_VERSION and pin the new rows: see docs/development.md")
                .containsExactlyElementsOf(Files.readAllLines(PINS));
    }

    /** Four draws, hashed with the doubles in hexadecimal, which every JDK prints alike. */
    private static String digest(String example) {
        return Integer.toHexString(Studies.rows(Studies.example(example, 4)).stream()
                .flatMap(row -> row.cells().values().stream())
                .map(cell -> cell instanceof Double number ? Double.toHexString(number) : String.valueOf(cell))
                .collect(joining(" "))
                .hashCode());
    }
}
