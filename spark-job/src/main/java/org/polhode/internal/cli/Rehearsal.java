package org.polhode.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** Goes through the usual commands on a tiny study, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String STUDY = """
            samples: 64
            body: {smelt: {kx: {uniform: [-1, 1]}, ky: {normal: {mean: 0, sigma: 0.1}}}}
            spin: {rate: 1 rpm, tilt: 5 deg}
            duration: 1 spins
            """;

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Main.configureLogging(false);
        Path folder = Files.createTempDirectory("polhode-rehearsal");
        String study = Files.writeString(folder.resolve("study.yaml"), STUDY).toString();
        String results = folder.resolve("results").toString();
        Console silent = new Console(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
        int code = Main.run(silent, "sweep", study, "--out", results)
                + Main.run(
                        silent,
                        "query",
                        results,
                        "SELECT outcome, count(*), max(kx) FROM samples GROUP BY ALL ORDER BY ALL")
                + Main.run(silent, "inspect", results, "--id", "0", "--format", "json");
        PathUtils.deleteDirectory(folder);
        System.exit(code);
    }
}
