package org.polhode;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.attitude.Attitude;
import org.polhode.attitude.EulerAngles;
import org.polhode.attitude.EulerSequence;
import org.polhode.body.Inertia;
import org.polhode.body.MassProperties;
import org.polhode.internal.input.Words;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.theory.Precession;
import org.polhode.theory.TorqueFreeMotion;

/** Holds the manual to the product. */
class DocsTest {
    private static final Path DOCS = Studies.ROOT.resolve("docs");

    @Test
    void theJavaApiPagesExampleIsThisOne() throws IOException {
        MassProperties bus = MassProperties.cylinder(180, 1.0, 0.6);
        MassProperties boom = MassProperties.rod(4, 3)
                .turnedBy(Attitude.about(Vector3D.PLUS_J, Math.PI / 2))
                .movedBy(new Vector3D(2.1, 0, 0));
        Inertia inertia = MassProperties.sum(bus, boom).inertia();
        double largestMoment = inertia.principalAxes().moments().get(2); // 52.66 kg m²

        TorqueFreeMotion motion = new TorqueFreeMotion(inertia, new Vector3D(0.01, 0, 1), Attitude.ALIGNED);
        Precession sense = motion.precession(); // RETROGRADE
        EulerAngles afterADay = motion.attitudeAt(86_400).angles(EulerSequence.ZYX);

        assertThat(largestMoment)
                .isCloseTo(32.4 + 3 + 180 * 4 / 184.0 * 2.1 * 2.1, within(1e-12))
                .isCloseTo(52.66, within(0.005));
        assertThat(sense).isEqualTo(Precession.RETROGRADE);
        assertThat(afterADay.second()).isBetween(-0.1, 0.1);
        String source = Files.readString(Studies.ROOT.resolve("engine/src/test/java/org/polhode/DocsTest.java"));
        assertThat(source)
                .containsIgnoringWhitespaces(
                        blocks(DOCS.resolve("java-api.md"), "java").get(0));
    }

    @Test
    void theColumnReferenceIsTheCatalogue() throws IOException {
        Stream<String> expected = Arrays.stream(Field.values())
                .map(Field::column)
                .map(column -> "| `%s` | %s | %s | %s |"
                        .formatted(
                                column.name(),
                                Words.label(column.type()),
                                column.unit(),
                                column.meaning()
                                        + (column.labels().isEmpty()
                                                ? ""
                                                : column.labels().stream().collect(joining("`, `", ": `", "`")))));
        assertThat(Files.readAllLines(DOCS.resolve("columns.md")).stream().filter(line -> line.startsWith("| `")))
                .containsExactlyElementsOf(expected.toList());
    }

    @Test
    void everyStudyInTheManualRuns() throws IOException {
        List<String> studies = new ArrayList<>();
        for (Path page : pages()) {
            studies.addAll(blocks(page, "yaml"));
        }
        assertThat(studies)
                .hasSizeGreaterThan(5)
                .allSatisfy(study ->
                        assertThat(Sweeper.row(Studies.parse(study), 0)).containsEntry("status", "ok"));
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            Pattern.compile("]\\((?!http)([^)#]+)")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("in %s", page)
                            .exists());
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(
                            Stream.of(Studies.ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
