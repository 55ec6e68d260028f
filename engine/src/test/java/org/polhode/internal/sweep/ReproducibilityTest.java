package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.study.Study;

class ReproducibilityTest {
    private static final String DISPERSED = """
            samples: %d
            seed: %d
            body: {smelt: {kx: {uniform: [-1, 1]}, ky: %s}}
            spin: {rate: {normal: {mean: 5 rpm, sigma: 1 rpm}}}
            """;

    static Stream<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Studies.ROOT.resolve("datasets/studies"))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyBackEndAndBlockLengthGivesTheSameBits(String example) {
        assertThat(BackEnd.fastest().isVector())
                .as("the tests run with the vector module")
                .isTrue();
        Study study = Studies.example(example, 101);
        List<Values> rows = Studies.rows(study);
        assertThat(rows).anyMatch(row -> row.get("status").equals("ok"));
        assertThat(Studies.rows(study, BackEnd.scalar(), 37)).isEqualTo(rows);
        assertThat(Studies.rows(study, BackEnd.fastest(), 33)).isEqualTo(rows);
        assertThat(Sweeper.row(study, 100)).containsAllEntriesOf(rows.get(100).cells());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aStudyIsNoDifferentFromItsOwnManifest(String example) {
        Study study = Studies.example(example, 1);
        assertThat(study.differencesFrom(new Study(
                        Node.of(study.document().plain(), Place.of("manifest")),
                        study.table().orElse(null))))
                .isEmpty();
    }

    @Test
    void moreSamplesOnlyAppendRows() {
        assertThat(Studies.rows(Studies.parse(DISPERSED, 50, 1, "0.2")).subList(0, 20))
                .isEqualTo(Studies.rows(Studies.parse(DISPERSED, 20, 1, "0.2")));
    }

    @Test
    void dispersingOneMoreQuantityLeavesTheOthersDraws() {
        List<Values> before = Studies.rows(Studies.parse(DISPERSED, 50, 1, "0.2"));
        List<Values> after = Studies.rows(Studies.parse(DISPERSED, 50, 1, "{uniform: [0, 1]}"));
        assertThat(Studies.column(after, "kx")).isEqualTo(Studies.column(before, "kx"));
        assertThat(Studies.column(after, "rate_rad_s")).isEqualTo(Studies.column(before, "rate_rad_s"));
    }

    @Test
    void anotherSeedSharesNoDraw() {
        assertThat(Studies.column(Studies.rows(Studies.parse(DISPERSED, 500, 1, "0.2")), "kx"))
                .doesNotContain(Studies.column(Studies.rows(Studies.parse(DISPERSED, 500, 2, "0.2")), "kx"));
    }
}
