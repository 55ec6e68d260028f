package org.polhode.internal.resolve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Inertia;
import org.polhode.internal.budget.MassBudget;
import org.polhode.internal.cad.FileBody;
import org.polhode.internal.cad.MassFile;
import org.polhode.internal.cad.Stated;
import org.polhode.internal.effect.rigid.BodyKeys;
import org.polhode.internal.effect.rigid.Spin;
import org.polhode.internal.input.BadInput;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.TextFile;
import org.polhode.internal.table.Grid;

/** Puts what a file of mass properties says in the place of {@code body.file}, or of a file's name under {@code body.parts}. */
final class BodyFiles {
    private final Mapping study;
    private final Mapping body;
    private final Consumer<String> notices;

    BodyFiles(Mapping study, Consumer<String> notices) {
        this.study = study;
        this.body = study.require("body", "").mapping("{file: report.txt}");
        this.notices = notices;
        body.exactlyOneOf(BodyKeys.FORMS);
    }

    /** Empty if the file is of no known kind. The text is null if the file is too large to hold, or is a workbook. */
    Optional<Mapping> merge(Path file, @Nullable String text) {
        Stated stated = new Stated(BodyKeys.productSign(body), body.findScalar("unit"), body.findScalar("select"));
        if (MassBudget.looksLikeOne(file)) {
            return Optional.of(mergeBudget(file, Mapping.empty(body.place())));
        }
        if (text == null) {
            return Grid.isWorkbook(file)
                    ? Optional.empty()
                    : MassFile.stream(file, stated).map(this::merge);
        }
        return MassFile.parse(text, Place.of(file.toString()), stated).map(this::merge);
    }

    Mapping mergeBudget(Path file, Mapping options) {
        Stream.of("unit", "select", "mass", "centre_of_mass")
                .flatMap(key -> body.find(key).stream())
                .findFirst()
                .ifPresent(node -> {
                    throw node.place()
                            .error(
                                    "a mass budget is one body, and gives its own units, mass and centre. Leave this out.");
                });
        return MassBudget.merge(
                study, file, options, BodyKeys.productSign(options).or(() -> BodyKeys.productSign(body)), notices);
    }

    private Mapping merge(FileBody read) {
        notices.accept(read.account());
        read.doubtAbout(Spin.AXES.indexOf(Edits.find(study, "spin", "axis")
                        .map(axis -> axis.scalar().oneOf(Spin.AXES))
                        .orElse("z")))
                .ifPresent(notices);
        Place place = Place.of(read.place().source());
        Inertia inertia = read.inertia();
        Map<String, Object> entries = new LinkedHashMap<>();
        entries.put("ixx", inertia.xx());
        entries.put("iyy", inertia.yy());
        entries.put("izz", inertia.zz());
        entries.put("ixy", inertia.xy());
        entries.put("ixz", inertia.xz());
        entries.put("iyz", inertia.yz());
        entries.put("products", "tensor");
        Mapping merged = body.without("file", "products", "unit", "select").with("inertia", Node.of(entries, place));
        if (read.mass().isPresent() && !body.has("mass")) {
            merged = merged.with("mass", Node.of(read.mass().get(), place));
        }
        if (read.centre().isPresent() && !body.has("centre_of_mass")) {
            merged = merged.with(
                    "centre_of_mass",
                    Node.of(Arrays.stream(read.centre().get().toArray()).boxed().toList(), place));
        }
        return study.with("body", merged);
    }

    /** Null if the file is too large to hold, or is a workbook. */
    static @Nullable String textOf(Path file) {
        boolean isLarge = Files.isRegularFile(file)
                && (file.toFile().length() > (long) MassFile.MOST_MEGABYTES << 20 || Grid.isWorkbook(file));
        return isLarge ? null : TextFile.read(file, MassFile.MOST_MEGABYTES);
    }

    static BadInput notUnderstood(Path file, @Nullable String text, String others) {
        return Place.of(file.toString())
                .error((text == null && !Grid.isWorkbook(file)
                                ? "the file is larger than the limit of " + MassFile.MOST_MEGABYTES
                                        + " MB, which only Nastran's output and a mass budget of up to "
                                        + MassBudget.MOST_MEGABYTES + " MB may pass, and it is neither."
                                : "this file is not understood. Polhode looked for " + others + MassFile.LOOKED_FOR
                                        + ".")
                        + " A table of designs goes after --cases.");
    }
}
