package org.polhode.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownLimit;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;

/** Takes from Spark whatever spares work: the columns that are needed, conditions on the id, and a limit. */
final class StudyScanBuilder
        implements SupportsPushDownRequiredColumns, SupportsPushDownFilters, SupportsPushDownLimit {
    private final Study study;
    private final List<Filter> pushed = new ArrayList<>();
    private List<Column> columns;
    private IdSet ids;

    StudyScanBuilder(Study study, List<Column> columns) {
        this.study = study;
        this.columns = columns;
        this.ids = IdSet.of(0, study.rows());
    }

    @Override
    public void pruneColumns(StructType required) {
        columns = Columns.named(study, List.of(required.fieldNames()));
    }

    @Override
    public Filter[] pushFilters(Filter[] filters) {
        List<Filter> left = new ArrayList<>();
        for (Filter filter : filters) {
            Optional<IdSet> admitted = IdSet.admittedBy(filter);
            (admitted.isPresent() ? pushed : left).add(filter);
            ids = admitted.map(ids::intersect).orElse(ids);
        }
        return left.toArray(Filter[]::new);
    }

    @Override
    public Filter[] pushedFilters() {
        return pushed.toArray(Filter[]::new);
    }

    @Override
    public boolean pushLimit(int limit) {
        ids = ids.first(limit);
        return true;
    }

    @Override
    public Scan build() {
        return new StudyScan(study, columns, ids);
    }
}
