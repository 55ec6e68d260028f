package org.polhode.internal.analysis;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.shiftrightunsigned;
import static org.apache.spark.sql.functions.xxhash64;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows as numbers, for many aggregates at once. Planning a query costs more than reading a million rows, so one
 * plan serves every pass, and all the aggregates that are waiting share a pass.
 */
public final class Scan {
    public static final int ID = 0;

    /** A number from 0 to 1 that looks random, and depends on the id alone. */
    public static final int LOT = 1;

    private final Dataset<Row> rows;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Integer> named = new HashMap<>();
    private final List<Aggregate> waiting = new ArrayList<>();
    private final List<Runnable> sequels = new ArrayList<>();
    private @Nullable JavaRDD<InternalRow> planned;

    /** The rows must have an id. */
    public Scan(Dataset<Row> rows) {
        this.rows = rows;
        column("id");
        column(hashOf(col("id")).multiply(0x1p-52));
    }

    /** 52 bits, which a double holds exactly. */
    static Column hashOf(Column... values) {
        return shiftrightunsigned(xxhash64(values), 12);
    }

    /** Returns its place in each row. */
    public int column(Column value) {
        planned = null;
        columns.add(value.cast(DataTypes.DoubleType).as("number_" + columns.size()));
        return columns.size() - 1;
    }

    public int column(String name) {
        return named.computeIfAbsent(name, any -> column(col(name)));
    }

    public int width() {
        return columns.size();
    }

    /** Has the next pass fill an aggregate. The sequel, which runs after that, may ask for more. */
    public <A extends Aggregate> A ask(A aggregate, Consumer<A> sequel) {
        sequels.add(() -> sequel.accept(aggregate));
        return ask(aggregate);
    }

    public <A extends Aggregate> A ask(A aggregate) {
        waiting.add(aggregate);
        return aggregate;
    }

    /** Makes passes until nothing more is asked. */
    public void run() {
        while (!waiting.isEmpty()) {
            if (planned == null) {
                planned = rows.select(columns.toArray(Column[]::new))
                        .queryExecution()
                        .toRdd()
                        .toJavaRDD();
            }
            List<Aggregate> asked = List.copyOf(waiting);
            List<Runnable> next = List.copyOf(sequels);
            waiting.clear();
            sequels.clear();
            if (planned.getNumPartitions() > 0) {
                new Merging()
                        .call(
                                asked,
                                planned.mapPartitions(new Filling(asked, width()))
                                        .treeReduce(new Merging()));
            }
            next.forEach(Runnable::run);
        }
    }

    /** Spark gives each task a copy of its own. */
    private record Filling(List<Aggregate> aggregates, int width)
            implements FlatMapFunction<Iterator<InternalRow>, List<Aggregate>> {
        @Override
        public Iterator<List<Aggregate>> call(Iterator<InternalRow> rows) {
            Aggregate[] all = aggregates.toArray(Aggregate[]::new);
            double[] numbers = new double[width];
            while (rows.hasNext()) {
                InternalRow row = rows.next();
                for (int i = 0; i < width; i++) {
                    numbers[i] = row.isNullAt(i) ? Double.NaN : row.getDouble(i);
                }
                for (Aggregate aggregate : all) {
                    aggregate.add(numbers);
                }
            }
            return List.of(aggregates).iterator();
        }
    }

    private record Merging() implements Function2<List<Aggregate>, List<Aggregate>, List<Aggregate>> {
        @Override
        public List<Aggregate> call(List<Aggregate> aggregates, List<Aggregate> more) {
            for (int i = 0; i < aggregates.size(); i++) {
                aggregates.get(i).merge(more.get(i));
            }
            return aggregates;
        }
    }
}
