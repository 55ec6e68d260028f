package org.polhode.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.internal.job.Spark;

class SensitivityTest {
    /** With a = 7 and b = 0.1, the shares are 0.3139, 0.4424 and 0 (Ishigami and Homma, 1990). */
    @Test
    void theIshigamiFunctionHasItsKnownShares() {
        try (Spark spark = new Spark(Map.of())) {
            Dataset<Row> rows = spark.session()
                    .range(0, 200_000, 1, 2)
                    .selectExpr(
                            "id",
                            "pi() * (2 * rand(1) - 1) AS x1",
                            "pi() * (2 * rand(20) - 1) AS x2",
                            "pi() * (2 * rand(300) - 1) AS x3");
            List<List<Sensitivity.Share>> shares = sharesOf(
                    rows,
                    200_000,
                    List.of("x1", "x2", "x3"),
                    List.of(
                            functions.expr("1e6 + sin(x1) + 7 * pow(sin(x2), 2) + 0.1 * pow(x3, 4) * sin(x1)"),
                            functions.lit(3)));
            assertThat(shares.get(0).stream().map(Sensitivity.Share::input)).containsExactly("x2", "x1", "x3");
            assertThat(shares.get(0).stream()
                            .mapToDouble(Sensitivity.Share::share)
                            .toArray())
                    .containsExactly(new double[] {0.4424, 0.3139, 0}, within(0.007));
            assertThat(shares.get(1)).isEmpty();
        }
    }

    /**
     * A row fails where x passes 1 − p, or else where y and z both pass 0.97. With q = 0.03², x's share is
     * p (1 − p) (1 − q)² over the variance, and those of y and z are 0.03³ × 0.97 × (1 − p)² over it.
     */
    @ParameterizedTest
    @ValueSource(strings = {"x > 0.9995", "x < 0.0005", "abs(x - 0.4) < 0.00025", "x_grid = 700"})
    void theOnlyDriverOfARareFailureHasItsTrueShare(String failure) {
        double p = 0.0005;
        double q = 0.0009;
        double variance = (1 - p) * (1 - q) * (1 - (1 - p) * (1 - q));
        String driver = failure.startsWith("x_grid") ? "x_grid" : "x";
        try (Spark spark = new Spark(Map.of())) {
            Dataset<Row> rows = spark.session()
                    .range(0, 1_000_000, 1, 2)
                    .selectExpr(
                            "id",
                            "rand(1) AS x",
                            "id % 2000 AS x_grid",
                            "rand(20) AS y",
                            "rand(300) AS z",
                            "rand(4000) AS idle");
            List<Sensitivity.Share> shares = sharesOf(
                            rows,
                            1_000_000,
                            List.of("idle", "y", "z", driver),
                            List.of(functions.expr("int(" + failure + " OR (y > 0.97 AND z > 0.97))")))
                    .get(0);

            assertThat(shares.get(0).input()).isEqualTo(driver);
            assertThat(shares.get(0).share()).isCloseTo(p * (1 - p) * (1 - q) * (1 - q) / variance, within(0.03));
            assertThat(shares.get(1).share()).isCloseTo(0.03 * q * 0.97 / variance, within(0.002));
            assertThat(shares.get(3).input()).isEqualTo("idle");
            assertThat(shares.get(3).share()).isLessThan(0.001);
        }
    }

    private static List<List<Sensitivity.Share>> sharesOf(
            Dataset<Row> rows, long count, List<String> inputs, List<org.apache.spark.sql.Column> outputs) {
        Scan scan = new Scan(rows);
        List<Integer> places = outputs.stream().map(scan::column).toList();
        Sensitivity sensitivity = new Sensitivity(scan, count, inputs);
        scan.run();
        List<List<Sensitivity.Share>> shares = new ArrayList<>();
        places.forEach(place -> sensitivity.find(new Variable(place), shares::add));
        scan.run();
        return shares;
    }
}
