package org.polhode.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Judgement;
import org.polhode.internal.analysis.Requirements;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.analysis.Summary;
import org.polhode.internal.explain.Traps;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Words;
import org.polhode.internal.input.YamlTree;
import org.polhode.internal.results.Results;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.sweep.Tally;

/** The report on one results folder, or on several side by side. It holds only aggregates, so its size does not depend on the row count. */
public final class ReportPage {
    private static final int MOST_OUTPUTS = 3;

    /** What a study without requirements is likely to be about, the likeliest first. */
    private static final List<String> OUTPUTS = List.of(
            "delta_v_error_deg",
            "pointing_max_deg",
            "settling_time_s",
            "nutation_max_deg",
            "nutation_time_constant_s",
            "wobble_deg",
            "inertia_margin",
            "growth_rate_per_s");

    private final Function<List<String>, String> command;
    private final Consumer<String> warnings;
    private final ChosenMap chosen;
    private final List<PageData> designs = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    /** The function spells a command of this program, for the reader to paste. */
    public ReportPage(ChosenMap chosen, Function<List<String>, String> command, Consumer<String> warnings) {
        this.chosen = chosen;
        this.command = command;
        this.warnings = warnings;
    }

    /** The name tells it from other folders, and is empty if there are none. */
    public void add(String name, Results results, Supplier<SparkSession> session) throws IOException {
        Study study = results.readStudy();
        // The histories need no rows, so they are integrated while Spark starts.
        List<String> timed = Stream.concat(
                        study.requirements().stream()
                                .flatMap(requirement -> Arrays.stream(requirement
                                        .holds()
                                        .toLowerCase(Locale.ROOT)
                                        .split("\\W+"))),
                        OUTPUTS.stream().filter(any -> study.requirements().isEmpty()))
                .filter(results.manifest().columns()::contains)
                .toList();
        Optional<CompletableFuture<Histories>> histories = Optional.of(study)
                .filter(Study::hasDuration)
                .map(any -> CompletableFuture.supplyAsync(() -> new Histories(study, timed)));
        Tally tally = results.readTally();
        Samples samples = new Samples(session.get(), results, study);
        PageData data = heading(name, samples, tally);
        List<Topic> topics;
        try {
            topics = survey(samples, tally, true, data);
        } catch (BadInput e) {
            if (study.requirements().isEmpty()) {
                throw e;
            }
            // A mistake in an option is thrown again here.
            topics = survey(samples, tally, false, data);
            warnings.accept(e.getMessage());
            data.put("unjudged", e.getMessage());
        }
        data.put("topics", topics.stream().map(topic -> topic.data).toList());
        data.put("histories", histories.isPresent() ? histories.get().join().charts(topics) : List.of());
        designs.add(data);
        names.add(PageData.clip(name.isEmpty() ? study.name() : name));
    }

    public String render() throws IOException {
        return HtmlPage.of(
                Words.list(names, "and") + " – Polhode report",
                Map.of("designs", designs),
                "maps.js",
                "charts.js",
                "report.js");
    }

    private PageData heading(String name, Samples samples, Tally tally) {
        Study study = samples.study();
        List<String> traps = Traps.of(study);
        traps.forEach(warnings);
        return new PageData()
                .put("label", PageData.clip(name))
                .put("name", PageData.clip(study.name()))
                .put("rows", samples.count())
                .put("incomplete", samples.results().shortfall().orElse(null))
                .put(
                        "warnings",
                        Stream.concat(traps.stream().map(HtmlPage::warning), Judgement.caveats(samples).stream())
                                .toList())
                .put("counts", Summary.labels(tally))
                .put("study", YamlTree.write(study.document()))
                .put(
                        "reproduce",
                        command.apply(
                                List.of("sweep", samples.results().folder().name(), "--out", "again")))
                .put("version", samples.results().manifest().productVersion())
                .put("seed", Long.toString(study.seed()))
                .put("sampling", Words.label(study.sampling()));
    }

    private List<Topic> survey(Samples samples, Tally tally, boolean judges, PageData data) {
        Survey survey = new Survey(samples, command);
        List<Topic> topics = new ArrayList<>();
        if (judges) {
            Requirements.assess(samples, tally, survey.scan, Optional.empty())
                    .forEach(assessment -> topics.add(new Topic(survey, assessment)));
        }
        boolean isOfOutputs = topics.isEmpty();
        if (isOfOutputs) {
            varyingOutputs(samples)
                    .forEach(output -> topics.add(new Topic(survey, output, !output.equals("inertia_margin"))));
        }
        data.put("maps", StabilityMaps.of(survey, tally));
        DeltaVScatter.addTo(survey, topics, data);
        chosen.addTo(survey, topics, data);
        survey.run();
        return topics.stream()
                .filter(topic -> !isOfOutputs || topic.hasQuantity())
                .toList();
    }

    /** A few rows' theory columns tell which of those are constant, so that no pass is spent on them. */
    private static List<String> varyingOutputs(Samples samples) {
        Study study = samples.study();
        List<Column> written =
                Columns.named(study, OUTPUTS.stream().filter(samples::has).toList());
        List<Column> theory = written.stream()
                .filter(column -> column.group() == Column.Group.THEORY)
                .toList();
        List<Map<String, @Nullable Object>> rows = Arrays.stream(Sampler.spreadIds(study.rows(), 16))
                .mapToObj(id -> Sweeper.row(study, id, theory))
                .toList();
        return written.stream()
                .filter(column -> !theory.contains(column)
                        || rows.stream()
                                        .map(row -> row.get(column.name()))
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .count()
                                > 1)
                .map(Column::name)
                .limit(MOST_OUTPUTS)
                .toList();
    }
}
