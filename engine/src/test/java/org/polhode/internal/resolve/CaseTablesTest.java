package org.polhode.internal.resolve;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.study.Study;
import org.polhode.internal.table.CaseTable;
import org.polhode.internal.table.Grid;

class CaseTablesTest {
    static final String CLEAN = """
            name,ixx,iyy,izz,wx (deg/s),wz (rpm)
            Stowed,84.6,91.3,62,-0.5,20
            Déployé,1132.8,1139.5,2158.4,0,7.8
            """;

    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void eachRowIsADesignAndOtherColumnsAreCarriedThrough() throws IOException {
        List<Values> rows = rows("", CLEAN);
        assertThat(rows.get(0).cells())
                .containsAllEntriesOf(
                        Map.of("case_index", 0L, "name", "Stowed", "izz_kg_m2", 62.0, "axis_class", "minor"));
        assertThat(rows.get(1).cells())
                .containsAllEntriesOf(
                        Map.of("case_index", 1L, "name", "Déployé", "ixx_kg_m2", 1132.8, "axis_class", "major"));
        assertThat(rows.get(0).rate().distance(new Vector3D(-Math.PI / 360, 0, Math.PI * 2 / 3)))
                .isLessThan(1e-15);
    }

    static Stream<Arguments> savedForms() {
        return Stream.of(
                Arguments.of("UTF-8", "\uFEFF" + CLEAN.replace("\n", "\r\n")),
                Arguments.of("x-UTF-16LE-BOM", CLEAN.replace(',', '\t')),
                Arguments.of(
                        "UTF-8", CLEAN.replace("\n", "\r").replace("-", "−").replace(",", " , ")),
                Arguments.of(
                        "UTF-8",
                        "sep=,\n\"Designs, issue \"B\nRate, at release\n\n" + CLEAN.replace("\nD", "\n,,,,,\n\nD")
                                + "\n# end\n"),
                Arguments.of("UTF-8", CLEAN.replace("1132.8", "\"1,132.8\"").replace("2158.4", "2 158.4")),
                Arguments.of(
                        "UTF-8",
                        CLEAN.replace(
                                "ixx,iyy,izz,wx (deg/s)",
                                "\"Ixx\n(kg m²)\",\"Iyy\n(kg m²)\",izz,\"omega_x\n(deg/s)\"")),
                Arguments.of("windows-1252", """
                        Mass properties;;;;;
                        WZ [RPM];Name;Izz [kg·m²];Iyy [kg·m²];Ixx [kg·m²];Wx [°/s]
                        20;Stowed;62;91,3;84,6;-0,5
                        7,8;Déployé;2.158,4;1.139,5;1.132,8;0
                        """),
                Arguments.of("UTF-8", """
                        name,body.inertia.ixx,I_yy,izz_kg_m2,wx_deg_s,spin.wz
                        Stowed,84.6,91.3,62,-0.5,20 rpm
                        Déployé,1132.8,1139.5,2158.4,0,7.8rpm
                        """),
                Arguments.of("UTF-8", """
                        name|ixx|iyy|izz|wx|wz
                        |[g m^2]|kg*m^2|kg m2|deg/s|(rpm)
                        Stowed|84600|91.3|62|-.5|2e1
                        Déployé|1132800|1139.5|2158.4|0|7.8
                        """));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aTableAsPeopleSaveItGivesTheCleanOnesRows(String encoding, String text) throws IOException {
        List<Values> clean = rows("", CLEAN);
        Files.writeString(folder.resolve("designs.csv"), text, Charset.forName(encoding));
        assertThat(Studies.rows(study(""))).isEqualTo(clean);
    }

    @Test
    void aWorkbookGivesThemTooWhateverItIsCalled() throws IOException {
        List<Values> clean = rows("", CLEAN);
        writeWorkbook(folder.resolve("designs.csv"), "Designs");
        assertThat(Studies.rows(study(""))).isEqualTo(clean);
        writeWorkbook(folder.resolve("designs.csv"), "Old", "New");
        assertThatThrownBy(() -> study("")).hasMessageContaining("\"Old\" and \"New\" all hold designs");
        assertThat(Studies.rows(study("cases: {sheet: new}"))).isEqualTo(clean);
    }

    static void writeWorkbook(Path file, String... sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Nothing here");
            for (String name : sheets) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 1, "A title");
                List<String> lines = CLEAN.lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        if (row > 0 && column > 1) {
                            sheet.value(row + 2, column + 1, Double.valueOf(cells[column]));
                        } else {
                            sheet.value(row + 2, column + 1, cells[column]);
                        }
                    }
                }
            }
        }
    }

    @Test
    void namesInAnotherScriptSurviveItsCodePage() throws IOException {
        String name = "Спутник в сложенном положении перед отделением";
        Files.writeString(
                folder.resolve("designs.csv"),
                CLEAN.replace("Stowed", name).replace("Déployé", "Раскрытые штанги"),
                Charset.forName("windows-1251"));
        assertThat(Studies.rows(study("")).get(0).get("name")).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ixx,iyy,izz,wz (rpm)/3,4,5,1/3,4,50,1      | :3: no real body has the moments 3, 4 and 50 kg m²: the two smaller ones fall 43 kg m² short of the largest, which breaks the triangle inequality
            ixx,iyy,izz,wz/3,4,5,1                     | :1: wz: the column has no unit. Put it in the header: "wz (rpm)"
            ixx,iyy,izz,wz (kg)/3,4,5,1                | :1: wz (kg): "kg" is the unit of a mass
            ixx,iyy,izz,ixy/3,4,5,0.1                  | :1: ixy: tools differ on the sign
            ixx,iyy,izz/3,,5                           | :2: iyy: the cell is empty
            ixx,iyy,izz/3,#REF!,5                      | :2: iyy: "#REF!" is not a finite number
            ixx,iyy,izz/3,4,5/3,4,5,5                  | :3: this row has more cells
            ixx,iyy,izz,note/3,4,5,/3,4,5,5,           | :3: this row has more cells
            ixx,iyy,izz,IXX/3,4,5,3                    | :1: the columns "ixx" and "IXX" both give ixx
            ixx;iyy;izz/3.100;4.200;5.300              | :2: ixx: "3.100" could have decimals or thousands
            ixx;iyy;izz/3,1;4.2;5                      | :2: ixx: "3,1" has a decimal comma, and "4.2" on line 2 a decimal point
            ixx,iyy,izz,duration/3,4,5,1/3,4,5,-1      | :3: duration: -1 s is out of range
            ixx,iyy,izz,axis/3,4,5,x/3,4,5,y           | :3: axis: a study has one axis
            ixx,iyy,izz,name/3,4,5,"open/3,4,5,b       | :2: a quoted cell that starts in this row
            ixx,iyy,izz                                | :1: the table has a header and no rows
            ixx,iyy,izz,unit/3,4,5,lb*in^2             | :1: ixx: the column has no unit
            Inertia (g mm^2)/ixx,iyy,izz/3,4,5         | :2: ixx: the column has no unit
            ixx (lb*in^2),iyy,izz/3,4,5                | :1: iyy: the column has no unit
            ixx,iyy,izz,Ixy kg*m^2/3,4,5,0.1           | :1: Ixy kg*m^2: tools differ on the sign
            ixx,iyy/3,4//ixx,iyy,izz/3,4,5             | :4: there is another table above this header
            a,b/1,2                                    | : no header was found
            """)
    void aBadTableNamesItsLineAndCause(String table, String message) {
        assertThatThrownBy(() -> rows("", table.replace('/', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("designs.csv" + message);
    }

    @Test
    void theStudySettlesWhatTheTableCannot() throws IOException {
        assertThat(rows("cases: {decimal: comma, products: positive}", "ixx;iyy;izz;ixy\n3.100;4.200;5.300;7")
                        .get(0)
                        .cells())
                .containsEntry("ixx_kg_m2", 3100.0)
                .containsEntry("ixy_kg_m2", -7.0);
    }

    @Test
    void resultsCanBeFedBackInWhateverTheStudysOwnForm() throws IOException {
        List<Values> first = Studies.rows(Studies.example("envisat", 5));
        String csv = String.join(",", first.get(0).cells().keySet()) + ",kx,tilt_deg\n"
                + first.stream()
                        .map(row -> row.cells().values().stream()
                                        .map(cell -> Objects.toString(cell, ""))
                                        .collect(joining(","))
                                + ",0.5,7\n")
                        .collect(joining());
        for (String body : List.of(
                "{smelt: {kx: 0.1, ky: 0.2}}",
                "{inertia: {ixx: 1, iyy: 1, izz: 1, products: positive, unit: g*m^2}}")) {
            List<Values> again = rows("{body: " + body + ", spin: {rate: 1 rpm}, duration: 2 h}", csv);
            for (int id = 0; id < first.size(); id++) {
                assertThat(again.get(id).cells())
                        .containsAllEntriesOf(first.get(id).cells())
                        .containsEntry("case_outcome", first.get(id).get("outcome"));
            }
        }
        assertThat(notices).noneMatch(notice -> notice.contains("warning"));
    }

    @Test
    void carriedColumnsKeepTheirKindAndAMisspeltOneIsPointedOut() throws IOException {
        Values row = rows("", "ixx,iyy,izz,id,Part No.,cost,tlit (deg),date,note\n3,4,5,12,007,1.5,2,20240105,'=A1")
                .get(0);
        assertThat(row.cells())
                .containsAllEntriesOf(
                        Map.of("case_id", 12L, "part_no", "007", "cost", 1.5, "tlit_deg", 2L, "note", "=A1"));
        assertThat(notices)
                .filteredOn(notice -> notice.contains("warning"))
                .singleElement()
                .asString()
                .contains("\"tlit (deg)\"", "Did you mean \"tilt\"?");
    }

    @Test
    void whatMayBeMisreadIsPointedOutOrKeptAsText() throws IOException {
        List<Values> rows = rows("", "ixx;iyy;izz;Spin (rpm);mass\n3;4;5;5;412,500\n3;4;5;6");
        assertThat(rows.get(0).get("mass")).isEqualTo("412,500");
        assertThat(String.join("\n", notices))
                .contains("\"Spin (rpm)\" is only carried through", "designs.csv:3: warning: this row has fewer cells");
    }

    @Test
    void aTableCanSupplyAPartAnAttitudeAndAnEffect() throws IOException {
        String study =
                "{body: {parts: [{name: bus, shape: box, mass: 12, size: [1, 1, 1]}]}, attitude: {sequence: 321}, damper: {inertia: 0.1}}";
        Values row = rows(study, "parts_bus_size_z (mm),attitude_angle2_deg,Damper damping\n2000,5,3")
                .get(0);
        assertThat(row.cells())
                .containsAllEntriesOf(
                        Map.of("ixx_kg_m2", 5.0, "attitude_angle2_deg", 5.0, "damper_damping_n_m_s", 3.0));
    }

    @Test
    void theTablesRowVariesSlowestThenTheGridAxesByColumnName() throws IOException {
        String study = """
                samples: 2
                body: {tolerances: {izz: {within: 1%}}}
                spin: {tilt: {grid: {from: 0, to: 2 deg, count: 3}}, azimuth: {grid: {from: 10 deg, to: 20 deg, count: 2}}}
                """;
        List<Values> rows = rows(study, "ixx,iyy,izz,rate (rpm)\n3,4,5,1\n6,8,10,1");
        assertThat(rows).hasSize(24);
        for (int id = 0; id < 24; id++) {
            int design = id % 12 / 6;
            assertThat(rows.get(id).cells())
                    .containsAllEntriesOf(Map.of(
                            "case_index",
                            (long) design,
                            "azimuth_deg",
                            10.0 + 10 * (id % 6 / 3),
                            "tilt_deg",
                            id % 3 * 1.0));
            assertThat(rows.get(id).number("izz_kg_m2")).isCloseTo(5.0 + 5 * design, withinPercentage(1));
        }
        assertThat(Studies.column(rows, "izz_kg_m2")).doesNotHaveDuplicates();
    }

    @Test
    void tablesPastTheLimitsAreRefused() {
        assertThatThrownBy(() -> rows("", "izz\n" + "1\n".repeat(Grid.MOST_ROWS + 100)))
                .hasMessageContaining("passes the limit of 2,000,000 rows");
        assertThatThrownBy(() -> rows("", "izz" + ",a".repeat(500) + "\n1")).hasMessageContaining("the limit is 500");
    }

    @Test
    void aStoredTableReadsBackTheSame() throws IOException {
        List<Values> rows = rows("", CLEAN);
        Study study = study("");
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        study.table().orElseThrow().write(stored);
        Study again = new Study(
                Node.of(study.document().plain(), Place.of("manifest")),
                CaseTable.read(new ByteArrayInputStream(stored.toByteArray())));
        assertThat(Studies.rows(again)).isEqualTo(rows);
        assertThat(again.differencesFrom(study)).isEmpty();
        rows("", CLEAN.replace("Stowed", "Folded"));
        assertThat(study("").differencesFrom(study)).containsExactly("the case table's content differs");
    }

    private List<Values> rows(String study, String table) throws IOException {
        Files.writeString(folder.resolve("designs.csv"), table);
        Study read = study(study);
        assertThat(read.differencesFrom(new Study(
                        Node.of(read.document().plain(), Place.of("manifest")),
                        read.table().orElseThrow())))
                .isEmpty();
        return Studies.rows(read);
    }

    private Study study(String yaml) {
        return StudyFile.parse(
                yaml,
                folder.resolve("study.yaml"),
                Map.of("cases", folder.resolve("designs.csv").toString()),
                notices::add);
    }
}
