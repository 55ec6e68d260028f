package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;

import java.util.Arrays;
import java.util.List;
import org.polhode.internal.equation.Equations;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Program;
import org.polhode.internal.theory.Spacecraft;

/** Computes a lane's constants and starting states from its spacecraft, and copies them into the kernel's memory. */
final class Loader {
    final double[] memory;

    private final Equations equations;
    private final Stage once;
    private final Stage eachSample;
    private final Stage eachStretch;
    private final Copies starts = new Copies();

    /** The row of the time since the last switch, or zero if nothing uses it. */
    private final int elapsed;

    /** Rows that are filled from registers. */
    private static final class Copies {
        /** A register and a row, in turn. */
        private int[] pairs = {};

        void add(Expression source, Series target) {
            pairs = Arrays.copyOf(pairs, pairs.length + 2 * target.width);
            for (int i = 0, at = pairs.length - 2 * target.width; i < target.width; i++, at += 2) {
                pairs[at] = Program.registerOf(source) + i;
                pairs[at + 1] = target.at(0) + i * LANES;
            }
        }

        void apply(double[] m, Lane lane) {
            for (int i = 0; i < pairs.length; i += 2) {
                m[pairs[i + 1] + lane.index] = lane.registers[pairs[i]];
            }
        }

        void spread(double[] m) {
            for (int i = 1; i < pairs.length; i += 2) {
                Arrays.fill(m, pairs[i] + 1, pairs[i] + LANES, m[pairs[i]]);
            }
        }
    }

    /** The constants that change equally often. */
    private static final class Stage {
        private final boolean isEmpty;
        private final Program program;
        private final Copies copies = new Copies();

        Stage(Storage storage, List<Expression> needed, Expression.Variation variation) {
            List<Expression> own =
                    needed.stream().filter(e -> e.variation() == variation).toList();
            isEmpty = own.isEmpty();
            program = new Program(own);
            storage.constants().forEach((constant, rows) -> {
                if (constant.variation() == variation) {
                    copies.add(constant, rows);
                }
            });
        }

        void run(double[] m, Lane lane, double seconds) {
            if (isEmpty) {
                return;
            }
            program.run(lane.registers, lane.craft, seconds);
            copies.apply(m, lane);
        }
    }

    /** Everything must have been lowered, since this allocates the memory. */
    Loader(Storage storage) {
        equations = storage.equations;
        List<Expression> needed = equations.graph().closure(storage.registered(), any -> true);
        once = new Stage(storage, needed, Expression.Variation.NEVER);
        eachSample = new Stage(storage, needed, Expression.Variation.EACH_SAMPLE);
        eachStretch = new Stage(storage, needed, Expression.Variation.EACH_STRETCH);
        storage.states().forEach(state -> starts.add(state.operand(0), storage.state(state)));
        elapsed = storage.states().contains(equations.elapsed())
                ? storage.state(equations.elapsed()).at(0)
                : 0;
        memory = storage.layout.allocate(storage.backEnd.isVector());
    }

    Lane newLane(int index, Spacecraft craft) {
        Lane lane = new Lane(index, craft, equations.graph().newRegisters());
        once.run(memory, lane, 0);
        return lane;
    }

    void load(Lane lane) {
        eachSample.run(memory, lane, 0);
        lane.rateUnit = lane.value(equations.rateUnit());
        lane.finalTime = lane.craft.duration * lane.rateUnit;
        lane.stretchStart = 0;
        eachStretch.run(memory, lane, 0);
        starts.apply(memory, lane);
    }

    /** Starts a stretch at a time in the lane's unit. */
    void switchAt(Lane lane, double time) {
        lane.stretchStart = time;
        eachStretch.run(memory, lane, time / lane.rateUnit);
        if (elapsed != 0) {
            memory[elapsed + lane.index] = 0;
        }
    }

    /** When the stretch that holds a time ends, in the lane's unit. */
    double endOfStretch(Lane lane, double time) {
        return Math.min(lane.finalTime, equations.nextSwitch(lane.craft, time / lane.rateUnit) * lane.rateUnit);
    }

    /** Gives every lane the constants of the first. */
    void spread() {
        once.copies.spread(memory);
        eachSample.copies.spread(memory);
        eachStretch.copies.spread(memory);
    }
}
