package org.polhode;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A standalone Spark master and two workers on loopback, run from a folder of Spark's own jars. */
final class Cluster implements AutoCloseable {
    static final Path JOB_JAR = Cli.ROOT.resolve("spark-job/target/polhode-job.jar");

    private final Path home;
    private final Map<String, String> environment = new HashMap<>();
    private final List<Child> daemons = new ArrayList<>();
    private String url;

    Cluster(Path folder, Path jars, String scalaLine) throws IOException {
        home = Files.createDirectories(folder.resolve("spark"));
        Files.createSymbolicLink(home.resolve("jars"), jars);
        Files.createFile(home.resolve("RELEASE"));
        environment.putAll(Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                scalaLine,
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1",
                "JAVA_HOME",
                System.getProperty("java.home"),
                "POLHODE_ARCHIVE",
                "off"));
    }

    /** Has Maven copy the jars that a project under src/test names. */
    static void fetch(Path work, String project, Path jars, String... options)
            throws IOException, InterruptedException {
        Stream<Object> start = Stream.of(
                System.getProperty("polhode.maven"),
                "--batch-mode",
                "--quiet",
                "--file",
                Cli.ROOT.resolve("spark-job/src/test/" + project + "/pom.xml"),
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
                "-DoutputDirectory=" + jars);
        new Child(work, Map.of(), Stream.concat(start, Arrays.stream(options)).toArray()).finish(0);
    }

    /** Of every process that it starts from now on. */
    Map<String, String> environment() {
        return environment;
    }

    String url() {
        return url;
    }

    Cluster start() throws IOException, InterruptedException {
        return start(1);
    }

    Cluster start(int coresOfAWorker) throws IOException, InterruptedException {
        Child master = daemon("master.Master", "--host", "127.0.0.1", "--port", 0, "--webui-port", 0);
        Pattern started = Pattern.compile("Starting Spark master at (spark://\\S+)");
        master.await(() -> started.matcher(master.output()).find());
        url = started.matcher(master.output())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        for (int i = 0; i < 2; i++) {
            daemon(
                    "worker.Worker",
                    "--host",
                    "127.0.0.1",
                    "--webui-port",
                    0,
                    "--cores",
                    coresOfAWorker,
                    "--memory",
                    "1g",
                    "--work-dir",
                    home.resolve("work" + i),
                    url);
        }
        master.await(() -> master.output().split("Registering worker", -1).length > 2);
        return this;
    }

    private Child daemon(String name, Object... arguments) throws IOException {
        daemons.add(java("org.apache.spark.deploy." + name, arguments));
        return daemons.get(daemons.size() - 1);
    }

    private Child java(String main, Object... arguments) throws IOException {
        Stream<Object> start = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@" + Cli.ROOT.resolve("spark-job/src/main/jvm.options"),
                "-Xmx700m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                home.resolve("jars") + "/*" + File.pathSeparator
                        + environment.getOrDefault("HADOOP_CONF_DIR", home.toString()),
                main);
        return new Child(
                home,
                environment,
                Stream.concat(start, Arrays.stream(arguments)).toArray());
    }

    /** Runs one of Polhode's commands through spark-submit, on the cluster. */
    Child submit(Object... arguments) throws IOException {
        return submitTo(url, arguments);
    }

    Child submitTo(String master, Object... arguments) throws IOException {
        return submitWith(
                List.of(
                        "--master",
                        master,
                        "--conf",
                        "spark.executor.memory=700m",
                        "--conf",
                        "spark.speculation=" + master.equals(url)),
                arguments);
    }

    Child submitWith(List<Object> options, Object... arguments) throws IOException {
        Stream<Object> start = Stream.concat(options.stream(), Stream.of(JOB_JAR));
        return java(
                "org.apache.spark.deploy.SparkSubmit",
                Stream.concat(start, Arrays.stream(arguments)).toArray());
    }

    /** Runs one through the launcher, which ships the jar itself. */
    Child launch(Object... arguments) throws IOException {
        return launchOn(url, arguments);
    }

    Child launchOn(String master, Object... arguments) throws IOException {
        Stream<Object> end = Stream.of("--master", master, "--conf", "spark.executor.memory=700m");
        return new Child(
                home,
                environment,
                Stream.of(Stream.of(Cli.ROOT.resolve("polhode")), Arrays.stream(arguments), end)
                        .flatMap(words -> words)
                        .toArray());
    }

    /** The workers' child processes. */
    List<ProcessHandle> executors() {
        return daemons.stream().flatMap(daemon -> daemon.process().children()).toList();
    }

    @Override
    public void close() {
        daemons.forEach(Child::close);
    }
}
