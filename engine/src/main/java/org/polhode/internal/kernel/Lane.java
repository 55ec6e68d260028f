package org.polhode.internal.kernel;

import org.polhode.internal.equation.Program;
import org.polhode.internal.equation.Real;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.math.Triples;
import org.polhode.internal.theory.Spacecraft;

/**
 * One sample's place in the kernel, and what is known of it when it finishes.
 *
 * <p>A lane has its own unit of time, a power of two near its fastest motion, so that no scale of body overflows a
 * series and scaling by two changes no digit. Its states are in SI units.
 */
public final class Lane {
    /** Fill this before {@link Integrator#launch}. */
    public Spacecraft craft;

    final int index;

    /** The values of its constants, and of whatever was read out last. */
    final double[] registers;

    /** The lane's unit of rate, in rad/s. */
    double rateUnit;

    /** When the lane finishes, in its own unit: the duration, unless that has been reduced to one period. */
    double finalTime;

    /** Where in that period the duration ends, in the lane's unit; infinite if it has not been reduced. */
    double remainder = Double.POSITIVE_INFINITY;

    double stretchStart;
    double stretchEnd;

    /** False while it is vacant, and while it waits for its regime's turn. */
    boolean busy;

    int tag;

    Ending ending = Ending.COMPLETE;
    long steps;

    /** How many steps it will have taken at its next check. */
    long nextCheck;

    int passes;

    double progress;

    /** Why a lane stopped. */
    public enum Ending {
        COMPLETE,
        STEP_LIMIT,
        /** A value overflowed, or the equations turned singular. */
        NON_FINITE
    }

    Lane(int index, Spacecraft craft, double[] registers) {
        this.index = index;
        this.craft = craft;
        this.registers = registers;
    }

    /** The number that the lane was launched with. */
    public int tag() {
        return tag;
    }

    public Ending ending() {
        return ending;
    }

    public long steps() {
        return steps;
    }

    /** The passes over the lanes that its last step made, which a step's cost is about proportional to. */
    public int passes() {
        return passes;
    }

    /** The share of the duration that those steps covered, or of the time by which it should have settled. */
    public double progress() {
        return progress;
    }

    /** Of an output that has been asked for. */
    public double value(Real output) {
        return registers[Program.registerOf(output)];
    }

    public void read(Vec output, double[] result) {
        int register = Program.registerOf(output);
        Triples.set(result, registers[register], registers[register + 1], registers[register + 2]);
    }
}
