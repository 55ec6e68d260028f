package org.polhode.internal.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Words;
import org.polhode.internal.results.Folder;
import org.polhode.internal.results.RunFailure;

/** Spark, started on first use. A local master stays on loopback, with no UI, and leaves nothing in the user's folders. */
public final class Spark implements AutoCloseable {
    private static final String MASTER = "spark.master";
    private static final String HADOOP_PREFIX = "spark.hadoop.";
    private static final String LOOPBACK = "127.0.0.1";

    private final Map<String, String> settings = new LinkedHashMap<>();
    private @Nullable JavaSparkContext context;
    private @Nullable SparkSession session;

    /** The settings given win over those of spark-submit, and both over the defaults here. */
    public Spark(Map<String, String> given) {
        System.getProperties().stringPropertyNames().stream()
                .filter(key -> key.startsWith("spark."))
                .forEach(key -> settings.put(key, System.getProperty(key)));
        settings.putAll(given);
        settings.putIfAbsent(MASTER, "local[*]");
    }

    /** Whether spark-submit started this process, and so has set up logging and shipped the jar. */
    public static boolean isSubmitted() {
        return Boolean.getBoolean("SPARK_SUBMIT") || isInCluster();
    }

    /** Whether the driver itself runs on the cluster, whose manager takes any exit but a return from main for a fault. */
    public static boolean isInCluster() {
        return "cluster".equals(System.getProperty("spark.submit.deployMode"))
                || Boolean.getBoolean("spark.kubernetes.submitInDriver");
    }

    /** Whether YARN has started this driver again. A container's id ends in its attempt and its own number. */
    static boolean isRetry() {
        return isInCluster()
                && Objects.toString(System.getenv("CONTAINER_ID"), "").matches(".*_(?!0*1_)\\d+_\\d+");
    }

    public boolean isLocal() {
        return settings.getOrDefault(MASTER, "").matches("local(\\[.*)?");
    }

    /** The cores that a local master names, or else this machine's. Starts no Spark. */
    public int localCores() {
        Matcher named = Pattern.compile("local\\[([1-9]\\d{0,4}).*").matcher(settings.getOrDefault(MASTER, ""));
        int machine = Runtime.getRuntime().availableProcessors();
        return named.matches() ? Math.min(Integer.parseInt(named.group(1)), machine) : machine;
    }

    /** Starts no Spark. */
    public Folder folder(String name) {
        Configuration hadoop = new Configuration(Folder.isUri(name));
        settings.forEach((key, value) -> {
            if (key.startsWith(HADOOP_PREFIX)) {
                hadoop.set(key.substring(HADOOP_PREFIX.length()), value);
            }
        });
        return new Folder(name, hadoop);
    }

    public synchronized JavaSparkContext context() {
        if (context == null) {
            try {
                context = new JavaSparkContext(configure());
            } catch (Exception e) {
                // Scala throws checked exceptions without declaring them.
                String message = "Spark did not start with the master " + Words.quote(settings.getOrDefault(MASTER, ""))
                        + ": " + RunFailure.reason(e) + ". Check --master and --conf.";
                boolean mistyped = e instanceof IllegalArgumentException
                        || message.matches(".*(parse Master|Invalid master|Asked to run locally).*");
                throw mistyped ? new BadInput(message, e) : new RunFailure(message, e);
            }
        }
        return context;
    }

    public SparkSession session() {
        if (session == null) {
            context();
            session = SparkSession.builder().getOrCreate();
        }
        return session;
    }

    private SparkConf configure() {
        SparkConf conf = new SparkConf(false)
                .setAppName("polhode")
                .set("spark.ui.enabled", "false")
                .set("spark.ui.showConsoleProgress", "false")
                .set("spark.hadoop.parquet.page.verify-checksum.enabled", "true")
                .set("spark.sql.session.timeZone", "UTC")
                .set(
                        "spark.sql.warehouse.dir",
                        Path.of(System.getProperty("java.io.tmpdir"), "polhode-warehouse")
                                .toString());
        if (isLocal()) {
            conf.set("spark.driver.bindAddress", LOOPBACK)
                    .set("spark.driver.host", LOOPBACK)
                    // Query results reach the driver a partition at a time, and this keeps each one small.
                    .set("spark.sql.files.maxPartitionBytes", "32m")
                    .set("spark.sql.adaptive.advisoryPartitionSizeInBytes", "32m");
        }
        settings.forEach(conf::set);
        if (!isLocal() && !isSubmitted()) {
            conf.set(
                    "spark.jars",
                    ShippedJars.of(
                            Objects.toString(System.getenv("POLHODE_CLASSPATH"), ""), conf.get("spark.jars", "")));
        }
        // Tasks return records, which Kryo, a common default on clusters, cannot rebuild.
        return conf.set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    }

    @Override
    public synchronized void close() {
        if (session != null) {
            session.stop();
        } else if (context != null) {
            context.stop();
        }
    }
}
