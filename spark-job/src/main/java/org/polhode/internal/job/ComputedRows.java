package org.polhode.internal.job;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.decision.Points;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.results.Plan;
import org.polhode.internal.results.Schemas;
import org.polhode.internal.study.InputSpace;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Field;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.sweep.Workload;

/**
 * A study's rows as a data frame, computed on the executors and never stored. Each row also has its status, which can be
 * "failed" for want of steps only if the other columns need the simulation.
 */
public final class ComputedRows {
    private static final int BLOCK_ROWS = 4096;
    private static final long MOST_TASKS = 100_000;

    private final Spark spark;
    private final Study study;
    private final List<Column> shown;
    private final Task task;
    private final double secondsPerRow;

    /** A run of the study's own ids, or of the places in a batch of points. */
    private record Slice(@Nullable Points points, long first, long end) implements Serializable {}

    public ComputedRows(Spark spark, Study study, List<Column> columns) {
        this.spark = spark;
        this.study = study;
        this.shown = withStatus(columns);
        this.secondsPerRow = Workload.of(study, columns).secondsPerRow();
        this.task = new Task(
                spark.context().broadcast(PortableStudy.of(study)),
                columns.stream().map(Column::name).toList());
    }

    /** The columns whose names occur in any of these pieces of SQL. */
    public static List<Column> mentionedIn(Study study, List<String> texts) {
        Set<String> words = texts.stream()
                .flatMap(text -> Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\W+")))
                .collect(Collectors.toSet());
        return Columns.available(study).stream()
                .filter(column -> words.contains(column.name()))
                .toList();
    }

    private static List<Column> withStatus(List<Column> columns) {
        return Stream.concat(columns.stream(), Stream.of(Field.STATUS.column()))
                .distinct()
                .toList();
    }

    /** Those that a sweep would write. */
    public Dataset<Row> ofStudy() {
        return frame(study.rows(), (first, end) -> new Slice(null, first, end));
    }

    /** In the order of the points. */
    public Dataset<Row> at(Points points) {
        return frame(
                points.size(),
                (first, end) -> new Slice(points.slice(first.intValue(), end.intValue()), 0, end - first));
    }

    private Dataset<Row> frame(long rows, BiFunction<Long, Long, Slice> slicer) {
        long each =
                Math.max(Plan.of(rows, secondsPerRow, Cores.of(spark.context())).rowsPerRange(), rows / MOST_TASKS);
        List<Slice> slices = LongStream.iterate(0, first -> first < rows, first -> first + each)
                .mapToObj(first -> slicer.apply(first, Math.min(rows, first + each)))
                .toList();
        return spark.session()
                .createDataFrame(
                        spark.context().parallelize(slices, slices.size()).flatMap(task), Schemas.spark(shown));
    }

    private record Task(Broadcast<PortableStudy> study, List<String> names) implements FlatMapFunction<Slice, Row> {
        @Override
        public Iterator<Row> call(Slice slice) {
            Study opened = study.value().open();
            List<Column> columns = Columns.named(opened, names);
            List<Column> shown = withStatus(columns);
            Sampler sampler = new Sampler(
                    opened, slice.points == null ? null : slice.points.open(new InputSpace(opened)::correlate));
            Sweeper sweeper = new Sweeper(
                    opened,
                    sampler,
                    columns,
                    BackEnd.fastest(),
                    (int) Math.min(BLOCK_ROWS, slice.end - slice.first),
                    opened.numerics().settings());
            // An iterator takes one block's rows from flatMap at a time.
            return LongStream.iterate(slice.first, id -> id < slice.end, id -> id + BLOCK_ROWS)
                    .mapToObj(id -> sweeper.sweep(id, slice.end))
                    .flatMap(block -> IntStream.range(0, block.rows())
                            .mapToObj(row -> RowFactory.create(shown.stream()
                                    .map(column -> column.box(block.values(column)[row]))
                                    .toArray())))
                    .iterator();
        }
    }
}
