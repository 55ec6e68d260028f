package org.polhode.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.internal.input.Place;

class ScriptTest {
    /** In each, a bar marks a semicolon that ends a statement. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT 1 /* a /* b; */ c; */ + 1|SELECT 2",
                "SELECT r'\\'|SELECT R\"\\\", ';\\';', `;`|SELECT 3 -- ;",
                "SELECT 1 AS begin, 2 AS end|SELECT CASE WHEN true THEN 1 END",
                "BEGIN DECLARE x INT DEFAULT 0; WHILE x < 3 DO SET x = x + 1; END WHILE; SELECT x AS end; END|SELECT 2",
                "outer: BEGIN IF 1 = 1 THEN BEGIN SELECT CASE WHEN true THEN if(true, 1, 2) ELSE if(false, 1, 2) END; END; END IF; END outer|SELECT 2",
                "BEGIN CASE WHEN true THEN SELECT 1; END CASE; REPEAT SELECT repeat('a', 2); UNTIL true END REPEAT; END|SELECT 2"
            })
    void onlyASemicolonOutsideAllElseEndsAStatement(String script) {
        assertThat(Script.split(script.replace('|', ';'), Place.of("SQL")))
                .map(Script.Statement::text)
                .containsExactly(script.split("\\|", -1));
    }
}
