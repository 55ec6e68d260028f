package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.effect.damper.Damper;
import org.polhode.internal.effect.orbit.Orbit;
import org.polhode.internal.effect.torque.Torque;
import org.polhode.internal.effect.wheel.Rotor;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.model.Dynamics;
import org.polhode.internal.model.Effect;
import org.polhode.internal.study.Study;

class EffectsAgainstHipparchusTest {
    private static final double DURATION = 6000;
    private static final String BODY = """
            samples: 6
            seed: %d
            body:
              inertia:
                products: tensor
                ixx: {uniform: [20, 32]}
                iyy: {uniform: [20, 32]}
                izz: {uniform: [20, 32]}
                ixy: {uniform: [-1, 1]}
                ixz: {uniform: [-1, 1]}
                iyz: {uniform: [-1, 1]}
            spin: {axis: y, rate: {uniform: [0.1 deg/s, 0.3 deg/s]}, tilt: isotropic}
            attitude: {sequence: 321, angles: [{uniform: [-3 rad, 3 rad]}, 20 deg, -70 deg]}
            duration: 6000 s
            departure: 50 deg
            """;

    static Stream<Arguments> combinations() {
        return IntStream.range(0, 8)
                .boxed()
                .flatMap(bits -> Stream.of("none", "circular nadir", "eccentric nadir", "eccentric normal")
                        .map(orbit -> Arguments.of((bits & 1) > 0, (bits & 2) > 0, (bits & 4) > 0, orbit)));
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void everyCombinationAgreesOnBothBackEnds(boolean damper, boolean rotor, boolean torque, String orbit) {
        String yaml = BODY.formatted(Objects.hash(damper, rotor, torque, orbit))
                + (damper ? "damper: {inertia: {uniform: [1, 5]}, damping: {uniform: [0.001, 0.02]}}\n" : "")
                + (rotor ? "rotor: {momentum: {uniform: [-0.1, 0.1]}}\n" : "")
                + (torque
                        ? "torque: {x: 2e-5, y: -1e-5, z: 3e-5, from: {uniform: [0, 2000]}, until: {uniform: [3000, 5000]}}\n"
                        : "")
                + (orbit.equals("none")
                        ? ""
                        : "orbit: {period: 9000 s, eccentricity: %s, true_anomaly: 1 rad, target: %s}\n"
                                .formatted(orbit.startsWith("circular") ? "0" : "0.25", orbit.split(" ")[1]));
        Study study = Studies.parse(yaml);
        List<Values> rows = Studies.rows(study);
        assertThat(Studies.rows(study, BackEnd.scalar(), 4)).isEqualTo(rows);
        rows.forEach(row -> check(row, study.dynamics()));
    }

    private static void check(Values row, Dynamics dynamics) {
        TextbookModel model = modelOf(row, dynamics);
        double anomaly = !dynamics.hasOrbit() ? 0 : 1;
        Rotation toBody = new Rotation(
                        RotationOrder.ZYX,
                        RotationConvention.FRAME_TRANSFORM,
                        Math.toRadians(row.number("attitude_angle1_deg")),
                        Math.toRadians(20),
                        Math.toRadians(-70))
                .applyTo(new Rotation(Vector3D.MINUS_J, anomaly, RotationConvention.FRAME_TRANSFORM));
        Vector3D rate = row.rate();
        double[] start = {
            rate.getX(),
            rate.getY(),
            rate.getZ(),
            0,
            0,
            0,
            toBody.getQ0(),
            toBody.getQ1(),
            toBody.getQ2(),
            toBody.getQ3(),
            anomaly
        };
        DenseOutputModel motion = integrate(model, start, row, dynamics);
        double[] end = motion.getInterpolatedState(DURATION).getPrimaryState();
        assertThat(row.finalRate().distance(new Vector3D(end[0], end[1], end[2])) / rate.getNorm())
                .isLessThan(1e-8);

        Function<double[], Vector3D> watched = y -> {
            if (dynamics.hasOrbit()) {
                return dynamics.all(Orbit.class).get(0).target() == Orbit.Target.NADIR
                        ? TextbookModel.nadir(y)
                        : TextbookModel.inBody(y, Vector3D.PLUS_J);
            }
            return has(dynamics, Torque.class)
                    ? TextbookModel.inBody(y, toBody.applyInverseTo(Vector3D.PLUS_J))
                    : model.momentum(y);
        };
        Vector3D spinEnd = watched.apply(start).getY() < 0 ? Vector3D.MINUS_J : Vector3D.PLUS_J;
        checkEvents(
                row,
                dynamics,
                time -> Math.toDegrees(Vector3D.angle(
                        spinEnd, watched.apply(motion.getInterpolatedState(time).getPrimaryState()))));

        checkNutation(row, model, motion);
        if (dynamics.hasOutsideTorque()) {
            assertThat(row.number("pointing_final_deg"))
                    .isCloseTo(Math.toDegrees(Vector3D.angle(spinEnd, watched.apply(end))), within(1e-6));
        }
        if (has(dynamics, Torque.class)) {
            Vector3D first = TextbookModel.inBody(end, toBody.applyInverseTo(model.momentum(start)));
            assertThat(row.number("momentum_pointing_deg"))
                    .isCloseTo(Math.toDegrees(Vector3D.angle(first, model.momentum(end))), within(1e-6));
        }
    }

    private static void checkNutation(Values row, TextbookModel model, DenseOutputModel motion) {
        DoubleFunction<Vector3D> momentumAt =
                time -> model.momentum(motion.getInterpolatedState(time).getPrimaryState());
        Vector3D spinEnd = momentumAt.apply(0).getY() < 0 ? Vector3D.MINUS_J : Vector3D.PLUS_J;
        DoubleUnaryOperator nutationAt = time -> Math.toDegrees(Vector3D.angle(spinEnd, momentumAt.apply(time)));
        assertThat(row.number("nutation_max_deg")).isCloseTo(highest(nutationAt), within(1e-6));
        assertThat(row.number("nutation_final_deg")).isCloseTo(nutationAt.applyAsDouble(DURATION), within(1e-6));
    }

    /** By the second, the millisecond and the microsecond, since a switch makes a peak sharp. */
    private static double highest(DoubleUnaryOperator angleAt) {
        double[] scanned = IntStream.rangeClosed(0, 6000)
                .mapToDouble(angleAt::applyAsDouble)
                .toArray();
        int best = IntStream.range(0, scanned.length)
                .filter(i -> scanned[i] >= scanned[Math.max(i - 1, 0)] && scanned[i] >= scanned[Math.min(i + 1, 6000)])
                .flatMap(peak -> IntStream.rangeClosed(Math.max(peak - 1, 0) * 1000, Math.min(peak + 1, 6000) * 1000))
                .boxed()
                .max(Comparator.comparingDouble(millisecond -> angleAt.applyAsDouble(millisecond / 1000.0)))
                .orElseThrow();
        return IntStream.rangeClosed(-1000, 1000)
                .mapToDouble(microsecond -> Math.min(Math.max(best / 1e3 + microsecond / 1e6, 0), DURATION))
                .map(angleAt)
                .max()
                .orElseThrow();
    }

    private static void checkEvents(Values row, Dynamics dynamics, DoubleUnaryOperator angleAt) {
        double[] scanned = IntStream.rangeClosed(0, 6000)
                .mapToDouble(angleAt::applyAsDouble)
                .toArray();
        assertThat(row.number(dynamics.hasOutsideTorque() ? "pointing_max_deg" : "nutation_max_deg"))
                .isCloseTo(highest(angleAt), within(1e-6));
        Map.of("departure_time_s", 50.0, "tumble_time_s", 90.0).forEach((column, limit) -> {
            int firstBeyond = IntStream.range(0, scanned.length)
                    .filter(second -> scanned[second] > limit)
                    .findFirst()
                    .orElse(-1);
            assertThat(row.get(column) == null ? -1 : (int) Math.ceil(row.number(column)))
                    .as(column)
                    .isEqualTo(firstBeyond);
            if (firstBeyond > 0) {
                assertThat(angleAt.applyAsDouble(row.number(column))).isCloseTo(limit, within(1e-6));
            }
        });
    }

    private static TextbookModel modelOf(Values row, Dynamics dynamics) {
        TextbookModel model = new TextbookModel();
        model.inertia = row.inertia();
        model.damperInertia = has(dynamics, Damper.class) ? row.number("damper_inertia_kg_m2") : 0;
        model.damping = has(dynamics, Damper.class) ? row.number("damper_damping_n_m_s") : 0;
        model.rotor = new Vector3D(0, has(dynamics, Rotor.class) ? row.number("rotor_momentum_n_m_s") : 0, 0);
        model.meanMotion = !dynamics.hasOrbit() ? 0 : 2 * Math.PI / 9000;
        model.eccentricity = dynamics.all(Orbit.class).stream()
                .mapToDouble(orbit -> orbit.eccentricity().distribution().nominal())
                .sum();
        return model;
    }

    private static DenseOutputModel integrate(TextbookModel model, double[] start, Values row, Dynamics dynamics) {
        double[] ends = has(dynamics, Torque.class)
                ? new double[] {row.number("torque_from_s"), row.number("torque_until_s"), DURATION}
                : new double[] {DURATION};
        DenseOutputModel motion = new DenseOutputModel();
        ODEState state = new ODEState(0, start);
        for (int stretch = 0; stretch < ends.length; stretch++) {
            model.torque = stretch == 1 ? new Vector3D(2e-5, -1e-5, 3e-5) : Vector3D.ZERO;
            DenseOutputModel piece = new DenseOutputModel();
            DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, DURATION, 1e-15, 1e-13);
            integrator.addStepHandler(piece);
            state = integrator.integrate(model, state, ends[stretch]);
            motion.append(piece);
        }
        return motion;
    }

    private static boolean has(Dynamics dynamics, Class<? extends Effect> kind) {
        return !dynamics.all(kind).isEmpty();
    }
}
