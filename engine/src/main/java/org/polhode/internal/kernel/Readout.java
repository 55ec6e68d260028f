package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;
import static org.polhode.internal.kernel.Layout.TRIPLE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Operation;
import org.polhode.internal.equation.Program;
import org.polhode.internal.equation.Vec;

/** Computes some outputs for one lane, and leaves them in its registers. */
final class Readout {
    /** For each state: its register, its series, and how far apart its components are there. */
    private final int[] states;

    private final Program program;
    private final int last;

    Readout(Storage storage, Collection<? extends Expression> outputs) {
        List<Expression> computed = new ArrayList<>();
        IntStream.Builder read = IntStream.builder();
        for (Expression e :
                storage.equations.graph().closure(outputs, e -> !e.isConstant() && e.operation() != Operation.STATE)) {
            if (e.isConstant()) {
                storage.register(e);
            } else if (e.operation() == Operation.STATE) {
                read.add(Program.registerOf(e)).add(storage.state(e).at(0)).add(e instanceof Vec ? LANES : 0);
            } else {
                computed.add(e);
            }
        }
        states = read.build().toArray();
        program = new Program(computed);
        last = storage.layout.order * TRIPLE;
    }

    /** From the states as they stand. */
    void now(double[] m, Lane lane) {
        for (int i = 0; i < states.length; i += 3) {
            for (int axis = 0; axis < 3; axis++) {
                lane.registers[states[i] + axis] = m[states[i + 1] + axis * states[i + 2] + lane.index];
            }
        }
        program.run(lane.registers, lane.craft, 0);
    }

    /** From the states at a time after the last step began, in the lane's unit. */
    void within(double[] m, Lane lane, double time) {
        for (int i = 0; i < states.length; i += 3) {
            int first = states[i + 1] + lane.index;
            int apart = states[i + 2];
            double x = 0;
            double y = 0;
            double z = 0;
            for (int at = first + last; at > first; at -= TRIPLE) {
                x = Math.fma(x, time, m[at]);
                y = Math.fma(y, time, m[at + apart]);
                z = Math.fma(z, time, m[at + 2 * apart]);
            }
            int before = first - TRIPLE;
            lane.registers[states[i]] = Math.fma(x, time, m[before]);
            lane.registers[states[i] + 1] = Math.fma(y, time, m[before + apart]);
            lane.registers[states[i] + 2] = Math.fma(z, time, m[before + 2 * apart]);
        }
        program.run(lane.registers, lane.craft, 0);
    }
}
