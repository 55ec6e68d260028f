package org.polhode.internal.sql;

import java.util.Arrays;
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
import org.polhode.internal.results.Folder;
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

    /** A table in the catalogue comes back with the schema that it was made with. */
    @Override
    public boolean supportsExternalMetadata() {
        return true;
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        return table(options).schema();
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> properties) {
        StudyTable table = table(new CaseInsensitiveStringMap(properties));
        if (!schema.isEmpty()
                && !Arrays.equals(schema.fieldNames(), table.schema().fieldNames())) {
            throw Place.of("polhode")
                    .error(
                            "a study's columns are its own, and these are not they. Leave the list of columns out, or make the table again.");
        }
        return table;
    }

    private StudyTable table(CaseInsensitiveStringMap options) {
        return tables.computeIfAbsent(Map.copyOf(options), StudySource::read);
    }

    private static StudyTable read(Map<String, String> properties) {
        // A catalogue may give each option under this prefix too.
        Map<String, String> options = new HashMap<>();
        properties.forEach((key, value) -> options.put(key.replaceFirst("^option\\.", ""), value));
        Place place = Place.of("polhode").child("OPTIONS", 0);
        Mapping given = Node.of(options, place).mapping("");
        // The catalogue adds a table's own properties to its options.
        given.without(
                        "path",
                        "provider",
                        "owner",
                        "location",
                        "comment",
                        "external",
                        "is_managed_location",
                        "table_type")
                .allowOnly(Stream.concat(Stream.of("study"), OVERRIDES.stream()).toList());
        String file = options.getOrDefault("study", options.get("path"));
        if (file == null) {
            throw place.error("study is missing. Add it, as in OPTIONS (study 'spinner.yaml').");
        }
        Map<String, String> overrides = new HashMap<>(options);
        overrides.keySet().retainAll(OVERRIDES);
        Study study =
                StudyFile.read(Folder.localFile(file), overrides, LoggerFactory.getLogger(StudySource.class)::warn);
        study.requireSpin();
        return new StudyTable(study, Columns.selected(study));
    }
}
