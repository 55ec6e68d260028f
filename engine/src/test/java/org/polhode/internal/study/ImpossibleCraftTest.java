package org.polhode.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.resolve.StudyFile;

/** Written out, an impossible craft is refused at its key. Drawn, it is a row that gives the reason. */
class ImpossibleCraftTest {
    private static final String BODY =
            "body: {inertia: {ixx: 30, iyy: 40, izz: 50}, mass: 100, moving_masses: included}\nspin: {rate: 1 rad/s}\n";
    private static final String MOTOR = "thrust: 1, duration: 5, position: [0, 0, 0], direction: z";
    private static final String DRY = "burnout: {mass: 50, inertia: {ixx: 20, iyy: 20, izz: 30}}";

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(
                        "sliders: [{mass: %s, position: [1, 0, 0], axis: z, stiffness: 1}]",
                        1, 45, "hub_not_a_body", "body.inertia: with moving_masses: included, the hub is"),
                fault(
                        "sliders: [{mass: %s, position: [0, 0, 0], axis: z, stiffness: 1}]",
                        1, 100, "hub_not_a_body", "body.inertia: with moving_masses: included, the hub is"),
                fault(
                        "sliders: [{mass: 1, position: [1, 0, 0], axis: [0, 0, %s], stiffness: 1}]",
                        1, 0, "zero_direction", "sliders.1.axis: [0, 0, 0] points nowhere"),
                fault(
                        "pendulums: [{mass: 1, pivot: [1, 0, 0], length: 1, direction: [%s, 0, 0]}]",
                        1, 0, "zero_direction", "pendulums.1.direction: [0, 0, 0]"),
                fault(
                        "wheels: [{name: w, axis: x, inertia: %s}]\ndampers: [{inertia: 1, damping: 1}]",
                        5, 29.5, "wheel_too_large", "wheels.w.inertia: a wheel of 29.5"),
                fault(
                        "wheels: [{axis: x, inertia: 1}]\ndampers: [{inertia: %s, damping: 1}]",
                        5, 29.5, "damper_too_large", "dampers.1.inertia: a damper of 29.5"),
                fault(
                        "wheels: [{axis: x, momentum: {schedule: [[5, 0], [%s, 1]]}}]",
                        6,
                        4,
                        "schedule_backwards",
                        "wheels.1.momentum.schedule: the schedule runs backwards: point 2 is at 4 s"),
                fault(
                        "dissipation: {time_constant: 9}\nrotor: {momentum: %s}",
                        1, -50, "no_momentum", "dissipation: a time constant describes"),
                fault(
                        "burns: [{" + MOTOR + ", " + DRY.replace("50", "%s") + "}]",
                        100,
                        101,
                        "burnout_too_heavy",
                        "burns.1.burnout.mass: 101 kg is more than the 100 kg"),
                fault(
                        "burns: [{" + MOTOR + ", " + DRY.replace("30", "%s") + "}]",
                        30,
                        45,
                        "burnout_not_a_body",
                        "burns.1.burnout: no real body has the moments"),
                fault(
                        "damper: {inertia: %s, damping: 1}\nburns: [{" + MOTOR + ", " + DRY + "}]",
                        5,
                        25,
                        "burnout_not_a_body",
                        "burns.1.burnout: the wheels and dampers do not fit"),
                fault(
                        "burns: [{" + MOTOR + ", " + DRY + "}, {from: %s, " + MOTOR + ", " + DRY + "}]",
                        5,
                        4,
                        "burns_overlap",
                        "burns.2.from: this burn starts at 4 s, before burn 1 ends"),
                fault(
                        "burns: [{" + MOTOR.replace("1", "%s") + ", " + DRY + "}]",
                        1,
                        0,
                        "no_impulse",
                        "burns.1.burnout: the burn has no impulse"));
    }

    private static Arguments fault(String section, double good, double bad, String reason, String message) {
        return Arguments.of(section, good, bad, reason, message);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void itIsRefusedOrIsAnUnphysicalRow(String section, double good, double bad, String reason, String message) {
        assertThatThrownBy(() -> Studies.parse(BODY + section, bad))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(": " + message);

        // The first choice is the nominal one.
        assertThat(Studies.rows(Studies.parse(
                        BODY + "samples: 20\nduration: 1\n" + section, "{choice: [" + bad + ", " + good + "]}")))
                .extracting(row -> row.get("status") + " " + row.get("status_reason"))
                .containsOnly("ok null", "unphysical " + reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                       | sliders: [{mass: 1, position: [1, 0, 0], axis: z, stiffness: 1}]          | body: mass is missing
            mass: 9                  | pendulums: [{mass: 1, pivot: [1, 0, 0], length: 1, direction: x}]         | body: moving_masses is missing
            ''                       | burns: [{thrust: 1, duration: 1, position: [0, 0, 0], direction: z}]      | body: mass is missing
            moving_masses: maybe     | ''                                                                        | body.moving_masses: "maybe" is not known
            mass: 9                  | sliders: [{position: [1, 0, 0], axis: z, stiffness: 1}]                   | sliders.1: mass is missing
            mass: 9                  | sliders: [{mass: 1, position: [1, 0, 0], axis: up, stiffness: 1}]         | sliders.1.axis: "up" is no direction
            mass: 9                  | wheels: [{name: a, axis: x, momentum: 1}, {name: a, axis: y, momentum: 1}] | wheels: two parts go by the name "a"
            mass: 9                  | wheels: [{axis: x, momentum: 1, inertia: 1}]                              | wheels.1: momentum and inertia are given together
            mass: 9                  | wheels: [{axis: x, momentum: 1, speed: 1 rpm}]                            | wheels.1.speed: this is for a free wheel
            mass: 9                  | dampers: [{inertia: 1, damping: 1, wheel: ring}]                          | dampers.1.wheel: there is no wheel "ring"
            mass: 9                  | dampers: [{inertia: 1, damping: 1, wheel: 1}], wheels: [{axis: x, momentum: 1}] | dampers.1.wheel: the wheel "1" has a momentum and no speed
            mass: 9                  | burns: [{thrust: -1, duration: 1, position: [0, 0, 0], direction: z}]     | burns.1.thrust: -1 N is out of range
            mass: 9                  | burns: [{thrust: 1, position: [0, 0, 0], direction: z}]                   | burns.1: duration is missing
            mass: 9                  | burns: [{thrust: {schedule: [[0, 1], [1, 1]]}, duration: 1}]              | burns.1.duration: the thrust's schedule already says
            mass: 9                  | burns: [{thrust: {schedule: [[0, 1]]}}]                                   | burns.1.thrust: the thrust is zero outside its points
            mass: 9                  | burns: [{thrust: 1, duration: 1, jet_damping: full}]                      | burns.1: nozzle_radius is missing
            """)
    void aMissingOrMisplacedKeyIsNamed(String body, String section, String message) {
        assertThatThrownBy(() -> Studies.parse("{body: {inertia: {ixx: 3, iyy: 4, izz: 5}, %s}, %s}", body, section))
                .hasMessageStartingWith("spinner.yaml:1: " + message);
    }

    @Test
    void aTablesMassIsAnInputOnlyWhereTheStudyUsesIt(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("d.csv"),
                "wz (rpm),mass (kg),burns_a_thrust (kN),burns_b_thrust_point2_value (N)\n5,200,2,800\n");
        String study = "body: {inertia: {ixx: 3, iyy: 4, izz: 5}}\ncases: d.csv\nduration: 1\n";
        String burns =
                "burns: [{name: a, duration: 1, position: [0, 0, 0], direction: z}, {name: b, thrust: {schedule: [[0, 0], [1, 0]]}, position: [0, 0, 0], direction: z}]";

        assertThat(firstRow(folder, study).cells()).containsEntry("mass_kg", 200L);
        assertThat(firstRow(folder, study + burns).cells())
                .containsEntry("mass_kg", 200.0)
                .containsEntry("delta_v_m_s", 12.0);
    }

    private static Values firstRow(Path folder, String study) {
        return Studies.rows(StudyFile.parse(study, folder.resolve("s.yaml"), Map.of(), notice -> {}))
                .get(0);
    }
}
