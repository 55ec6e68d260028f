package org.polhode.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.Studies;
import org.polhode.Values;
import org.polhode.internal.equation.Real;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.kernel.BackEnd;
import org.polhode.internal.model.Effect;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.model.Model;
import org.polhode.internal.model.Origin;
import org.polhode.internal.model.Output;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Quantity;
import org.polhode.internal.resolve.StudyFile;
import org.polhode.internal.study.Catalogue;
import org.polhode.internal.study.Study;

/** A part that Polhode does not know, in one file. */
class NewPartTest {
    /** A brake that drags on the spin about body z, against something fixed in space. */
    record Brake(Origin origin, Quantity damping) implements Effect {
        static final EffectKind KIND = EffectKind.of(
                Key.section(
                                "brakes",
                                "{damping: 0.1}",
                                "Drags on the spin",
                                Key.NAME,
                                Key.quantity("damping", Dimension.MOMENTUM, Bounds.POSITIVE, "Torque for each rad/s"))
                        .as(Key.Form.LIST)
                        .optional(),
                brake -> new Brake(Origin.of("brake", brake), brake.quantity("damping")));

        @Override
        public void addTo(Model model) {
            Real spin = model.hub.rate().dot(model.bodyAxis(2));
            Real drag = spin.times(model.value(damping));
            Real heat = model.state(model.number(0), model.number(1));
            model.hub.addTorque(model.bodyAxis(2).times(drag).negated());
            model.addRate(heat, drag.times(spin));
            model.addColumn(origin.column("heat_j"), "J", "The energy that it has taken", Output.atEnd(heat));
        }
    }

    private static final String STUDY = """
            samples: 70
            body: {inertia: {ixx: 3, iyy: 3, izz: 5}}
            spin: {rate: 2 rad/s}
            brakes: [{name: Main, damping: {uniform: [0.1, 0.4]}}]
            duration: 10 s
            """;

    @Test
    void itIsSweptWithItsOwnKeysAndColumnsOnBothBackEnds() {
        Study study = read(STUDY, Path.of("study.yaml"));
        List<Values> rows = Studies.rows(study);

        assertThat(Studies.rows(study, BackEnd.scalar(), 9)).isEqualTo(rows);
        assertThat(rows).hasSize(70).allSatisfy(row -> {
            double spin = 2 * Math.exp(-row.number("brakes_main_damping_n_m_s") * 10 / 5);
            assertThat(row.number("wz_final_rad_s")).isCloseTo(spin, within(1e-12));
            assertThat(row.number("brakes_main_heat_j")).isCloseTo(2.5 * (4 - spin * spin), within(1e-9));
        });
    }

    @Test
    void sayingNothingOfItsStabilityItGetsNoRigidBodysAnswer() {
        assertThat(Studies.rows(read(STUDY, Path.of("study.yaml"))).get(0).cells())
                .containsEntry("axis_class", "major")
                .containsEntry("stability", null)
                .containsEntry("precession", null)
                .containsEntry("momentum_error", null);
    }

    @Test
    void itsKeysAreCheckedAndCanComeFromATable(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("designs.csv"), "brakes_main_damping (mNms)\n250\n");
        assertThat(Studies.rows(read(STUDY + "cases: designs.csv", folder.resolve("study.yaml")))
                        .get(0)
                        .number("wz_final_rad_s"))
                .isCloseTo(2 * Math.exp(-0.5), within(1e-12));
        assertThatThrownBy(() -> read(STUDY.replace("[0.1,", "[-0.1,"), Path.of("study.yaml")))
                .hasMessageStartingWith("study.yaml:4: brakes.main.damping: a draw can reach -0.1 N m s");
    }

    private static Study read(String text, Path file) {
        return StudyFile.parse(text, file, Map.of(), notice -> {}, Catalogue.STANDARD.with(Brake.KIND));
    }
}
