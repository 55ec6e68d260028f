package org.polhode.internal.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;
import org.polhode.Values;

/** Workbooks written part by part, in Strict OOXML's namespaces, with what ordinary writers cannot be made to produce. */
class WorkbooksTest {
    private static final String MAIN =
            " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'";
    private static final String HEADER = "<row><c t='inlineStr'><is><t>name</t></is></c><c t='s'><v>0</v></c></row>";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private static String relation(String type, String target) {
        return "<Relationship Id='" + type + "' Type='http://purl.oclc.org/ooxml/officeDocument/relationships/" + type
                + "' Target='" + target + "'/>";
    }

    private List<Values> read(String rows, String calculation) throws IOException {
        Map<String, String> parts = Map.of(
                "_rels/.rels", "<Relationships>" + relation("officeDocument", "xl/workbook.xml") + "</Relationships>",
                "xl/workbook.xml",
                        "<workbook" + MAIN + "><sheets><sheet name='A' r:id='worksheet'/></sheets>" + calculation
                                + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships>" + relation("worksheet", "/xl/worksheets/a.xml")
                                + relation("sharedStrings", "s.xml") + "</Relationships>",
                "xl/s.xml",
                        "<sst" + MAIN
                                + "><si><r><t>izz_x000D_\n</t></r><r><t>(kg m²)</t></r><rPh><t>guide</t></rPh></si></sst>",
                "xl/worksheets/a.xml",
                        "<worksheet" + MAIN + "><sheetData>" + HEADER + rows + "</sheetData></worksheet>",
                "xl/worksheets/_rels/a.xml.rels",
                        "<Relationships>" + relation("table", "../tables/t.xml") + "</Relationships>",
                "xl/tables/t.xml", "<table" + MAIN + " ref='A1:B9' totalsRowCount='1'/>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("cases")))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return sweep();
    }

    private List<Values> sweep() throws IOException {
        return Studies.rows(StudyFile.read(
                Files.writeString(
                        folder.resolve("s.yaml"), "body: {inertia: [3, 4, 5]}\nspin: {rate: 1 rpm}\ncases: cases"),
                Map.of(),
                notices::add));
    }

    @Test
    void filledDownFormulasGiveTheirValuesAndNothingIsTakenInSilence() throws IOException {
        List<Values> rows = read("""
                <row r='2'><c r='B2'><f t='shared' ref='B2:B3' si='0'>ATAN2(MASS1,A2)</f><v>5.5</v></c></row>
                <row r='3' hidden='1'><c r='B3'><f t='shared' si='0'/><v>6</v></c></row>
                <row r='9'><c r='B9'><v>11.5</v></c></row>
                """, "");
        assertThat(Studies.column(rows, "izz_kg_m2")).containsExactly(5.5, 6);
        assertThat(String.join("\n", notices))
                .contains("hidden rows are read like the others: 3", "cases:9: this is the table's total row");
    }

    @Test
    void aFormulaThatWasNeverComputedIsRefused() {
        assertThatThrownBy(() -> read("<row><c r='B2'><f>2+3</f><v/></c></row>", ""))
                .hasMessageContaining("\"=2+3\" has no saved value");
        assertThatThrownBy(() -> read("<row><c r='B2'><f>2+3</f><v>0</v></c></row>", "<calcPr fullCalcOnLoad='1'/>"))
                .hasMessageContaining("has no saved value");
    }

    @Test
    void aTotalInATextTableIsLeftOutOnlyIfItAddsUp() throws IOException {
        Files.writeString(folder.resolve("cases"), "name,izz\na,5\nb,6\nTotal,11\n");
        assertThat(sweep()).hasSize(2);
        Files.writeString(folder.resolve("cases"), "name,izz\na,5\nb,6\nTotal,6.5\n");
        assertThat(sweep()).hasSize(3);
        assertThat(notices).anyMatch(notice -> notice.contains("labelled like a total"));
    }

    @Test
    void aSchedulesUnitMayBeInFullWidthBrackets() throws IOException {
        Files.writeString(folder.resolve("thrust.csv"), "time（s）,thrust（kN）\n0,2\n1,2\n");
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "body: {inertia: [3, 4, 5], mass: 100}\nduration: 1 s\nburns: [{thrust: {schedule: thrust.csv}, direction: z, position: [0, 0, 0]}]");
        assertThat(Studies.rows(StudyFile.read(study)).get(0).number("delta_v_m_s"))
                .isCloseTo(20, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"RPM, rate (rpm)", "omega (rpm), rate (rpm)", "spin speed, rate (rpm)", "Is, izz", "It, ixx"})
    void anotherNameForAQuantityIsCarriedWithAWarning(String header, String meant) throws IOException {
        Files.writeString(folder.resolve("cases"), "iyy," + header + "\n4,5\n");
        assertThat(sweep().get(0).number("izz_kg_m2")).isEqualTo(5);
        assertThat(notices)
                .anyMatch(notice ->
                        notice.contains("only carried through") && notice.contains("Did you mean \"" + meant));
    }
}
