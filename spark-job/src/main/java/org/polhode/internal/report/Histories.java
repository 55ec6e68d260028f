package org.polhode.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Envelope;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Label;

/** Time histories of the quantities that a report is about: the nominal case, the worst rows, and a band from a seeded sample. */
final class Histories {
    private static final int MOST_SAMPLED = 60;
    private static final int FEWEST_SAMPLED = 8;
    private static final int WORST_ROWS = 3;
    private static final int MOST_WINDOWS = 200;

    /** The integrator's steps for one case, and for the whole sample. They hold the cost to a few seconds. */
    private static final int STEPS_OF_A_CASE = 20_000;

    private static final int STEPS_OF_THE_SAMPLE = 160_000;

    private final Study study;
    private final Envelope envelope;
    private final double duration;
    private final double until;
    private final Envelope.Path nominal;
    private final List<Envelope.Path> sampled = new ArrayList<>();

    /** Follows the nominal case and the sample. The study must have a duration. */
    Histories(Study study, List<String> columns) {
        this.study = study;
        this.envelope = new Envelope(
                study,
                Stream.concat(columns.stream().map(Histories::tracedFor), Stream.of(watched()))
                        .distinct()
                        .toList());
        long[] ids = study.rows() <= MOST_SAMPLED
                ? LongStream.range(0, study.rows()).toArray()
                : new SplittableRandom(study.seed())
                        .longs(0, study.rows())
                        .distinct()
                        .limit(MOST_SAMPLED)
                        .toArray();
        long[] physical = Arrays.stream(ids)
                .filter(id -> Double.isFinite(envelope.durationOf(id)))
                .toArray();
        duration =
                Arrays.stream(physical).mapToDouble(envelope::durationOf).max().orElse(0);
        Envelope.Path trial =
                envelope.follow(physical.length == 0 ? Sampler.NOMINAL : physical[0], duration, STEPS_OF_A_CASE);
        until = trial.steps() < STEPS_OF_A_CASE ? duration : 0.8 * trial.reached();
        nominal = envelope.follow(Sampler.NOMINAL, until, 2 * STEPS_OF_A_CASE);
        for (int i = 0, steps = 0; i < physical.length && steps < STEPS_OF_THE_SAMPLE; i++) {
            sampled.add(envelope.follow(physical[i], until, 2 * STEPS_OF_A_CASE));
            steps += sampled.get(i).steps();
        }
    }

    private String watched() {
        return study.dynamics().hasOutsideTorque() ? "pointing_deg" : "nutation_deg";
    }

    /** The column of a trace that a result is the peak or a moment of. */
    private static String tracedFor(String column) {
        return column.matches("(burns_.*_)?nutation_(max|final|ignition|burnout)_deg|settling_time_s")
                ? "nutation_deg"
                : column.matches("nutation_deg|pointing_deg") ? "" : column.replaceFirst("_(max|final)_", "_");
    }

    /** One chart for each topic that has a history, or else one of the watched angle. */
    List<PageData> charts(List<Topic> topics) {
        if (until == 0) {
            return List.of();
        }
        List<Topic> timed = topics.stream()
                .filter(topic -> envelope.names().contains(tracedFor(topic.ranking.column())))
                .toList();
        Map<String, PageData> charts = new LinkedHashMap<>();
        for (Topic topic : timed) {
            String column = topic.ranking.column();
            double limit = column.equals("settling_time_s") ? Double.NaN : topic.ranking.value();
            String when = column.contains("_max_")
                    ? ""
                    : column.matches(".*_(ignition|burnout)_deg")
                            ? column.replaceFirst(".*_(\\w+)_deg", "at $1")
                            : "at the end";
            charts.computeIfAbsent(
                    Double.isNaN(limit) ? tracedFor(column) : column + limit,
                    any -> chart(tracedFor(column), topic.worstIds())
                            .put("limit", limit)
                            .put("limitWhen", when));
        }
        return timed.isEmpty()
                ? List.of(chart(
                        watched(), topics.isEmpty() ? List.of() : topics.get(0).worstIds()))
                : List.copyOf(charts.values());
    }

    private PageData chart(String name, List<Long> worstIds) {
        Function<Envelope.Path, double[]> peaks =
                path -> requireNonNull(path.peaks().get(name));
        List<List<@Nullable Double>> band = IntStream.range(0, sampled.size() < FEWEST_SAMPLED ? 0 : Envelope.SLICES)
                .mapToObj(slice -> {
                    double[] sorted = sampled.stream()
                            .mapToDouble(path -> peaks.apply(path)[slice])
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray();
                    int outer = sorted.length / 20;
                    return sorted.length == 0
                            ? PageData.rounded(Double.NaN, Double.NaN)
                            : PageData.rounded(sorted[outer], sorted[sorted.length - 1 - outer]);
                })
                .toList();
        String unit = name.endsWith("_deg") ? "deg" : name.endsWith("_m_s") ? "m/s" : "m";
        String title =
                Label.titleOf(name.replaceFirst("_(deg|m_s|m)$", "").replaceFirst("^(nutation|pointing)$", "$1_angle"));
        return new PageData()
                .put("title", title)
                .put("unit", unit)
                .put("until", until)
                .put("duration", duration)
                .put("nominal", PageData.rounded(peaks.apply(nominal)))
                .put("band", band)
                .put("sampled", sampled.size())
                .put(
                        "worst",
                        worstIds.stream()
                                .limit(study.rows() > 1 ? WORST_ROWS : 0)
                                .map(id -> List.of(
                                        id,
                                        PageData.rounded(peaks.apply(envelope.follow(id, until, 2 * STEPS_OF_A_CASE)))))
                                .toList())
                .put(
                        "windows",
                        nominal.steps() == 0
                                ? List.of()
                                : new Case(study, Sampler.NOMINAL)
                                        .windows().stream()
                                                .limit(MOST_WINDOWS)
                                                .map(window -> List.of(window.title(), window.from(), window.until()))
                                                .toList());
    }
}
