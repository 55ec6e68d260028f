package org.polhode.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.Cli;

class AnalystTest {
    @TempDir
    static Path work;

    @BeforeAll
    static void sweep() {
        Cli.output("sweep", Cli.example("inertia-plane"), "--samples", 5000, "--out", work.resolve("a"));
        Cli.output("sweep", Cli.example("inertia-plane"), "--samples", 300, "--out", work.resolve("b"));
    }

    @Test
    void everyQueryOnTheAnalystsPageGivesRows() throws IOException {
        String sql = Pattern.compile("(?s)```sql\n(.*?)```")
                .matcher(Files.readString(Cli.ROOT.resolve("docs/analysis.md")))
                .results()
                .map(block -> block.group(1).replace("'datasets/", "'" + Cli.ROOT + "/datasets/"))
                .collect(joining());
        String output = Cli.output(
                "query",
                work.resolve("a"),
                "--file",
                Files.writeString(work.resolve("page.sql"), sql),
                "--format",
                "csv");
        assertThat(output.split("\n\n", -1))
                .hasSize(11)
                .allMatch(result -> result.lines().count() > 1);
    }

    @Test
    void foldersUnderNamesCanBeCompared() {
        String sql =
                "SELECT count(*) AS n, count_if(old.kx = new.kx) AS same, ';' AS text FROM old JOIN new USING (id) -- not; two";
        assertThat(Cli.output("query", "old=" + work.resolve("a"), "new=" + work.resolve("b"), sql, "--format", "csv"))
                .isEqualTo("n,same,text\n300,300,;\n");
        assertThat(Cli.refusal("query", work.resolve("a"), work.resolve("b"), "SELECT 1"))
                .contains("a name of its own");
        assertThat(Cli.refusal("query", work.resolve("a"))).contains("there is no statement");
    }

    @Test
    void aMistakeInAFileIsNamedByItsLine() throws IOException {
        Path file = Files.writeString(
                work.resolve("bad.sql"), "CREATE TEMPORARY VIEW v AS TABLE samples;\n\nSELECT id,\n  outcom FROM v;");
        assertThat(Cli.refusal("query", work.resolve("a"), file)).startsWith(file + ":4: ");
    }
}
