package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.attitude.EulerSequence;
import org.polhode.internal.explain.Case;
import org.polhode.internal.explain.Trace;
import org.polhode.internal.explain.TraceFrame;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.YamlTree;
import org.polhode.internal.study.Study;

class ReferenceCasesTest {
    @TestFactory
    Stream<DynamicTest> everyReferenceCaseGivesItsAnswers() throws IOException {
        return read("cases.yaml", 1e-9);
    }

    /** Their roots come from numerical derivatives, and so have fewer digits. */
    @TestFactory
    Stream<DynamicTest> everySpinnerCaseGivesItsAnswers() throws IOException {
        return read("spinner.yaml", 1e-6);
    }

    private static Stream<DynamicTest> read(String file, double share) throws IOException {
        String text = Files.readString(Studies.ROOT.resolve("datasets/reference/" + file));
        return YamlTree.parse(text, Place.of(file)).list("").stream()
                .map(node -> node.mapping(""))
                .map(entry -> dynamicTest(entry.require("name", "").scalar().text(), () -> check(entry, share)));
    }

    private static void check(Mapping entry, double share) {
        Study study = new Study(entry.require("study", ""), null);
        Values row =
                entry.has("method") ? withExactEnd(study) : Studies.rows(study).get(0);
        assertThat(row.get("status")).isEqualTo("ok");
        entry.require("expect", "").mapping("").entries().forEach((column, node) -> {
            String expected = ((Scalar) node).text();
            if (expected.isEmpty() || Character.isLetter(expected.charAt(0))) {
                assertThat(row.get(column)).as(column).isEqualTo(expected.isEmpty() ? null : expected);
            } else {
                double value = Double.parseDouble(expected);
                assertThat(row.number(column))
                        .as(column)
                        .isCloseTo(value, within(tolerance(column, value, row, share)));
            }
        });
    }

    private static Values withExactEnd(Study study) {
        Map<String, Object> cells = new HashMap<>(Studies.rows(study).get(0).cells());
        new Trace(new Case(study, 0), Trace.Method.EXACT, EulerSequence.ZXZ, TraceFrame.REFERENCE).run(50, point -> {
            cells.put("wx_final_rad_s", point.state().rate().getX());
            cells.put("wy_final_rad_s", point.state().rate().getY());
            cells.put("wz_final_rad_s", point.state().rate().getZ());
        });
        return new Values(cells);
    }

    private static double tolerance(String column, double expected, Values row, double share) {
        if (column.endsWith("_final_rad_s")) {
            return 1e-7 * row.rate().getNorm();
        }
        if (column.matches(".*_(max|final|pointing|error)_deg")) {
            return 1e-5;
        }
        return (column.endsWith("_time_s") ? 1e-6 : share) * (expected == 0 ? 1 : Math.abs(expected));
    }
}
