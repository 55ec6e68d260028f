package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;

import java.util.List;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;

/**
 * The angle θ of a vector whose length changes. With p and q the squares of its parts across and along the axis, θ lies
 * outside a cone of the acute half-angle L only after p cos² L − q sin² L has been positive; for an obtuse L, the sign is
 * reversed. That excess is a polynomial in the states, so their step suits it.
 */
final class ConeSeries extends EventSeries {
    /** Levels are raised by this share, so that rounding on a steady cone starts no search. */
    private static final double SLACK = 1 + 1e-10;

    private final Tape squares;

    private final int lanes;
    private final int across;
    private final int along;
    private final int excess;

    /** A triple, whose last row stays zero. */
    private final int weights;

    ConeSeries(Storage storage, Clock clock, EventFunction.Cone cone) {
        super(storage, clock, cone.value());
        Layout layout = storage.layout;
        lanes = storage.backEnd.lanes;
        across = layout.series();
        along = across + Y;
        excess = layout.series();
        weights = layout.triple();

        Lowering lowering = new Lowering(storage, List.of(cone.acrossSquared(), cone.alongSquared()), null);
        Real one = storage.equations.number(1);
        lowering.assign(Series.placed(across, 1, Expression.UNBOUNDED), lowering.terms(cone.acrossSquared(), one));
        lowering.assign(Series.placed(along, 1, Expression.UNBOUNDED), lowering.terms(cone.alongSquared(), one));
        squares = new TapeWriter(storage)
                .add(lowering.assignments(), TapeWriter.Pass.WHOLE)
                .write(clock.order());
    }

    @Override
    void expand(double[] m) {
        squares.run(m);
    }

    @Override
    void bound(double[] m, int levels) {
        for (int lane = 0; lane < lanes; lane++) {
            weigh(m, lane, m[levels + lane]);
        }
        // Shifted by one order, so that the constant term is combined too.
        arithmetic.project(m, across - TRIPLE, clock.order() + 1, weights, excess - TRIPLE, false);
        arithmetic.bound(m, excess, excess, clock, ceiling, arch);
        for (int lane = 0; lane < lanes; lane++) {
            m[ceiling + lane] = m[ceiling + lane] > 0 ? Double.POSITIVE_INFINITY : 0;
        }
    }

    @Override
    double loadExcess(double[] m, Lane lane, double level) {
        int index = lane.index;
        weigh(m, index, level);
        for (int at = index; at <= clock.last() + index; at += TRIPLE) {
            m[excess + at] = m[weights + X + index] * m[across + at] + m[weights + Y + index] * m[along + at];
        }
        polynomial.load(m, excess + index, m[clock.step() + index]);
        return m[excess + index];
    }

    private void weigh(double[] m, int lane, double versine) {
        double level = versine * SLACK;
        double sign = level < 1 ? 1 : -1;
        m[weights + X + lane] = sign * (1 - level) * (1 - level);
        m[weights + Y + lane] = -sign * level * (2 - level);
    }
}
