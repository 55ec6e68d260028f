package org.polhode.internal.resolve;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.polhode.body.Inertia;
import org.polhode.internal.cad.CadReport;
import org.polhode.internal.effect.rigid.BodyKeys;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Node;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Unit;

/** Puts what a CAD report says in the place of {@code body.file}. */
final class ReportMerge {
    static final int MOST_MEGABYTES = 1;

    private ReportMerge() {}

    static Mapping merge(Mapping study, Path report, String text, Consumer<String> notices) {
        Mapping body = study.require("body", "").mapping("{file: report.txt}");
        body.exactlyOneOf(BodyKeys.FORMS);
        Optional<Double> unit = body.findScalar("unit")
                .map(name ->
                        Unit.parse(name.text(), Dimension.INERTIA, name.place()).convert("1"));
        Place place = Place.of(report.toString());
        CadReport read = CadReport.parse(text, place, BodyKeys.productSign(body), unit);
        notices.accept(read.account());
        Inertia inertia = read.inertia();
        Map<String, Object> entries = new LinkedHashMap<>();
        entries.put("ixx", inertia.xx());
        entries.put("iyy", inertia.yy());
        entries.put("izz", inertia.zz());
        entries.put("ixy", inertia.xy());
        entries.put("ixz", inertia.xz());
        entries.put("iyz", inertia.yz());
        entries.put("products", "tensor");
        Mapping merged = body.without("file", "products", "unit").with("inertia", Node.of(entries, place));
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
}
