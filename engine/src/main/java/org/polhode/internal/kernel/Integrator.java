package org.polhode.internal.kernel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Real;
import org.polhode.internal.theory.Spacecraft;

/**
 * Integrates a stream of spacecraft, one in each lane, refilling a lane as soon as it finishes.
 *
 * <p>Fill the spacecraft of {@link #vacantLane}, {@link #launch} it, repeat, then {@link #drain}. Lanes finish out of
 * order and are handed to the listener. A lane's result never depends on its neighbours, nor on what it held before: an
 * idle lane takes steps of no length, and every number of it is written anew before it is read. Nothing is allocated after
 * construction, and an instance belongs to one thread.
 */
public final class Integrator {
    /** A sample on course for this many times the step limit fails at once, and does not use the limit up first. */
    public static final int HOPELESS = 100;

    /** A sample's health is checked after each this many of its own steps. */
    private static final int CHECK_INTERVAL = 1 << 8;

    /** Fewer steps say too little of a sample's course. */
    private static final int FAIR_TRIAL = 1 << 12;

    private final double[] memory;
    private final Loader loader;
    private final Clock clock;
    private final Stepper stepper;
    private final EventSeries[] events;
    private final Detector[] detectors;
    private final Readout finalValues;
    private final @Nullable PeriodReduction reduction;
    private final @Nullable Real unrest;
    private final Readout unrestNow;
    private final ToDoubleFunction<Spacecraft> settlingTime;
    private final Turns turns;
    private final long stepLimit;
    private final Consumer<Lane> listener;

    private final Lane[] lanes;
    private final Lane[] vacant;
    private int vacancies;

    /** The row of the steps that each lane has left until its next check. */
    private final int countdown;

    /** A request serves one integrator. */
    public Integrator(BackEnd backEnd, Request request, Settings settings, Consumer<Lane> listener) {
        Storage storage = new Storage(backEnd, request.equations, settings.order());

        this.stepper = new Stepper(storage, request, settings);
        this.countdown = storage.layout.row();
        this.clock = stepper.clock;

        Map<Expression, EventSeries> series = new LinkedHashMap<>();
        this.detectors = request.detectors.toArray(Detector[]::new);
        for (Detector detector : detectors) {
            detector.attach(
                    storage,
                    function ->
                            series.computeIfAbsent(function.value(), any -> EventSeries.of(storage, clock, function)));
        }
        this.events = series.values().toArray(EventSeries[]::new);
        this.finalValues = new Readout(storage, request.finalValues);
        this.reduction = request.periodicRate != null && settings.takesShortcuts()
                ? new PeriodReduction(storage.state(request.periodicRate).at(0))
                : null;
        this.unrest = settings.takesShortcuts() ? request.unrest : null;
        this.unrestNow = new Readout(storage, Stream.ofNullable(unrest).toList());
        this.settlingTime = unrest == null ? craft -> Double.POSITIVE_INFINITY : request.settlingTime;
        this.stepLimit = settings.stepLimit();
        this.listener = listener;

        this.loader = new Loader(storage);
        this.memory = loader.memory;
        this.lanes = new Lane[backEnd.lanes];
        this.turns = new Turns(storage.layout, stepper, lanes);
        this.vacant = new Lane[backEnd.lanes];
        for (int index = 0; index < lanes.length; index++) {
            lanes[index] = loader.newLane(index, new Spacecraft());
            release(lanes[index]);
        }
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
        lane.steps = 0;
        planCheck(lane);
        loader.load(lane);
        if (reduction != null) {
            reduction.begin(lane);
        }
        lane.stretchEnd = loader.endOfStretch(lane, 0);
        setStop(lane, 0);
        for (EventSeries event : events) {
            event.start(memory, lane);
        }
        for (Detector detector : detectors) {
            detector.start(memory, lane);
        }
        turns.admit(memory, lane, stepper.isInRegime(lane, 0));
    }

    /** Steps until every lane has finished. */
    public void drain() {
        while (vacancies < lanes.length) {
            step();
        }
    }

    private void step() {
        double[] m = memory;
        turns.next(m, lanes.length - vacancies);
        stepper.expand(m, lanes, turns.inRegime());
        for (EventSeries event : events) {
            event.expand(m);
        }
        stepper.advance(m);
        for (EventSeries event : events) {
            event.measure(m);
        }
        for (Detector detector : detectors) {
            detector.search(m, lanes);
        }

        int ends = clock.end();
        int stops = clock.stop();
        for (int index = 0; index < lanes.length; index++) {
            m[countdown + index]--;
            if (!(m[ends + index] < m[stops + index]) || m[countdown + index] == 0) {
                attend(lanes[index]);
            }
        }
    }

    private void attend(Lane lane) {
        if (!lane.busy) {
            return;
        }
        double time = memory[clock.end() + lane.index];
        lane.steps = lane.nextCheck - (long) memory[countdown + lane.index];
        boolean isDue = lane.steps == lane.nextCheck;
        // At a pole, the steps shrink until they no longer move the clock.
        boolean stalled = !(memory[clock.step() + lane.index] > 0) && !(time >= memory[clock.stop() + lane.index]);
        if (stalled || !stepper.isFinite(memory, lane)) {
            finish(lane, Lane.Ending.NON_FINITE);
        } else if (time >= lane.finalTime || (isDue && hasSettled(lane))) {
            complete(lane, lane.finalTime);
        } else if (isDue && !mayGoOn(lane, time)) {
            finish(lane, Lane.Ending.STEP_LIMIT);
        } else if (time >= memory[clock.stop() + lane.index]) {
            resume(lane, time);
        }
    }

    private void resume(Lane lane, double time) {
        if (time >= lane.stretchEnd) {
            pause(lane, time);
            loader.switchAt(lane, time);
            lane.stretchEnd = loader.endOfStretch(lane, time);
        }
        setStop(lane, time);
        turns.admit(memory, lane, stepper.isInRegime(lane, time));
    }

    private boolean hasSettled(Lane lane) {
        if (unrest == null) {
            return false;
        }
        unrestNow.now(memory, lane);
        return lane.value(unrest) < 0;
    }

    private void planCheck(Lane lane) {
        lane.nextCheck = Math.min(lane.steps + CHECK_INTERVAL, stepLimit);
        memory[countdown + lane.index] = (double) (lane.nextCheck - lane.steps);
    }

    /** The share of its way that a lane has come, to an end or to where it should have settled. */
    private double progress(Lane lane, double time, double end) {
        return time / Math.min(end, Math.max(settlingTime.applyAsDouble(lane.craft) * lane.rateUnit, 2 * time));
    }

    private void setStop(Lane lane, double time) {
        double stop =
                reduction == null ? lane.stretchEnd : Math.min(lane.stretchEnd, reduction.visit(memory, lane, time));
        clock.reset(memory, lane.index, time, stop);
    }

    private void pause(Lane lane, double time) {
        for (Detector detector : detectors) {
            detector.pause(memory, lane, time);
        }
    }

    /** Judged on the present stretch alone, since what follows a switch may be much easier. */
    private boolean mayGoOn(Lane lane, double time) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The integration was interrupted.");
        }
        planCheck(lane);
        return lane.steps < stepLimit
                && (lane.steps < FAIR_TRIAL
                        || lane.steps < progress(lane, time, memory[clock.stop() + lane.index]) * HOPELESS * stepLimit);
    }

    private void complete(Lane lane, double time) {
        pause(lane, time);
        if (reduction != null) {
            reduction.finish(memory, lane);
        }
        finalValues.now(memory, lane);
        finish(lane, Lane.Ending.COMPLETE);
    }

    private void finish(Lane lane, Lane.Ending ending) {
        lane.ending = ending;
        lane.progress =
                ending == Lane.Ending.COMPLETE ? 1 : progress(lane, memory[clock.end() + lane.index], lane.finalTime);
        lane.passes = stepper.passes(turns.inRegime());
        listener.accept(lane);
        release(lane);
    }

    private void release(Lane lane) {
        lane.busy = false;
        clock.reset(memory, lane.index, 0, 0);
        vacant[vacancies++] = lane;
    }
}
