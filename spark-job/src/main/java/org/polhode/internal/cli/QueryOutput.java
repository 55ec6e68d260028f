package org.polhode.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Streams queries' results to a printer, one partition in memory at a time, with an empty line between two results. */
final class QueryOutput {
    private final RowPrinter.Format format;
    private final Writer out;
    private String separator = "";

    QueryOutput(RowPrinter.Format format, Writer out) {
        this.format = format;
        this.out = out;
    }

    /** Says whether there was anything to print: a statement such as CREATE VIEW has no columns. */
    boolean print(Dataset<Row> result) {
        StructField[] fields = result.schema().fields();
        if (fields.length == 0) {
            return false;
        }
        // Renamed by position, because a result may repeat a name.
        String[] positions =
                IntStream.range(0, fields.length).mapToObj(i -> "c" + i).toArray(String[]::new);
        Iterator<Row> rows = result.toDF(positions)
                .select(IntStream.range(0, fields.length)
                        .mapToObj(i -> printable(functions.col(positions[i]), fields[i].dataType()))
                        .toArray(Column[]::new))
                .toLocalIterator();
        // Asked first, so that a query that fails at once prints no header.
        boolean more = rows.hasNext();
        try {
            out.write(separator);
            separator = "\n";
            RowPrinter printer = format.open(List.of(result.columns()), out);
            for (; more; more = rows.hasNext()) {
                Row row = rows.next();
                List<@Nullable Object> cells = new ArrayList<>(fields.length);
                for (int i = 0; i < fields.length; i++) {
                    cells.add(
                            isNested(fields[i].dataType()) && !row.isNullAt(i)
                                    ? new RowPrinter.Json(row.getString(i))
                                    : row.get(i));
                }
                printer.print(cells);
            }
            printer.finish();
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Column printable(Column column, DataType type) {
        if (isNested(type)) {
            return functions.to_json(column);
        }
        return type instanceof NumericType || type.equals(DataTypes.BooleanType)
                ? column
                : column.cast(DataTypes.StringType);
    }

    private static boolean isNested(DataType type) {
        return type instanceof ArrayType || type instanceof MapType || type instanceof StructType;
    }
}
