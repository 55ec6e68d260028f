package org.polhode.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Assessment;
import org.polhode.internal.analysis.Condition;
import org.polhode.internal.analysis.DesignValue;
import org.polhode.internal.analysis.Designs;
import org.polhode.internal.analysis.GroupCounts;
import org.polhode.internal.analysis.Judgement;
import org.polhode.internal.analysis.Scan;
import org.polhode.internal.analysis.Sensitivity;
import org.polhode.internal.analysis.Variable;
import org.polhode.internal.study.Limit;
import org.polhode.internal.study.Requirement;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.sweep.Label;
import org.polhode.internal.theory.Spacecraft;

/** One quantity's part of a report: how it is spread, what drives it, and its worst rows. It may have a requirement. */
final class Topic {
    private static final int MOST_SHARES = 8;
    private static final int MOST_SCATTERS = 3;
    private static final int SCATTERED_ROWS = 700;
    private static final int MOST_TAILS = 6;
    private static final int MOST_GROUPS_SHOWN = 60;

    /** With fewer of the rarer result, the shares of passing are mostly noise, and those of the quantity are shown. */
    private static final int FEWEST_FOR_SHARES = 50;

    private static final int FEWEST_FOR_A_MAP = 10;

    final PageData data = new PageData();
    final Limit ranking;

    private final Survey survey;
    private final GroupCounts counts;
    private final Requirement requirement;
    private final boolean isRequirement;
    private final Label label;
    private List<double[]> worst = List.of();
    private Layer layer = Layer.ROWS;
    private Optional<GroupCounts.Counts> focus = Optional.empty();

    /** An output is followed as a requirement that nothing fails. */
    Topic(Survey survey, String output, boolean isHighWorse) {
        this(survey, Condition.watching(output, isHighWorse, survey.samples.all()));
    }

    private Topic(Survey survey, Condition watch) {
        this(survey, watch, survey.scan.ask(new GroupCounts(watch, survey.scan)), false);
        data.put("name", label.title());
        survey.afterFirstPass(() -> {
            if (hasQuantity()) {
                describe(counts.groups().get(0));
            }
        });
    }

    Topic(Survey survey, Assessment assessment) {
        this(survey, assessment.condition(), assessment.counts(), true);
        survey.afterFirstPass(() -> {
            List<GroupCounts.Counts> groups = counts.groups().stream()
                    .filter(group -> group.judged() > 0)
                    .sorted(Comparator.<GroupCounts.Counts>comparingDouble(GroupCounts.Counts::passingShare)
                            .thenComparing(group -> group.worst().get(0), counts::compare))
                    .toList();
            groups.stream().findFirst().ifPresent(this::describe);
            Map<GroupCounts.Counts, Spread> tails = new HashMap<>();
            // The worst design and the best, and others evenly between.
            int shown = groups.size() > 1 && hasQuantity() ? Math.min(groups.size(), MOST_TAILS) : 0;
            IntStream.range(0, shown)
                    .mapToObj(i -> groups.get(i * (groups.size() - 1) / (shown - 1)))
                    .forEach(group -> tails.put(group, spreadOf(group)));
            survey.atEnd(() -> addVerdicts(assessment, tails));
        });
    }

    private Topic(Survey survey, Condition condition, GroupCounts counts, boolean isRequirement) {
        this.survey = survey;
        this.counts = counts;
        this.requirement = condition.requirement();
        this.isRequirement = isRequirement;
        this.ranking = condition.ranking();
        Label own = survey.label(ranking.column());
        boolean isColumn = survey.samples.has(ranking.column());
        boolean isSize = !ranking.quantity().equalsIgnoreCase(ranking.column());
        // It stays in the column's unit, since the requirement's limit is written in that.
        this.label = new Label(
                isColumn ? own.title() + (isSize ? ", absolute" : "") : PageData.clip(ranking.quantity()),
                survey.samples.unitOf(ranking.column()),
                1);
        data.put("isRequirement", isRequirement)
                .put("quantity", label.title())
                .put("unit", label.unit())
                .put("isUpper", ranking.isUpper())
                .put("limit", ranking.value())
                .put("confidence", requirement.confidence());
    }

    String name() {
        return requirement.name();
    }

    boolean hasQuantity() {
        return !ranking.quantity().equals("id")
                && survey.extents().varies(counts.severity().column());
    }

    /** The share that passes, if that differs anywhere; or else the quantity, if that does. */
    Layer layer() {
        return layer;
    }

    /** The worst first. */
    List<Long> worstIds() {
        return worst.stream().map(row -> (long) row[Scan.ID]).toList();
    }

    /** The design that it is about. */
    Optional<GroupCounts.Counts> focus() {
        return focus;
    }

    private Spread spreadOf(GroupCounts.Counts group) {
        return survey.scan.ask(new Spread(
                group.within(counts.severity()),
                ranking.sign(),
                ranking.sign() * ranking.value(),
                survey.sample(),
                survey.extents()));
    }

    private void describe(GroupCounts.Counts group) {
        focus = Optional.of(group);
        worst = group.worst();
        Variable result = group.within(counts.result());
        Variable severity = group.within(counts.severity());
        long rarer = Math.min(group.failures(), group.judged() - group.failures());
        boolean byPassing = rarer >= (hasQuantity() ? FEWEST_FOR_SHARES : 1);
        if (hasQuantity()) {
            Spread spread = spreadOf(group);
            survey.atEnd(() -> data.put("spread", spread.data(requirement.confidence())));
            layer = Layer.ofMean(label.heading(), severity, ranking.sign());
        }
        layer = rarer >= (hasQuantity() ? FEWEST_FOR_A_MAP : 1)
                ? Layer.ofShare("Share that passes [%]", result)
                : layer;
        survey.rank(byPassing ? result : severity, found -> {
            Drivers drivers = byPassing || hasQuantity() ? found : new Drivers(List.of(), List.of());
            List<Axis> top = drivers.ranked().stream()
                    .limit(MOST_SCATTERS)
                    .map(survey::input)
                    .toList();
            data.put("sharesOf", byPassing ? "passing" : "quantity")
                    .put("shares", named(drivers.shares()))
                    .put("pair", named(drivers.pair()))
                    .put(
                            "scatters",
                            top.stream()
                                    .filter(any -> hasQuantity())
                                    .map(axis -> scatter(axis, severity))
                                    .toList())
                    .put("worst", worstTable(top));
            survey.map(drivers, layer, group.judged(), map -> data.put("map", map));
        });
    }

    private List<List<Object>> named(List<Sensitivity.Share> shares) {
        return shares.stream()
                .limit(MOST_SHARES)
                .map(share -> List.<Object>of(survey.label(share.input()).title(), share.share()))
                .toList();
    }

    private PageData scatter(Axis input, Variable severity) {
        Function<Stream<double[]>, List<List<@Nullable Double>>> points =
                rows -> rows.filter(row -> Double.isFinite(severity.in(row)))
                        .limit(SCATTERED_ROWS
                                / (1 + survey.samples.study().requirements().size() / 8))
                        .map(row -> PageData.rounded(
                                input.placeOf(row),
                                ranking.sign() * severity.in(row),
                                counts.result().in(row)))
                        .toList();
        return new PageData()
                .put("title", input.placeTitle())
                .put("points", points.apply(survey.sample().stream()))
                .put("worst", points.apply(worst.stream()));
    }

    private PageData worstTable(List<Axis> inputs) {
        boolean isRanked = !ranking.quantity().equals("id");
        List<String> headings = new ArrayList<>(List.of("Row"));
        boolean isNamed = survey.samples.study().table().isPresent();
        Sampler sampler = new Sampler(survey.samples.study());
        Stream.of(
                        Stream.of("Design").filter(any -> isNamed),
                        Stream.of("Result").filter(any -> isRequirement),
                        Stream.of(label.heading()).filter(any -> isRanked),
                        inputs.stream().map(Axis::title))
                .flatMap(Function.identity())
                .forEach(headings::add);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (double[] row : worst) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(Long.toString((long) row[Scan.ID])));
            if (isNamed) {
                sampler.build((long) row[Scan.ID], new Spacecraft());
                cells.add(
                        PageData.clip(Designs.label(survey.samples, Map.of("case_index", (long) sampler.tableRow()))));
            }
            if (isRequirement) {
                cells.add(
                        counts.hasFailed(row)
                                ? "simulation failed"
                                : counts.result().in(row) == 1 ? "passes" : "fails");
            }
            if (isRanked) {
                cells.add(HtmlPage.rounded(ranking.sign() * counts.severity().in(row)));
            }
            inputs.forEach(input -> cells.add(HtmlPage.rounded(input.valueIn(row))));
            rows.add(cells);
        }
        return new PageData()
                .put("headings", headings)
                .put("rows", rows)
                .put(
                        "commands",
                        worstIds().stream()
                                .limit(1)
                                .flatMap(id -> Stream.concat(
                                        Stream.of(survey.replay("inspect", id)),
                                        Stream.of(survey.replay("trace", id, "--out", "case.html"))
                                                .filter(any ->
                                                        survey.samples.study().hasDuration())))
                                .toList());
    }

    private void addVerdicts(Assessment assessment, Map<GroupCounts.Counts, Spread> tails) {
        Map<GroupCounts.Counts, Judgement> judgements = assessment.judgements();
        List<Judgement> all = List.copyOf(judgements.values());
        data.put("name", PageData.clip(requirement.name()))
                .put("verdict", Judgement.verdictOf(all).words())
                .put("demand", Judgement.demand(requirement))
                .put("allowed", requirement.failure())
                .put("cases", requirement.cases())
                .put("designCount", all.size())
                .put("metCount", all.stream().filter(Judgement::isMet).count())
                .put("extremes", Designs.extremes(survey.samples, requirement));
        focus.map(judgements::get)
                .or(() -> all.stream().findFirst())
                .ifPresent(judgement -> data.put("focus", summary(judgement).put("sentences", judgement.sentences())));
        // A long list keeps the designs that fail most.
        Set<Judgement> shown = all.stream()
                .sorted(Judgement.WORST_FIRST)
                .limit(MOST_GROUPS_SHOWN)
                .collect(Collectors.toSet());
        data.put(
                "groups",
                judgements.entrySet().stream()
                        .filter(entry -> all.size() > 1
                                && (shown.contains(entry.getValue()) || tails.containsKey(entry.getKey())))
                        .map(entry -> summary(entry.getValue())
                                .put(
                                        "spread",
                                        Optional.ofNullable(tails.get(entry.getKey()))
                                                .map(tail -> tail.data(requirement.confidence()))
                                                .orElse(null)))
                        .toList());
    }

    private PageData summary(Judgement judgement) {
        return new PageData()
                .put("title", PageData.clip(Designs.label(survey.samples, judgement.group())))
                .put("verdict", judgement.evidence().verdict().words())
                .put("passes", judgement.evidence().passes())
                .put("failures", judgement.evidence().failures())
                .put("design", judgement.design().map(DesignValue::rounded).orElse(null))
                .put(
                        "margin",
                        judgement
                                .design()
                                .map(design -> ranking.sign() * (ranking.value() - design.rounded()))
                                .orElse(null));
    }
}
