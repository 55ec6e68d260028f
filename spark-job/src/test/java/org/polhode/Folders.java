package org.polhode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;

/** What tests ask of results folders. */
public final class Folders {
    private Folders() {}

    public static List<String> names(Path folder) {
        String[] names = folder.toFile().list();
        return names == null ? List.of() : Arrays.stream(names).sorted().toList();
    }

    public static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (String name : names(from)) {
            Files.copy(from.resolve(name), to.resolve(name));
        }
        return to;
    }

    public static long parts(Path folder) {
        return names(folder).stream().filter(name -> name.startsWith("part-")).count();
    }

    /** Complete, with nothing but its planned files, and with the same rows as another folder, bit for bit. */
    public static void assertCompleteAndSame(Path folder, Path expected) throws SQLException {
        assertThat(names(folder))
                .contains("_SUCCESS")
                .allMatch(name -> name.matches("part-\\d{5}\\.parquet|_manifest\\.json|_SUCCESS|_cases\\.bin"));
        String digest =
                "SELECT count(*) AS n, count(DISTINCT id) AS ids, bit_xor(hash(t))::VARCHAR AS bits FROM FILES t";
        assertThat(DuckDb.query(digest, folder)).isEqualTo(DuckDb.query(digest, expected));
    }
}
