package org.polhode.internal.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.decision.Evidence;
import org.polhode.internal.input.Words;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.results.Plan;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Sampling;
import org.polhode.internal.study.Study;

/**
 * One requirement, held against the rows.
 *
 * @param group the values of the columns that it is judged by; empty for all rows
 * @param title the same in words
 * @param failedRows how many of the failures are rows whose simulation failed
 * @param worst the rows that miss by most, or that pass by least
 * @param drivers the inputs by their share of the variance of passing
 */
public record Judgement(
        Requirement requirement,
        Map<String, @Nullable Object> group,
        String title,
        Evidence evidence,
        long failedRows,
        long unphysicalRows,
        Optional<DesignValue> design,
        List<Case> worst,
        List<Sensitivity.Share> drivers) {
    /** By the share that passes, and then by the margin. */
    public static final Comparator<Judgement> WORST_FIRST = Comparator.comparing(Judgement::isMet)
            .thenComparingDouble(judgement -> (double) judgement.evidence.passes()
                    / (double) Math.max(1, judgement.evidence.passes() + judgement.evidence.failures()))
            .thenComparingDouble(
                    judgement -> judgement.design.map(DesignValue::margin).orElse(0.0));

    /** A row, with a few words on how it did. */
    public record Case(long id, String detail) {}

    public boolean isMet() {
        return evidence.verdict() == Evidence.Verdict.MET;
    }

    /** The verdict on a requirement, from those on all of its groups. */
    public static Evidence.Verdict verdictOf(List<Judgement> groups) {
        List<Evidence.Verdict> verdicts =
                groups.stream().map(group -> group.evidence.verdict()).toList();
        if (verdicts.contains(Evidence.Verdict.NOT_MET)) {
            return Evidence.Verdict.NOT_MET;
        }
        return verdicts.isEmpty() || verdicts.contains(Evidence.Verdict.TOO_FEW_SAMPLES)
                ? Evidence.Verdict.TOO_FEW_SAMPLES
                : Evidence.Verdict.MET;
    }

    /** The same in words, with a count if there are several. */
    public static String overall(List<Judgement> groups) {
        return verdictOf(groups).words()
                + (groups.size() < 2
                        ? ""
                        : " (met by "
                                + Words.count(
                                        groups.stream().filter(Judgement::isMet).count()) + " of "
                                + Words.count(groups.size(), "design") + ")");
    }

    public static String demand(Requirement requirement) {
        return requirement.holds().strip() + " in " + requirement.cases() + ", at "
                + percent(requirement.confidence(), 10) + " confidence";
    }

    /** The counts, the bound, and for too few samples how many would do. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        sentences.add(Words.count(evidence.passes()) + " pass and " + Words.count(evidence.failures()) + " fail"
                + (failedRows > 0 ? ", counting " + Words.count(failedRows, "failed row") : "")
                + (unphysicalRows > 0 ? "; " + Words.count(unphysicalRows, "unphysical row") + " left out." : "."));
        String lower = "at least " + bound(evidence.lowerBound(), RoundingMode.FLOOR);
        String upper = "at most " + bound(evidence.upperBound(), RoundingMode.CEILING);
        sentences.add("The probability is " + (isMet() ? lower : lower + " and " + upper)
                + (isMet() ? " (one-sided Clopper-Pearson bound)." : " (one-sided Clopper-Pearson bounds)."));
        design.ifPresent(value -> sentences.add(value.sentence(requirement)));
        if (evidence.verdict() == Evidence.Verdict.TOO_FEW_SAMPLES) {
            long judged = evidence.passes() + evidence.failures();
            String physical = unphysicalRows > 0 ? " physical" : "";
            evidence.trialsIfNoMoreFail()
                    .ifPresent(trials -> sentences.add(
                            Words.count(trials) + physical + " samples would show it met, if no more fail."));
            evidence.trialsAtThisRate()
                    .ifPresent(trials -> sentences.add(
                            "At the present failure rate, about " + Words.count(trials) + " would show it "
                                    + ((double) evidence.passes() / (double) judged > requirement.probability()
                                            ? "met."
                                            : "not met.")));
        }
        return sentences;
    }

    /** Rounded outwards, with enough digits to tell it from 100% and from the demand. */
    private String bound(double share, RoundingMode outwards) {
        double gap = Math.min(share == 1 ? 1 : 1 - share, Math.abs(share - requirement.probability()));
        int decimals = (int) Math.min(12, Math.max(2, Math.ceil(-Math.log10(100 * gap)) + 1));
        return BigDecimal.valueOf(share)
                        .movePointRight(2)
                        .setScale(decimals, outwards)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    public static String percent(double share, int digits) {
        return Words.figure(100 * share, digits) + "%";
    }

    /** Why the bounds are not to be taken at their word for these rows, if they are not. */
    public static List<String> caveats(Samples samples) {
        List<Plan.Batch> batches = samples.results().manifest().plan().batches();
        Stream<String> extended = batches.size() == 1
                ? Stream.empty()
                : Stream.of("This folder was extended from "
                        + Words.count(batches.get(0).rows(), "row")
                        + ", so its sample size was chosen after a look at the results. That makes a wrong verdict likelier than the confidence says."
                        + " For a bound to quote, sweep this many samples once, with a new --seed.");
        return samples.study().requirements().isEmpty()
                ? List.of()
                : Stream.concat(caveat(samples.study()).stream(), extended).toList();
    }

    static Optional<String> caveat(Study study) {
        String lead = "The bounds assume independent random draws, and ";
        if (study.drawn().stream().noneMatch(Quantity::hasSpread)) {
            return Optional.of(lead + "nothing in this study is drawn at random. Read the counts, not the bounds.");
        }
        boolean isEachApart = !study.requirements().isEmpty()
                && study.requirements().stream()
                        .noneMatch(requirement -> requirement.by().isEmpty());
        if (study.points() > 1 && !isEachApart) {
            return Optional.of(
                    lead
                            + "these rows visit a grid or a table. They describe all its points taken together, and no single design.");
        }
        return study.sampling() == Sampling.RANDOM
                ? Optional.empty()
                : Optional.of(lead + Words.label(study.sampling())
                        + " draws are not independent. For a bound to quote, use sampling: random.");
    }
}
