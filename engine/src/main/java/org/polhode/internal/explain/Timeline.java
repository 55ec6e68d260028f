package org.polhode.internal.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleConsumer;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Measure;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.theory.Spacecraft;

/** The times of a trace's rows, from zero to a case's duration inclusive. */
public final class Timeline {
    public static final long MOST_ROWS = 100_000_000;

    private final Spacecraft craft;

    Timeline(Spacecraft craft) {
        this.craft = craft;
    }

    /** To 1, 2 or 5 times a power of ten. */
    static double roundedDown(double step) {
        BigDecimal leading = new BigDecimal(step, new MathContext(1, RoundingMode.DOWN));
        int digit = leading.unscaledValue().intValue();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), leading.scale())
                .doubleValue();
    }

    /** Reads a step in any unit of time, spins and orbits too, as seconds. */
    public double readStep(Scalar text) {
        Measure measure = Measure.read(text, Dimension.TIME);
        double step = measure.value() * Quantity.secondsPer(measure.base(), craft);
        if (!(step > 0 && Double.isFinite(step))) {
            throw text.place()
                    .error(text.describe() + " is not a positive time for this case. Write one, such as \"0.1 s\".");
        }
        if (craft.duration / step > MOST_ROWS) {
            throw text.place()
                    .error(text.describe() + " would give more than " + Words.count(MOST_ROWS, "row") + " over "
                            + Words.duration(craft.duration) + ". Take a longer step.");
        }
        return step;
    }

    public long rows(double step) {
        return (long) Math.ceil(craft.duration / step) + 1;
    }

    void forEach(double step, DoubleConsumer visitor) {
        BigDecimal decimalStep = BigDecimal.valueOf(step);
        double time = 0;
        visitor.accept(time);
        for (long row = 1; time < craft.duration; row++) {
            // In decimal, so that steps of 0.1 give 0.3 and not 0.30000000000000004.
            double next = decimalStep.multiply(BigDecimal.valueOf(row)).doubleValue();
            time = next < craft.duration * (1 - 1e-12) ? next : craft.duration;
            visitor.accept(time);
        }
    }
}
