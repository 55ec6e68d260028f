package org.polhode.internal.bench;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.polhode.internal.bench.Stopwatch.Work;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.kernel.Settings;

/** The integrator on its own, step by step. */
final class KernelSections {
    /** A rigid step's products, 3 (1 + 2 + ... + 16), and its evaluation, 3 × 16. */
    private static final int MULTIPLY_ADDS_PER_STEP = 3 * 136 + 3 * 16;

    private static final int KERNEL_SAMPLES = 10_000;
    private static final int REFERENCE_SAMPLES = 200;

    private KernelSections() {}

    static void scalarAgainstVector(List<Physics> workloads) {
        Report.heading("The back ends at the default accuracy", "model", "vector µs", "scalar µs", "ratio");
        for (Physics physics : workloads) {
            Contest contest = new Contest(physics);
            double[] times = Stopwatch.microseconds(
                    5,
                    new Work(physics.scaled(2000), contest.kernel(BackEnd.fastest(), Settings.DEFAULT_TOLERANCE)),
                    new Work(physics.scaled(320), contest.kernel(BackEnd.scalar(), Settings.DEFAULT_TOLERANCE)));
            Report.row(Words.label(physics), times[0], times[1], times[1] / times[0]);
        }
    }

    static void workAgainstPrecision() {
        Report.heading(
                "Work against precision, rigid",
                "tolerance",
                "kernel error",
                "kernel µs",
                "steps",
                "Hipparchus error",
                "Hipparchus µs");
        Contest contest = new Contest(Physics.RIGID);
        for (double tolerance : new double[] {1e-8, 1e-10, 1e-11, 1e-12, 1e-14}) {
            Work kernel = new Work(KERNEL_SAMPLES, contest.kernel(BackEnd.fastest(), tolerance));
            Work hipparchus = new Work(REFERENCE_SAMPLES, contest.hipparchus(tolerance));
            double[] times = Stopwatch.microseconds(5, kernel, hipparchus);
            double steps = (double) contest.steps() / KERNEL_SAMPLES;
            Report.row(
                    tolerance,
                    contest.error(kernel.body()),
                    times[0],
                    steps,
                    contest.error(hipparchus.body()),
                    times[1]);
        }
    }

    static void shareOfPeak() throws ReflectiveOperationException {
        Report.heading("Multiply-adds a second on one core, counting each lane", "peak", "rigid kernel", "share %");
        LongSupplier peak = Class.forName(Report.class.getPackageName() + ".VectorPeak")
                .asSubclass(LongSupplier.class)
                .getDeclaredConstructor()
                .newInstance();
        Contest contest = new Contest(Physics.RIGID);
        long perCall = 0;
        for (long end = System.nanoTime() + 2_000_000_000L; System.nanoTime() < end; ) {
            perCall = peak.getAsLong();
        }
        long[] done = new long[1];
        double[] times = Stopwatch.microseconds(
                11,
                new Work(
                        1000,
                        calls -> done[0] +=
                                LongStream.generate(peak).limit(calls).sum()),
                new Work(KERNEL_SAMPLES, contest.kernel(BackEnd.fastest(), Settings.DEFAULT_TOLERANCE)));
        double most = (double) perCall / times[0] * 1e6;
        double reached = (double) contest.steps() / KERNEL_SAMPLES * MULTIPLY_ADDS_PER_STEP / times[1] * 1e6;
        Report.row(most, reached, 100 * reached / most);
    }
}
