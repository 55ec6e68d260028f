package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.theory.Features;
import org.polhode.internal.theory.Spacecraft;

/**
 * Integrates a stream of spacecraft, one in each lane, refilling a lane as soon as it finishes.
 *
 * <p>Fill the spacecraft of {@link #vacantLane}, {@link #launch} it, repeat, then {@link #drain}. Lanes finish out of
 * order and are handed to the listener. A lane's result never depends on its neighbours. Nothing is allocated after
 * construction, and an instance belongs to one thread.
 */
public final class Integrator {
    /** A sample on course for this many times the step limit fails at once, and does not use the limit up first. */
    public static final int HOPELESS = 100;

    /** A sample's health is checked after each this many of its own steps. */
    private static final int CHECK_INTERVAL = 1 << 12;

    private final double[] memory;
    private final Model model;
    private final Clock clock;
    private final Stepper stepper;
    private final @Nullable AngleWatch watch;
    private final long stepLimit;
    private final Consumer<Lane> listener;

    private final Lane[] lanes;
    private final Lane[] vacant;
    private int vacancies;
    private long stepsTaken;
    /** The value of stepsTaken at which each lane's health is next checked. */
    private final long[] nextCheck = new long[LANES];

    public Integrator(BackEnd backEnd, Features features, Settings settings, Consumer<Lane> listener) {
        this.model = new Model(features);
        if (settings.folds()) {
            model.addFolding();
        }
        this.clock = model.clock;
        this.watch =
                settings.watchesAngle() ? new AngleWatch(model.layout, backEnd.watch, model.addSight(), clock) : null;
        this.stepper = new Stepper(backEnd, model.equations, clock, settings.tolerance());
        this.stepLimit = settings.stepLimit();
        this.listener = listener;
        this.memory = model.layout.allocate(backEnd.isVector());
        this.lanes = new Lane[backEnd.lanes];
        this.vacant = new Lane[backEnd.lanes];
        for (int index = 0; index < lanes.length; index++) {
            lanes[index] = new Lane(memory, index, new Spacecraft());
            release(lanes[index]);
        }
    }

    /** How many terms the model has, which a step's cost is about proportional to. */
    public int termCount() {
        return stepper.termCount();
    }

    /** A free lane, after stepping until there is one. It stays free until it is launched. */
    public Lane vacantLane() {
        while (vacancies == 0) {
            step();
        }
        return vacant[vacancies - 1];
    }

    /** Starts the lane that {@link #vacantLane} last gave, whose spacecraft has been filled and resolved. */
    public void launch(int tag) {
        Lane lane = vacant[--vacancies];
        lane.tag = tag;
        lane.busy = true;
        lane.firstStep = stepsTaken;
        nextCheck[lane.index] = stepsTaken + Math.min(CHECK_INTERVAL, stepLimit);
        model.load(memory, lane);
        if (watch != null) {
            watch.start(memory, lane);
        }
    }

    /** Steps until every lane has finished. */
    public void drain() {
        while (vacancies < lanes.length) {
            step();
        }
    }

    private void step() {
        double[] m = memory;
        stepper.expand(m);
        if (watch != null) {
            watch.search(m, lanes);
        }
        stepper.advance(m);
        if (watch != null) {
            watch.measure(m);
        }
        stepsTaken++;
        for (int index = 0; index < lanes.length; index++) {
            if (!(m[clock.end() + index] < m[clock.stop() + index]) || stepsTaken == nextCheck[index]) {
                attend(lanes[index]);
            }
        }
    }

    private void attend(Lane lane) {
        if (!lane.busy) {
            return;
        }
        double time = memory[clock.end() + lane.index];
        lane.progress = time / lane.finalTime;
        lane.steps = stepsTaken - lane.firstStep;
        if (!stepper.isFinite(lane) || Double.isNaN(time)) {
            finish(lane, Lane.Ending.NON_FINITE);
        } else if (time >= lane.finalTime) {
            finish(lane, Lane.Ending.COMPLETE);
        } else if (stepsTaken == nextCheck[lane.index] && !mayGoOn(lane, time)) {
            finish(lane, Lane.Ending.STEP_LIMIT);
        } else if (time >= memory[clock.stop() + lane.index]) {
            model.resume(memory, lane, time);
        }
    }

    /** Judged on the present stretch alone, since what follows a switch may be much easier. */
    private boolean mayGoOn(Lane lane, double time) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The integration was interrupted.");
        }
        nextCheck[lane.index] = stepsTaken + Math.min(CHECK_INTERVAL, stepLimit - lane.steps);
        return lane.steps < stepLimit && lane.steps < time / memory[clock.stop() + lane.index] * HOPELESS * stepLimit;
    }

    private void finish(Lane lane, Lane.Ending ending) {
        lane.ending = ending;
        model.unload(lane, 0);
        if (watch != null) {
            watch.finish(memory, lane);
        }
        listener.accept(lane);
        release(lane);
    }

    private void release(Lane lane) {
        lane.busy = false;
        stepper.clear(memory, lane);
        vacant[vacancies++] = lane;
    }
}
