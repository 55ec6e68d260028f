package org.polhode.internal.kernel;

/**
 * Lets lanes in a {@link Regime} and lanes outside it take turns, since one step runs one tape. A waiting lane is put aside
 * and later put back bit for bit, so the turns decide only the speed.
 */
final class Turns {
    /** In steps. A turn's older successes do not excuse its present waste. */
    private static final long MEMORY = 2000;

    private final int[] rows;
    private final Lane[] lanes;
    private final double[][] saved;
    private final boolean[] waits;
    private boolean inRegime;
    private int waiting;

    /** In this turn: the steps that waiting lanes have lost, less those that the others have taken. */
    private long loss;

    Turns(Layout layout, Lane[] lanes) {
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

    /** Says whether the next step is in the regime. A turn ends when it is done, or has cost more than it has achieved. */
    boolean next(double[] m, int occupied) {
        int running = occupied - waiting;
        loss = Math.max(loss + waiting - running, -MEMORY * lanes.length);
        if (running == 0 || (waiting > running && loss > 0)) {
            for (Lane lane : lanes) {
                if (waits[lane.index]) {
                    putBack(m, lane);
                } else if (lane.busy) {
                    putAside(m, lane);
                }
            }
            inRegime = !inRegime;
            loss = 0;
        }
        return inRegime;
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
