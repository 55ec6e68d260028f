package org.polhode;

import static org.assertj.core.api.Assertions.assertThat;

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
}
