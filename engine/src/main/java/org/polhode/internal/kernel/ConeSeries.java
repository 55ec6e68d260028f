package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.LAST;
import static org.polhode.internal.kernel.Layout.ORDER;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import java.util.List;
import java.util.stream.IntStream;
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
    private final Tape combining;
    private final int lanes;
    private final int across;
    private final int along;
    private final int excess;
    private final int acrossWeight;
    private final int alongWeight;

    ConeSeries(Storage storage, Clock clock, EventFunction.Cone cone) {
        super(storage, clock, cone.value());
        Layout layout = storage.layout;
        lanes = storage.backEnd.lanes;
        across = layout.series();
        along = across + Y;
        excess = across + Z;
        acrossWeight = layout.row();
        alongWeight = layout.row();

        Lowering lowering = new Lowering(storage, List.of(cone.acrossSquared(), cone.alongSquared()), null);
        Real one = storage.equations.number(1);
        lowering.assign(Series.placed(across, 1, Expression.UNBOUNDED), lowering.terms(cone.acrossSquared(), one));
        lowering.assign(Series.placed(along, 1, Expression.UNBOUNDED), lowering.terms(cone.alongSquared(), one));
        squares = new TapeWriter(storage)
                .add(lowering.assignments(), TapeWriter.Pass.WHOLE)
                .write(ORDER);
        combining = new Tape(
                storage.backEnd,
                IntStream.rangeClosed(0, ORDER).mapToObj(this::combination).toList(),
                new int[0]);
    }

    private Instruction combination(int order) {
        Instruction sum = new Instruction(Instruction.Kind.SUM, excess + order * TRIPLE);
        sum.operands = new int[] {acrossWeight, across + order * TRIPLE, alongWeight, along + order * TRIPLE};
        sum.length = LANES;
        return sum;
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
        combining.run(m);
        arithmetic.bound(m, excess, excess, clock.step(), ceiling, arch);
        for (int lane = 0; lane < lanes; lane++) {
            m[ceiling + lane] = m[ceiling + lane] > 0 ? Double.POSITIVE_INFINITY : 0;
        }
    }

    @Override
    double loadExcess(double[] m, Lane lane, double level, Polynomial polynomial) {
        int index = lane.index;
        weigh(m, index, level);
        for (int at = index; at <= LAST + index; at += TRIPLE) {
            m[excess + at] = m[acrossWeight + index] * m[across + at] + m[alongWeight + index] * m[along + at];
        }
        polynomial.load(m, excess + index, m[clock.step() + index]);
        return m[excess + index];
    }

    private void weigh(double[] m, int lane, double versine) {
        double level = versine * SLACK;
        double sign = level < 1 ? 1 : -1;
        m[acrossWeight + lane] = sign * (1 - level) * (1 - level);
        m[alongWeight + lane] = -sign * level * (2 - level);
    }
}
