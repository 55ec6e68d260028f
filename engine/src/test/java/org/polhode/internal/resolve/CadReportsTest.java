package org.polhode.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Inspection;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.study.Study;

class CadReportsTest {
    /** The body that every report describes, as tensor entries. */
    private static final RealMatrix PROBE =
            MatrixUtils.createRealMatrix(new double[][] {{84.6, 1.9, -2.7}, {1.9, 91.3, 0.8}, {-2.7, 0.8, 118.4}});

    private final List<String> notices = new ArrayList<>();

    static String report(String name) throws IOException {
        return Files.readString(Studies.ROOT
                .resolve(name.startsWith("probe") ? "datasets/studies" : "engine/src/test/resources/reports")
                .resolve(name));
    }

    @ParameterizedTest
    @CsvSource({
        "probe-report.txt, SolidWorks, positive integrals",
        "solidworks-inch-tensor.txt, SolidWorks, as tensor entries",
        "solidworks-german.txt, SolidWorks, positive integrals",
        "creo.txt, Creo, as tensor entries",
        "fusion.txt, Fusion, as tensor entries"
    })
    void everyToolsReportGivesTheSameBodyAndSaysHow(String name, String tool, String sign) throws IOException {
        Inspection body = new Inspection(new Case(read(report(name), Map.of()), 0));
        assertThat(new Values(body.values()).inertia().subtract(PROBE).getNorm1())
                .isLessThan(1e-5);
        assertThat(body.number("mass_kg")).isCloseTo(236, within(0.01));
        assertThat((Double) ((List<?>) body.values().get("centre_of_mass_m")).get(2))
                .isCloseTo(-0.415, within(2e-4));
        assertThat(notices)
                .singleElement()
                .asString()
                .contains(tool, "products " + (sign.startsWith("as") ? "" : "as ") + sign, "only that sign");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grammes * millimètres carrés",
                "gramos * milímetros cuadrados",
                "граммы * квадратные миллиметры",
                "克 * 平方毫米",
                "ｸﾞﾗﾑ * 平方ﾐﾘﾒｰﾄﾙ"
            })
    void theUnitMayBeInAnotherLanguage(String unit) throws IOException {
        assertIsProbe(read(report("probe-report.txt").replace("grams * square millimeters", unit), Map.of()));
    }

    @Test
    void productsAreReadByNameAndBlocksInEitherOrderUnderAnyHeading() throws IOException {
        List<String> parts = new ArrayList<>(List.of(
                report("fusion.txt").replace("Center of Mass", "tyngdpunkt").split("\n\n", -1)));
        Collections.swap(parts, 2, 3);
        assertIsProbe(read(String.join("\n\n", parts).replaceAll("(\tIxy.*\n)(\tIxz.*\n)", "$2$1"), Map.of()));
    }

    @Test
    void aTitleIsNotTakenForTheMass() throws IOException {
        assertIsProbe(read(report("probe-report.txt").replace("of probe", "of wheel 250g"), Map.of()));
    }

    @Test
    void aReportThatCannotSettleTheSignAsksForIt() throws IOException {
        String fusion = report("fusion.txt").replaceFirst("(?s)Moment of Inertia at Origin.*", "");
        assertIsProbe(read(fusion, Map.of()));
        String bare = fusion.replace("Moment of Inertia at", "Inertia about the");
        assertThatThrownBy(() -> read(bare, Map.of()))
                .hasMessageContaining("do not settle the sign")
                .hasMessageContaining("products: tensor");
        assertIsProbe(read(bare, Map.of("products", "tensor")));
        assertThat(Studies.rows(read(bare, Map.of("products", "positive")))
                        .get(0)
                        .number("ixy_kg_m2"))
                .isCloseTo(-1.9, within(1e-9));
    }

    @Test
    void aStatedSignThatTheFiguresContradictIsRefused() {
        assertThatThrownBy(() -> read(report("creo.txt"), Map.of("products", "positive")))
                .hasMessageContaining("the other way round");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fusion.txt       | Iyx = 1.900E.09               | Iyx = 1.700E+09     | not symmetric
            fusion.txt       | Ixx = 8.460E.10               | Ixx = 8460E+10      | lost decimal point
            fusion.txt       | (?s)Center of Mass.*Origin    | Origin              | cannot be shifted
            fusion.txt       | = -?\\d.\\d+E.\\d+            | = 0.00              | the tensor is zero
            fusion.txt       | \\(g mm\\^2\\)                | (stone furlong^2)   | no unit of inertia is recognised
            probe-report.txt | Lzz = \\S+                    | ''                  | has no Lzz
            probe-report.txt | Lzz = \\S+                    | Lzz = 118400000000.00x1 | does not hold the numbers
            creo.txt         | (?s).+                        | $0$0                | holds 2 bodies
            """)
    void aBrokenReportGetsItsOwnMessage(String name, String pattern, String replacement, String message) {
        assertThatThrownBy(() -> read(report(name).replaceAll(pattern, replacement), Map.of()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStudyFindsItsReportBesideItAndThenStandsAlone(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("bus.txt"),
                report("solidworks-german.txt").replace("\n", "\r\n").replace('-', '−'),
                StandardCharsets.UTF_16);
        Study study = StudyFile.read(Files.writeString(folder.resolve("study.yaml"), "body: {file: bus.txt}"));
        assertIsProbe(new Study(Node.of(study.document().plain(), Place.of("manifest")), null));
    }

    private static void assertIsProbe(Study study) {
        assertThat(Studies.rows(study).get(0).inertia().subtract(PROBE).getNorm1())
                .isLessThan(1e-5);
    }

    private Study read(String text, Map<String, String> options) {
        return StudyFile.parse(text, Path.of("report.txt"), options, notices::add);
    }
}
