package org.polhode.internal.bench;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.polhode.internal.input.Words;
import org.polhode.internal.kernel.BackEnd;

/** {@link KernelBenchmark} under JMH. Its forks are run in turns, and each turn gives its own ratios. */
final class Headline {
    private static final int FORKS = 5;

    private Headline() {}

    static void run(List<Physics> workloads) throws RunnerException {
        Report.heading(
                "JMH, in µs a sample: the median of " + FORKS + " forks, with their range",
                "model",
                "tolerances",
                "errors",
                "kernel",
                "Hipparchus",
                "ratio",
                "whole row",
                "Hipparchus over the row");
        for (Physics physics : workloads) {
            Contest contest = new Contest(physics);
            double own = contest.equalErrorTolerance(tolerance -> contest.kernel(BackEnd.fastest(), tolerance));
            double theirs = contest.equalErrorTolerance(contest::hipparchus);
            String errors = Words.figure(contest.error(contest.kernel(BackEnd.fastest(), own)), 2) + ", "
                    + Words.figure(contest.error(contest.hipparchus(theirs)), 2);
            double[][] times = new double[FORKS][];
            for (int turn = 0; turn < FORKS; turn++) {
                times[turn] = new double[] {
                    fork(physics, KernelBenchmark.Contestant.KERNEL, own),
                    fork(physics, KernelBenchmark.Contestant.HIPPARCHUS, theirs),
                    fork(physics, KernelBenchmark.Contestant.ROW, 0)
                };
            }
            Report.row(
                    Words.label(physics),
                    Words.figure(own, 2) + ", " + Words.figure(theirs, 2),
                    errors,
                    spread(times, turn -> turn[0]),
                    spread(times, turn -> turn[1]),
                    spread(times, turn -> turn[1] / turn[0]),
                    spread(times, turn -> turn[2]),
                    spread(times, turn -> turn[1] / turn[2]));
        }
    }

    private static double fork(Physics physics, KernelBenchmark.Contestant who, double tolerance)
            throws RunnerException {
        Options options = new OptionsBuilder()
                .include(KernelBenchmark.class.getName())
                .param("physics", physics.name())
                .param("who", who.name())
                .param("tolerance", Double.toString(tolerance))
                .forks(1)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        return requireNonNull(
                        new Runner(options).runSingle().getSecondaryResults().get("samples"))
                .getScore();
    }

    private static String spread(double[][] turns, ToDoubleFunction<double[]> figure) {
        double[] sorted = Arrays.stream(turns).mapToDouble(figure).sorted().toArray();
        return Words.figure(sorted[FORKS / 2], 3) + " (" + Words.figure(sorted[0], 3) + "–"
                + Words.figure(sorted[FORKS - 1], 3) + ")";
    }
}
