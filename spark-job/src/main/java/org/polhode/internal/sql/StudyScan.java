package org.polhode.internal.sql;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.Statistics;
import org.apache.spark.sql.connector.read.SupportsReportStatistics;
import org.apache.spark.sql.types.StructType;
import org.polhode.internal.input.Words;
import org.polhode.internal.job.Cores;
import org.polhode.internal.job.PortableStudy;
import org.polhode.internal.results.Plan;
import org.polhode.internal.results.Schemas;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Workload;

/** Cuts the wanted ids into tasks, sized as a sweep's are. */
record StudyScan(Study study, List<Column> columns, IdSet ids) implements Scan, Batch, SupportsReportStatistics {
    /** Spark plans every task of a scan at once, on the driver. */
    private static final long MOST_TASKS = 100_000;

    /** One task's ids. */
    record Slice(long first, long end) implements InputPartition {}

    @Override
    public StructType readSchema() {
        return Schemas.spark(columns);
    }

    /** So that Spark can broadcast a small study in a join. */
    @Override
    public Statistics estimateStatistics() {
        return new Size(
                OptionalLong.of(ids.size() * (Long.BYTES + readSchema().defaultSize())), OptionalLong.of(ids.size()));
    }

    private record Size(OptionalLong sizeInBytes, OptionalLong numRows) implements Statistics {}

    /** Shown by EXPLAIN. */
    @Override
    public String description() {
        return "polhode " + (Columns.needIntegration(study, columns) ? "integrated" : "theory only")
                + ", " + Words.count(ids.size(), "row") + ", ids "
                + ids.runs().stream().limit(5).toList();
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public InputPartition[] planInputPartitions() {
        long rows = Math.max(1, ids.size());
        long each = Math.max(
                Plan.of(rows, Workload.of(study, columns).secondsPerRow(), Cores.of(context()))
                        .rowsPerRange(),
                rows / MOST_TASKS);
        return ids.runs().stream()
                .flatMap(run -> LongStream.iterate(run.first(), first -> first < run.end(), first -> first + each)
                        .mapToObj(first -> new Slice(first, Math.min(run.end(), first + each))))
                .toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return new BlockReader.Factory(
                context().broadcast(PortableStudy.of(study)),
                columns.stream().map(Column::name).toList());
    }

    private static JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(SparkSession.active().sparkContext());
    }
}
