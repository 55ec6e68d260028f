package org.polhode.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.polhode.internal.kernel.BackEnd;

/** Microseconds a sample: bare integration by the kernel and by Hipparchus at equal error, and a sweep's whole row. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@State(Scope.Thread)
@Fork(5)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
public class KernelBenchmark {
    /** What is timed. */
    public enum Contestant {
        KERNEL,
        HIPPARCHUS,
        /** With every column, at the default accuracy, to a Parquet file. A rigid body takes every step of its duration. */
        ROW
    }

    @Param
    public Physics physics;

    @Param
    public Contestant who;

    /** Zero has it found anew. */
    @Param("0")
    public double tolerance;

    private Stopwatch.Work work;
    private Path scratch;

    /** Counts the samples, whose number suits each workload, so that JMH gives the time for one. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Done {
        public long samples;

        @Setup(Level.Iteration)
        public void clear() {
            samples = 0;
        }
    }

    @Setup
    public void prepare() throws IOException {
        scratch = Files.createTempDirectory("polhode-benchmark");
        Contest contest = new Contest(physics);
        if (who == Contestant.ROW) {
            work = new SweepSections(scratch).everyStep(physics);
            return;
        }
        DoubleFunction<IntConsumer> maker =
                who == Contestant.HIPPARCHUS ? contest::hipparchus : each -> contest.kernel(BackEnd.fastest(), each);
        work = new Stopwatch.Work(
                physics.scaled(who == Contestant.HIPPARCHUS ? 500 : 5000),
                maker.apply(tolerance > 0 ? tolerance : contest.equalErrorTolerance(maker)));
    }

    /** The results land in arrays or a file, so none of the work can be dropped. */
    @Benchmark
    public void run(Done done) {
        work.body().accept(work.samples());
        done.samples += work.samples();
    }

    @TearDown
    public void removeScratch() throws IOException {
        PathUtils.deleteDirectory(scratch);
    }
}
