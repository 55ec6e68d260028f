package org.polhode.internal.sql;

import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.polhode.internal.job.PortableStudy;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Block;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;

/** Sweeps one slice of ids, and hands each block to Spark as a columnar batch without copying it. */
final class BlockReader implements PartitionReader<ColumnarBatch> {
    private static final int BATCH_ROWS = 8192;

    private final Sweeper sweeper;
    private final List<Column> columns;
    private final long end;
    private long next;
    private ColumnarBatch batch = new ColumnarBatch(new ColumnVector[0]);

    /** Travels to the executors. */
    record Factory(Broadcast<PortableStudy> study, List<String> columns) implements PartitionReaderFactory {
        @Override
        public boolean supportColumnarReads(InputPartition partition) {
            return true;
        }

        @Override
        public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition partition) {
            Study opened = study.value().open();
            return new BlockReader(opened, Columns.named(opened, columns), (StudyScan.Slice) partition);
        }

        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            throw new UnsupportedOperationException("A study is read in columnar batches only.");
        }
    }

    private BlockReader(Study study, List<Column> columns, StudyScan.Slice slice) {
        this.sweeper =
                new Sweeper(study, columns, BackEnd.fastest(), (int) Math.min(BATCH_ROWS, slice.end() - slice.first()));
        this.columns = columns;
        this.next = slice.first();
        this.end = slice.end();
    }

    @Override
    public boolean next() {
        if (next >= end) {
            return false;
        }
        Block block = sweeper.sweep(next, end);
        next += block.rows();
        batch = new ColumnarBatch(
                columns.stream().map(column -> new BlockVector(column, block)).toArray(ColumnVector[]::new),
                block.rows());
        return true;
    }

    @Override
    public ColumnarBatch get() {
        return batch;
    }

    @Override
    public void close() {
        // It holds nothing but arrays.
    }
}
