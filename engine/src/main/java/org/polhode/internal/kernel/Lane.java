package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;

import org.polhode.internal.theory.Spacecraft;

/**
 * One body's place in the kernel, and what is known of it when it finishes.
 *
 * <p>A lane has its own unit of time, a power of two near its fastest motion, so that no scale of body overflows a
 * series and scaling by two changes no digit.
 */
public final class Lane {
    /** Fill this before {@link Integrator#launch}. */
    public final Spacecraft craft;

    final int index;
    private final double[] m;

    /** The lane's unit of rate, in rad/s. */
    double rateUnit;

    /** When the lane finishes, in its own unit: the duration, unless that has been folded. */
    double finalTime;

    boolean busy;
    int tag;
    long firstStep;
    Ending ending = Ending.COMPLETE;
    long steps;
    double progress;

    /** The state at the end, in SI units and principal axes. */
    public final double[] rate = new double[3];

    /** The damper's inertial rate; without one, the body's. */
    public final double[] damperRate = new double[3];

    double highestAngleDeg;
    double departureTime;
    double tumbleTime;

    /** Why a lane stopped. */
    public enum Ending {
        COMPLETE,
        STEP_LIMIT,
        NON_FINITE
    }

    Lane(double[] memory, int index, Spacecraft craft) {
        this.craft = craft;
        this.m = memory;
        this.index = index;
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

    /** The share of the duration that those steps covered. */
    public double progress() {
        return progress;
    }

    /** NaN when there is no angle to watch. */
    public double highestAngleDeg() {
        return highestAngleDeg;
    }

    /** In seconds; NaN if the watched angle never exceeded the departure angle. */
    public double departureTime() {
        return departureTime;
    }

    /** In seconds; NaN if the watched angle never exceeded 90°. */
    public double tumbleTime() {
        return tumbleTime;
    }

    void set(int triple, int component, double value) {
        m[triple + component * LANES + index] = value;
    }

    void set(int triple, double factor, double[] vector) {
        for (int i = 0; i < 3; i++) {
            set(triple, i, factor * vector[i]);
        }
    }

    void fill(int triple, double value) {
        for (int i = 0; i < 3; i++) {
            set(triple, i, value);
        }
    }

    /** Fills a gain that turns a torque into an angular acceleration. */
    void fillOverHull(int triple, double value) {
        for (int i = 0; i < 3; i++) {
            set(triple, i, value / craft.hullMoment(i));
        }
    }

    double get(int triple, int component) {
        return m[triple + component * LANES + index];
    }

    /** Reads a series at a time after the present step began, or as it stands for a time of zero. */
    void read(int series, double time, double factor, double[] result) {
        for (int i = 0; i < 3; i++) {
            result[i] = factor
                    * (time == 0 ? get(series, i) : ScalarStepArithmetic.valueAt(m, series + i * LANES + index, time));
        }
    }
}
