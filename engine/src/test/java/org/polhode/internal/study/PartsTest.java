package org.polhode.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;
import org.polhode.Values;

class PartsTest {
    @Test
    void sweptPartsGiveTheTensorOfTheirPoints() {
        Study study = Studies.parse("""
                samples: 20
                body:
                  parts:
                    - {name: bus, shape: tensor, mass: 10, inertia: {ixx: 4, iyy: 5, izz: 6}, orientation: {sequence: 321, angles: [90 deg, 0, 0]}}
                    - {name: Long Boom, shape: rod, mass: {uniform: [1, 3]}, length: {uniform: [2, 4]}, axis: x, anchor: base, position: [1, 0, 0]}
                """);
        for (Values row : Studies.rows(study)) {
            double mass = row.number("parts_long_boom_mass_kg");
            double length = row.number("parts_long_boom_length_m");
            double added = mass * length * length / 12 + 10 * mass / (10 + mass) * Math.pow(1 + length / 2, 2);
            assertThat(row.inertia()
                            .subtract(MatrixUtils.createRealDiagonalMatrix(new double[] {5, 4 + added, 6 + added}))
                            .getNorm1())
                    .isLessThan(1e-13);
        }
    }

    @Test
    void aDrawnMassThatIsNotPositiveIsAnUnphysicalRow() {
        List<Values> rows = Studies.rows(
                Studies.parse("{samples: 40, body: {parts: [{shape: sphere, radius: 1, mass: {uniform: [-1, 3]}}]}}"));
        assertThat(rows)
                .anyMatch(row -> row.number("parts_1_mass_kg") < 0)
                .allMatch(row -> row.get("status").equals(row.number("parts_1_mass_kg") > 0 ? "ok" : "unphysical"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: tank, shape: cylinder, mass: 5, length: 1}            | body.parts.tank: radius is missing
            {shape: box, mass: 5}                                        | body.parts.1: size is missing
            {shape: box, mass: 5, size: [1, 1]}                          | body.parts.1.size: found 2 values where 3 belong
            {shape: sphere, mass: 5, radius: -1}                         | body.parts.1.radius: -1 m is out of range
            {shape: sphere, mass: -5, radius: 1}                         | body.parts: the masses add up to -5 kg
            {shape: sphere, mass: 5, radius: 1, length: 2}               | body.parts.1.length: unknown key
            {shape: cilinder, mass: 5}                                   | body.parts.1.shape: "cilinder" is not known. Did you mean "cylinder"?
            {shape: hollow_cylinder, mass: 5, length: 1, radius: 1, inner_radius: 2} | body.parts.1.inner_radius: 2 m is more than the radius
            {shape: rod, mass: 5, length: 1}                             | body.parts: no real body has the moments 0,
            {name: A, shape: point, mass: 1}, {name: a, shape: point, mass: 1} | body.parts: two parts go by the name "a"
            {shape: point, mass: 1, orientation: {sequence: 322, angles: [0, 0, 0]}} | body.parts.1.orientation.sequence: "322" is not an Euler sequence
            """)
    void aMistakeNamesItsPart(String part, String message) {
        assertThatThrownBy(() -> Studies.parse("body: {parts: [" + part + "]}"))
                .hasMessageStartingWith("spinner.yaml:1: " + message);
    }
}
