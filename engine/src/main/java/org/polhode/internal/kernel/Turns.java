package org.polhode.internal.kernel;

/**
 * Lets lanes in a {@link Regime} and lanes outside it take turns, since one step runs one tape. A waiting lane is put aside
 * and later put back bit for bit, so the turns decide only the speed.
 */
final class Turns {
    /** What is left, after each turn, of the memory of a longer one. */
    private static final double MEMORY = 0.9;

    /** A change also puts lanes out of step with each other, which makes them wait again later. */
    private static final double PATIENCE = 4;

    /** In steps. */
    private static final double LONG_TURN = 50;

    private final Stepper stepper;
    private final int[] rows;
    private final Lane[] lanes;
    private final double[][] saved;
    private final boolean[] waits;
    private boolean inRegime;
    private int waiting;

    /** In passes: this turn's length so far, and the sum of what each waiting lane has lost by it. */
    private double length;

    private double loss;

    /** The same sum for the running lanes. */
    private double gain;

    /** How long this kind of turn and the other one can take. Until a kind has been seen, it is never hurried to. */
    private double usual = Double.NaN;

    private double otherUsual = Double.NaN;

    Turns(Layout layout, Stepper stepper, Lane[] lanes) {
        this.stepper = stepper;
        this.rows = layout.lastingRows();
        this.lanes = lanes;
        this.saved = new double[lanes.length][rows.length];
        this.waits = new boolean[lanes.length];
    }

    /** Takes a lane that is about to start a stretch. */
    void admit(double[] m, Lane lane, boolean wantsRegime) {
        if (wantsRegime != inRegime) {
            putAside(m, lane);
        }
    }

    /** Whether the present turn is the regime's. */
    boolean inRegime() {
        return inRegime;
    }

    /** Comes before each step. A turn ends when it is done, or overdue. */
    void next(double[] m, int occupied) {
        int running = occupied - waiting;
        if (running == 0 || isOverdue(running)) {
            for (Lane lane : lanes) {
                if (waits[lane.index]) {
                    putBack(m, lane);
                } else if (lane.busy) {
                    putAside(m, lane);
                }
            }
            double ended = length == 0 || MEMORY * usual > length ? MEMORY * usual : length;
            usual = otherUsual;
            otherUsual = ended;
            inRegime = !inRegime;
            length = 0;
            gain = 0;
            loss = 0;
        }
        int passes = stepper.passes(inRegime);
        length += passes;
        gain += (double) running * passes;
        loss += (double) waiting * passes;
    }

    /** The waiting lanes have lost more than the running ones would by a change, or more than those have gained in a long turn. */
    private boolean isOverdue(int running) {
        return loss > PATIENCE * otherUsual * running
                || (waiting > running && loss > gain && length > LONG_TURN * stepper.passes(inRegime));
    }

    private void putAside(double[] m, Lane lane) {
        for (int i = 0; i < rows.length; i++) {
            saved[lane.index][i] = m[rows[i] + lane.index];
        }
        waits[lane.index] = true;
        lane.busy = false;
        waiting++;
    }

    private void putBack(double[] m, Lane lane) {
        for (int i = 0; i < rows.length; i++) {
            m[rows[i] + lane.index] = saved[lane.index][i];
        }
        waits[lane.index] = false;
        lane.busy = true;
        waiting--;
    }
}
