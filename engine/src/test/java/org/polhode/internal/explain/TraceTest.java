package org.polhode.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.study.Study;

class TraceTest {
    private static final String BODY =
            "{body: {inertia: {ixx: %s, iyy: %s, izz: %s}}, spin: {wx: %s rad/s, wy: %s rad/s, wz: %s rad/s}, duration: %s}";

    @ParameterizedTest
    @CsvSource({"150, INTEGRATE, -1", "150, EXACT, -1", "20, INTEGRATE, 1", "20, EXACT, 1"})
    void aDiscSpinsAgainstItsPrecessionAndARodWithIt(double axial, Trace.Method method, double sense) {
        List<Trace.Point> points =
                trace(Studies.parse(BODY, 100, 100, axial, 0.1, 0, 1, 100), method, TraceFrame.MOMENTUM, 0.5);
        double momentum = Math.hypot(10, axial);
        for (Trace.Point point : points) {
            assertThat(Math.tan(point.angles().second())).isCloseTo(100 / axial * 0.1, within(1e-10));
            assertThat(point.angles().first()).isCloseTo(momentum / 100 * point.time(), within(1e-9));
            assertThat(point.angles().third() - points.get(0).angles().third())
                    .isCloseTo(sense * Math.abs(axial - 100) / 100 * point.time(), within(1e-9));
        }
    }

    @Property(tries = 60, seed = "8")
    void tracedAnglesGiveThePrecessionColumnsEvenFromOneLongStep(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] i = random.doubles(3, 2, 4).toArray();
        double[] w = random.doubles(3, -1, 1).toArray();
        Values row = Studies.row(BODY, i[0], i[1], i[2], w[0], w[1], w[2], 1);
        double time = 2 * row.number("polhode_period_s");
        Trace.Method method = random.nextBoolean() ? Trace.Method.EXACT : Trace.Method.INTEGRATE;
        List<Trace.Point> ends =
                trace(Studies.parse(BODY, i[0], i[1], i[2], w[0], w[1], w[2], time), method, TraceFrame.MOMENTUM, time);
        assertThat(ends).hasSize(2);
        assertThat(ends.get(0).angles().first()).isCloseTo(0, within(1e-12));
        assertThat(ends.get(1).angles().first() / time)
                .isCloseTo(row.number("precession_rate_rad_s"), withinPercentage(1e-7));
        assertThat(ends.get(1).angles().third() - ends.get(0).angles().third())
                .isCloseTo(row.get("precession").equals("direct") ? 4 * Math.PI : -4 * Math.PI, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource
    void anglesAreContinuousFromAStartAtGimbalLockAndGiveTheQuaternion(EulerSequence sequence) {
        List<Trace.Point> points = new ArrayList<>();
        new Trace(
                        new Case(Studies.parse(BODY, 100, 100, 150, 0.1, 0.2, 1, 10), 0),
                        Trace.Method.INTEGRATE,
                        sequence,
                        TraceFrame.REFERENCE)
                .run(0.01, points::add);
        for (int i = 1; i < points.size(); i++) {
            double[] before = points.get(i - 1).row();
            double[] now = points.get(i).row();
            IntStream.rangeClosed(4, 7).forEach(q -> assertThat(now[q]).isCloseTo(before[q], within(0.01)));
            IntStream.rangeClosed(8, 10)
                    .forEach(angle -> assertThat(now[angle]).isCloseTo(before[angle], within(60.0)));
            assertThat(points.get(i).angles().toAttitude().angleTo(points.get(i).attitude()))
                    .isLessThan(1e-12);
        }
    }

    /** The ends are those of SciPy's DOP853, unwrapped in very small steps. */
    @ParameterizedTest
    @CsvSource({"INTEGRATE, 0.1", "INTEGRATE, 100", "EXACT, 7"})
    void nearMissesOfGimbalLockCountTheSameAtAnyStep(Trace.Method method, double step) {
        Study study = Studies.parse(
                "{body: {inertia: {ixx: 2, iyy: 3, izz: 4}}, spin: {rate: 1 rad/s, tilt: 10 deg}, duration: 100 s}");
        List<Trace.Point> points = trace(study, method, TraceFrame.REFERENCE, step);
        assertThat(Arrays.copyOfRange(points.get(0).row(), 8, 11))
                .containsExactly(new double[] {0, 0, 0}, within(1e-12));
        assertThat(Arrays.copyOfRange(points.get(points.size() - 1).row(), 8, 11))
                .containsExactly(new double[] {8787.94, 5.43, -3101.39}, within(0.01));
    }

    @Test
    void timesRunInRoundStepsToTheDurationInclusive() {
        assertThat(
                        trace(
                                        Studies.parse(BODY, 3, 4, 5, 0, 0, 0, 0.35),
                                        Trace.Method.INTEGRATE,
                                        TraceFrame.REFERENCE,
                                        0.1)
                                .stream()
                                .map(Trace.Point::time))
                .containsExactly(0.0, 0.1, 0.2, 0.3, 0.35);
    }

    @Test
    void theNutationOfAFlipPassesNinetyDegreesWhenTheRowSaysSo() {
        Study study = Studies.example("astrobee", 1);
        double tumble = Studies.rows(study).get(0).number("tumble_time_s");
        assertThat(trace(study, Trace.Method.EXACT, TraceFrame.REFERENCE, tumble)
                        .get(1)
                        .nutationDeg())
                .isCloseTo(90, within(1e-6));
    }

    @Test
    void inAnOrbitTheAttitudeIsAgainstTheOrbitFrame() {
        Study study = Studies.parse("""
                body: {inertia: {ixx: 90, iyy: 100, izz: 30}}
                spin: {frame: orbit}
                attitude: {sequence: 321, angles: [0, 0.01 deg, 0]}
                orbit: {period: 6000 s, target: nadir}
                duration: 2 orbits
                """);
        for (Trace.Point point : trace(study, Trace.Method.INTEGRATE, TraceFrame.REFERENCE, 500)) {
            double pitch = 0.01 * Math.cos(2 * Math.PI / 6000 * Math.sqrt(3 * 60 / 100.0) * point.time());
            assertThat(Math.toDegrees(point.attitude().angles(EulerSequence.ZYX).second()))
                    .isCloseTo(pitch, within(1e-8));
        }
    }

    private static List<Trace.Point> trace(Study study, Trace.Method method, TraceFrame frame, double step) {
        List<Trace.Point> points = new ArrayList<>();
        new Trace(new Case(study, 0), method, EulerSequence.ZXZ, frame).run(step, points::add);
        return points;
    }
}
