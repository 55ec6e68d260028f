package org.polhode.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.theory.Spacecraft;

/** What an {@link Integrator} is to find out about each sample. It integrates no state that none of this needs. */
public final class Request {
    final Equations equations;
    final List<Expression> essential = new ArrayList<>();
    final List<Expression> finalValues = new ArrayList<>();
    final List<Detector> detectors = new ArrayList<>();

    @Nullable
    Vec periodicRate;

    @Nullable
    Regime regime;

    @Nullable
    Real unrest;

    ToDoubleFunction<Spacecraft> settlingTime = craft -> Double.POSITIVE_INFINITY;

    /** A component below this share of its state's size counts as that large, so an exact zero cannot stop the clock. */
    double negligible = 1e-30;

    public Request(Equations equations) {
        this.equations = equations;
    }

    /** Has the states behind an expression integrated, and lets them set the step. */
    public Request follow(Expression expression) {
        essential.add(expression);
        return this;
    }

    /** Measures each error against its state's typical size, where a small component needs no digits of its own. */
    public void disregardSmallComponents() {
        negligible = 1;
    }

    /** A finished {@link Lane} then has its value. */
    public <E extends Expression> E atEnd(E output) {
        finalValues.add(output);
        return output;
    }

    public Snapshot at(Real time, Real output) {
        return add(new Snapshot(output, time));
    }

    public PeakDetector peak(EventFunction function, Real... levels) {
        return add(new PeakDetector(function, List.of(levels)));
    }

    public FallDetector lastFall(EventFunction function, Real level) {
        atEnd(function.value());
        return add(new FallDetector(function, level));
    }

    /** Integrates for one polhode period at most. The rate must be a torque-free rigid body's, and the only state. */
    public void reduceToOnePeriod(Vec rate) {
        periodicRate = rate;
    }

    public void use(Regime cheaper) {
        regime = cheaper;
    }

    /**
     * Ends a sample early once an output is negative, which must mean that no state will change again.
     *
     * @param roughTime by when that is expected, in seconds. Only forecasts of the work use it.
     */
    public void endWhenNegative(Real output, ToDoubleFunction<Spacecraft> roughTime) {
        unrest = output;
        settlingTime = roughTime;
    }

    List<Expression> outputs() {
        List<Expression> outputs = new ArrayList<>(finalValues);
        detectors.forEach(detector -> outputs.add(detector.subject()));
        return outputs;
    }

    private <D extends Detector> D add(D detector) {
        detectors.add(detector);
        return detector;
    }
}
