package org.polhode;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A Parquet reader that shares no code with Polhode or Spark. */
public final class DuckDb {
    private DuckDb() {}

    /** Runs SQL in which {@code FILES} stands for a folder's Parquet files. */
    public static List<Map<String, Object>> query(String sql, Path folder) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql.replace("FILES", "'" + folder + "/*.parquet'"))) {
            List<Map<String, Object>> rows = new ArrayList<>();
            while (result.next()) {
                Map<String, Object> row = new LinkedHashMap<>();
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.put(result.getMetaData().getColumnLabel(i), result.getObject(i));
                }
                rows.add(row);
            }
            return rows;
        }
    }

    public static List<Map<String, Object>> rows(Path folder) throws SQLException {
        return query("SELECT * FROM FILES ORDER BY id", folder);
    }
}
