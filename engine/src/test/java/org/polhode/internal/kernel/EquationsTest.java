package org.polhode.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.theory.Spacecraft;

/** Systems that are no spacecraft, and have exact solutions. */
class EquationsTest {
    private static final double DURATION = 3;

    static Stream<BackEnd> backEnds() {
        return Stream.of(BackEnd.fastest(), BackEnd.singleLane());
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void everyFunctionHasItsRecurrence(BackEnd backEnd) {
        Map<UnaryOperator<Real>, Double> solutions = Map.of(
                x -> x.negated().exp(), Math.log(Math.E + DURATION),
                x -> x.sqrt(), Math.pow(1 + DURATION / 2, 2),
                x -> x.power(-2), Math.cbrt(1 + 3 * DURATION),
                x -> x.power(-0.3), Math.pow(1 + 1.3 * DURATION, 1 / 1.3),
                x -> x.sin(), 2 * Math.atan(Math.tan(0.5) * Math.exp(DURATION)),
                x -> x.cos().squared(), Math.atan(Math.tan(1) + DURATION),
                x -> x.over(x.power(3)).times(x), Math.sqrt(1 + 2 * DURATION));
        solutions.forEach((rate, expected) -> {
            Equations equations = new Equations();
            Real x = equations.state(equations.number(1), equations.number(1));
            equations.addRate(x, rate.apply(x));
            assertThat(solve(backEnd, equations, x)).isCloseTo(expected, within(1e-12));
        });
    }

    /** u + (u·x) x = t e, with x' = u along the line e, gives x + x³ / 3 = t² / 2. */
    @ParameterizedTest
    @MethodSource("backEnds")
    void anImplicitAccelerationIsSolvedAtEveryOrder(BackEnd backEnd) {
        Equations equations = new Equations();
        Vec line = Vec.of(equations.number(0.6), equations.number(0), equations.number(0.8));
        Vec x = equations.state(equations.graph().zero(), equations.number(1));
        Vec u = equations.unknown();
        equations.solve(u, u.plus(x.times(u.dot(x))).minus(line.times(equations.time())));
        equations.addRate(x, u);
        equations.startGently();

        double along = solve(backEnd, equations, x.dot(line));
        assertThat(along + along * along * along / 3).isCloseTo(DURATION * DURATION / 2, within(1e-12));
    }

    @Test
    void equalExpressionsAreSharedAndAStructuralZeroCostsNothing() {
        Equations equations = new Equations();
        Vec a = equations.state(equations.graph().axis(0), equations.number(1));
        Vec b = equations.state(equations.graph().axis(1), equations.number(1));

        assertThat(a.plus(b).dot(a)).isSameAs(a.dot(b.plus(a)));
        assertThat(a.plus(b.cross(b)).plus(a.cross(b).times(0))).isSameAs(a);
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void theJacobianIsTheDerivativeWorkedOutByHand(BackEnd backEnd) {
        Equations equations = new Equations();
        Real one = equations.number(1);
        Vec v = equations.state(equations.graph().zero(), one);
        Real s = equations.state(one, one);
        equations.addRate(v, v.cross(equations.graph().axis(2)).times(s.sin()));
        equations.addRate(s, v.squared().over(s));
        Spacecraft craft = new Spacecraft();
        craft.duration = 1;
        Jacobian jacobian = new Jacobian(
                backEnd, equations, List.of(v, s), List.of(v.squared().times(s)));
        jacobian.load(craft);
        jacobian.evaluate(new double[] {1, 2, 3, 0.5});

        double sine = Math.sin(0.5);
        double cosine = Math.cos(0.5);
        double[][] expected = {{0, sine, 0, 2 * cosine}, {-sine, 0, 0, -cosine}, {0, 0, 0, 0}, {4, 8, 12, -56}};
        for (int i = 0; i < 4; i++) {
            assertThat(jacobian.matrix[i]).containsExactly(expected[i], within(1e-13));
        }
        assertThat(jacobian.rates).containsExactly(new double[] {2 * sine, -sine, 0, 28}, within(1e-13));
        assertThat(jacobian.gradients[0]).containsExactly(new double[] {1, 2, 3, 14}, within(1e-13));
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void anyOutputsPeakAndCrossingsAreFoundBetweenSteps(BackEnd backEnd) {
        Equations equations = new Equations();
        Real x = equations.state(equations.number(0), equations.number(1));
        Real speed = equations.state(equations.number(1), equations.number(1));
        equations.addRate(x, speed);
        equations.addRate(speed, x.negated());
        EventFunction output = EventFunction.of(x.times(3));
        Request request = new Request(equations).follow(x);
        PeakDetector peak = request.peak(output, equations.number(1.5), equations.number(4));
        FallDetector fall = request.lastFall(output, equations.number(1.5));

        assertThat(run(backEnd, request, lane -> new double[] {
                    peak.highest(lane), peak.crossingTime(lane, 0), peak.crossingTime(lane, 1), fall.lastTimeAbove(lane)
                }))
                .containsExactly(new double[] {3, Math.PI / 6, Double.NaN, 5 * Math.PI / 6}, within(1e-12));
    }

    private static double solve(BackEnd backEnd, Equations equations, Real output) {
        Request request = new Request(equations).follow(output);
        request.atEnd(output);
        return run(backEnd, request, lane -> new double[] {lane.value(output)})[0];
    }

    private static double[] run(BackEnd backEnd, Request request, Function<Lane, double[]> results) {
        List<double[]> found = new ArrayList<>();
        Integrator integrator =
                new Integrator(backEnd, request, Settings.standard(10_000), lane -> found.add(results.apply(lane)));
        integrator.vacantLane().craft.duration = DURATION;
        integrator.launch(0);
        integrator.drain();
        return found.get(0);
    }
}
