package org.polhode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.internal.results.Product;

@EnabledIfSystemProperty(named = "polhode.clusters", matches = "true", disabledReason = "it runs with -Pclusters")
class DistributionIT {
    @Test
    void theArchiveRunsThroughASymlinkFromAPathWithSpacesAndStopsWhenAsked(@TempDir Path work) throws Exception {
        Path home = Files.createDirectory(work.resolve("my tools"));
        new Child(
                        home,
                        Map.of(),
                        "tar",
                        "xzf",
                        Cli.ROOT.resolve("spark-job/target/polhode-" + Product.VERSION + ".tar.gz"),
                        "--strip-components=1")
                .finish(0);
        Path polhode = Files.createSymbolicLink(work.resolve("polhode"), Path.of("my tools/bin/polhode"));
        Map<String, String> environment = Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "XDG_CACHE_HOME",
                work.resolve("cache").toString());
        assertThat(new Child(work, environment, polhode, "--version").finish(0))
                .isEqualTo("polhode " + Product.VERSION + "\n");
        assertThat(new Child(work, environment, polhode, "completion").finish(0))
                .contains("--dry-run");
        assertThat(home.resolve("datasets/study.schema.json")).exists();

        Object[] sweep = {polhode, "sweep", home.resolve("datasets/studies/inertia-plane.yaml"), "--out", "the results"
        };
        Path out = work.resolve("the results");
        try (Child first = new Child(work, environment, sweep)) {
            first.await(() -> Folders.parts(out) > 0);
            first.process().destroy();
            assertThat(first.finish(143))
                    .contains("To resume, run the same command again")
                    .doesNotContain("WARN", "\tat ");
        }
        assertThat(Folders.names(out)).allMatch(name -> name.matches("part-.*|_manifest.json"));
        assertThat(new Child(work, environment, sweep).finish(0))
                .contains("Resuming", "2,000,000 rows")
                .doesNotContain("Preparing");
        assertThat(Folders.names(work.resolve("cache/polhode")))
                .singleElement()
                .matches(name -> work.resolve("cache/polhode/" + name).toFile().length() > 0);
        Map<String, Object> shares = DuckDb.query(
                        "SELECT avg((axis_class = 'major')::INT) AS major, avg((axis_class = 'minor')::INT) AS minor FROM FILES",
                        out)
                .get(0);
        assertThat(shares.values())
                .allSatisfy(share -> assertThat((Double) share).isCloseTo(0.25, within(0.002)));
    }
}
