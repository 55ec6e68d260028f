package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.LANES;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.math.Triples;

/**
 * Integrates a stream of spacecraft, one in each lane, refilling a lane as soon as it finishes.
 *
 * <p>Fill the spacecraft of {@link #vacantLane}, {@link #launch} it, repeat, then {@link #drain}. Lanes finish out of
 * order and are handed to the listener. A lane's result never depends on its neighbours. Nothing is allocated after
 * construction, and an instance belongs to one thread.
 */
public final class Integrator {
    /** A sample's health is checked after each this many of its own steps. */
    private static final int CHECK_INTERVAL = 1 << 12;
    /** A sample on course for this many times the step limit fails at once, and does not use the limit up first. */
    public static final int HOPELESS = 100;

    private final double[] memory;
    private final Effect[] effects;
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

    public Integrator(BackEnd backEnd, Settings settings, Consumer<Lane> listener) {
        Layout layout = new Layout();
        Equations equations = new Equations(layout);
        RigidBody body = new RigidBody(equations);
        this.effects = new Effect[] {body};
        this.clock = Clock.in(layout);
        this.stepper = new Stepper(backEnd, equations, clock, settings.tolerance());
        this.watch = settings.watchesAngle()
                ? new AngleWatch(layout, backEnd.watch, new MomentumSight(layout, body.rate), clock)
                : null;
        this.stepLimit = settings.stepLimit();
        this.listener = listener;
        this.memory = layout.allocate();
        this.lanes = new Lane[backEnd.lanes];
        this.vacant = new Lane[backEnd.lanes];
        for (int index = 0; index < lanes.length; index++) {
            lanes[index] = new Lane(memory, index);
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
        double fastest = 0;
        for (Effect effect : effects) {
            fastest = Math.max(fastest, effect.fastestRate(lane.craft));
        }
        lane.rateUnit = Triples.binaryUnit(fastest > 0 ? fastest : 1 / lane.craft.duration);
        lane.tag = tag;
        lane.busy = true;
        lane.firstStep = stepsTaken;
        nextCheck[lane.index] = stepsTaken + Math.min(CHECK_INTERVAL, stepLimit);
        clock.reset(memory, lane.index, lane.craft.duration * lane.rateUnit);
        for (Effect effect : effects) {
            effect.load(lane);
        }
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
        lane.progress = memory[clock.end() + lane.index] / memory[clock.stop() + lane.index];
        lane.steps = stepsTaken - lane.firstStep;
        if (!stepper.isFinite(lane)) {
            finish(lane, Lane.Ending.NON_FINITE);
        } else if (memory[clock.end() + lane.index] >= memory[clock.stop() + lane.index]) {
            finish(lane, Lane.Ending.COMPLETE);
        } else if (lane.steps >= stepLimit || !(lane.steps < lane.progress * HOPELESS * stepLimit)) {
            finish(lane, Lane.Ending.STEP_LIMIT);
        } else {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The integration was interrupted.");
            }
            nextCheck[lane.index] = stepsTaken + Math.min(CHECK_INTERVAL, stepLimit - lane.steps);
        }
    }

    private void finish(Lane lane, Lane.Ending ending) {
        lane.ending = ending;
        for (Effect effect : effects) {
            effect.unload(lane, 0);
        }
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
