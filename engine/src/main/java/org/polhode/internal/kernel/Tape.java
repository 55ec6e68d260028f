package org.polhode.internal.kernel;

import java.util.List;
import org.polhode.internal.equation.Functions;

/** A list of instructions, order by order. */
final class Tape {
    private final TapeArithmetic arithmetic;
    private final int lanes;
    private final Instruction[] instructions;

    /** Where each order's instructions start, and last, where they end. */
    private final int[] starts;

    Tape(BackEnd backEnd, List<Instruction> instructions, int[] starts) {
        this.arithmetic = backEnd.tape;
        this.lanes = backEnd.lanes;
        this.instructions = instructions.toArray(Instruction[]::new);
        this.starts = starts;
    }

    void run(double[] m) {
        run(m, 0, instructions.length);
    }

    void runOrder(double[] m, int order) {
        run(m, starts[order], starts[order + 1]);
    }

    private void run(double[] m, int from, int to) {
        for (int i = from; i < to; i++) {
            Instruction instruction = instructions[i];
            switch (instruction.kind) {
                case SUM -> arithmetic.sum(m, instruction);
                case DIFFERENCE -> arithmetic.difference(m, instruction);
                case PAIRS -> arithmetic.pairs(m, instruction);
                case CROSS -> arithmetic.cross(m, instruction);
                case SCALED -> arithmetic.scaled(m, instruction);
                case DOT -> arithmetic.dot(m, instruction);
                case SQUARE -> arithmetic.square(m, instruction);
                case PRODUCT -> arithmetic.product(m, instruction);
                case MATRIX -> arithmetic.matrix(m, instruction);
                case RECURRENCE -> arithmetic.recurrence(m, instruction);
                case VERSINE -> arithmetic.versine(m, instruction);
                case FUNCTION -> applyFunction(m, instruction);
            }
        }
    }

    /** Lane by lane on every back end, since vector transcendentals differ between processors. */
    private void applyFunction(double[] m, Instruction instruction) {
        for (int lane = 0; lane < lanes; lane++) {
            m[instruction.target + lane] =
                    Functions.apply(instruction.function, instruction.exponent, m[instruction.a + lane]);
        }
    }

    /** How many passes it makes, which its cost is about proportional to. */
    int length() {
        return instructions.length;
    }
}
