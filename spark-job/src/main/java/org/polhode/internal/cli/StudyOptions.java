package org.polhode.internal.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Place;
import org.polhode.internal.job.Spark;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.results.Folder;
import org.polhode.internal.results.Results;
import org.polhode.internal.study.Study;
import picocli.CommandLine.Option;

/** The options that stand in for keys of a study. */
final class StudyOptions {
    @Option(names = "--samples", paramLabel = "N", description = "In place of the study's samples.")
    @Nullable
    String samples;

    @Option(names = "--seed", paramLabel = "S", description = "In place of the study's seed.")
    @Nullable
    String seed;

    @Option(
            names = "--cases",
            paramLabel = "FILE",
            description = "A CSV, TSV or xlsx table with one design a row, in place of the study's cases.")
    @Nullable
    String cases;

    @Option(
            names = "--products",
            paramLabel = "tensor|positive",
            description = "The sign of a CAD report's products of inertia, if its figures do not settle it.")
    @Nullable
    String products;

    /** From a study file, a CAD report or a results folder. Starts no Spark. */
    Study read(String source, Spark spark, Console console) {
        if (!Folder.isUri(source) && !new File(source).isDirectory()) {
            return StudyFile.read(Path.of(source), overrides(), console::warn);
        }
        overrides().keySet().stream().findFirst().ifPresent(key -> {
            throw Place.of("--" + key)
                    .error(source + " is a results folder, which has its own. Leave this option out.");
        });
        Results results = Results.open(spark.folder(source));
        results.shortfall().ifPresent(console::warn);
        results.drift().ifPresent(console::warn);
        return results.readStudy();
    }

    private Map<String, String> overrides() {
        Map<String, String> overrides = new LinkedHashMap<>();
        Optional.ofNullable(samples).ifPresent(value -> overrides.put("samples", value));
        Optional.ofNullable(seed).ifPresent(value -> overrides.put("seed", value));
        Optional.ofNullable(cases).ifPresent(value -> overrides.put("cases", value));
        Optional.ofNullable(products).ifPresent(value -> overrides.put("products", value));
        return overrides;
    }
}
