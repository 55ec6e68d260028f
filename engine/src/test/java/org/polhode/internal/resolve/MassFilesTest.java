package org.polhode.internal.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Inspection;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;

/** Every file here describes the probe of {@link CadReportsTest}. */
class MassFilesTest {
    private static final RealMatrix PROBE =
            MatrixUtils.createRealMatrix(new double[][] {{84.6, 1.9, -2.7}, {1.9, 91.3, 0.8}, {-2.7, 0.8, 118.4}});

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    static List<String> files() {
        return List.of(
                "probe-report.txt",
                "creo.txt",
                "fusion-tabs.txt",
                "solidworks-origin.txt",
                "nastran.f06",
                "attitude.apm",
                "probe.urdf",
                "probe-budget.csv");
    }

    private static String text(String name) throws IOException {
        return name.endsWith("urdf")
                ? Files.readString(Studies.ROOT.resolve("engine/src/test/resources/reports/" + name))
                : CadReportsTest.report(name);
    }

    private static Map<String, String> optionsFor(String name) {
        return name.endsWith("f06")
                ? Map.of("unit", "t*mm^2")
                : name.endsWith("apm") ? Map.of("products", "tensor") : Map.of();
    }

    private Values read(String text, Charset charset, Map<String, String> options) throws IOException {
        Study study = StudyFile.read(Files.writeString(folder.resolve("file"), text, charset), options, notices::add);
        return new Values(new Inspection(new Case(
                        new Study(Node.of(study.document().plain(), Place.of("manifest")), null), Sampler.NOMINAL))
                .values());
    }

    private Values read(String text, String... options) throws IOException {
        return read(text, UTF_8, options.length == 0 ? Map.of() : Map.of(options[0], options[1]));
    }

    private static void assertIsProbe(Values body, String why) {
        assertThat(body.inertia().subtract(PROBE).getNorm1()).as(why).isLessThan(1e-4);
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachFormatGivesTheProbeInAnyEncoding(String name) throws IOException {
        for (Charset charset :
                List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE, Charset.forName("windows-1252"))) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                Values body = read(text(name).replace("\n", end), charset, optionsFor(name));
                assertIsProbe(body, charset + end);
                if (!name.endsWith("apm")) {
                    assertThat(body.number("mass_kg")).isCloseTo(236, within(0.01));
                }
            }
        }
    }

    /** A URDF file has nothing redundant, and its origins are optional: one that has lost such a line is another valid robot. */
    @ParameterizedTest
    @MethodSource("files")
    void aFileWithACutDoubledOrMovedLineIsReadRightlyOrRefused(String name) throws IOException {
        SplittableRandom random = new SplittableRandom(17);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            List<String> lines = new ArrayList<>(text(name).lines().toList());
            int at = random.nextInt(lines.size());
            int other = random.nextInt(lines.size());
            if (name.endsWith("urdf")
                    && (lines.get(at) + lines.get(other)).matches(".*(<origin|<mass|<inertia |name=).*")) {
                continue;
            }
            switch (trial % 3) {
                case 0 -> lines.remove(at);
                case 1 -> lines.add(at, lines.get(at));
                default -> Collections.swap(lines, at, other);
            }
            try {
                assertIsProbe(read(String.join("\n", lines), UTF_8, optionsFor(name)), String.join("\n", lines));
            } catch (BadInput e) {
                assertThat(e.getMessage()).doesNotContain("YAML", "Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 149);
    }

    @ParameterizedTest
    @ValueSource(strings = {"# %s", "%% %s", "// %s", " * %s", "> %s", "| %s |", "`%s`", "\"%s\",,"})
    void aReportMayBeInsideACommentOrMarkdown(String frame) throws IOException {
        for (String name : List.of("probe-report.txt", "creo.txt", "fusion-tabs.txt")) {
            assertIsProbe(
                    read("```\n"
                            + text(name)
                                    .replace("xx =", "xx:")
                                    .lines()
                                    .map(frame::formatted)
                                    .collect(joining("\n")) + "\n```"),
                    name);
        }
    }

    @Test
    void fusionsLayoutMayHaveSpacesCommasOrSmallLetters() throws IOException {
        String tabs = text("fusion-tabs.txt");
        for (String text : List.of(
                tabs.replace("\t", "  "),
                tabs.replace('\t', ','),
                tabs.replace("\tI", "\ti"),
                tabs.replace('.', ',').replace('\t', ';'))) {
            assertIsProbe(read(text), text);
        }
    }

    @Test
    void twoBodiesAreNeverMixed() throws IOException {
        for (String name : List.of("probe-report.txt", "creo.txt", "fusion-tabs.txt", "nastran.f06", "attitude.apm")) {
            String both =
                    text(name).replace("84.6", "94.6").replace("8.46", "9.46").replaceAll("(?i)probe", "adapter") + "\n"
                            + text(name);
            Map<String, String> options = new HashMap<>(optionsFor(name));
            assertThatThrownBy(() -> read(both, UTF_8, options)).hasMessageContaining("holds 2 bodies");
            options.put("select", "2");
            assertIsProbe(read(both, UTF_8, options), name);
        }
        String named = text("solidworks-origin.txt").replace("probe", "adapter").replace("236", "100")
                + text("probe-report.txt");
        assertIsProbe(read(named, "select", "Probe"), named);
        assertThatThrownBy(() -> read(named, "select", "prob")).hasMessageContaining("Did you mean \"probe\"");
    }

    @Test
    void tooFewDigitsForTheAxisClassGetAWarning() throws IOException {
        read(text("attitude.apm")
                .replace("118.400", "91.4")
                .replace("0.800", "0.0")
                .replace("-2.700", "0.0")
                .replace("1.900", "0.0"));
        assertThat(notices).anyMatch(notice -> notice.contains("do not settle which axis is the major one"));
    }

    @Test
    void neitherASignNorAUnitIsGuessed() {
        assertThatThrownBy(() -> read(text("attitude.apm"))).hasMessageContaining("products: tensor");
        assertThatThrownBy(() -> read(text("nastran.f06"))).hasMessageContaining("Nastran prints no units");
        assertThatThrownBy(() -> read(text("probe-budget.csv").replace(",+,", ",,")))
                .hasMessageContaining("POIconv");
        assertThatThrownBy(() -> read(text("probe-budget.csv").replace("sigma_Cx (mm)", "sigma_Cx")))
                .hasMessageContaining("its figure is in mm");
        assertThatThrownBy(() -> read("# Only a comment\n"))
                .hasMessageContaining("Polhode looked for")
                .hasMessageContaining("URDF");
        assertThatThrownBy(() -> read("Bus\n\tMass\t5: kg: x")).hasMessageContaining("not understood");
    }

    @Test
    void aLargeNastranFileIsStreamedAndItsRepeatedTableIsOneBody() throws IOException {
        Path file = folder.resolve("big.f06");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("x".repeat(3_000_000) + "\n" + text("nastran.f06") + "  1  G  0.0  1.0E-03\n".repeat(100_000)
                    + text("nastran.f06"));
        }
        assertIsProbe(
                Studies.rows(StudyFile.read(file, optionsFor("f06"), notices::add))
                        .get(0),
                "large");
    }

    @Test
    void urdfLinksOnMovingJointsMustBeChosenAndEntitiesAreRefused() throws IOException {
        String hinged = text("probe.urdf").replace("fixed", "revolute");
        assertThatThrownBy(() -> read(hinged)).hasMessageContaining("1 \"bus\" and 2 \"dish\"");
        assertThat(read(hinged, "select", "dish").number("mass_kg")).isEqualTo(8);
        assertThatThrownBy(
                        () -> read(text("probe.urdf").replace("<robot", "<!DOCTYPE robot [<!ENTITY m \"8\">]><robot")))
                .hasMessageContaining("DOCTYPE");
    }
}
