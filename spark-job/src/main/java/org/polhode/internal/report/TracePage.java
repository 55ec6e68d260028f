package org.polhode.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.effect.wheel.Rotor;
import org.polhode.internal.explain.AveragedTrace;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Inspection;
import org.polhode.internal.explain.InspectionText;
import org.polhode.internal.explain.Trace;
import org.polhode.internal.explain.Traps;
import org.polhode.internal.explain.Verdict;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Words;

/** One case's time history as a page: its rates and angles, its polhode, and a symmetric body's cones. */
public final class TracePage {
    /** For the default step. More would be slow to draw and no clearer. */
    public static final int USUAL_ROWS = 12_000;

    private static final int MOST_ROWS = 100_000;

    private TracePage() {}

    public static String render(Case subject, Trace trace, double step) throws IOException {
        requireRoom(trace.timeline().rows(step));
        List<List<@Nullable Double>> points = new ArrayList<>();
        trace.run(step, point -> {
            double[] row = point.row();
            Vector3D momentum =
                    point.state().momentum().scalarMultiply(1 / row[Trace.COLUMNS.indexOf("momentum_n_m_s")]);
            List<@Nullable Double> values = new ArrayList<>(List.of(point.time()));
            DoubleStream.concat(Arrays.stream(row).skip(1), Arrays.stream(momentum.toArray()))
                    .forEach(value -> values.add(HtmlPage.rounded(value)));
            // An Euler angle keeps more digits, since the page takes its whole turns out.
            IntStream.rangeClosed(1, 3)
                    .map(i -> Trace.COLUMNS.indexOf("angle" + i + "_deg"))
                    .filter(i -> Double.isFinite(row[i]))
                    .forEach(i -> values.set(i, Math.rint(row[i] * 1e5) / 1e5));
            points.add(values);
        });
        Map<String, @Nullable Object> data = describe(subject, trace.sensitivity().stream());
        data.put("rate", subject.rateLabel());
        data.put("angles", trace.describeAngles());
        data.put("coarse", step > 3 * trace.defaultStep(Double.POSITIVE_INFINITY) ? Words.duration(step) : null);
        data.put(
                "conserves",
                subject.dynamics().effects().size()
                        == 1 + subject.dynamics().all(Rotor.class).size());
        data.put("hasRotor", !subject.dynamics().newModel().hub.wheelMomentum().isZero());
        data.put(
                "windows",
                subject.windows().stream()
                        .map(window -> List.of(window.title(), window.from(), window.until()))
                        .toList());
        data.put(
                "extras",
                trace.columns().subList(Trace.COLUMNS.size(), trace.columns().size()));
        data.put(
                "columns",
                Stream.concat(trace.columns().stream(), Stream.of("hx", "hy", "hz"))
                        .toList());
        return finish(subject, data, points);
    }

    public static String render(Case subject, AveragedTrace trace, double step) throws IOException {
        requireRoom(trace.timeline().rows(step));
        List<List<@Nullable Double>> points = new ArrayList<>();
        trace.run(step, row -> points.add(PageData.rounded(row)));
        Map<String, @Nullable Object> data = describe(subject, Stream.of(AveragedTrace.NOTICE));
        data.put("isEnvelope", true);
        data.put("windows", List.of());
        data.put("columns", AveragedTrace.COLUMNS);
        return finish(subject, data, points);
    }

    private static void requireRoom(long rows) {
        if (rows > MOST_ROWS) {
            throw Place.of("--step")
                    .error("this step gives " + Words.count(rows, "row") + ", and a page holds "
                            + Words.count(MOST_ROWS) + ". Take a longer step, or write CSV.");
        }
    }

    private static Map<String, @Nullable Object> describe(Case subject, Stream<String> warnings) {
        Inspection figures = new Inspection(subject);
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("title", subject.title());
        data.put("verdict", Verdict.of(figures));
        data.put(
                "warnings",
                Stream.concat(warnings, Traps.of(subject).stream().map(HtmlPage::warning))
                        .toList());
        data.put("figures", figures.values());
        data.put("text", String.join("\n", InspectionText.of(figures)).replaceFirst("(?s).*?\n\n(?=Inputs\n)", ""));
        data.put("inputs", subject.inputs());
        return data;
    }

    private static String finish(Case subject, Map<String, @Nullable Object> data, List<List<@Nullable Double>> points)
            throws IOException {
        data.put("points", points);
        return HtmlPage.of(subject.title() + " – Polhode trace", data, "scene.js", "trace.js");
    }
}
