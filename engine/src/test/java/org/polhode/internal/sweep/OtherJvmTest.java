package org.polhode.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.polhode.Studies;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.study.Study;

/** What only a JVM of its own can show: other processors' bits, and allocation under an undisturbed compiler. */
class OtherJvmTest {
    private static final String VECTORS = "--add-modules=jdk.incubator.vector";
    private static final int ROWS = 200;
    private static int digest;

    @BeforeAll
    static void sweepHere() throws IOException {
        digest = Digest.ofExamples();
    }

    @Test
    void aNarrowerVectorGivesTheSameBits() throws Exception {
        int own = Digest.vectorBits();
        int narrower = own > 256 ? 256 : 128;
        Assumptions.assumeTrue(narrower < own, "this processor has only one width of vector");
        assertThat(run(
                        Digest.class,
                        VECTORS,
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:UseAVX=2",
                        "-XX:MaxVectorSize=" + narrower / 8))
                .contains("vector=true " + digest, "bits=" + narrower);
    }

    @Test
    void withoutTheVectorModuleTheScalarBackEndSaysSoAndGivesTheSameBits() throws Exception {
        assertThat(run(Digest.class)).contains("vector=false " + digest).contains(VECTORS);
    }

    @Test
    void aWarmSweepAllocatesNothing() throws Exception {
        assertThat(run(Allocation.class, VECTORS).lines().filter(line -> line.endsWith(" bytes")))
                .hasSize((int) ReproducibilityTest.examples().count())
                .allMatch(line -> line.endsWith(" 0 bytes"));
    }

    private static String run(Class<?> main, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(options));
        command.addAll(List.of(
                "-Dpolhode.root=" + Studies.ROOT, "-cp", System.getProperty("java.class.path"), main.getName()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** Prints a hash of the first rows of every example. */
    static final class Digest {
        private Digest() {}

        static int vectorBits() throws ReflectiveOperationException {
            Class<?> species = Class.forName("jdk.incubator.vector.VectorSpecies");
            Object preferred = species.getMethod("ofPreferred", Class.class).invoke(null, double.class);
            return (int) species.getMethod("vectorBitSize").invoke(preferred);
        }

        public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
            if (BackEnd.fastest().isVector()) {
                System.out.println("bits=" + vectorBits());
            }
            System.out.println("vector=" + BackEnd.fastest().isVector() + " " + ofExamples() + " "
                    + BackEnd.fastest().notice());
        }

        static int ofExamples() throws IOException {
            return ReproducibilityTest.examples()
                    .map(name -> Studies.rows(Studies.example(name, ROWS)).toString())
                    .toList()
                    .hashCode();
        }
    }

    /** Prints the bytes that a block of each example allocates once the compiler has done its work. */
    static final class Allocation {
        private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(30);

        private Allocation() {}

        public static void main(String[] arguments) throws IOException {
            com.sun.management.ThreadMXBean threads =
                    (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
            for (String name : ReproducibilityTest.examples().toList()) {
                Study study = Studies.example(name, ROWS);
                Sweeper sweeper = new Sweeper(study, Columns.selected(study), BackEnd.fastest(), ROWS);
                Instant end = Instant.now().plus(LONGEST_WARM_UP);
                long bytes;
                do {
                    long before = threads.getCurrentThreadAllocatedBytes();
                    sweeper.sweep(0, ROWS);
                    bytes = threads.getCurrentThreadAllocatedBytes() - before;
                } while (bytes > 0 && Instant.now().isBefore(end));
                System.out.println(name + ": " + bytes + " bytes");
            }
        }
    }
}
