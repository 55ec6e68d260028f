package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.ORDER;

/** Takes one Taylor step in every lane, for any list of terms. No step is ever rejected. */
final class Stepper {
    private final TermArithmetic termArithmetic;
    private final StepArithmetic stepArithmetic;
    private final Term[] terms;
    private final int[] states;
    private final Clock clock;
    private final double tolerance;

    Stepper(BackEnd backEnd, Equations equations, Clock clock, double tolerance) {
        this.termArithmetic = backEnd.terms;
        this.stepArithmetic = backEnd.steps;
        this.terms = equations.terms();
        this.states = equations.states();
        this.clock = clock;
        this.tolerance = tolerance;
    }

    /** Expands every state about its present value, and chooses how far the series can be trusted. */
    void expand(double[] m) {
        for (int order = 0; order < ORDER; order++) {
            for (Term term : terms) {
                switch (term.kind()) {
                    case PAIRS -> termArithmetic.pairs(m, term, order);
                    case CROSS -> termArithmetic.cross(m, term, order);
                    case SCALED -> termArithmetic.scaled(m, term, order);
                    case LINEAR -> termArithmetic.linear(m, term, order);
                    case TURNED -> termArithmetic.turned(m, term, order);
                    case CONSTANT -> {
                        if (order == 0) {
                            termArithmetic.linear(m, term, order);
                        }
                    }
                }
            }
        }
        for (int state : states) {
            stepArithmetic.addError(m, state, clock);
        }
        stepArithmetic.chooseStep(m, clock, tolerance);
    }

    void advance(double[] m) {
        for (int state : states) {
            stepArithmetic.advance(m, state, clock);
        }
    }

    int termCount() {
        return terms.length;
    }

    boolean isFinite(Lane lane) {
        double sum = 0;
        for (int state : states) {
            sum += lane.get(state, 0) + lane.get(state, 1) + lane.get(state, 2);
        }
        return Double.isFinite(sum);
    }

    /** Leaves an idle lane at rest, where its arithmetic is harmless. */
    void clear(double[] m, Lane lane) {
        for (int state : states) {
            lane.fill(state, 0);
        }
        clock.reset(m, lane.index, 0, 0);
    }
}
