package org.polhode.internal.kernel;

import static java.util.Objects.requireNonNull;
import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;
import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;

/**
 * Takes one Taylor step in every lane. No step is ever rejected.
 *
 * <p>A state that only feeds an optional output is <b>passive</b>: it follows the steps of the others, so that asking for
 * one more column moves no bit of the rest. It shortens a step only where it would otherwise lose three digits.
 */
final class Stepper {

    final Clock clock;

    private final StepArithmetic arithmetic;
    private final int[] blocks;
    private final int[] floors;
    private final int activeBlocks;
    private final Way general;
    private final @Nullable Way cheaper;
    private final @Nullable Regime regime;
    private final double tolerance;

    private record Way(Expansion expansion, @Nullable StepLimiter limiter) {}

    /** It integrates the states that the request needs. Those that it follows set the step. */
    Stepper(Storage storage, Request request, Settings settings) {
        Equations equations = storage.equations;
        List<Expression> active = equations.statesBehind(request.essential);
        List<Expression> passive = new ArrayList<>(equations.statesBehind(request.outputs()));
        passive.removeAll(active);
        int[] first = storage.addStates(active);
        this.activeBlocks = first.length;
        this.blocks = IntStream.concat(Arrays.stream(first), Arrays.stream(storage.addStates(passive)))
                .toArray();
        this.floors = IntStream.range(0, blocks.length)
                .map(i -> storage.rowsOf(floorOf(storage, blocks[i], i < activeBlocks ? request.negligible : 1)))
                .toArray();
        this.arithmetic = storage.backEnd.steps;
        this.clock = Clock.in(storage.layout);
        this.tolerance = settings.tolerance();
        this.general = wayOf(Expansion.of(storage, clock.order() - 1), storage);
        this.regime = settings.takesShortcuts() ? request.regime : null;
        this.cheaper = regime == null
                ? null
                : regime.expansion(storage, general.expansion, tolerance)
                        .map(expansion -> wayOf(expansion, storage))
                        .orElse(null);
    }

    private Way wayOf(Expansion expansion, Storage storage) {
        Equations equations = storage.equations;
        boolean needsLimits = equations.startsGently() || storage.states().contains(equations.elapsed());
        return new Way(
                expansion,
                needsLimits ? new StepLimiter(expansion.functions(), clock, equations.startsGently()) : null);
    }

    /** Whether the stretch that starts at a time is to be expanded in the request's regime. */
    boolean isInRegime(Lane lane, double time) {
        return regime != null && cheaper != null && regime.holds(lane, time);
    }

    private static Expression floorOf(Storage storage, int block, double share) {
        Real[] sizes = new Real[3];
        Arrays.fill(sizes, storage.equations.number(1));
        for (Expression state : storage.states()) {
            int offset = storage.state(state).at(0) - block;
            if (offset == 0 && state instanceof Vec) {
                return storage.equations.sizeOf(state).times(share);
            }
            if (offset >= 0 && offset < TRIPLE) {
                sizes[offset / LANES] = storage.equations.sizeOf(state).times(share);
            }
        }
        return Vec.of(sizes[0], sizes[1], sizes[2]);
    }

    /** Expands every state about its present value, and chooses how far the series can be trusted. */
    void expand(double[] m, Lane[] lanes, boolean inRegime) {
        Way way = inRegime ? requireNonNull(cheaper) : general;
        way.expansion.held().run(m);
        way.expansion.series().run(m);
        for (int i = 0; i < blocks.length; i++) {
            arithmetic.addError(
                    m, blocks[i], floors[i], clock, i < activeBlocks ? clock.error() : clock.passiveError());
        }
        arithmetic.chooseStep(m, clock, tolerance);
        if (way.limiter != null) {
            way.limiter.limit(m, lanes);
        }
    }

    void advance(double[] m) {
        for (int block : blocks) {
            arithmetic.advance(m, block, clock);
        }
    }

    int passes(boolean inRegime) {
        return (inRegime ? requireNonNull(cheaper) : general).expansion.passes();
    }

    boolean isFinite(double[] m, Lane lane) {
        double sum = 0;
        for (int block : blocks) {
            sum += m[block + X + lane.index] + m[block + Y + lane.index] + m[block + Z + lane.index];
        }
        return Double.isFinite(sum);
    }
}
