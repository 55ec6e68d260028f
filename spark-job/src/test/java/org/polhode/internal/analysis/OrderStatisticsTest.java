package org.polhode.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.polhode.internal.job.Spark;

class OrderStatisticsTest {
    @Test
    void findsEveryRankExactlyInLittleRoom() {
        try (Spark spark = new Spark(Map.of())) {
            Dataset<Row> rows = spark.session()
                    .range(0, 5000, 1, 2)
                    .selectExpr(
                            "id",
                            "CASE id % 5 WHEN 0 THEN 2.5D WHEN 1 THEN double('inf') WHEN 2 THEN -0.0D ELSE tan(id) END AS x");
            List<Double> sorted = rows.collectAsList().stream()
                    .map(row -> row.getDouble(1) + 0.0)
                    .sorted(Comparator.reverseOrder())
                    .toList();
            Scan scan = new Scan(rows);
            int column = scan.column("x");
            Map<Integer, Double> found = new TreeMap<>();
            for (int rank = 1; rank <= 5000; rank += 49) {
                int own = rank;
                OrderStatistics.find(
                        scan,
                        column,
                        -1,
                        List.of(new OrderStatistics.Target(0, rank, 5000, sorted.get(4999), sorted.get(0))),
                        64,
                        (key, value) -> found.put(own, value + 0.0));
            }
            scan.run();
            assertThat(found)
                    .hasSize(103)
                    .allSatisfy((rank, value) -> assertThat(value).isEqualTo(sorted.get(rank - 1)));
        }
    }
}
