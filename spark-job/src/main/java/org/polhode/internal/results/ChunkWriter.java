package org.polhode.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.polhode.internal.sweep.Column;

/**
 * Writes one column of one block as a Parquet column chunk of a single page.
 *
 * <p>Random doubles do not compress, so nothing is compressed. Text and constant columns go through a dictionary.
 */
final class ChunkWriter {
    /** Room in a page for its lengths and run headers. */
    private static final int OVERHEAD = 64;

    private final ParquetFileWriter file;
    private final Page page = new Page();

    /** The extremes of a column's values, and its count of nulls. */
    private record Extent(double min, double max, int nulls) {
        static Extent of(double[] values, int rows) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            int nulls = 0;
            for (int row = 0; row < rows; row++) {
                double value = values[row];
                if (value < min) {
                    min = value;
                }
                if (value > max) {
                    max = value;
                }
                nulls += Double.isNaN(value) ? 1 : 0;
            }
            return new Extent(min, max, nulls);
        }
    }

    ChunkWriter(ParquetFileWriter file) {
        this.file = file;
    }

    void write(ColumnDescriptor descriptor, Column column, double[] values, int rows) throws IOException {
        Extent extent = Extent.of(values, rows);
        int present = rows - extent.nulls;
        boolean constant = extent.min == extent.max;
        boolean byDictionary = present > 0 && (constant || column.type() == Column.Type.STRING);
        Statistics<?> statistics = Statistics.createStats(descriptor.getPrimitiveType());
        statistics.incrementNumNulls(extent.nulls);
        file.startColumn(descriptor, rows, CompressionCodecName.UNCOMPRESSED);
        if (present > 0 && column.type() == Column.Type.STRING) {
            writeLabels(column.labels().subList((int) extent.min, (int) extent.max + 1), statistics);
        } else if (present > 0) {
            describeNumbers(column, extent, statistics);
        }

        page.start(rows * (Double.BYTES + 1) + OVERHEAD);
        page.putPresence(values, rows, extent.nulls);
        if (constant) {
            page.putConstantIndices(present);
        } else if (byDictionary) {
            page.putIndices(values, rows, present, (int) extent.min, (int) (extent.max - extent.min) + 1);
        } else if (column.type() == Column.Type.LONG) {
            page.putLongs(values, rows);
        } else {
            page.putDoubles(values, rows, extent.nulls);
        }
        file.writeDataPage(
                rows,
                page.size(),
                page.bytes(),
                statistics,
                rows,
                Encoding.RLE,
                Encoding.RLE,
                byDictionary ? Encoding.RLE_DICTIONARY : Encoding.PLAIN);
        file.endColumn();
    }

    private void describeNumbers(Column column, Extent extent, Statistics<?> statistics) throws IOException {
        ByteBuffer dictionary = page.start(Double.BYTES);
        if (column.type() == Column.Type.LONG) {
            statistics.updateStats((long) extent.min);
            statistics.updateStats((long) extent.max);
            dictionary.putLong((long) extent.min);
        } else {
            statistics.updateStats(extent.min);
            statistics.updateStats(extent.max);
            dictionary.putDouble(extent.min);
        }
        if (extent.min == extent.max) {
            file.writeDictionaryPage(new DictionaryPage(page.bytes(), 1, Encoding.PLAIN));
        }
    }

    /** The statistics cover the whole dictionary, so they bound the labels that occur without always being reached. */
    private void writeLabels(List<String> labels, Statistics<?> statistics) throws IOException {
        List<byte[]> encoded =
                labels.stream().map(label -> label.getBytes(UTF_8)).toList();
        ByteBuffer dictionary = page.start(
                encoded.stream().mapToInt(label -> Integer.BYTES + label.length).sum());
        for (byte[] label : encoded) {
            dictionary.putInt(label.length).put(label);
            statistics.updateStats(Binary.fromConstantByteArray(label));
        }
        file.writeDictionaryPage(new DictionaryPage(page.bytes(), labels.size(), Encoding.PLAIN));
    }
}
