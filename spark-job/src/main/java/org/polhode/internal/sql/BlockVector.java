package org.polhode.internal.sql;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.apache.spark.sql.vectorized.ColumnarMap;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.results.Schemas;
import org.polhode.internal.sweep.Block;
import org.polhode.internal.sweep.Column;

/** A block's column as Spark reads it. Only longs, doubles and strings occur. */
final class BlockVector extends ColumnVector {
    private final double[] values;
    private final int rows;
    private final List<String> labels;

    BlockVector(Column column, Block block) {
        super(Schemas.sparkType(column));
        this.values = block.values(column);
        this.rows = block.rows();
        this.labels = column.labels();
    }

    @Override
    public boolean hasNull() {
        return numNulls() > 0;
    }

    @Override
    public int numNulls() {
        return (int) Arrays.stream(values, 0, rows).filter(Double::isNaN).count();
    }

    @Override
    public boolean isNullAt(int row) {
        return Double.isNaN(values[row]);
    }

    @Override
    public long getLong(int row) {
        return (long) values[row];
    }

    @Override
    public double getDouble(int row) {
        return values[row];
    }

    @Override
    public @Nullable UTF8String getUTF8String(int row) {
        return isNullAt(row) ? null : UTF8String.fromString(labels.get((int) values[row]));
    }

    @Override
    public void close() {
        // The block is reused.
    }

    @Override
    public boolean getBoolean(int row) {
        throw otherType();
    }

    @Override
    public byte getByte(int row) {
        throw otherType();
    }

    @Override
    public short getShort(int row) {
        throw otherType();
    }

    @Override
    public int getInt(int row) {
        throw otherType();
    }

    @Override
    public float getFloat(int row) {
        throw otherType();
    }

    @Override
    public ColumnarArray getArray(int row) {
        throw otherType();
    }

    @Override
    public ColumnarMap getMap(int row) {
        throw otherType();
    }

    @Override
    public Decimal getDecimal(int row, int precision, int scale) {
        throw otherType();
    }

    @Override
    public byte[] getBinary(int row) {
        throw otherType();
    }

    @Override
    public ColumnVector getChild(int index) {
        throw otherType();
    }

    private UnsupportedOperationException otherType() {
        return new UnsupportedOperationException("This column holds " + dataType() + ".");
    }
}
