package org.polhode.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.polhode.internal.job.Spark;

class SensitivityTest {
    /** With a = 7 and b = 0.1, the shares are 0.3139, 0.4424 and 0 (Ishigami and Homma, 1990). */
    @Test
    void theIshigamiFunctionHasItsKnownShares() {
        try (Spark spark = new Spark(Map.of())) {
            Dataset<Row> rows = spark.session()
                    .range(0, 200_000, 1, 2)
                    .selectExpr(
                            "pi() * (2 * rand(1) - 1) AS x1",
                            "pi() * (2 * rand(20) - 1) AS x2",
                            "pi() * (2 * rand(300) - 1) AS x3");
            List<List<Sensitivity.Share>> shares = Sensitivity.of(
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
}
