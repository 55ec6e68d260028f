package org.polhode.internal.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Times several pieces of work in turns, so that a slow spell of the machine falls on all of them. */
final class Stopwatch {
    /** A piece of work, and how many samples one run of it covers. */
    record Work(int samples, IntConsumer body) {}

    private Stopwatch() {}

    /** The median of each one's microseconds a sample, after a third as many rounds again of warming up. */
    static double[] microseconds(int rounds, Work... works) {
        double[][] times = new double[works.length][rounds];
        for (int round = -(rounds + 2) / 3; round < rounds; round++) {
            for (int i = 0; i < works.length; i++) {
                long start = System.nanoTime();
                works[i].body.accept(works[i].samples);
                times[i][Math.max(round, 0)] = (double) (System.nanoTime() - start) / 1e3 / works[i].samples;
            }
        }
        return Arrays.stream(times)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
                .toArray();
    }

    static double bytesPerSample(Work work) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.body.accept(work.samples);
        return (double) (threads.getCurrentThreadAllocatedBytes() - before) / work.samples;
    }
}
