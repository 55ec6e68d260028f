package org.polhode.internal.job;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.results.Folder;
import org.polhode.internal.results.Plan;
import org.polhode.internal.results.RangeFile;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;
import org.polhode.internal.sweep.Tally;

/** Draws, classifies, integrates and writes one range of ids, unless its file is already there. */
record RangeTask(
        Broadcast<PortableStudy> study,
        List<String> columnNames,
        int rowsVersion,
        Plan plan,
        URI location,
        String token,
        Broadcast<SerializableConfiguration> hadoop,
        LongAccumulator progress)
        implements Function<Integer, RangeReport> {
    @Override
    public RangeReport call(Integer range) throws IOException {
        Folder folder = new Folder(location, hadoop.value().value());
        if (!folder.exists()) {
            throw new IOException(
                    "an executor cannot see the folder, which must be on a file system that all machines share");
        }
        RangeFile file = new RangeFile(folder, plan, range);
        boolean isThere = folder.has(file.name());
        Optional<Tally> earlier = isThere ? file.readTally() : Optional.empty();
        if (earlier.isPresent()) {
            return RangeReport.ofEarlier(earlier.get());
        }
        if (rowsVersion != Sweeper.ROWS_VERSION) {
            throw new IOException(file.name()
                    + " is missing or damaged, and this build's rows may not be mixed with those of version "
                    + rowsVersion);
        }
        if (isThere) {
            file.discard();
        }
        RangeReport report = compute(file, study.value().open());
        progress.add(report.rowsComputed());
        return report;
    }

    private RangeReport compute(RangeFile file, Study opened) throws IOException {
        long rows = plan.rowsIn(file.range());
        List<Column> columns = Columns.named(opened, columnNames);
        BackEnd backEnd = BackEnd.fastest();
        Sweeper sweeper = new Sweeper(opened, columns, backEnd, (int) Math.min(rows, RangeFile.BLOCK_ROWS));
        Tally tally = file.write(
                columns,
                (firstId, endId) -> {
                    if (TaskContext.get().isInterrupted()) {
                        throw new CancellationException("The task was stopped.");
                    }
                    return sweeper.sweep(firstId, endId);
                },
                token);
        RangeReport report = new RangeReport(tally, rows, new TreeSet<>(), new TreeSet<>());
        if (sweeper.integrates()) {
            report.backEnds().add(backEnd.isVector() ? "vector" : "scalar");
            backEnd.notice().ifPresent(report.notices()::add);
        }
        return report;
    }
}
