package org.polhode.internal.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.InputSpace;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Block;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;

class FrozenCaseTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "balance",
                "kick-stage",
                "kick-spin-rate",
                "deployment",
                "two-tanks",
                "nutation-control",
                "gravity-gradient",
                "inertia-plane",
                "wire-booms",
                "pulse-train",
                "probe-from-cad"
            })
    void aSavedCaseGivesTheRowThatItWasSavedFrom(String example) {
        Study study = Studies.example(example, 2);
        InputSpace space = new InputSpace(study);
        double[] point =
                new SplittableRandom(1).doubles(space.dimension(), -1, 1).toArray();
        List<Column> columns = Columns.available(study).stream()
                .filter(column -> column.group() != Column.Group.IDENTITY && column.isFixed())
                .toList();
        Sampler sampler = new Sampler(study, new GaussianPoints(List.of(point)).open(space::correlate));
        Block block = new Sweeper(
                        study,
                        sampler,
                        columns,
                        BackEnd.singleLane(),
                        1,
                        study.numerics().settings())
                .sweep(0, 1);

        Study saved = Studies.parse(new FrozenCase(study, point).toYaml("null"));
        assertThat(saved.rows()).isEqualTo(1);
        assertThat(saved.name()).isEqualTo("null");
        Map<String, Object> row = Sweeper.row(saved, Sampler.NOMINAL);
        columns.forEach(column ->
                assertThat(row.get(column.name())).as(column.name()).isEqualTo(column.box(block.values(column)[0])));
    }

    @Test
    void aTolerancesWidthCanBeAGridOrATablesColumn(@TempDir Path folder) throws IOException {
        String study =
                "samples: 500\nbody: {inertia: {ixx: 3, iyy: 4, izz: 5}, tolerances: {%s}}\nspin: {rate: 1 rpm}\n";
        Files.writeString(
                folder.resolve("widths.csv"),
                "tolerances_moments_within (%),tolerances_products_within (g*m^2)\n0,5\n2,5\n4,5\n");
        Study table =
                StudyFile.read(Files.writeString(folder.resolve("s.yaml"), study.formatted("") + "cases: widths.csv"));
        for (Study widths :
                List.of(table, Studies.parse(study, "moments: {within: {grid: {from: 0, to: 4%, count: 3}}}"))) {
            List<Values> rows = Studies.rows(widths);
            for (int point = 0; point < 3; point++) {
                double width = 0.02 * point;
                double[] errors = rows.stream()
                        .filter(row -> row.number("tolerances_moments_within") == width)
                        .mapToDouble(row -> Math.abs(row.number("izz_kg_m2") / 5 - 1))
                        .toArray();
                assertThat(errors).hasSize(500);
                assertThat(Arrays.stream(errors).max().orElseThrow()).isBetween(0.98 * width, width);
            }
            assertThat(rows)
                    .allSatisfy(row -> assertThat(row.number("tolerances_izz"))
                            .isCloseTo(row.number("izz_kg_m2") / 5 - 1, within(1e-15)));
        }
        Files.writeString(folder.resolve("widths.csv"), "tolerances_moments_within\n0.02\n");
        assertThatThrownBy(() -> StudyFile.read(folder.resolve("s.yaml")))
                .hasMessageContaining("tolerances_moments_within (%)");
        assertThatThrownBy(() -> Studies.parse(study, "moments: {sigma: {grid: {from: 1, to: 4%, count: 3}}}"))
                .hasMessageContaining("Write it with %");
    }
}
