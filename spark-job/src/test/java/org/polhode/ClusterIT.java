package org.polhode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(named = "polhode.clusters", matches = "true", disabledReason = "it runs with -Pclusters")
class ClusterIT {
    private static final int SAMPLES = 6000;

    @Test
    void aKilledExecutorAndAKilledDriverCostNoRowAndChangeNoBit(@TempDir Path work) throws Exception {
        Path study = Cli.example("flat-spin-polarity");
        Cli.output("sweep", study, "--samples", SAMPLES, "--out", work.resolve("local"));
        Path out = work.resolve("cluster");
        try (Cluster cluster = new Cluster(work, Cli.ROOT.resolve("spark-job/target/spark"), "2.13")) {
            try (Child driver = cluster.start().submit("sweep", study, "--samples", SAMPLES, "--out", out)) {
                driver.await(
                        () -> Folders.parts(out) >= 2 && cluster.executors().size() == 2);
                assertThat(cluster.executors().get(0).destroyForcibly()).isTrue();
                long atKill = Folders.parts(out);
                driver.await(() -> driver.output().contains("Lost executor") && Folders.parts(out) >= atKill + 2);
            }
            assertThat(Folders.names(out))
                    .as("the driver was killed midway")
                    .contains("_lock")
                    .doesNotContain("_SUCCESS");
            assertThat(cluster.launch("sweep", study, "--samples", SAMPLES, "--out", out)
                            .finish(0))
                    .contains("Resuming", "on the vector integrator");
        }
        Folders.assertCompleteAndSame(out, work.resolve("local"));
    }

    @Test
    void thePlanWaitsForTheExecutorsCores(@TempDir Path work) throws Exception {
        Path manifest = work.resolve("out/_manifest.json");
        try (Cluster cluster = new Cluster(work, Cli.ROOT.resolve("spark-job/target/spark"), "2.13");
                Child driver = cluster.start(32)
                        .submit("sweep", Cli.example("flat-spin-polarity"), "--out", manifest.getParent())) {
            driver.await(() -> Files.exists(manifest));
        }
        // Before any executor has registered, it would be 32.
        assertThat(new ObjectMapper()
                        .readTree(manifest.toFile())
                        .at("/ranges/count")
                        .asInt())
                .isGreaterThan(100);
    }
}
