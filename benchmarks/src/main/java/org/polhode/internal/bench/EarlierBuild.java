package org.polhode.internal.bench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.bench.Stopwatch.Work;

/**
 * This build beside an earlier one, in one JVM and in turns. The earlier one is a checkout of this project that has been
 * packaged. Both are reached by reflection, through class loaders of their own, so neither is favoured.
 */
final class EarlierBuild {
    private static final List<String> WORKLOADS = List.of("RIGID", "DAMPER", "ROTOR", "TORQUE", "ORBIT");
    private static final int ROUNDS = 21;
    private static final int SAMPLES = 3000;

    /** Rounds of the first workload that only warm the compiler up. */
    private static final int WARM_UP = 50;

    private final ClassLoader loader;

    private EarlierBuild(Stream<String> classPath) {
        loader = new URLClassLoader(
                classPath.map(EarlierBuild::urlOf).toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    static void compareWith(Path checkout) throws IOException, ReflectiveOperationException {
        Path target = checkout.resolve("benchmarks/target");
        EarlierBuild then = new EarlierBuild(Stream.concat(
                Stream.of(target.resolve("polhode-benchmarks.jar").toString(), checkout + "/engine/target/classes"),
                entries(Files.readString(target.resolve("classpath")))));
        EarlierBuild now = new EarlierBuild(entries(System.getProperty("java.class.path")));
        Report.heading(
                "Against the earlier build, in µs at the default tolerance; a row is in memory, with that build's columns",
                "model",
                "row then",
                "row now",
                "gain",
                "row with all of today's columns",
                "bytes now",
                "Hipparchus, now / then");
        for (String workload : WORKLOADS) {
            List<String> columns = then.columnNames(workload);
            Work row = now.row(workload, now.columnNames(workload));
            Work[] works = {
                then.row(workload, columns),
                now.row(workload, columns),
                row,
                then.hipparchus(workload),
                now.hipparchus(workload)
            };
            Stopwatch.microseconds(workload.equals(WORKLOADS.get(0)) ? WARM_UP : 1, works);
            double[] times = Stopwatch.microseconds(ROUNDS, works);
            // That build's Hipparchus has no pointing state under a torque.
            Report.row(
                    workload.toLowerCase(Locale.ROOT),
                    times[0],
                    times[1],
                    times[0] / times[1],
                    times[2],
                    Math.floor(Stopwatch.bytesPerSample(row)),
                    workload.equals("TORQUE") ? "" : times[4] / times[3]);
        }
    }

    private Work hipparchus(String workload) throws ReflectiveOperationException {
        return new Work(SAMPLES / 100, (IntConsumer)
                call("bench.Contest", "hipparchus", create("bench.Contest", physics(workload)), 1e-12));
    }

    private Work row(String workload, List<String> names) throws ReflectiveOperationException {
        Object study = study(workload);
        Object columns = call("sweep.Columns", "named", null, study, names);
        Object sweeper = create("sweep.Sweeper", study, columns, backEnd(), SAMPLES);
        Method sweep = type("sweep.Sweeper").getMethod("sweep", long.class, long.class);
        return new Work(SAMPLES, rows -> {
            try {
                sweep.invoke(sweeper, 0L, (long) rows);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("The sweep failed.", e);
            }
        });
    }

    private List<String> columnNames(String workload) throws ReflectiveOperationException {
        List<String> names = new ArrayList<>();
        for (Object column : (List<?>) call("sweep.Columns", "selected", null, study(workload))) {
            names.add((String) call("sweep.Column", "name", column));
        }
        return names;
    }

    private Object study(String workload) throws ReflectiveOperationException {
        return call("bench.Physics", "study", physics(workload), (long) SAMPLES, Contest.SPINS);
    }

    private Object physics(String workload) throws ReflectiveOperationException {
        return call("bench.Physics", "valueOf", null, workload);
    }

    private Object backEnd() throws ReflectiveOperationException {
        return call("kernel.BackEnd", "fastest", null);
    }

    private Object call(String type, String name, @Nullable Object target, Object... arguments)
            throws ReflectiveOperationException {
        Method method = Arrays.stream(type(type).getDeclaredMethods())
                .filter(candidate ->
                        candidate.getName().equals(name) && candidate.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        return method.invoke(target, arguments);
    }

    private Object create(String type, Object... arguments) throws ReflectiveOperationException {
        Constructor<?> constructor = Arrays.stream(type(type).getDeclaredConstructors())
                .filter(candidate -> candidate.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        constructor.setAccessible(true);
        return constructor.newInstance(arguments);
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass("org.polhode.internal." + name);
    }

    private static Stream<String> entries(String classPath) {
        return Pattern.compile(File.pathSeparator).splitAsStream(classPath.strip());
    }

    private static URL urlOf(String path) {
        try {
            return Path.of(path).toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
