package org.polhode.internal.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Sampling;
import org.polhode.internal.study.Study;

/**
 * One requirement, held against the rows.
 *
 * @param failedRows how many of the failures are rows whose simulation failed
 * @param worst the rows that miss by most, or that pass by least
 * @param drivers the inputs by their share of the variance of passing
 */
public record Judgement(
        Requirement requirement,
        Evidence evidence,
        long failedRows,
        long unphysicalRows,
        List<Case> worst,
        List<Sensitivity.Share> drivers) {
    /** A row, with a few words on how it did. */
    public record Case(long id, String detail) {}

    public boolean isMet() {
        return evidence.verdict() == Evidence.Verdict.MET;
    }

    public String demand() {
        return requirement.holds().strip() + " in " + percent(requirement.probability(), 10) + " of cases, at "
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

    /** Why the bounds are not to be taken at their word for this study, if they are not. */
    public static Optional<String> caveat(Study study) {
        String lead = "The bounds assume independent random draws, and ";
        if (study.drawn().isEmpty()) {
            return Optional.of(lead + "nothing in this study is drawn at random. Read the counts, not the bounds.");
        }
        if (study.rows() > study.samples()) {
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
