package org.polhode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs the product against Hadoop's own HDFS, YARN and S3A, each in a process of its own on loopback. */
@EnabledIfSystemProperty(named = "polhode.clusters", matches = "true", disabledReason = "it runs with -Pclusters")
class HadoopIT {
    private static final Path JARS = Cli.ROOT.resolve("spark-job/target/hadoop");
    private static final Path SPARK = Cli.ROOT.resolve("spark-job/target/spark");
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final Path STUDY = Cli.example("flat-spin-polarity");
    private static final String DIGEST =
            "SELECT concat('rows ', count(*), ' bits ', bit_xor(xxhash64(*))) AS digest FROM samples";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    @TempDir
    static Path work;

    private static Child miniClusters;
    private static Path settings;
    private static Configuration hadoop;
    private static String expected;

    @BeforeAll
    static void start() throws Exception {
        for (String profile : List.of("miniclusters", "spark-yarn", "s3a", "s3-server")) {
            Cluster.fetch(
                    work,
                    "hadoop",
                    JARS.resolve(profile),
                    "-P" + profile,
                    "-Dspark.version=" + org.apache.spark.package$.MODULE$.SPARK_VERSION());
        }
        settings = Files.createDirectories(work.resolve("conf"));
        miniClusters = new Child(
                work,
                Map.of("JAVA_HOME", System.getProperty("java.home")),
                JAVA,
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + work,
                "-cp",
                JARS.resolve("miniclusters") + "/*",
                Cli.ROOT.resolve("spark-job/src/test/hadoop/MiniClusters.java"),
                settings);
        Cli.output("sweep", STUDY, "--samples", 6000, "--out", work.resolve("local"));
        expected = Cli.output("query", work.resolve("local"), DIGEST, "--format", "csv")
                .lines()
                .toList()
                .get(1);
        miniClusters.await(() -> miniClusters.output().matches("(?s).*(Ready at|Exception in thread \"main).*"));
        assertThat(miniClusters.output()).contains("Ready at");
        hadoop = new Configuration();
        hadoop.addResource(settings.resolve("core-site.xml").toUri().toURL());
    }

    @AfterAll
    static void stop() {
        if (miniClusters != null) {
            miniClusters.close();
        }
    }

    @Test
    void everyCommandWorksOnHdfs() throws Exception {
        try (Cluster cluster = new Cluster(Files.createDirectories(work.resolve("hdfs")), SPARK, "2.13")) {
            cluster.environment().put("POLHODE_CLASSPATH", settings.toString());
            goThroughEveryCommand(cluster, "hdfs:/runs/x", "local[2]", () -> partsOnHdfs("/runs/x") > 0);
        }
    }

    /** The sweep runs on a standalone cluster, whose executors have no connector of their own. */
    @Test
    void everyCommandWorksOnS3a() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String endpoint = "http://127.0.0.1:" + port;

        Path properties = Files.writeString(work.resolve("s3.properties"), """
                s3proxy.endpoint=%s
                s3proxy.authorization=none
                s3proxy.ignore-unknown-headers=true
                jclouds.provider=transient
                jclouds.identity=made-up
                jclouds.credential=made-up

                """.formatted(endpoint));
        Path conf = s3aSettings(endpoint);
        try (Child server = new Child(
                        work,
                        Map.of(),
                        JAVA,
                        "-DLOG_LEVEL=info",
                        "-cp",
                        JARS.resolve("s3-server") + "/*",
                        "org.gaul.s3proxy.Main",
                        "--properties",
                        properties);
                Cluster cluster = new Cluster(Files.createDirectories(work.resolve("s3a")), SPARK, "2.13")) {
            cluster.environment()
                    .putAll(Map.of(
                            "AWS_EC2_METADATA_DISABLED",
                            "true",
                            "POLHODE_CLASSPATH",
                            conf + ":" + JARS.resolve("s3a") + "/*"));
            server.await(() -> server.output().contains("Started Server@"));
            ask("PUT", endpoint + "/bucket");
            goThroughEveryCommand(
                    cluster,
                    "s3a://bucket/runs/x",
                    cluster.start().url(),
                    () -> ask("GET", endpoint + "/bucket?prefix=runs/x/part-").contains(".parquet"));
        }
    }

    private static String ask(String method, String address) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .version(HttpClient.Version.HTTP_1_1)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .join()
                .body();
    }

    /** With made-up keys as its only credentials, S3A can reach nothing but that endpoint. */
    private static Path s3aSettings(String endpoint) throws IOException {
        Path conf = Files.createDirectories(work.resolve("s3-conf"));
        Configuration s3a = new Configuration(false);
        Map.of(
                        "endpoint",
                        endpoint,
                        "endpoint.region",
                        "us-east-1",
                        "path.style.access",
                        "true",
                        "connection.ssl.enabled",
                        "false",
                        "aws.credentials.provider",
                        "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
                        "access.key",
                        "made-up",
                        "secret.key",
                        "made-up",
                        "cross.region.access.enabled",
                        "false",
                        "buffer.dir",
                        work.resolve("buffers").toString(),
                        "input.stream.type",
                        "classic")
                .forEach((key, value) -> s3a.set("fs.s3a." + key, value));
        try (OutputStream out = Files.newOutputStream(conf.resolve("core-site.xml"))) {
            s3a.writeXml(out);
        }
        return conf;
    }

    private static void goThroughEveryCommand(Cluster cluster, String out, String master, BooleanSupplier hasAFile)
            throws Exception {
        Path idle = Files.write(work.resolve("idle.jar"), Arrays.copyOf(new byte[] {'P', 'K', 5, 6}, 22));
        try (Child killed = cluster.launchOn(
                master, "sweep", STUDY, "--samples", 5000, "--out", out, "--conf", "spark.jars=" + idle)) {
            killed.await(hasAFile);
        }
        assertThat(cluster.launchOn("local[2]", "sweep", STUDY, "--samples", 5000, "--out", out)
                        .finish(0))
                .contains("Resuming");
        assertThat(cluster.launchOn("local[2]", "sweep", STUDY, "--samples", 6000, "--out", out)
                        .finish(0))
                .contains("the last 1,000");
        for (int time = 0; time < 2; time++) {
            assertThat(cluster.launchOn("local[2]", "report", out).finish(0)).contains(out + "/_report.html");
        }
        assertThat(cluster.launchOn("local[2]", "query", out, DIGEST).finish(0)).contains(expected);
        assertThat(cluster.launchOn("local[2]", "verify", out, "--rows", 2).finish(0))
                .contains("every checksum holds", "Sound");
    }

    @Test
    void onYarnAVerdictIsNoFailureAndARetryResumes() throws Exception {
        Path jars = Files.createDirectories(work.resolve("yarn/all"));
        for (Path folder : List.of(SPARK, JARS.resolve("spark-yarn"))) {
            for (String jar : Folders.names(folder)) {
                Files.createSymbolicLink(jars.resolve(jar), folder.resolve(jar));
            }
        }
        Path unmet = Files.writeString(work.resolve("unmet.yaml"), Files.readString(Cli.example("balance")));
        try (Cluster cluster = new Cluster(jars.getParent(), jars, "2.13");
                YarnClient yarn = YarnClient.createYarnClient()) {
            cluster.environment().put("HADOOP_CONF_DIR", settings.toString());
            assertThat(settings.resolve("yarn-site.xml"))
                    .content()
                    .contains(hadoop.get("yarn.resourcemanager.address"));
            assertThat(hadoop.get("yarn.resourcemanager.address")).startsWith("localhost:");
            yarn.init(hadoop);
            yarn.start();
            assertThat(cluster.submitWith(onYarn(jars, "client", unmet), "sweep", unmet, "--out", "hdfs:/runs/client")
                            .finish(3))
                    .contains("\"wobble\": not met");
            assertLast(yarn, 1);
            cluster.submitWith(
                            onYarn(jars, "cluster", unmet),
                            "sweep",
                            "unmet.yaml",
                            "--out",
                            "hdfs:/runs/cluster",
                            "--overwrite")
                    .finish(0);
            assertLast(yarn, 1);

            Child retried = cluster.submitWith(
                    onYarn(jars, "cluster", STUDY),
                    "sweep",
                    STUDY.getFileName(),
                    "--samples",
                    6000,
                    "--out",
                    "hdfs:/runs/retry",
                    "--overwrite");
            retried.await(() -> partsOnHdfs("/runs/retry") > 1);
            FileStatus first =
                    FileSystem.get(hadoop).globStatus(new org.apache.hadoop.fs.Path("/runs/retry/part-*"))[0];
            List<ProcessHandle> drivers = miniClusters
                    .process()
                    .descendants()
                    .filter(process -> process.info().command().orElse("").endsWith("java")
                            && commandLineOf(process).contains("yarn.ApplicationMaster"))
                    .toList();
            assertThat(drivers).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
            retried.finish(0);
            assertLast(yarn, 2);
            assertThat(FileSystem.get(hadoop).getFileStatus(first.getPath()).getModificationTime())
                    .isEqualTo(first.getModificationTime());
            assertThat(Cli.output("query", hadoop.get("fs.defaultFS") + "/runs/retry", DIGEST))
                    .contains(expected);
        }
    }

    /** Java's own view of it stops after 4,096 characters. */
    private static String commandLineOf(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), "cmdline"));
        } catch (IOException ended) {
            return "";
        }
    }

    private static List<Object> onYarn(Path jars, String mode, Path study) {
        List<Object> options = new ArrayList<>(
                List.of("--master", "yarn", "--deploy-mode", mode, "--files", study, "--num-executors", 1));
        Stream.of(
                        "spark.yarn.jars=local:" + jars + "/*",
                        "spark.executor.memory=700m",
                        "spark.driver.memory=700m",
                        "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
                        "spark.yarn.appMasterEnv.SPARK_LOCAL_HOSTNAME=localhost",
                        "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1")
                .forEach(setting -> options.addAll(List.of("--conf", setting)));
        return options;
    }

    private static void assertLast(YarnClient yarn, int attempts) throws Exception {
        ApplicationReport last =
                Collections.max(yarn.getApplications(), Comparator.comparing(ApplicationReport::getApplicationId));
        for (int poll = 0; poll < 100 && last.getFinalApplicationStatus() == FinalApplicationStatus.UNDEFINED; poll++) {
            Thread.sleep(100);
            last = yarn.getApplicationReport(last.getApplicationId());
        }
        assertThat(last.getFinalApplicationStatus())
                .as(last.getDiagnostics())
                .isEqualTo(FinalApplicationStatus.SUCCEEDED);
        assertThat(yarn.getApplicationAttempts(last.getApplicationId())).hasSize(attempts);
    }

    private static int partsOnHdfs(String folder) {
        try {
            return FileSystem.get(hadoop).globStatus(new org.apache.hadoop.fs.Path(folder + "/part-*")).length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
