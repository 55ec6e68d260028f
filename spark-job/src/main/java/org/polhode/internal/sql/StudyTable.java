package org.polhode.internal.sql;

import java.util.List;
import java.util.Set;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.polhode.internal.results.Schemas;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;

/** A study, with the columns that its sweep would write. */
record StudyTable(Study study, List<Column> written) implements SupportsRead {
    @Override
    public String name() {
        return "polhode " + study.name();
    }

    /** Spark 4 prefers another method, which Spark 3.5 also derives from this one. */
    @Override
    @SuppressWarnings("deprecation")
    public StructType schema() {
        return Schemas.spark(written);
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
        return new StudyScanBuilder(study, written);
    }
}
