package org.polhode.internal.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Spark;
import org.polhode.internal.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What solve, rare and sensitivity all take. */
final class QuestionOptions {
    @Parameters(paramLabel = "STUDY", description = "The study file; or a results folder, whose study is then used.")
    String source;

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    JsonObject.Format format = JsonObject.Format.TEXT;

    @Mixin
    StudyOptions studyOptions;

    @Mixin
    SparkOptions sparkOptions;

    /** The question is what cannot be asked of a study with nothing random. */
    Study read(Spark spark, Console console, @Nullable String samples, String question) {
        Study study = studyOptions.readToRun(source, samples, spark, console);
        study.requireRandom(question);
        return study;
    }

    void print(Console console, JsonObject json, List<String> text) {
        if (format == JsonObject.Format.JSON) {
            json.print(console);
        } else {
            text.forEach(console::print);
        }
    }

    /** A sentence, if an answer is about several designs at once. */
    static Optional<String> pooling(Study study) {
        return study.points() == 1
                ? Optional.empty()
                : Optional.of(
                        "The " + Words.count(study.points(), "point")
                                + " of the study's grid or table are taken as equally likely. This describes them together, and no single design.");
    }
}
