package org.polhode.internal.budget;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Sampler;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Sweeper;

class MassBudgetTest {
    private static final String HEADER = "name,mass,cx,cy,cz,ixx,iyy,izz";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private Study read(String table) throws IOException {
        Files.writeString(folder.resolve("budget.csv"), table);
        return StudyFile.read(
                Files.writeString(
                        folder.resolve("study.yaml"), "samples: 4000\nbody: {parts: budget.csv}\nspin: {rate: 1 rpm}"),
                Map.of(),
                notices::add);
    }

    /** Two of 1 kg at x = ±1 and two of 2 kg at y = ±1 about a core, so that Izz is 1 + 2 + 4. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "|core,10,0,0,0,1,1,1|a,1,1,0,0,,,|b,1,-1,0,0,,,|Subtotal booms,2,,,,,,|c,2,0,1,0,,,|d,2,0,-1,0,,,|Sum tanks,4,0,0,0,,,|TOTAL,16,0,0,0,,,",
                "|core,10,0,0,0,1,1,1|Booms,2,,,,,,|a,1,1,0,0,,,|b,1,-1,0,0,,,|Tanks,4,0,0,0,4,0,4|c,2,0,1,0,,,|d,2,0,-1,0,,,|,16,,,,,,",
                ",level|craft,16,0,0,0,,,,0|core,10,0,0,0,1,1,1,1|booms,2,0,0,0,,,,1|a,1,1,0,0,,,,2|b,1,-1,0,0,,,,2|c,2,0,1,0,,,,1|d,2,0,-1,0,,,,1",
                ",parent|a,1,1,0,0,,,,booms|core,10,0,0,0,1,1,1,craft|booms,2,NA,NA,NA,,,,craft|c,2,0,1,0,,,,craft|b,1,-1,0,0,,,,booms|d,2,0,-1,0,,,,craft|craft,NA,,,,,,,",
                ",id|core,10,0,0,0,1,1,1,1|booms,2,0,0,0,,,,2|a,1,1,0,0,,,,2.1|b,1,-1,0,0,,,,2.2|c,2,0,1,0,,,,3|d,2,0,-1,0,,,,4"
            })
    void aSubtotalIsNeverCountedTwice(String rows) throws IOException {
        String table = HEADER + rows.replace('|', '\n');
        for (String text : List.of(table, table.replace(',', ';'), table.replace(',', '\t'))) {
            assertThat(Sweeper.row(read(text), Sampler.NOMINAL)).containsEntry("izz_kg_m2", 7.0);
        }
        assertThat(notices.get(0)).contains("5 items and 16 kg", "taken as SI");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            core,10.0,0,0,0,1,1,1|a,1.0,1,0,0,,,|Total,12.0,,,,,,                  # do not add up
            core,10,0,0,0,1,1,1|booms,2,0,0,0,,,|a,1,1,0,0,,,|b,1,-1,0,0,,,        # may be their subtotal
            core,10,0,0,0,1,1,1|a,1,1,,0,,,                                        # has no position
            core,10,0,0,0,1,,1                                                     # part of an inertia
            """)
    void aDoubtfulRowIsRefused(String rows, String message) {
        assertThatThrownBy(() -> read(HEADER + "\n" + rows.replace('|', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void theRollUpOfThousandsHasTheScatterOfDrawingEachItem() throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        double[][] items = Stream.generate(() -> new double[] {
                    random.nextDouble(0.1, 1), random.nextDouble(-1, 2), random.nextDouble(-1, 1), random.nextDouble()
                })
                .limit(1500)
                .toArray(double[][]::new);
        Study study = read("item,mass,cx,cy,cz,three_sigma_mass (%),sigma_cx (mm),level\n"
                + Arrays.stream(items)
                        .map(item -> "bolt," + item[0] + "," + item[1] + "," + item[2] + "," + item[3] + ",15,20,1")
                        .collect(joining("\n")));
        double[][] rolled = Studies.rows(study).stream()
                .map(row -> Stream.of("mass_kg", "centre_of_mass_x_m", "izz_kg_m2", "ixy_kg_m2")
                        .mapToDouble(row::number)
                        .toArray())
                .toArray(double[][]::new);
        double[][] drawn = Stream.generate(() -> {
                    double[] sums = new double[5];
                    for (double[] item : items) {
                        double mass = item[0] * (1 + 0.05 * random.nextGaussian());
                        double x = item[1] + 0.02 * random.nextGaussian();
                        double[] terms = {1, x, item[2], x * x + item[2] * item[2], x * item[2]};
                        Arrays.setAll(sums, i -> sums[i] + mass * terms[i]);
                    }
                    return new double[] {
                        sums[0],
                        sums[1] / sums[0],
                        sums[3] - (sums[1] * sums[1] + sums[2] * sums[2]) / sums[0],
                        sums[1] * sums[2] / sums[0] - sums[4]
                    };
                })
                .limit(4000)
                .toArray(double[][]::new);
        RealMatrix expected = covarianceOf(drawn);
        RealMatrix found = covarianceOf(rolled);
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                assertThat(found.getEntry(i, j))
                        .isCloseTo(
                                expected.getEntry(i, j),
                                within(0.1 * Math.sqrt(expected.getEntry(i, i) * expected.getEntry(j, j))));
            }
        }
        assertThat(notices).anyMatch(notice -> notice.contains("rolled up to first order"));
    }

    private static RealMatrix covarianceOf(double[][] rows) {
        double[] means = IntStream.range(0, 4)
                .mapToDouble(i ->
                        Arrays.stream(rows).mapToDouble(row -> row[i]).average().orElseThrow())
                .toArray();
        RealMatrix centred = MatrixUtils.createRealMatrix(Arrays.stream(rows)
                .map(row -> IntStream.range(0, 4)
                        .mapToDouble(i -> row[i] - means[i])
                        .toArray())
                .toArray(double[][]::new));
        return centred.transposeMultiply(centred).scalarMultiply(1.0 / rows.length);
    }

    @Test
    void aBudgetGivenAsCasesIsCalledWhatItIs() {
        assertThatThrownBy(() -> StudyFile.read(
                        Studies.ROOT.resolve("datasets/studies/envisat.yaml"),
                        Map.of(
                                "cases",
                                Studies.ROOT
                                        .resolve("datasets/studies/probe-budget.csv")
                                        .toString()),
                        notices::add))
                .hasMessageContaining("looks like a mass budget")
                .hasMessageContaining("body: {parts: probe-budget.csv}");
    }
}
