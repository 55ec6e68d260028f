package org.polhode.internal.model;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Real;
import org.polhode.internal.kernel.Lane;
import org.polhode.internal.kernel.PeakDetector;
import org.polhode.internal.kernel.Request;

/** How a simulated column gets its value. A column that is not written is never bound, and so costs nothing. */
public interface Output {
    /** Asks for what it needs, and returns what takes its value from a finished lane. NaN is null. */
    ToDoubleFunction<Lane> bind(Request request, Angles angles);

    static Output atEnd(Real value) {
        return atEnd(angles -> value);
    }

    static Output atEnd(Function<Angles, Real> value) {
        return (request, angles) -> {
            Real output = request.atEnd(value.apply(angles));
            return lane -> lane.value(output);
        };
    }

    /** The time must be zero or a switching time. Beyond the duration, there is no value. */
    static Output at(Real time, Function<Angles, Real> value) {
        return (request, angles) -> request.at(time, value.apply(angles))::value;
    }

    /** The highest value over the duration, put through a function that rises with it. */
    static Output highest(EventFunction function, DoubleUnaryOperator toColumn) {
        return (request, angles) -> {
            PeakDetector peak = request.peak(function);
            return lane -> toColumn.applyAsDouble(peak.highest(lane));
        };
    }
}
