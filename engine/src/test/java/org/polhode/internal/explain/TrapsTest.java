package org.polhode.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;

class TrapsTest {
    private static final String INTERMEDIATE = "body: {inertia: {ixx: 100, iyy: 150, izz: 120}}, duration: 10 spins, ";
    private static final String SPINNER =
            "body: {inertia: {ixx: 100, iyy: 100, izz: 150}}, orbit: {altitude: 500 km, target: normal}, ";
    private static final String ON_NADIR =
            "spin: {frame: orbit, rate: 0 rpm}, orbit: {altitude: 500 km, target: nadir}, duration: 1 orbits, ";
    private static final String PITCHED = ", attitude: {sequence: 321, angles: [0 deg, 1 deg, 0 deg]}";

    static Stream<Arguments> traps() {
        return Stream.of(
                Arguments.of(INTERMEDIATE + "spin: {rate: 10 rpm}", "nothing disturbs it.*spin.tilt"),
                Arguments.of(
                        INTERMEDIATE + "spin: {rate: 10 rpm, tilt: {grid: {from: 0 deg, to: 2 deg, count: 3}}}",
                        "in row 0, .*nothing disturbs it"),
                Arguments.of(
                        "body: {inertia: {ixx: 9, iyy: 9, izz: 5}}, spin: {rate: 1 rpm}, dissipation: {time_constant: 9 s}, duration: 1 h",
                        "nothing disturbs it"),
                Arguments.of(ON_NADIR + "body: {inertia: {ixx: 30, iyy: 110, izz: 100}}", "nothing disturbs it"),
                Arguments.of(
                        ON_NADIR + "body: {inertia: {ixx: 110, iyy: 100, izz: 30}}" + PITCHED, "nothing disturbs it"),
                Arguments.of(
                        SPINNER + "spin: {rate: 2 rpm}, attitude: {sequence: 321, angles: [0 deg, 0 deg, 1 deg]}",
                        "starts 89° from.*attitude.from: target"),
                Arguments.of(SPINNER, "at rest in space"),
                Arguments.of(
                        "body: {inertia: {ixx: 60, iyy: 65, izz: 90, unit: slug*ft^2}, tolerances: {products: {within: 0.5}}}",
                        "taken as 0.5 kg m².*0.5 slug.*0.6779"),
                Arguments.of(
                        "body: {inertia: {ixx: {uniform: [59 lb*in^2, 60 lb*in^2]}, iyy: 65 lb*in^2, izz: 90 lb*in^2}, tolerances: {izz: {sigma: 1e-4}}}",
                        "though the inertia is in lb"),
                Arguments.of(
                        "body: {inertia: {ixx: 3, iyy: 4, izz: 5}}, requirements: [{holds: wobble_deg < 1, probability: 1e-6, confidence: 90%}]",
                        "failure: 0.0001%"),
                Arguments.of(
                        "body: {inertia: {ixx: 410, iyy: 410, izz: 401}, mass: 2500}, spin: {rate: 70 rpm}, dissipation: {time_constant: 600 s},"
                                + " burns: [{duration: 84 s, thrust: 76 kN, position: [0, 0, -1], direction: z, burnout: {mass: 484, inertia: {ixx: 222, iyy: 222, izz: 102}}}]",
                        "shrunk to 6.2 s"));
    }

    @ParameterizedTest
    @MethodSource("traps")
    void eachTrapGetsOneWarning(String yaml, String pattern) {
        assertThat(Traps.of(Studies.parse("{" + yaml + "}")))
                .singleElement()
                .asString()
                .contains(": warning: ")
                .containsPattern(pattern);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                INTERMEDIATE + "spin: {rate: 10 rpm, tilt: 1e-6 deg}",
                INTERMEDIATE + "samples: 9, spin: {rate: 10 rpm, tilt: {normal: {mean: 0 deg, sigma: 1 deg}}}",
                INTERMEDIATE + "spin: {rate: 10 rpm}, torque: {x: 1}",
                ON_NADIR + "body: {inertia: {ixx: 30, iyy: 110, izz: 100}}" + PITCHED,
                ON_NADIR + "body: {inertia: {ixx: 100, iyy: 110, izz: 30}}",
                SPINNER
                        + "spin: {rate: 2 rpm}, attitude: {from: reference, sequence: 321, angles: [0 deg, 0 deg, 1 deg]}",
                "body: {inertia: {ixx: 60, iyy: 65, izz: 90, unit: kg*m^2}, tolerances: {products: {within: 0.5}}}",
                "body: {inertia: {ixx: 60, iyy: 65, izz: 90, unit: slug*ft^2}, tolerances: {moments: {sigma: 1%}, ixy: {sigma: 1 kg*m^2}}}"
            })
    void aSoundStudyGetsNone(String yaml) {
        assertThat(Traps.of(Studies.parse("{" + yaml + "}"))).isEmpty();
    }
}
