package org.polhode.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.job.Spark;
import picocli.CommandLine.Option;

/** The options that say where Spark runs, and how it reaches a file system. */
final class SparkOptions {
    @Option(names = "--master", paramLabel = "URL", description = "Spark's master. Default: local[*].")
    @Nullable
    String master;

    @Option(
            names = "--conf",
            paramLabel = "K=V",
            description = "A Spark setting; may be repeated. Hadoop's start with spark.hadoop.")
    Map<String, String> conf = new LinkedHashMap<>();

    Spark spark() {
        Map<String, String> settings = new LinkedHashMap<>(conf);
        if (master != null) {
            settings.put("spark.master", master);
        }
        return new Spark(settings);
    }
}
