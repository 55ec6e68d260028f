package org.polhode.internal.bench;

import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.polhode.internal.kernel.BackEnd;

/** Microseconds a trajectory at equal accuracy, step by step. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(KernelBenchmark.SAMPLES)
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
    static final int SAMPLES = 1000;

    /** Who integrates. */
    public enum Contestant {
        VECTOR,
        SCALAR,
        HIPPARCHUS
    }

    @Param
    public Physics physics;

    @Param
    public Contestant who;

    private IntConsumer integrator;

    @Setup
    public void calibrate() {
        Contest contest = new Contest(physics);
        BackEnd backEnd = who == Contestant.SCALAR ? BackEnd.scalar() : BackEnd.fastest();
        DoubleFunction<IntConsumer> maker =
                who == Contestant.HIPPARCHUS ? contest::hipparchus : tolerance -> contest.kernel(backEnd, tolerance);
        integrator = maker.apply(contest.loosestTolerance(maker));
    }

    /** The results land in the contest's arrays, so none of the work can be dropped. */
    @Benchmark
    public void integrate() {
        integrator.accept(SAMPLES);
    }
}
