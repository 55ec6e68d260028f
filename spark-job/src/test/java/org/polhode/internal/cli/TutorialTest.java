package org.polhode.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.Cli;

class TutorialTest {
    @Test
    void eachCommandPrintsWhatTheTutorialShows(@TempDir Path work) throws IOException {
        String page = Files.readString(Cli.ROOT.resolve("docs/tutorial.md"));
        List<MatchResult> steps = Pattern.compile("(?s)```sh\n(.*?)```\\s*```text\n(.*?)```")
                .matcher(page)
                .results()
                .toList();
        assertThat(steps).hasSize(page.split("```sh", -1).length - 1).isNotEmpty();
        for (MatchResult step : steps) {
            StringBuilder printed = new StringBuilder();
            for (String command : step.group(1).lines().toList()) {
                Cli result = Cli.run(Arrays.stream(command.split(" "))
                        .skip(1)
                        .map(word -> word.startsWith("results/")
                                ? work.resolve(word)
                                : word.startsWith("datasets/") ? Cli.ROOT.resolve(word) : word)
                        .toArray());
                assertThat(result.code()).as(result.err()).isEqualTo(command.contains(" sweep ") ? 3 : 0);
                printed.append(result.out());
            }
            assertThat(printed.toString()).contains(step.group(2).lines().toList());
        }
        assertThat(Files.readString(Cli.example("tutorial")))
                .contains(page.substring(page.indexOf("samples: "), page.indexOf("```", page.indexOf("samples: "))));
    }
}
