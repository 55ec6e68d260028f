package org.polhode.internal.kernel;

import java.util.List;
import org.polhode.internal.equation.Operation;

/** Shortens steps where a formula or a ramp can do something that its series gives no sign of. */
final class StepLimiter {
    /** The first step after a switch, in the lane's unit; and where that unit may be far too long. */
    private static final double FIRST_STEP = 0x1p-3;

    private static final double GENTLE_FIRST_STEP = 0x1p-10;

    /** A root's zero is stepped over at this share of the time, which is too brief for the wrong sign to matter. */
    private static final double SHORTEST = 0x1p-40;

    private final Assignment.Function[] functions;
    private final Clock clock;
    private final double firstStep;

    StepLimiter(List<Assignment.Function> all, Clock clock, boolean startsGently) {
        this.firstStep = startsGently ? GENTLE_FIRST_STEP : FIRST_STEP;
        this.functions = all.stream()
                .filter(function -> function.operation() == Operation.EXP
                        || (function.operation() == Operation.POWER && function.exponent() != -1))
                .toArray(Assignment.Function[]::new);
        this.clock = clock;
    }

    void limit(double[] m, Lane[] lanes) {
        for (Lane lane : lanes) {
            double start = m[clock.start() + lane.index];
            double chosen = m[clock.step() + lane.index];
            // A ramp from rest gives only every third power of t, and t²⁰ gives none, so the last terms can be zero.
            double step = Math.min(chosen, Math.max(firstStep + SHORTEST * start, 3 * (start - lane.stretchStart)));
            for (Assignment.Function function : functions) {
                while (lane.busy && step > SHORTEST * (start + 1) && overshoots(m, function, lane.index, step)) {
                    step /= 2;
                }
            }
            if (step < chosen) {
                // The next error is weighed over about the length that was allowed, which must not stay far too long.
                m[clock.allowed() + lane.index] = Math.min(m[clock.allowed() + lane.index], 4 * step);
                m[clock.end() + lane.index] = start + step;
                m[clock.step() + lane.index] = (start + step) - start;
            }
        }
    }

    /**
     * Far from a narrow pulse such as exp(−(t − 50)²), its series is negligible, so the exponent may only rise halfway to
     * zero. And the series of sqrt(x²) goes on through zero as x, so a root may lose only most of its value.
     */
    private boolean overshoots(double[] m, Assignment.Function function, int lane, double step) {
        boolean isExp = function.operation() == Operation.EXP;
        Series series = isExp ? function.argument() : function.target();
        double change = 0;
        for (int order = Math.min(series.degree, clock.order() - 1); order > 0; order--) {
            double coefficient = m[series.at(order) + lane];
            change = (change + Math.max(0, isExp ? coefficient : -coefficient)) * step;
        }
        double value = m[series.at(0) + lane];
        return change > (isExp ? Math.max(2, -value / 2) : 0.9 * value);
    }
}
