package org.polhode.internal.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Studies;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.study.Study;
import org.polhode.internal.sweep.Column;
import org.polhode.internal.sweep.Columns;
import org.polhode.internal.sweep.Sweeper;

/** Whatever is done to a file, its reader gives a result or a clear error. */
class MutationTest {
    private static final List<String> SPLINTERS = List.of(
            "", "-", ",", ".", ";", "\"", "'", ":", " ", "\t", "\n", "0", "e999", "e-320", "e300", "[", "]", "{", "}",
            "(", "%", "*a", "&a ", "!", "#", "=", "~", "\0", "é", "NaN", "1e18", "spins", "<<: ", "? ", "\\");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "boom-length.yaml",
                "gravity-gradient.yaml",
                "spin-up.yaml",
                "envisat.yaml",
                "explorer-1.yaml",
                "probe-from-cad.yaml",
                "deployment.yaml"
            })
    void ofAStudy(String name) throws IOException {
        Path studies = Studies.ROOT.resolve("datasets/studies");
        for (String side : List.of("probe-report.txt", "deployment.csv")) {
            Files.copy(studies.resolve(side), folder.resolve(side));
        }
        survive(
                Files.readString(studies.resolve(name))
                        .replaceAll("(?m)^#.*\n", "")
                        .getBytes(UTF_8),
                400,
                file -> StudyFile.read(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"probe-report.txt", "solidworks-german.txt", "creo.txt", "fusion.txt"})
    void ofAReport(String name) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), "body: {file: mutant}");
        survive(CadReportsTest.report(name).getBytes(UTF_8), 400, file -> StudyFile.read(study));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ofATable(boolean workbook) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), "cases: mutant");
        CaseTablesTest.writeWorkbook(folder.resolve("book"), "Designs");
        survive(
                workbook ? Files.readAllBytes(folder.resolve("book")) : CaseTablesTest.CLEAN.getBytes(UTF_8),
                800,
                file -> StudyFile.read(study));
    }

    private void survive(byte[] original, int mutants, Function<Path, Study> reader) throws IOException {
        SplittableRandom random = new SplittableRandom(11);
        int refused = 0;
        for (int i = 0; i < mutants; i++) {
            byte[] mutant = mutate(random.nextBoolean() ? original : mutate(original, random), random);
            Path file = Files.write(folder.resolve("mutant"), mutant);
            try {
                Study study = reader.apply(file);
                List<Column> unsimulated = Columns.selected(study).stream()
                        .filter(column -> column.group() == Column.Group.THEORY)
                        .toList();
                assertThat(new Sweeper(study, unsimulated, BackEnd.singleLane(), 3)
                                .sweep(0, study.rows())
                                .rows())
                        .isPositive();
            } catch (BadInput e) {
                assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("Exception");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("The reader crashed on:\n" + new String(mutant, UTF_8), e);
            }
        }
        assertThat(refused).isPositive();
    }

    private static byte[] mutate(byte[] bytes, SplittableRandom random) {
        int at = random.nextInt(bytes.length + 1);
        int resume = Math.min(bytes.length, at + new int[] {0, 0, 1, 1, 2, 7, 40, 4000}[random.nextInt(8)]);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        out.writeBytes(
                random.nextInt(8) == 0
                        ? new byte[] {(byte) random.nextInt()}
                        : SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8));
        out.write(bytes, resume, bytes.length - resume);
        return out.toByteArray();
    }
}
