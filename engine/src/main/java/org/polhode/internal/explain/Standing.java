package org.polhode.internal.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Status;

/**
 * How one row stands against one requirement.
 *
 * @param evidence the values that decide it, or why none do
 */
public record Standing(Requirement requirement, Result result, String evidence) {
    /** From the worst to the best. */
    public enum Result {
        FAILS,
        /** The condition is null on this row. */
        UNDECIDED,
        NEEDS_SPARK,
        /** An unphysical row is not judged. */
        LEFT_OUT,
        PASSES
    }

    /** Of a row with all of its columns, the worst first. */
    public static List<Standing> of(Study study, Map<String, @Nullable Object> row) {
        return study.requirements().stream()
                .map(requirement -> of(requirement, row))
                .sorted(Comparator.comparing(Standing::result))
                .toList();
    }

    private static Standing of(Requirement requirement, Map<String, @Nullable Object> row) {
        if (!Words.label(Status.OK).equals(row.get("status"))) {
            return Words.label(Status.FAILED).equals(row.get("status"))
                    ? new Standing(requirement, Result.FAILS, "its simulation failed")
                    : new Standing(requirement, Result.LEFT_OUT, "it is unphysical");
        }
        return PlainCondition.judge(requirement.holds(), row)
                .map(found -> new Standing(
                        requirement,
                        switch (found.truth()) {
                            case TRUE -> Result.PASSES;
                            case FALSE -> Result.FAILS;
                            case NULL -> Result.UNDECIDED;
                        },
                        Words.list(
                                found.columns().stream()
                                        .map(name -> name + " is " + show(row.get(name)))
                                        .toList(),
                                "and")))
                .orElseGet(
                        () -> new Standing(
                                requirement,
                                Result.NEEDS_SPARK,
                                "it is more than plain comparisons of the study's columns, and needs Spark: ask polhode query"));
    }

    private static String show(@Nullable Object value) {
        return value instanceof Double number ? Words.figure(number, 6) : Words.printable(String.valueOf(value));
    }

    public String sentence() {
        String lead = switch (result) {
            case FAILS -> "Fails the requirement ";
            case UNDECIDED -> "Neither passes nor fails the requirement ";
            case NEEDS_SPARK, LEFT_OUT -> "Not judged on the requirement ";
            case PASSES -> "Passes the requirement ";
        };
        String condition = Words.printable(requirement.holds().strip().replace('\n', ' '));
        return lead + Words.quote(requirement.name())
                + (requirement.name().equals(requirement.holds()) ? "" : " (" + condition + ")")
                + (evidence.isEmpty() ? "" : ": " + evidence) + ".";
    }
}
