package org.polhode.internal.resolve;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;

class StudyFileTest {
    private static final String GOOD = """
            samples: 10
            body:
              inertia: {ixx: 100, iyy: 120, izz: 150}
            spin:
              rate: 5 rpm
              tilt: 2°
            duration: 10 s
            columns: [id, outcome, nutation_max_deg]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rate: 5 rpm  | rate: 5                        | :5: spin.rate: "5" has no unit. Write "5 rpm", "5 deg/s" or "5 rad/s".
            rate: 5 rpm  | rate: 5 kg                     | :5: spin.rate: "kg" is the unit of a mass
            rate: 5 rpm  | rate: 5 rmp                    | :5: spin.rate: the unit "rmp" is not known. Did you mean "rpm"?
            rate: 5 rpm  | rate: 5,5 rpm                  | :5: spin.rate: "5,5 rpm" can be read in more than one way
            rate: 5 rpm  | rate: .nan                     | :5: spin.rate: ".nan" is not a finite number
            rate: 5 rpm  | rate: 1e999 rpm                | :5: spin.rate: "1e999 rpm" is beyond the range
            rate: 5 rpm  | rate:                          | :5: spin.rate: found nothing
            rate: 5 rpm  | rat: 5 rpm                     | :5: spin.rat: unknown key. Did you mean "rate"?
            rate: 5 rpm  | tilt: 1 deg                    | :6: spin.tilt: this key is already given on line 5
            rate: 5 rpm  | wx: 5 rpm                      | :4: spin: tilt and wx are given together
            rate: 5 rpm  | rate: [1 rpm, 2 rpm]           | :5: spin.rate: found a list
            rate: 5 rpm  | rate: {uniform: [2 rpm, 1 rpm]} | :5: spin.rate.uniform: the range is reversed
            rate: 5 rpm  | rate: {uniform: [1, 2 rpm]}    | :5: spin.rate.uniform: "1" has no unit
            rate: 5 rpm  | rate: {log_uniform: [0, 2 rpm]} | :5: spin.rate.log_uniform: 0 rad/s has no logarithm
            rate: 5 rpm  | rate: {unifrom: [0, 2 rpm]}    | :5: spin.rate.unifrom: unknown key. Did you mean "uniform"?
            tilt: 2°     | tilt: isotropc                 | :6: spin.tilt: "isotropc" is not known. Did you mean "isotropic"?
            izz: 150     | izz: 300                       | :3: body.inertia: no real body has the moments 100, 120 and 300 kg m²: the two smaller ones fall 80 kg m² short
            izz: 150     | izz: 0                         | :3: body.inertia: no real body has the moments 0, 100 and 120 kg m²: every principal moment
            izz: 150     | izz: 150, ixy: 2               | :3: body.inertia.ixy: tools differ on the sign
            izz: 150     | izz: 150,5                     | :3: body.inertia.5: unknown key. A comma ends a value
            `, izz: 150` | ``                             | :3: body.inertia: izz is missing
            izz: 150     | izz: {normal: {mean: 150, sigma: -1}} | :3: body.inertia.izz.normal.sigma: "-1" is negative
            izz: 150     | izz: {normal: {mean: 150, sigma: 1, min: 200}} | :3: body.inertia.izz.normal: min and max leave almost nothing
            izz: 150}    | izz: 150                       | :4: not valid YAML
            10 s         | -10 s                          | :7: duration: -10 s is out of range
            10 s         | {normal: {mean: 10, sigma: 5}} | :7: duration: a draw can reach -31.5 s, and it must be above zero. Give the normal distribution a min.
            10 s         | {uniform: [1 s, 2 spins]}      | :7: duration.uniform: "2 spins" is in spins and an earlier value in seconds
            10 s         | 2 orbits                       | :7: duration: this time is in orbits
            samples: 10  | samples: 0                     | :1: samples: "0" will not do
            samples: 10  | samples: 100.000               | :1: samples: "100.000" will not do
            samples: 10  | samples: 2.5                   | :1: samples: "2.5" will not do
            samples: 10  | samples: 1e13                  | :1: samples: "1e13" will not do
            outcome      | outcom                         | :8: columns: this study has no column "outcom". Did you mean "outcome"?
            duration: 10 s | ``                           | :8: columns: "outcome" comes from the simulation
            """)
    void aMistakeIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> Columns.selected(Studies.parse(GOOD.replace(good, bad))))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("spinner.yaml" + message);
    }

    @Test
    void anEmptyFileShowsWhatAStudyNeeds() {
        assertThatThrownBy(() -> Studies.parse("\n")).hasMessageContaining("the file is empty");
        assertThatThrownBy(() -> Studies.parse("# nothing\n")).hasMessageContaining("A study needs at least a body");
    }

    @Test
    void spinsAreRefusedAtRest() {
        assertThatThrownBy(() -> Studies.parse(
                        GOOD.replace("5 rpm", "{choice: [0, 5 rpm]}").replace("10 s", "3 spins")))
                .hasMessageContaining("a body at rest makes no spins");
    }

    @Test
    void anAliasBombIsRefused() {
        String bomb = "a0: &a0 [x, x, x, x, x, x, x, x]\n"
                + IntStream.range(1, 15)
                        .mapToObj(i -> "a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(8)))
                        .collect(joining());
        assertThatThrownBy(() -> Studies.parse(bomb))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("passes the limit");
    }

    @Test
    void positiveProductsAreNegatedAndTheUnitAppliesToBareNumbers() {
        Values row = Studies.row("""
                body: {inertia: {ixx: 3000, iyy: 4 kg*m^2, izz: 5000, ixy: 100, products: positive, unit: g*m^2}}
                spin: {rate: 0}
                """);
        assertThat(row.cells())
                .containsEntry("ixx_kg_m2", 3.0)
                .containsEntry("iyy_kg_m2", 4.0)
                .containsEntry("ixy_kg_m2", -0.1);
    }

    @ParameterizedTest
    @CsvSource({"z, 0, -1, 0", "x, 0, 0, -1", "y, -1, 0, 0"})
    void azimuthRunsCyclicallyAndANegativeRateReversesTheVector(String axis, double x, double y, double z) {
        Values row = Studies.row(
                "{body: {ratios: {ixx: 1, iyy: 1}}, spin: {axis: %s, rate: -1 rad/s, tilt: 90 deg, azimuth: 90 deg}}",
                axis);
        assertThat(row.rate()).isEqualTo(new Vector3D(x, y, z));
    }

    @Test
    void eachVaryingQuantityHasOneColumnInItsUnit() {
        Study study = Studies.parse("""
                body: {ratios: {ixx: {uniform: [0.6, 1]}, iyy: 0.8, izz: {uniform: [1, 2]}}}
                spin: {rate: {choice: [30 rpm]}, tilt: {uniform: [0, 0.1 rad]}}
                duration: {choice: [10 spins]}
                """);
        assertThat(Columns.available(study).stream()
                        .filter(column -> column.group() == Column.Group.INPUT)
                        .map(Column::name)
                        .skip(9))
                .containsExactly("ratios_ixx", "ratios_izz_kg_m2", "rate_rad_s", "tilt_deg", "duration_s");
        assertThat(Studies.rows(study).get(0).number("duration_s")).isCloseTo(20, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void anyUsualEncodingGivesTheSameRows(String encoding, @TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("study.yaml"), GOOD.replace("\n", "\r\n"), Charset.forName(encoding));
        assertThat(Studies.rows(StudyFile.read(file))).isEqualTo(Studies.rows(Studies.parse(GOOD)));
    }

    @Test
    void jsonWithTabsIsAStudyToo() {
        Values row = Studies.row(
                "{\n\t\"body\": {\"smelt\": {\"kx\": 0.5, \"ky\": 0.5}},\n\t\"spin\": {\"rate\": \"1 rad\\/s\"}\n}");
        assertThat(row.number("ixx_kg_m2")).isCloseTo(2.0 / 3, within(1e-15));
    }

    @Test
    void studiesDifferByMeaningAndNotByWording() {
        Study study = Studies.parse(GOOD);
        assertThat(Studies.parse(GOOD.replace("5 rpm", "30 deg/s") + "name: other\nseed: 0\n")
                        .differencesFrom(study))
                .isEmpty();
        assertThat(Studies.parse(GOOD.replace("2°", "3°") + "seed: 4\n").differencesFrom(study))
                .containsExactly("spin.tilt was 2 deg and is now 3 deg", "seed was 0 and is now 4");
    }
}
