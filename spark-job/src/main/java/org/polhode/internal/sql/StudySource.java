package org.polhode.internal.sql;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Columns;
import org.slf4j.LoggerFactory;

/** What Spark finds under the name {@code polhode}. The study and its side files are read on the driver. */
public final class StudySource implements TableProvider, DataSourceRegister {
    private static final List<String> OVERRIDES = List.of("samples", "seed", "cases", "products", "select", "unit");

    /** Spark asks for the schema and then for the table, and a large case table should be read once. */
    private final Map<Map<String, String>, StudyTable> tables = new HashMap<>();

    @Override
    public String shortName() {
        return "polhode";
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        return table(options).schema();
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> properties) {
        return table(new CaseInsensitiveStringMap(properties));
    }

    private StudyTable table(CaseInsensitiveStringMap options) {
        return tables.computeIfAbsent(Map.copyOf(options), StudySource::read);
    }

    private static StudyTable read(Map<String, String> options) {
        Place place = Place.of("polhode").child("OPTIONS", 0);
        Mapping given = Node.of(options, place).mapping("");
        given.without("path")
                .allowOnly(Stream.concat(Stream.of("study"), OVERRIDES.stream()).toList());
        String file = options.getOrDefault("study", options.get("path"));
        if (file == null) {
            throw place.error("study is missing. Add it, as in OPTIONS (study 'spinner.yaml').");
        }
        Map<String, String> overrides = new HashMap<>(options);
        overrides.keySet().retainAll(OVERRIDES);
        Study study = StudyFile.read(Path.of(file), overrides, LoggerFactory.getLogger(StudySource.class)::warn);
        study.requireSpin();
        return new StudyTable(study, Columns.selected(study));
    }
}
