package org.polhode.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.explain.Case;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Spark;
import org.polhode.internal.results.Folder;
import org.polhode.internal.results.Results;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that pick one case out of a study or a results folder. */
final class CaseOptions {
    @Parameters(index = "0", paramLabel = "STUDY|DIR", description = "A study file, a CAD report, or a results folder.")
    String source;

    @Option(names = "--id", paramLabel = "N", description = "The row to replay. Default: the nominal case.")
    @Nullable
    String id;

    @Mixin
    StudyOptions studyOptions;

    Case read(Console console) {
        Study study = isFolder() ? readFolder(console) : studyOptions.read(Path.of(source), console);
        if (id == null) {
            return new Case(study, Sampler.NOMINAL);
        }
        long row = new Scalar(Place.of("--id"), id).whole(Long.MIN_VALUE, Long.MAX_VALUE);
        if (row < 0 || row >= study.rows()) {
            throw Place.of("--id")
                    .error(row + " is out of range: " + source + " has " + Words.count(study.rows(), "row")
                            + ". Give an id from 0 to " + (study.rows() - 1) + ".");
        }
        return new Case(study, row);
    }

    private boolean isFolder() {
        return Folder.isUri(source) || Files.isDirectory(Path.of(source));
    }

    private Study readFolder(Console console) {
        studyOptions.refuseFor(source);
        Results results = Results.open(new Spark(Map.of()).folder(source));
        results.shortfall().ifPresent(console::warn);
        results.drift().ifPresent(console::warn);
        return results.readStudy();
    }
}
