package org.polhode.internal.report;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Judgement;
import org.polhode.internal.analysis.Requirements;
import org.polhode.internal.analysis.Samples;
import org.polhode.internal.analysis.Sensitivity;
import org.polhode.internal.explain.Traps;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Tally;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** The report on a results folder. Everything in it is an aggregate, so its size does not depend on the row count. */
public final class ReportPage {
    private static final int WORST_ROWS = 10;
    private static final int MOST_SHARES = 12;
    private static final int LONGEST_TEXT = 40_000;

    private final Samples samples;
    private final Tally tally;
    private final Function<List<String>, String> command;
    private final Map<String, @Nullable Object> data = new LinkedHashMap<>();

    /** The function spells a command of this program, for the reader to paste. */
    public ReportPage(Samples samples, Tally tally, Function<List<String>, String> command) {
        this.samples = samples;
        this.tally = tally;
        this.command = command;
    }

    /** The axes are the two columns that the user asked to map, or none. */
    public String render(List<Scalar> axes, Consumer<String> warnings) throws IOException {
        List<Axis> chosen = axes.stream()
                .map(name -> Axis.of(samples, name.text(), name.place()))
                .toList();
        Study study = samples.study();
        data.put("name", clip(study.name(), 200));
        data.put("rows", samples.count());
        data.put("incomplete", samples.results().shortfall().orElse(null));
        List<String> traps = Traps.of(study);
        traps.forEach(warnings);
        data.put(
                "warnings",
                traps.stream().map(trap -> clip(HtmlPage.warning(trap), 2000)).toList());
        data.put("counts", counts());
        List<Judgement> judgements = addVerdicts(warnings);
        List<Sensitivity.Share> angleShares = new ArrayList<>();
        List<String> ranked = Stream.concat(
                        angleShares.stream().map(Sensitivity.Share::input), samples.inputs().stream())
                .distinct()
                .toList();
        data.put(
                "maps",
                chosen.isEmpty()
                        ? defaultMaps(ranked)
                        : CellMap.of(samples, "the chosen columns", chosen.get(0), chosen.get(1), "").stream()
                                .toList());
        data.put("histograms", histograms());
        data.put("sensitivities", sensitivities(angleShares, judgements));
        data.put("worst", worst(ranked));
        addStudy(study);
        return HtmlPage.of(clip(study.name(), 200) + " – Polhode report", data, "maps.js", "report.js");
    }

    private Map<String, Map<String, Long>> counts() {
        Map<String, Map<String, Long>> counts = new LinkedHashMap<>();
        for (Field field : Tally.FIELDS) {
            field.column().labels().stream()
                    .filter(label -> tally.count(field, label) > 0)
                    .forEach(label -> counts.computeIfAbsent(Words.label(field), name -> new LinkedHashMap<>())
                            .put(label, tally.count(field, label)));
        }
        return counts;
    }

    private List<Judgement> addVerdicts(Consumer<String> warnings) {
        List<Judgement> judgements = List.of();
        try {
            judgements = Requirements.judge(samples, tally);
        } catch (BadInput e) {
            warnings.accept(e.getMessage());
            data.put("unjudged", e.getMessage());
        }
        data.put(
                "verdicts",
                judgements.stream()
                        .map(judgement -> Map.of(
                                "name", clip(judgement.requirement().name(), 200),
                                "verdict", judgement.evidence().verdict().words(),
                                "demand", clip(Judgement.demand(judgement.requirement()), 2000),
                                "sentences", judgement.sentences(),
                                "worst",
                                        judgement.worst().stream()
                                                .map(row ->
                                                        List.of(row.id(), clip(row.detail(), 200), replay(row.id())))
                                                .toList()))
                        .toList());
        data.put("caveat", judgements.isEmpty() ? null : String.join(" ", Judgement.caveats(samples)));
        return judgements;
    }

    /** The inertia plane if the body varies; and the two inputs that matter most, where the plane is not the whole story. */
    private List<CellMap> defaultMaps(List<String> ranked) {
        List<CellMap> maps = new ArrayList<>();
        Optional<InertiaPlane> plane = InertiaPlane.of(samples);
        plane.flatMap(found -> CellMap.of(samples, "the inertia plane", found.x(), found.y(), found.boundaries()))
                .ifPresent(maps::add);
        List<String> columns = Stream.concat(ranked.stream(), samples.maximumAngle().stream())
                .limit(2)
                .toList();
        if (columns.size() == 2
                && (plane.isEmpty()
                        || plane.get().boundaries().isEmpty()
                        || columns.get(0).startsWith("parts_"))) {
            Place place = Place.of("the report");
            CellMap.of(
                            samples,
                            columns.get(0) + " and " + columns.get(1),
                            Axis.of(samples, columns.get(0), place),
                            Axis.of(samples, columns.get(1), place),
                            "")
                    .ifPresent(maps::add);
        }
        return maps;
    }

    private List<Histogram> histograms() {
        return Stream.of(
                        Histogram.of(samples, "Largest nutation angle", "nutation_max_deg"),
                        Histogram.of(samples, "Largest pointing angle", "pointing_max_deg"),
                        Histogram.of(samples, "Inertia margin", "inertia_margin"),
                        Histogram.of(samples, "Departure time", "departure_time_s"))
                .flatMap(Optional::stream)
                .filter(histogram -> histogram.axis().count() > 1)
                .toList();
    }

    private static List<Map<String, Object>> sensitivities(
            List<Sensitivity.Share> angleShares, List<Judgement> judgements) {
        return Stream.concat(
                        Stream.of(Map.entry("Largest angle", angleShares)),
                        judgements.stream()
                                .map(judgement -> Map.entry(
                                        "Requirement: "
                                                + clip(judgement.requirement().name(), 60),
                                        judgement.drivers())))
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> Map.<String, Object>of(
                        "title",
                        entry.getKey(),
                        "shares",
                        entry.getValue().stream().limit(MOST_SHARES).toList()))
                .toList();
    }

    /** The earliest to tumble, then the widest angles; without a simulation, the smallest margins. */
    private @Nullable Map<String, Object> worst(List<String> ranked) {
        List<String> order = Stream.of("tumble_time_s", "pointing_max_deg", "nutation_max_deg", "inertia_margin")
                .filter(samples::has)
                .toList();
        if (order.isEmpty()) {
            return null;
        }
        Stream<String> names = samples.columns().stream()
                .filter(column -> !column.isFixed() && column.type() == Column.Type.STRING)
                .map(Column::name)
                .limit(2);
        List<String> shown = Stream.of(
                        Stream.of("id"),
                        names,
                        ranked.stream().limit(3),
                        Stream.of("stability", "outcome").filter(samples::has),
                        order.stream())
                .flatMap(Function.identity())
                .toList();
        List<Row> rows = samples.physical()
                .orderBy(Stream.concat(order.stream(), Stream.of("id"))
                        .map(name -> name.endsWith("_max_deg")
                                ? col(name).desc_nulls_last()
                                : col(name).asc_nulls_last())
                        .toArray(org.apache.spark.sql.Column[]::new))
                .select(shown.stream().map(name -> col(name)).toArray(org.apache.spark.sql.Column[]::new))
                .takeAsList(WORST_ROWS);
        return rows.isEmpty()
                ? null
                : Map.of(
                        "columns", shown,
                        "rows",
                                rows.stream()
                                        .map(row -> IntStream.range(0, shown.size())
                                                .<@Nullable Object>mapToObj(i -> row.get(i) instanceof String text
                                                        ? clip(text, 200)
                                                        : row.get(i))
                                                .toList())
                                        .toList(),
                        "inspect", replay(rows.get(0).getLong(0)),
                        "trace",
                                command.apply(List.of(
                                        "trace",
                                        folder(),
                                        "--id",
                                        Long.toString(rows.get(0).getLong(0)),
                                        "--out",
                                        "case.html")));
    }

    private void addStudy(Study study) {
        DumperOptions style = new DumperOptions();
        style.setWidth(110);
        style.setSplitLines(false);
        // Every value is text to the parser, so the quotes that YAML puts about numbers are only clutter.
        String yaml = new Yaml(style)
                .dump(study.document().plain())
                .replaceAll("(?<=[ \\[])'([-+.\\de]+|true|false)'(?=[,}\\]\\n])", "$1");
        data.put("study", clip(yaml, LONGEST_TEXT));
        data.put("reproduce", command.apply(List.of("sweep", folder(), "--out", "again")));
        data.put("version", samples.results().manifest().productVersion());
        data.put("seed", Long.toString(study.seed()));
        data.put("sampling", Words.label(study.sampling()));
    }

    private String replay(long id) {
        return command.apply(List.of("inspect", folder(), "--id", Long.toString(id)));
    }

    private String folder() {
        return samples.results().folder().name();
    }

    private static String clip(String text, int longest) {
        return text.length() > longest ? text.substring(0, longest) + "…" : text;
    }
}
