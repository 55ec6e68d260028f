package org.polhode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Trace;
import org.polhode.internal.explain.TraceFrame;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Block;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;

/** Makes and runs studies for tests. */
public final class Studies {
    public static final Path ROOT = Path.of(System.getProperty("polhode.root"));

    private Studies() {}

    public static Study parse(String yaml, Object... values) {
        String text = values.length == 0 ? yaml : String.format(Locale.ROOT, yaml, values);
        return StudyFile.parse(text, Path.of("spinner.yaml"), Map.of(), notice -> {});
    }

    public static Study example(String name, long samples) {
        return StudyFile.read(
                ROOT.resolve("datasets/studies/" + name + ".yaml"), Map.of("samples", "" + samples), notice -> {});
    }

    /** A study's first row. */
    public static Values row(String yaml, Object... values) {
        return new Values(Sweeper.row(parse(yaml, values), 0));
    }

    public static List<Values> rows(Study study) {
        return rows(study, BackEnd.fastest(), (int) study.rows());
    }

    public static List<Values> rows(Study study, BackEnd backEnd, int blockRows) {
        List<Column> columns = Columns.selected(study);
        Sweeper sweeper = new Sweeper(study, columns, backEnd, blockRows);
        List<Values> rows = new ArrayList<>();
        while (rows.size() < study.rows()) {
            Block block = sweeper.sweep(rows.size(), study.rows());
            for (int row = 0; row < block.rows(); row++) {
                Map<String, Object> cells = new LinkedHashMap<>();
                for (Column column : columns) {
                    cells.put(column.name(), column.box(block.values(column)[row]));
                }
                rows.add(new Values(cells));
            }
        }
        return rows;
    }

    public static double[] column(List<Values> rows, String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }

    /** The first row's integrated time history. */
    public static List<Trace.Point> trace(Study study, double step) {
        List<Trace.Point> points = new ArrayList<>();
        new Trace(new Case(study, 0), Trace.Method.INTEGRATE, EulerSequence.ZYX, TraceFrame.REFERENCE)
                .run(step, points::add);
        return points;
    }
}
