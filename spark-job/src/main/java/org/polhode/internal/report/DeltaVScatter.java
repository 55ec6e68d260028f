package org.polhode.internal.report;

import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.analysis.Variable;

/** Where the burns' delta-V points, with the circle about the aim that holds 99.73% of the rows. */
final class DeltaVScatter {
    private static final double SHARE = 0.9973;
    private static final int ROWS = 2000;
    private static final List<String> COLUMNS = List.of("delta_v_error_x_deg", "delta_v_error_y_deg");

    private DeltaVScatter() {}

    /** It is put in the data as the survey runs, if the study has a burn. It is of the design that a topic on it is about. */
    static void addTo(Survey survey, List<Topic> topics, PageData data) {
        if (!COLUMNS.stream().allMatch(survey.samples::has)) {
            return;
        }
        int x = survey.scan.column(COLUMNS.get(0));
        int y = survey.scan.column(COLUMNS.get(1));
        Variable angle = new Variable(survey.scan.column(functions.hypot(COLUMNS.get(0), COLUMNS.get(1))));
        Optional<Topic> topic = topics.stream()
                .filter(own -> own.ranking.column().equals("delta_v_error_deg"))
                .findFirst();
        survey.afterFirstPass(() -> {
            Variable radius = topic.flatMap(Topic::focus)
                    .map(group -> group.within(angle))
                    .orElse(angle);
            List<List<@Nullable Double>> points = survey.sample().stream()
                    .filter(row -> !Double.isNaN(radius.in(row)))
                    .limit(ROWS)
                    .map(row -> PageData.rounded(row[x], row[y]))
                    .toList();
            if (!points.isEmpty()) {
                Spread spread = survey.scan.ask(new Spread(radius, 1, Double.NaN, survey.sample(), survey.extents()));
                survey.atEnd(() -> data.put(
                        "deltaV",
                        new PageData()
                                .put("points", points)
                                .put("radius", spread.percentile(SHARE))
                                .put(
                                        "limit",
                                        topic.map(own -> own.ranking.value()).orElse(null))));
            }
        });
    }
}
