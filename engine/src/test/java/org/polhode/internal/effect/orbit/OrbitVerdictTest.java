package org.polhode.internal.effect.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Inspection;
import org.polhode.internal.explain.Verdict;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.study.Study;

class OrbitVerdictTest {
    private static final double PERIOD = 10_800;
    private static final double MEAN_MOTION = 2 * Math.PI / PERIOD;
    private static final String NADIR =
            "{body: {inertia: {ixx: %s, iyy: %s, izz: %s}}, spin: {frame: orbit, rate: 0 rpm}, orbit: {period: 3 h, eccentricity: %s, target: nadir}%s}";
    private static final String SPINNER =
            "{body: {inertia: {ixx: %s, iyy: %s, izz: %s}}, spin: {rate: %s rad/s}, orbit: {period: 3 h, eccentricity: %s, target: normal}%s}";

    /** The multipliers are from an independent integration of the variational equations. */
    @ParameterizedTest
    @CsvSource({
        "120, 0.1, 1.05793466",
        "120, 0, 1",
        "120, 0.3, 1",
        "60, 0, 8.54962891",
        "60, 0.1, 8.62200528",
        "60, 0.3, 9.20688284"
    })
    void aSymmetricSpinnerGrowsByItsLargestMultiplier(double degreesAnHour, double eccentricity, double multiplier) {
        Values row = Studies.row(SPINNER, 100, 100, 150, Math.toRadians(degreesAnHour) / 3600, eccentricity, "");

        assertThat(Math.exp(row.number("growth_rate_per_s") * PERIOD)).isCloseTo(multiplier, within(1e-8));
        assertThat(row.get("stability")).isEqualTo(multiplier > 1 ? "unstable" : "stable");
    }

    @Test
    void anOrbitThatDrivesThePitchNearResonanceIsUnstable() {
        assertThat(Studies.row(NADIR, 100, 110, 60, 0.07, "").cells())
                .containsEntry("stability", "unstable")
                .containsEntry("growth_rate_per_s", null);
        assertThat(Studies.row(NADIR, 100, 110, 60, 0, "").get("stability")).isEqualTo("stable");
    }

    /** Beletsky's first-order amplitude is 2 e / (3 σ − 1). */
    @ParameterizedTest
    @ValueSource(doubles = {-0.9, -0.2, 0, 0.1, 0.3, 0.36, 0.6, 1})
    void theSmallestLibrationIsTheOneOfLinearTheory(double sigma) {
        PeriodicLibration libration = new PeriodicLibration(BackEnd.fastest());

        assertThat(libration.find(1e-5, sigma)).isTrue();
        assertThat(libration.amplitudeDeg)
                .isCloseTo(Math.toDegrees(2e-5 / Math.abs(3 * sigma - 1)), withinPercentage(0.01));
    }

    @Test
    void aLibrationBeyondTheDepartureAngleIsUnstable() {
        assertThat(Studies.row(NADIR, 100, 110, 20, 0.05, ", departure: 6 deg").get("stability"))
                .isEqualTo("stable");
        assertThat(Studies.row(NADIR, 100, 110, 20, 0.05, ", departure: 4 deg").get("stability"))
                .isEqualTo("unstable");
    }

    @Property(seed = "41", tries = 60)
    void towardsACircleAndTowardsSymmetryFloquetGivesTheClosedForms(@ForAll long seed) {
        Random random = new Random(seed);
        double[] m = moments(random);
        double spin = MEAN_MOTION * random.nextDouble(-6, 6);
        Values circular = Studies.row(SPINNER, 1, 1, m[2], spin, 0, "");

        assertSame(Studies.row(NADIR, m[0], m[1], m[2], 1e-12, ""), Studies.row(NADIR, m[0], m[1], m[2], 0, ""));
        assertSame(Studies.row(SPINNER, 1, 1, m[2], spin, 1e-9, ""), circular);
        assertSame(Studies.row(SPINNER, 1, 1 + 1e-9, m[2], spin, 0, ""), circular);
    }

    @Property(seed = "42", tries = 60)
    void withAnIdleWheelTheGeneralLinearisationGivesTheClosedForms(@ForAll long seed) {
        Random random = new Random(seed);
        double[] m = moments(random);
        double spin = MEAN_MOTION * random.nextDouble(-6, 6);
        String wheel = ", wheels: [{axis: z, momentum: 0}]";

        assertSame(Studies.row(NADIR, m[0], m[1], m[2], 0, wheel), Studies.row(NADIR, m[0], m[1], m[2], 0, ""));
        assertSame(Studies.row(SPINNER, 1, 1, m[2], spin, 0, wheel), Studies.row(SPINNER, 1, 1, m[2], spin, 0, ""));
    }

    private static double[] moments(Random random) {
        return random.doubles(3, 0.8, 1.6).toArray();
    }

    private static void assertSame(Values row, Values expected) {
        assertThat(row.get("stability")).isEqualTo(expected.get("stability"));
        for (String column : List.of("growth_rate_per_s", "libration_frequency_rad_s")) {
            assertThat(row.number(column)).as(column).isCloseTo(expected.number(column), within(1e-6 * MEAN_MOTION));
        }
    }

    /** The simulation's largest error within each of two windows, far apart, shows the rate. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100, iyy: 140, izz: 120 | rate: 600 deg/h            | normal | 1e-9 | 0.5 |
            100, iyy: 120, izz: 150 | rate: 60 deg/h             | normal | 1e-9 | 2   |
            100, iyy: 100, izz: 60  | rate: 1200 deg/h           | normal | 1e-6 | 3   | damper: {inertia: 10, damping: 0.03}
            100, iyy: 110, izz: 30  | frame: orbit, rate: 0 rpm  | nadir  | 1e-3 | 60  | damper: {inertia: 5, damping: 0.005}
            100, iyy: 110, izz: 30  | frame: orbit, rate: 0 rpm  | nadir  | 1e-9 | 0.7 | wheels: [{axis: y, momentum: 0.08}]
            """)
    void aSmallErrorChangesAtTheGrowthRate(
            String moments, String spin, String target, double error, double orbits, String parts) {
        Study study = Studies.parse(
                "{body: {inertia: {ixx: %s}}, spin: {%s}, orbit: {period: 3 h, target: %s}, attitude: {from: target, sequence: 321, angles: [0 deg, %s deg, %<s deg]}, duration: %s orbits, %s}",
                moments, spin, target, error, 3 * orbits, Objects.toString(parts, ""));
        double[] largest = new double[3];
        Studies.trace(study, PERIOD / 200).forEach(point -> {
            int window = Math.min(2, (int) (point.time() / PERIOD / orbits));
            largest[window] = Math.max(
                    largest[window],
                    point.state().extras().get(point.state().extras().size() - 1));
        });

        assertThat(Studies.rows(study).get(0).number("growth_rate_per_s"))
                .isCloseTo(Math.log(largest[2] / largest[1]) / (orbits * PERIOD), withinPercentage(10));
    }

    /** Hughes's conditions for a pitch wheel: it adds its momentum over n to the pitch moment in k₁ and k₃. */
    @ParameterizedTest
    @CsvSource({"-0.03, stable", "-0.005, unstable"})
    void aPitchWheelHoldsABodyThatIsOutsideTheLagrangeRegion(double momentum, String label) {
        assertThat(Studies.row(NADIR, 110, 90, 30, 0, ", wheels: [{axis: y, momentum: " + momentum + "}]")
                        .get("stability"))
                .isEqualTo(label);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 50, 89, 90, 130, -70})
    void aNadirVerdictIsAboutTheSpinAxisWhateverThePitch(int pitch) {
        String attitude = ", attitude: {sequence: 321, angles: [0 deg, " + pitch + " deg, 0 deg]}";

        assertThat(Studies.row(NADIR, 100, 110, 30, 0, attitude).get("stability"))
                .isEqualTo("stable");
        assertThat(Studies.row(NADIR, 30, 110, 100, 0, attitude).get("stability"))
                .isEqualTo("unstable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            110 | rate: 5 rpm                   | target: nadir                     |                                           | more than twice
            110 | frame: orbit, wx: 241 deg/h   | target: nadir                     |                                           | more than twice
            110 | rate: 5 rpm                   | target: normal, eccentricity: 0.1 |                                           | never repeats
            100 | rate: 5 rpm                   | target: normal, eccentricity: 0.1 | rotor: {momentum: 1}                      | only in a circular orbit
            110 | rate: 5 rpm                   | target: normal                    | rotor: {momentum: 1}                      | only if it is symmetric
            100 | rate: 5 rpm                   | target: normal                    | wheels: [{axis: x, inertia: 1}]           | only if it is symmetric
            110 | frame: orbit, rate: 0 rpm     | target: nadir                     | rotor: {momentum: 100}                    | within 45°
            110 | frame: orbit, rate: 0 rpm     | target: nadir                     | sliders: [{mass: 1, position: [0, 0, 0], axis: z, stiffness: 1}] | tidal force
            """)
    void inspectSaysWhyThereIsNoVerdict(double iyy, String spin, String orbit, String parts, String reason) {
        Inspection figures = new Inspection(new Case(
                Studies.parse(
                        "{body: {inertia: {ixx: 100, iyy: %s, izz: 30}, mass: 90, moving_masses: excluded}, spin: {%s}, orbit: {period: 3 h, %s}, %s}",
                        iyy, spin, orbit, Objects.toString(parts, "")),
                0));

        assertThat(figures.values()).containsEntry("stability", null);
        assertThat(Verdict.of(figures).get(0)).startsWith("No verdict").contains(reason);
    }

    @Test
    void anAttitudeFromTheTargetIsAFurtherTurn() {
        String turn = ", attitude: {sequence: 321, angles: [0 deg, 0 deg, 1 deg]%s}, duration: 1 s";

        assertThat(Studies.row(SPINNER, 100, 100, 150, 1, 0, turn.formatted(", from: target"))
                        .number("pointing_max_deg"))
                .isCloseTo(1, within(1e-4));
        assertThat(Studies.row(SPINNER, 100, 100, 150, 1, 0, turn.formatted("")).number("pointing_max_deg"))
                .isCloseTo(89, within(1e-4));
        assertThatThrownBy(() -> Studies.parse(
                        "{body: {inertia: {ixx: 3, iyy: 4, izz: 5}}" + turn.formatted(", from: target") + "}"))
                .hasMessageContainingAll("attitude.from", "has no orbit");
    }

    /** The margin is kept if every corner of a box of ±5% about the figures is stable too. */
    @ParameterizedTest
    @ValueSource(strings = {"nadir", "symmetric", "unsymmetric", "damped"})
    void noStableRowWithAMarginTumbles(String kind) {
        Random random = new Random(kind.length());
        int followed = 0;
        for (int trial = 0; trial < 1000 && followed < 15; trial++) {
            double[] figures = {
                random.nextDouble(0.8, 1.3),
                random.nextDouble(0.6, 1.5),
                random.nextDouble(-4, 8),
                random.nextDouble(0.15)
            };
            if (IntStream.range(-1, 16).allMatch(corner -> isStable(kind, figures, corner))) {
                Values row = Studies.row(craft(kind, figures, ", duration: 60 orbits"));
                assertThat(row.get("outcome")).as(Arrays.toString(figures)).isIn("held", "departed");
                followed++;
            }
        }
        assertThat(followed).isEqualTo(15);
    }

    private static boolean isStable(String kind, double[] figures, int corner) {
        double[] moved = new double[figures.length];
        Arrays.setAll(moved, i -> figures[i] * (corner < 0 ? 1 : (corner >> i & 1) == 0 ? 0.95 : 1.05));
        boolean isReal =
                moved[1] + Math.min(moved[0], 1) > Math.max(moved[0], 1) && moved[1] < 1 + Math.min(moved[0], 1);
        return isReal && "stable".equals(Studies.row(craft(kind, moved, "")).get("stability"));
    }

    /** From Iyy, Izz, the spin in mean motions and the eccentricity; 0.1° from its intended motion. */
    private static String craft(String kind, double[] figures, String more) {
        String rest = more + ", attitude: {from: target, sequence: 321, angles: [0.05 deg, 0.05 deg, 0.05 deg]}";
        double spin = figures[2] * MEAN_MOTION;
        if (!kind.equals("nadir")) {
            boolean isSymmetric = kind.equals("symmetric");
            return SPINNER.formatted(
                    1,
                    kind.equals("unsymmetric") ? figures[0] : 1,
                    figures[1],
                    spin,
                    isSymmetric ? 3 * figures[3] : 0,
                    rest + (kind.equals("damped") ? ", damper: {inertia: 0.05, damping: 5e-5}" : ""));
        }
        double e = figures[3];
        PeriodicLibration libration = new PeriodicLibration(BackEnd.singleLane());
        boolean isFound = !more.isEmpty() && libration.find(e, (1 - figures[1]) / figures[0]);
        double rate = (isFound ? libration.startRate : 1) * MEAN_MOTION / Math.pow(1 - e * e, 1.5);
        return NADIR.formatted(1, figures[0], figures[1], e, rest)
                .replace("frame: orbit, rate: 0 rpm", "wy: " + -rate + " rad/s");
    }

    @Test
    void verdictsThatShareLanesAreThoseOfSingleRows() {
        Study study = Studies.parse("""
                samples: 70
                body: {inertia: {ixx: 100, iyy: {choice: [100, 120]}, izz: {uniform: [60, 190]}}}
                spin: {rate: {uniform: [-500 deg/h, 500 deg/h]}}
                orbit: {period: 3 h, eccentricity: {choice: [0, 0.2]}, target: normal}
                """);

        assertThat(Studies.rows(study)).isEqualTo(Studies.rows(study, BackEnd.singleLane(), 1));
    }
}
