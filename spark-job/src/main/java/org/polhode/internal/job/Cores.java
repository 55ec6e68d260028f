package org.polhode.internal.job;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** How many cores to cut work for. A cluster's executors register some time after Spark has started. */
public final class Cores {
    private static final long POLL_MILLIS = 100;

    /** Polls until the first executor, and until no more have come. */
    private static final int LONGEST_WAIT = 600;

    private static final int QUIET = 15;

    private static final Map<String, Integer> KNOWN = new ConcurrentHashMap<>();

    private Cores() {}

    /** Those that were asked for, or else those that turn up. */
    public static int of(JavaSparkContext context) {
        SparkConf conf = context.getConf();
        if (context.isLocal() || conf.contains("spark.default.parallelism")) {
            return context.defaultParallelism();
        }
        int each = conf.getInt("spark.executor.cores", 1);
        boolean isDynamic = conf.getBoolean("spark.dynamicAllocation.enabled", false);
        long executors =
                conf.getLong(isDynamic ? "spark.dynamicAllocation.maxExecutors" : "spark.executor.instances", 0);
        int asked = (int)
                Math.min(Math.max(conf.getInt("spark.cores.max", 0), Math.min(executors, 100_000) * each), 100_000);
        // With dynamic allocation, no executor comes until there is a task.
        int found = isDynamic ? 0 : KNOWN.computeIfAbsent(context.sc().applicationId(), any -> await(context));
        return Math.max(Math.max(asked, found), context.defaultParallelism());
    }

    private static int await(JavaSparkContext context) {
        int known = 0;
        for (int poll = 0, quiet = 0;
                poll < LONGEST_WAIT && quiet < QUIET && !context.sc().isStopped();
                poll++) {
            // The driver is in this list too.
            int executors = context.sc().statusTracker().getExecutorInfos().length - 1;
            quiet = executors > 0 && executors == known ? quiet + 1 : 0;
            known = executors;
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
        return context.defaultParallelism();
    }
}
