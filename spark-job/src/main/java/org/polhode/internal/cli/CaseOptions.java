package org.polhode.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Traps;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Spark;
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

    @Option(names = "--samples", paramLabel = "N", description = "In place of the study's samples.")
    @Nullable
    String samples;

    @Mixin
    StudyOptions studyOptions;

    @Option(
            names = "--conf",
            paramLabel = "K=V",
            description = "A spark.hadoop setting, for a folder on another file system.")
    Map<String, String> conf = new LinkedHashMap<>();

    Case read(Console console) {
        Case subject = pick(studyOptions.read(source, samples, new Spark(conf), console));
        Traps.of(subject).forEach(console::warn);
        return subject;
    }

    private Case pick(Study study) {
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
}
