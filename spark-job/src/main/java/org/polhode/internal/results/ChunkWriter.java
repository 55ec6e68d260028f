package org.polhode.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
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
    /** The dictionary index of each text value that is not null. */
    private int[] indices = {};
    /** For each label, one more than its dictionary index; zero until it occurs. */
    private int[] entryOfLabel = {};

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
        int entries = 0;
        file.startColumn(descriptor, rows, CompressionCodecName.UNCOMPRESSED);
        if (present > 0 && column.type() == Column.Type.STRING) {
            entries = writeLabels(column.labels(), values, rows, statistics);
        } else if (present > 0) {
            describeNumbers(column, extent, statistics);
        }

        page.start(rows * (Double.BYTES + 1) + OVERHEAD);
        page.putPresence(values, rows, extent.nulls);
        if (constant) {
            page.putConstantIndices(present);
        } else if (byDictionary) {
            page.putIndices(indices, present, entries);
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

    /** Writes the labels that occur, fills the indices into them, and returns how many there are. */
    private int writeLabels(List<String> labels, double[] values, int rows, Statistics<?> statistics)
            throws IOException {
        indices = indices.length < rows ? new int[rows] : indices;
        entryOfLabel = entryOfLabel.length < labels.size() ? new int[labels.size()] : entryOfLabel;
        Arrays.fill(entryOfLabel, 0, labels.size(), 0);
        List<byte[]> encoded = new ArrayList<>();
        int present = 0;
        for (int row = 0; row < rows; row++) {
            if (!Double.isNaN(values[row])) {
                int label = (int) values[row];
                if (entryOfLabel[label] == 0) {
                    encoded.add(labels.get(label).getBytes(UTF_8));
                    entryOfLabel[label] = encoded.size();
                }
                indices[present++] = entryOfLabel[label] - 1;
            }
        }
        ByteBuffer dictionary = page.start(
                encoded.stream().mapToInt(label -> Integer.BYTES + label.length).sum());
        for (byte[] label : encoded) {
            dictionary.putInt(label.length).put(label);
            statistics.updateStats(Binary.fromConstantByteArray(label));
        }
        file.writeDictionaryPage(new DictionaryPage(page.bytes(), encoded.size(), Encoding.PLAIN));
        return encoded.size();
    }
}
