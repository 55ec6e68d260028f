package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import java.util.List;
import org.polhode.internal.equation.EventFunction;
import org.polhode.internal.equation.Expression;

/**
 * The angle θ of a vector whose length changes. With p and q the squares of its parts across and along the axis, θ lies
 * outside a cone of the acute half-angle L only after p cos² L − q sin² L has been positive; for an obtuse L, the sign is
 * reversed. That excess is a polynomial in the states, so their step suits it.
 */
final class ConeSeries extends EventSeries {
    /** Levels are raised by this share, so that rounding on a steady cone starts no search. */
    private static final double SLACK = 1 + 1e-10;

    private final Tape parts;
    private final int lanes;

    /** The vector's three parts, and then their squares. */
    private final int squares;

    private final int excess;
    private final int weights;
    private final EventArithmetic.Rise rise;

    ConeSeries(Storage storage, Clock clock, EventFunction.Cone cone) {
        super(storage, clock, cone.value());
        Layout layout = storage.layout;
        lanes = storage.backEnd.lanes;
        squares = layout.series();
        excess = layout.series();
        weights = layout.triple();
        // The second row of each of its triples stays zero.
        rise = new EventArithmetic.Rise(squares, weights, excess + Y, excess);
        Lowering lowering = new Lowering(storage, List.of(cone.parts()), null);
        lowering.assign(
                Series.placed(squares, 3, Expression.UNBOUNDED),
                lowering.terms(cone.parts(), storage.equations.number(1)));
        parts = lowering.toTape(clock.order());
    }

    @Override
    void expand(double[] m) {
        parts.run(m);
        arithmetic.squareEach(m, squares, clock);
    }

    @Override
    void bound(double[] m, int levels) {
        for (int lane = 0; lane < lanes; lane++) {
            weigh(m, lane, m[levels + lane]);
            combine(m, lane, 0);
        }
        arithmetic.bound(m, rise, excess, clock, ceiling, arch);
        for (int lane = 0; lane < lanes; lane++) {
            m[ceiling + lane] = m[ceiling + lane] > 0 ? Double.POSITIVE_INFINITY : 0;
        }
    }

    @Override
    double loadExcess(double[] m, Lane lane, double level) {
        weigh(m, lane.index, level);
        for (int order = 0; order <= clock.order(); order++) {
            combine(m, lane.index, order);
        }
        polynomial.load(m, excess + lane.index, m[clock.step() + lane.index]);
        return m[excess + lane.index];
    }

    private void combine(double[] m, int lane, int order) {
        int slot = order * TRIPLE + lane;
        m[excess + slot] = m[weights + X + lane] * (m[squares + slot + X] + m[squares + slot + Y])
                + m[weights + Z + lane] * m[squares + slot + Z];
    }

    private void weigh(double[] m, int lane, double versine) {
        double level = versine * SLACK;
        double sign = level < 1 ? 1 : -1;
        m[weights + X + lane] = sign * (1 - level) * (1 - level);
        m[weights + Y + lane] = m[weights + X + lane];
        m[weights + Z + lane] = -sign * level * (2 - level);
    }
}
