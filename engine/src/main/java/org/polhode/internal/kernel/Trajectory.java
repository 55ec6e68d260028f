package org.polhode.internal.kernel;

import static org.polhode.internal.kernel.Layout.X;
import static org.polhode.internal.kernel.Layout.Y;
import static org.polhode.internal.kernel.Layout.Z;

import java.util.List;
import java.util.stream.IntStream;
import org.polhode.internal.equation.Expression;
import org.polhode.internal.equation.Vec;
import org.polhode.internal.theory.Spacecraft;

/** Outputs of one spacecraft at any time, read forwards off the integrator's polynomials. */
public final class Trajectory {
    /** Tighter than a sweep's, since one case costs little and its attitude gathers error for longer than its rate. */
    private static final double TOLERANCE = 1e-15;

    private static final int CHECK_INTERVAL = 1 << 12;

    /** The motion cannot be followed any further. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final Lane.Ending ending;

        Stopped(Lane.Ending ending, double seconds) {
            super(ending + " at " + seconds + " s");
            this.ending = ending;
        }
    }

    /** A free craft's steps change little in length, so its course is surer than others'. */
    private static final int HOPELESS_IF_FREE = 10;

    private final long stepLimit;
    private final int hopeless;
    private long steps;
    private final Storage storage;
    private final Stepper stepper;
    private final Clock clock;
    private final Readout readout;
    private final Loader loader;
    private final double[] memory;
    private final Lane[] lanes;

    /** The spacecraft must be resolved, and have a duration. */
    public Trajectory(Request request, List<Expression> outputs, Spacecraft craft, Settings settings) {
        stepLimit = settings.stepLimit();
        hopeless = request.unrest == null ? Integrator.HOPELESS : HOPELESS_IF_FREE;
        storage = new Storage(BackEnd.singleLane(), request.equations, settings.order());
        outputs.forEach(request::follow);
        stepper = new Stepper(storage, request, settings);
        clock = stepper.clock;
        readout = new Readout(storage, outputs);
        loader = new Loader(storage);
        memory = loader.memory;
        lanes = new Lane[] {loader.newLane(0, craft)};
        lanes[0].busy = true;
        loader.load(lanes[0]);
        clock.reset(memory, 0, 0, loader.endOfStretch(lanes[0], 0));
        step();
    }

    public static Settings settings(long stepLimit) {
        return Settings.standard(stepLimit).withTolerance(TOLERANCE);
    }

    /** Steps on to a time in seconds, from the last one up to the duration. The lane then holds the outputs. */
    public Lane at(double seconds) {
        Lane lane = lanes[0];
        double time = Math.min(seconds * lane.rateUnit, lane.finalTime);
        for (double end = memory[clock.end()]; end < time; end = memory[clock.end()]) {
            if (!(memory[clock.step()] > 0) || !stepper.isFinite(memory, lane)) {
                throw new Stopped(Lane.Ending.NON_FINITE, stepEndSeconds());
            }
            if (steps >= stepLimit
                    || (steps % CHECK_INTERVAL == 0 && steps >= end / memory[clock.stop()] * hopeless * stepLimit)) {
                throw new Stopped(Lane.Ending.STEP_LIMIT, stepEndSeconds());
            }
            if (end >= memory[clock.stop()]) {
                loader.switchAt(lane, end);
                clock.reset(memory, 0, end, loader.endOfStretch(lane, end));
            }
            step();
        }
        readout.within(memory, lane, time - memory[clock.start()]);
        return lane;
    }

    private void step() {
        steps++;
        stepper.expand(memory, lanes, stepper.isInRegime(lanes[0], lanes[0].stretchStart));
        stepper.advance(memory);
    }

    /** A state's derivative when the present step began; so at time zero, until {@link #at} has moved on. */
    public double[] rateOf(Vec state) {
        int slope = storage.state(state).at(1);
        return IntStream.of(X, Y, Z)
                .mapToDouble(row -> memory[slope + row] * lanes[0].rateUnit)
                .toArray();
    }

    /** When the present step ends. Until then, the motion is smooth. */
    public double stepEndSeconds() {
        return memory[clock.end()] / lanes[0].rateUnit;
    }
}
