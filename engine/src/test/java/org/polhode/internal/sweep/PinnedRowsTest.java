package org.polhode.internal.sweep;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Studies;

/** Says nothing of whether the rows are right, only that no bit of them moves unnoticed. */
class PinnedRowsTest {
    /** Four draws of each example, hashed with the doubles in hexadecimal, which every JDK prints alike. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            inertia-plane, v1-834618d7
            envisat, v1-743caa50
            boom-length, v1-5c95b1fa
            probe-from-cad, v1-321ba875
            deployment, v1-482ee882
            flat-spin-polarity, v1-5b072112
            wheel-sizing, v1-5a85f0ce
            spin-up, v1-13d623b9
            gravity-gradient, v1-93692f5f
            """)
    void theRowsAreThoseOfTheirVersion(String example, String pinned) {
        String bits = Studies.rows(Studies.example(example, 4)).stream()
                .flatMap(row -> row.cells().values().stream())
                .map(cell -> cell instanceof Double number ? Double.toHexString(number) : String.valueOf(cell))
                .collect(joining(" "));
        assertThat("v" + Sweeper.ROWS_VERSION + "-" + Integer.toHexString(bits.hashCode()))
                .as("%s: if this change is meant, raise Sweeper.ROWS_VERSION and pin the new rows", example)
                .isEqualTo(pinned);
    }
}
