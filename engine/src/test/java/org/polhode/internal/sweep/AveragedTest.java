package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.study.Study;
import org.polhode.internal.verify.RowCheck;

class AveragedTest {
    private static final String SYMMETRIC = """
            body: {inertia: {ixx: 4, iyy: 4, izz: %s}}
            spin: {rate: 5 rpm, tilt: %s deg}
            dissipation: {time_constant: 10 d}
            method: averaged
            duration: %s d
            settled: 1 deg
            """;

    private static final double TAU = 864_000;

    /** For a symmetric body the tangent of the cone goes exactly as exp(∓t / τ). */
    @Test
    void aSymmetricBodyFollowsItsClosedForm() {
        Values prolate = Studies.row(SYMMETRIC, 2, 1, 60);
        double start = tangent(prolate, "nutation_deg");
        assertThat(tangent(prolate, "nutation_final_deg")).isCloseTo(start * Math.exp(6), withinPercentage(1e-6));
        assertThat(prolate.number("departure_time_s"))
                .isCloseTo(TAU * Math.log(Math.tan(Math.PI / 6) / start), withinPercentage(1e-3));
        double cosine = Math.cos(Math.atan(start * Math.exp(6)));
        assertThat(prolate.number("energy_change"))
                .isCloseTo((1 + cosine * cosine) / (1 + 1 / (1 + start * start)) - 1, within(1e-9));
        assertThat(Studies.row(SYMMETRIC, 2, 1, 3653).get("outcome")).isEqualTo("departed");

        Values oblate = Studies.row(SYMMETRIC, 6, 40, 3653);
        assertThat(oblate.number("settling_time_s"))
                .isCloseTo(
                        TAU * Math.log(tangent(oblate, "nutation_deg") / Math.tan(Math.toRadians(1))),
                        withinPercentage(1e-3));
        assertThat(oblate.number("nutation_max_deg")).isCloseTo(oblate.number("nutation_deg"), within(1e-9));
        assertThat(oblate.number("wz_final_rad_s")).isNaN();
    }

    private static double tangent(Values row, String column) {
        return Math.tan(Math.toRadians(row.number(column)));
    }

    @Property(tries = 150, seed = "7")
    void anyBodyIsWithinOnePercentOfIntegration(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String craft = String.format(
                Locale.ROOT,
                """
                body: {smelt: {kx: %s, ky: %s}, tolerances: {misalignment: {sigma: %s deg}}}
                spin: {rate: 5 rpm, tilt: %s deg, azimuth: %s deg}
                settled: 3 deg
                """,
                random.nextDouble(-0.9, 0.9),
                random.nextDouble(-0.9, 0.9),
                3 * random.nextInt(3),
                Math.pow(10, random.nextDouble(-1, 1.9)),
                random.nextDouble(360));
        double tau = 201 * Studies.row(craft).number("polhode_period_s");
        String yaml = craft + "dissipation: {time_constant: " + tau + " s}\nduration: "
                + tau * random.nextDouble(0.5, 10) + " s\n";
        Study study = Studies.parse(yaml + "method: averaged");
        Values averaged = new Values(Sweeper.row(study, 0));
        Values integrated = Studies.row(yaml);
        assertThat(averaged.number("energy_change")).isCloseTo(integrated.number("energy_change"), withinPercentage(1));
        RowCheck check = RowCheck.of(study, 0, Sweeper.row(study, 0), true);
        assertThat(check.finding())
                .as(yaml + check.remark())
                .isNotIn(RowCheck.Finding.WRONG, RowCheck.Finding.SENSITIVE);
    }

    @Test
    void aFlatSpinIsReachedThroughTheSeparatrixOnTime() {
        String yaml = """
                body: {inertia: {ixx: 4, iyy: 3, izz: 2}}
                spin: {rate: 5 rpm, tilt: 1 deg}
                dissipation: {time_constant: 6000 s}
                duration: 40000 s
                """;
        Study study = Studies.parse(yaml + "method: averaged");
        Map<String, @Nullable Object> row = Sweeper.row(study, 0);
        Values averaged = new Values(row);
        Values integrated = Studies.row(yaml);
        for (String column : List.of("departure_time_s", "tumble_time_s", "nutation_max_deg")) {
            assertThat(averaged.number(column)).isCloseTo(integrated.number(column), withinPercentage(1));
        }
        assertThat(averaged.get("axis_final")).isEqualTo("major");
        assertThat(RowCheck.of(study, 0, row, true).finding()).isEqualTo(RowCheck.Finding.AGREES_ON_AVERAGE);
        for (String column : List.of("tumble_time_s", "nutation_max_deg", "nutation_final_deg")) {
            Map<String, @Nullable Object> off = new HashMap<>(row);
            off.put(column, averaged.number(column) * 1.02);
            assertThat(RowCheck.of(study, 0, off, false).remark()).startsWith(column);
        }
    }

    @Test
    void aShortTimeConstantOrAPureSpinIsIntegrated() {
        for (String yaml :
                List.of(SYMMETRIC.replace("10 d", "7 min").formatted(2, 1, 0.01), SYMMETRIC.formatted(2, 0, 1))) {
            assertThat(Studies.row(yaml)).isEqualTo(Studies.row(yaml.replace("averaged", "integrate")));
        }
    }

    @Test
    void anotherEffectOrNoDissipationIsRefused() {
        String yaml = SYMMETRIC.formatted(2, 1, 1);
        assertThatThrownBy(() -> Studies.parse(yaml + "rotor: {momentum: 1}"))
                .hasMessageContainingAll("spinner.yaml:4", "rotor", "method: integrate");
        assertThatThrownBy(() -> Studies.parse(yaml.replaceFirst("dissipation.*", "")))
                .hasMessageContaining("has none");
    }
}
