package org.polhode.internal.cli;

import java.io.File;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.explain.Traps;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.job.Spark;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.results.Folder;
import org.polhode.internal.results.Results;
import org.polhode.internal.study.Study;
import picocli.CommandLine.Option;

/** The options that stand in for keys of a study. */
final class StudyOptions {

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

    @Option(names = "--select", paramLabel = "NAME|N", description = "Which body of a file that holds several.")
    @Nullable
    String select;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of inertia of a file that names none, such as Nastran's: t*mm^2.")
    @Nullable
    String unit;

    /** From a study file, a CAD report or a results folder. Starts no Spark. */
    Study read(String source, @Nullable String samples, Spark spark, Console console) {
        return read(source, overrides(samples), List.of(), spark, console);
    }

    /** For new rows, so a folder's study may get another size or seed. */
    Study readToRun(String source, @Nullable String samples, Spark spark, Console console) {
        Study study = read(source, overrides(samples), List.of("samples", "seed"), spark, console)
                .withPresentDraws();
        study.requireSpin();
        Traps.of(study).forEach(console::warn);
        return study;
    }

    static boolean isFolder(String source) {
        return Folder.isUri(source)
                ? !source.startsWith("file:") || !Files.isRegularFile(Folder.localFile(source))
                : new File(source).isDirectory();
    }

    private static Study read(
            String source, Map<String, String> overrides, List<String> open, Spark spark, Console console) {
        if (!isFolder(source)) {
            return StudyFile.read(Folder.localFile(source), overrides, console::warn);
        }
        overrides.keySet().stream()
                .filter(key -> !open.contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw Place.of("--" + key)
                            .error(source + " is a results folder, which has its own. Leave this option out.");
                });
        Results results = Results.open(spark.folder(source));
        results.shortfall().ifPresent(console::warn);
        results.drift().ifPresent(console::warn);
        Study study = results.readStudy();
        for (Map.Entry<String, String> option : overrides.entrySet()) {
            study = study.with(option.getKey(), new Scalar(Place.of("--" + option.getKey()), option.getValue()));
        }
        return study;
    }

    private Map<String, String> overrides(@Nullable String samples) {
        Map<String, String> overrides = new LinkedHashMap<>();
        Optional.ofNullable(samples).ifPresent(value -> overrides.put("samples", value));
        Optional.ofNullable(seed).ifPresent(value -> overrides.put("seed", value));
        Optional.ofNullable(cases).ifPresent(value -> overrides.put("cases", value));
        Optional.ofNullable(products).ifPresent(value -> overrides.put("products", value));
        Optional.ofNullable(select).ifPresent(value -> overrides.put("select", value));
        Optional.ofNullable(unit).ifPresent(value -> overrides.put("unit", value));
        return overrides;
    }
}
