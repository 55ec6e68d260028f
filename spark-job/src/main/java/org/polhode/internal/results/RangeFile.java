package org.polhode.internal.results;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.schema.MessageType;
import org.polhode.internal.input.Words;
import org.polhode.internal.sweep.Block;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Tally;

/**
 * One range's Parquet file. Each block is a row group, written whole columns at a time; Spark's own writer goes row by
 * row. The footer also carries Spark's schema, with the column comments, and the range's tally.
 */
public record RangeFile(Folder folder, Plan plan, int range) {
    /** Rows in a row group. A column of them stays under half of G1's smallest region, where arrays get special treatment. */
    public static final int BLOCK_ROWS = 50_000;

    private static final String SPARK_SCHEMA = "org.apache.spark.sql.parquet.row.metadata";
    private static final String FIRST_ID = "polhode.first_id";
    private static final String TALLY = "polhode.tally";
    private static final int COLUMN_INDEX_BYTES = 64;

    /** Gives the rows from one id up to another, or as many of them as fit in a block. */
    public interface Rows {
        Block from(long firstId, long endId);
    }

    public String name() {
        return Plan.fileName(range);
    }

    /** Writes the file, unless a twin task does so first. */
    public Tally write(List<Column> columns, Rows rows) throws IOException {
        return write(columns, rows, "");
    }

    /** The same, unless the sweep whose token this is has lost the folder meanwhile. An empty token is not checked. */
    public Tally write(List<Column> columns, Rows rows, String token) throws IOException {
        Tally tally = new Tally();
        folder.publish(name(), false, path -> {
            write(path, columns, rows, tally);
            if (!token.isEmpty() && FolderLock.isLost(folder, token)) {
                throw new IOException("the sweep no longer holds the folder's lock");
            }
        });
        return tally;
    }

    private void write(Path path, List<Column> columns, Rows rows, Tally tally) throws IOException {
        MessageType schema = Schemas.parquet(columns);
        try (TrackedOutput output = new TrackedOutput(HadoopOutputFile.fromPath(path, folder.configuration()))) {
            // The one constructor with page checksums that Spark 3.5's Parquet has too.
            ParquetFileWriter file = new ParquetFileWriter(
                    output,
                    schema,
                    ParquetFileWriter.Mode.CREATE,
                    1 << 27,
                    0,
                    COLUMN_INDEX_BYTES,
                    Integer.MAX_VALUE,
                    true);
            ChunkWriter chunks = new ChunkWriter(file);
            file.start();
            for (long id = plan.firstId(range); id < plan.endId(range); ) {
                Block block = rows.from(id, plan.endId(range));
                file.startBlock(block.rows());
                for (int i = 0; i < columns.size(); i++) {
                    chunks.write(
                            schema.getColumns().get(i), columns.get(i), block.values(columns.get(i)), block.rows());
                }
                file.endBlock();
                tally.add(block);
                id += block.rows();
            }
            file.end(new TreeMap<>(Map.of(
                    SPARK_SCHEMA, Schemas.spark(columns).json(),
                    FIRST_ID, Long.toString(plan.firstId(range)),
                    TALLY, tally.format())));
        }
    }

    /** Deletes a damaged file, after the mark that says that the folder is complete. */
    public void discard() throws IOException {
        folder.delete(Results.SUCCESS);
        folder.delete(name());
    }

    /** The tally in the footer, or empty if the file is cut short or belongs to another range. */
    public Optional<Tally> readTally() throws IOException {
        try (ParquetFileReader reader = open()) {
            Map<String, String> footer = reader.getFileMetaData().getKeyValueMetaData();
            boolean belongs = Long.toString(plan.firstId(range)).equals(footer.get(FIRST_ID))
                    && reader.getRecordCount() == plan.rowsIn(range);
            return belongs ? Optional.ofNullable(footer.get(TALLY)).map(Tally::parse) : Optional.empty();
        } catch (RuntimeException notParquet) {
            return Optional.empty();
        } catch (IOException e) {
            if (Objects.toString(e.getMessage(), "").contains("FileMetaData")) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Reads every page against its checksum, and says what is wrong with the file, if anything is. */
    public Optional<String> findDamage(List<String> columns) {
        try {
            if (readTally().isEmpty()) {
                return Optional.of(name() + " is cut short, or holds another range's rows");
            }
            try (ParquetFileReader reader = open()) {
                if (!reader.getFileMetaData().getSchema().getFields().stream()
                        .map(field -> field.getName())
                        .toList()
                        .equals(columns)) {
                    return Optional.of(name() + " has other columns than the manifest");
                }
                long rows = 0;
                for (PageReadStore group = reader.readNextRowGroup();
                        group != null;
                        group = reader.readNextRowGroup()) {
                    rows += group.getRowCount();
                }
                return rows == plan.rowsIn(range)
                        ? Optional.empty()
                        : Optional.of(name() + " has " + Words.count(rows, "row"));
            }
        } catch (IOException | RuntimeException e) {
            return Optional.of(name() + " cannot be read: " + RunFailure.reason(e));
        }
    }

    private ParquetFileReader open() throws IOException {
        return ParquetFileReader.open(
                HadoopInputFile.fromPath(folder.path(name()), folder.configuration()),
                HadoopReadOptions.builder(folder.configuration())
                        .usePageChecksumVerification()
                        .build());
    }
}
