package org.polhode.internal.cli;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Requirements;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Traps;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Spark;
import org.polhode.internal.results.Results;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that pick one case out of a study or a results folder. */
final class CaseOptions {
    @Parameters(
            index = "0",
            paramLabel = "STUDY|DIR",
            description = "A study file, a file of mass properties, or a results folder.")
    String source;

    @Option(names = "--id", paramLabel = "N", description = "The row to replay. Default: the nominal case.")
    @Nullable
    String id;

    @Option(
            names = "--worst",
            paramLabel = "REQUIREMENT",
            description =
                    "In place of --id: the row that does worst against this requirement. It starts Spark to find it.")
    @Nullable
    String worst;

    @Option(names = "--samples", paramLabel = "N", description = "In place of the study's samples.")
    @Nullable
    String samples;

    @Mixin
    StudyOptions studyOptions;

    @Mixin
    SparkOptions sparkOptions;

    Case read(Console console) {
        if (id != null && worst != null) {
            throw Place.of("--worst").error("this and --id each pick a row. Give one of the two.");
        }
        try (Spark spark = sparkOptions.spark()) {
            Study study = studyOptions.read(source, samples, spark, console);
            Case subject = worst == null ? pick(study) : new Case(study, findWorst(study, spark));
            Traps.of(subject).forEach(console::warn);
            return subject;
        }
    }

    /** A study file has no stored rows, so they are computed. */
    private long findWorst(Study study, Spark spark) {
        Requirement requirement = study.requirement(worst, Place.of("--worst"));
        Dataset<Row> rows = StudyOptions.isFolder(source)
                ? new Samples(spark.session(), Results.open(spark.folder(source)), study).all()
                : Requirements.computed(spark, study);
        Requirements.check(requirement, rows);
        return Requirements.worstId(rows, study, requirement);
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
