package org.polhode.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.attitude.Attitude;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Sweeper;

class TypedFormsTest {
    private static final String SPIN = "\nspin: {rate: 1 rpm, tilt: 3 deg}";
    private static final String TENSOR = "body: {inertia: {ixx: 3, iyy: 4, izz: 5, ixy: -0.1, products: tensor}}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "body: {inertia: {matrix: [[3, -0.1, 0], [-0.1, 4, 0], [0, 0, 5]]}}",
                "body: {inertia: [[3, -0.1, 0], [-0.1, 4, 0], [0, 0, 5]]}",
                "body: {inertia: {matrix: '[3 0.1 0; 0.1 4 0; 0 0 5];', products: positive}}",
                "body: {inertia: {matrix: [3, -0.1, 0; -0.1, 4, 0; 0, 0, 5]}}",
                "body: {inertia: {matrix: 'np.array([[3e3, -100, 0.], [-100, 4e3, 0], [0, 0, 5e3]])', unit: g*m^2}}",
                "body:\n  inertia:\n    matrix: |\n      [[ 3.  -0.1  0. ]\n       [-0.1  4.   0. ]\n       [ 0.   0.   5. ]]",
                "Body: {Inertia: {Ixx: 3, IYY: 4, Izz: 5, Ixy: -0.1, Products: tensor}}",
                "body: {inertia: {<<: [{ixx: 3, iyy: 4}, {ixx: 9, izz: 5}], ixy: -0.1, products: tensor}}"
            })
    void everyFormGivesTheSameRow(String body) {
        assertThat(Sweeper.row(Studies.parse(body + SPIN), 0)).isEqualTo(Sweeper.row(Studies.parse(TENSOR + SPIN), 0));
    }

    @Test
    void aListAndASymmetricBodyGiveTheirMoments() {
        assertThat(Sweeper.row(Studies.parse("body: {inertia: [3, 4 kg*m^2, 5]}"), 0))
                .containsEntry("iyy_kg_m2", 4.0);
        assertThat(Sweeper.row(
                        Studies.parse("body: {symmetric: {ratio: 1.5, transverse: 10}}\nspin: {axis: y, rate: 1 rpm}"),
                        0))
                .containsEntry("iyy_kg_m2", 15.0)
                .containsEntry("izz_kg_m2", 10.0)
                .containsEntry("inertia_ratio", 1.5);
    }

    @Test
    void threeSigmaIsThreeTimesSigma() {
        String study =
                "body: {inertia: {ixx: {normal: {mean: 3, %1$s}}, iyy: 4, izz: 5}, tolerances: {izz: {%1$s}}}" + SPIN;
        assertThat(Studies.row(study, "three_sigma: 6%")
                        .inertia()
                        .subtract(Studies.row(study, "sigma: 2%").inertia())
                        .getNorm1())
                .isLessThan(1e-14);
    }

    @Test
    void aQuaternionIsTheTurnThatATraceShows() {
        Study study = Studies.parse(
                TENSOR + SPIN + "\nduration: 1 s\nattitude: {quaternion: {x: 0.1, y: -0.5, z: 0.7, w: 0.5}}");
        assertThat(Studies.trace(study, 1).get(0).attitude().angleTo(new Attitude(0.5, 0.1, -0.5, 0.7)))
                .isLessThan(1e-12);
    }

    @Test
    void aPartsInertiaMayHaveAWideSigma() {
        assertThat(Studies.row(
                                "body: {parts: [{shape: tensor, mass: 1, inertia: {ixx: {normal: {mean: 3, sigma: 20%}}, iyy: 4, izz: 5}}]}")
                        .number("iyy_kg_m2"))
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            body: {inertia: {matrix: '[3 1 0; -1 4 0; 0 0 5]'}}                    | not symmetric
            body: {inertia: [3, 4, 5], tolerances: {moments: ±5%}}                 | {sigma: 5%}, {three_sigma: 5%} or {within: 5%}
            body: {inertia: [3 +/- 5%, 4, 5]}                                      | one sigma, three sigma or a hard limit
            body: {inertia: [3, 4, 5], tolerances: {moments: {3sigma: 5%}}}        | Did you mean "three_sigma"
            body: {inertia: [3, 4, 5], tolerances: {moments: {sigma: 5%/3}}}       | three_sigma: 5%
            body: {inertia: {ixx: 3, Ixx: 3, iyy: 4, izz: 5}}                      | another letter case
            {body: {inertia: [3, 4, 5]}, attitude: {quaternion: [1, 0, 0, 0]}}     | first or last
            """)
    void whatCouldMeanTwoThingsIsRefused(String study, String message) {
        assertThatThrownBy(() -> Studies.parse(study))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
