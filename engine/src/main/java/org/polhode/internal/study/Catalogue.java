package org.polhode.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.internal.effect.burn.Burns;
import org.polhode.internal.effect.damper.Damper;
import org.polhode.internal.effect.dissipation.Dissipation;
import org.polhode.internal.effect.orbit.Orbit;
import org.polhode.internal.effect.pendulum.Pendulum;
import org.polhode.internal.effect.rigid.BodyKeys;
import org.polhode.internal.effect.rigid.Spin;
import org.polhode.internal.effect.slider.Slider;
import org.polhode.internal.effect.torque.Torque;
import org.polhode.internal.effect.wheel.Rotor;
import org.polhode.internal.effect.wheel.Wheels;
import org.polhode.internal.input.DecimalMark;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Words;
import org.polhode.internal.model.EffectKind;
import org.polhode.internal.quantity.Bounds;
import org.polhode.internal.quantity.Key;
import org.polhode.internal.quantity.Overrides;

/** The kinds of effect that a study can have, and with them, every key of a study. */
public record Catalogue(List<EffectKind> kinds) {
    /** In the order of reading, which Sobol's dimensions follow: a new kind goes last. */
    public static final Catalogue STANDARD = new Catalogue(List.of(
            Damper.KIND,
            Rotor.KIND,
            Torque.KIND,
            Orbit.KIND,
            Slider.KIND,
            Pendulum.KIND,
            Wheels.KIND,
            Dissipation.KIND,
            Burns.KIND));

    public static final Key CASES = Key.section(
                    "cases",
                    "designs.csv",
                    "A CSV, TSV or xlsx table with one design a row",
                    Key.plain("file", Key.Form.TEXT, "From the study's folder").orElse("that of --cases"),
                    Key.plain("sheet", Key.Form.TEXT, "Of a workbook").orElse("the one with a table"),
                    Key.label("decimal", Words.labels(DecimalMark.values()), "The decimal mark")
                            .orElse("what the numbers show"),
                    BodyKeys.PRODUCTS)
            .as(Key.Form.FILE_OR_SECTION)
            .optional();

    private static final List<Key> BEFORE_EFFECTS = List.of(
            Key.plain("name", Key.Form.TEXT, "Shown in summaries and pages").orElse("the file's name"),
            Key.plain("samples", Key.Form.WHOLE, "Draws; with a grid or a case table, for each point or row")
                    .orElse("1"),
            Key.plain("seed", Key.Form.WHOLE, "Of the random numbers").orElse("0"),
            Key.label("sampling", Words.labels(Sampling.values()), "How the draws are spread")
                    .orElse("random"),
            BodyKeys.BODY,
            Spin.KEY,
            BodyKeys.ATTITUDE);

    private static final List<Key> AFTER_EFFECTS = List.of(
            Key.quantity("duration", Dimension.TIME, Bounds.POSITIVE, "How long to simulate")
                    .orElse("the theory columns alone"),
            Key.quantity(
                            "departure",
                            Dimension.ANGLE,
                            Bounds.HALF_TURN,
                            "The angle that a case must stay within to have held")
                    .orElse("30 deg"),
            Key.quantity("settled", Dimension.ANGLE, Bounds.ACUTE, "The nutation angle that settling_time_s is about")
                    .optional(),
            Numerics.METHOD,
            Numerics.ACCURACY,
            Numerics.STEP_LIMIT,
            CASES,
            Correlations.KEY,
            Key.plain(
                            "columns",
                            Key.Form.TEXTS,
                            "The columns to write, in order. A study with requirements also gets status")
                    .orElse("all"),
            Requirement.KEY,
            Overrides.KEY);

    public Catalogue with(EffectKind kind) {
        return new Catalogue(Stream.concat(kinds.stream(), Stream.of(kind)).toList());
    }

    /** The keys of the effects alone. */
    public List<Key> effectKeys() {
        return kinds.stream().flatMap(kind -> kind.keys().stream()).toList();
    }

    /** The declaration of a whole study. */
    public Key study() {
        return Key.section(
                "study",
                "body: and spin:",
                "A Polhode study",
                Stream.of(BEFORE_EFFECTS, effectKeys(), AFTER_EFFECTS)
                        .flatMap(List::stream)
                        .toArray(Key[]::new));
    }
}
