package org.polhode.internal.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.DesignValue;
import org.polhode.internal.analysis.Designs;
import org.polhode.internal.analysis.Judgement;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.decision.Evidence;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Requirement;

/** The requirements' part of a sweep's summary, as text or as JSON. */
final class VerdictOutput {
    private static final int MOST_GROUPS_LISTED = 40;

    private final Samples samples;
    private final List<Judgement> judgements;
    private final String folder;

    VerdictOutput(Samples samples, List<Judgement> judgements, String folder) {
        this.samples = samples;
        this.judgements = judgements;
        this.folder = folder;
    }

    List<Map<String, @Nullable Object>> json() {
        return judgements.stream()
                .map(judgement -> {
                    Evidence evidence = judgement.evidence();
                    Map<String, Double> shares = new LinkedHashMap<>();
                    judgement.drivers().forEach(driver -> shares.put(driver.input(), driver.share()));
                    return new JsonObject()
                            .put("name", judgement.requirement().name())
                            .put("group", judgement.group())
                            .put("verdict", evidence.verdict().words())
                            .put("passes", evidence.passes())
                            .put("failures", evidence.failures())
                            .put("lower", evidence.lowerBound())
                            .put("upper", evidence.upperBound())
                            .put(
                                    "design_value",
                                    judgement.design().map(DesignValue::value).orElse(null))
                            .put(
                                    "margin",
                                    judgement.design().map(DesignValue::margin).orElse(null))
                            .put("sensitivities", shares)
                            .put(
                                    "worst_ids",
                                    judgement.worst().stream()
                                            .map(Judgement.Case::id)
                                            .toList())
                            .values();
                })
                .toList();
    }

    List<String> text() {
        List<String> lines = new ArrayList<>();
        for (Requirement requirement : samples.study().requirements()) {
            List<Judgement> own = judgements.stream()
                    .filter(judgement -> judgement.requirement().equals(requirement))
                    .toList();
            lines.add("\nRequirement " + Words.quote(requirement.name()) + ": " + Judgement.overall(own));
            lines.add("  " + Words.printable(Judgement.demand(requirement).replace('\n', ' ')));
            if (!requirement.by().isEmpty()) {
                addTable(own, lines);
            }
            own.stream().min(Judgement.WORST_FIRST).ifPresent(worst -> {
                if (!worst.title().isEmpty()) {
                    lines.add("  The worst is " + worst.title() + ":");
                }
                addDetails(worst, lines);
            });
            Designs.extremes(samples, requirement).forEach(line -> lines.add("  " + line));
        }
        Judgement.caveats(samples).forEach(caveat -> lines.add("\n" + caveat));
        return lines;
    }

    private static void addTable(List<Judgement> groups, List<String> lines) {
        StringWriter text = new StringWriter();
        try {
            RowPrinter table = new TablePrinter(List.of("design", "verdict", "pass", "fail", "design value"), text);
            for (Judgement group : groups.subList(0, Math.min(groups.size(), MOST_GROUPS_LISTED))) {
                table.print(List.of(
                        group.title(),
                        group.evidence().verdict().words(),
                        group.evidence().passes(),
                        group.evidence().failures(),
                        group.design().<Object>map(DesignValue::rounded).orElse("-")));
            }
            table.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        text.toString().lines().forEach(line -> lines.add("    " + line));
        if (groups.size() > MOST_GROUPS_LISTED) {
            lines.add(
                    "    and " + Words.count(groups.size() - MOST_GROUPS_LISTED) + " more, which --format json lists.");
        }
    }

    private void addDetails(Judgement judgement, List<String> lines) {
        judgement.sentences().forEach(sentence -> lines.add("  " + sentence));
        String drivers = judgement.drivers().stream()
                .filter(driver -> driver.share() >= 0.001)
                .limit(3)
                .map(driver -> driver.input() + " " + Judgement.percent(driver.share(), 2))
                .collect(joining(", "));
        if (!drivers.isEmpty()) {
            lines.add("  Shares of the variance of passing: " + drivers);
        }
        for (Judgement.Case row : judgement.worst()) {
            lines.add("  " + Shell.command("inspect", folder, "--id", Long.toString(row.id())) + "  # " + row.detail());
        }
    }
}
