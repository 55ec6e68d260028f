package org.polhode.internal.study;

import static org.polhode.internal.body.PrincipalFrame.MAX;
import static org.polhode.internal.body.PrincipalFrame.MID;
import static org.polhode.internal.body.PrincipalFrame.MIN;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polhode.internal.input.Dimension;
import org.polhode.internal.input.Mapping;
import org.polhode.internal.input.Place;
import org.polhode.internal.input.Scalar;
import org.polhode.internal.input.Words;
import org.polhode.internal.theory.Fault;
import org.polhode.internal.theory.Spacecraft;

/**
 * The {@code body} section.
 *
 * @param allowsUnphysical admits positive-definite bodies that break the triangle inequality
 * @param isWrittenOut whether the body, before its tolerances, is fixed or comes from a table
 */
record Body(
        Place place,
        BodyForm form,
        @Nullable Quantity mass,
        @Nullable Triple centre,
        @Nullable Tolerances tolerances,
        boolean allowsUnphysical,
        boolean isWrittenOut)
        implements Ingredient {
    static Body read(Section study) {
        Section body = study.child("body", "{inertia: {ixx: 3, iyy: 4, izz: 5}}")
                .allowOnly(
                        "inertia",
                        "ratios",
                        "smelt",
                        "parts",
                        "file",
                        "products",
                        "unit",
                        "mass",
                        "centre_of_mass",
                        "tolerances",
                        "allow_unphysical");
        Mapping mapping = body.mapping();
        refuse(mapping, "this key belongs beside body.file, or inside body.inertia. Move it.", "products", "unit");
        if (mapping.has("parts")) {
            refuse(mapping, "the parts already give this. Leave the key out.", "mass", "centre_of_mass");
        }
        BodyForm form = BodyForm.read(body);
        boolean isWrittenOut = study.quantities().stream()
                .allMatch(quantity -> !quantity.key().startsWith("body.") || quantity.isWrittenOut());
        return new Body(
                mapping.require(mapping.exactlyOneOf(Study.BODY_FORMS), "").place(),
                form,
                mapping.has("mass") ? body.required("mass", Dimension.MASS, Bounds.POSITIVE) : null,
                mapping.has("centre_of_mass")
                        ? Triple.read(body, "centre_of_mass", Dimension.LENGTH, Bounds.ANY)
                        : null,
                mapping.has("tolerances") ? new Tolerances(body) : null,
                mapping.findScalar("allow_unphysical").map(Scalar::flag).orElse(false),
                isWrittenOut);
    }

    private static void refuse(Mapping mapping, String problem, String... keys) {
        Arrays.stream(keys)
                .flatMap(key -> mapping.find(key).stream())
                .findFirst()
                .ifPresent(node -> {
                    throw node.place().error(problem);
                });
    }

    @Override
    public void build(double[] values, Spacecraft craft) {
        craft.mass = mass == null ? Double.NaN : mass.in(values);
        if (centre != null) {
            centre.fill(values, craft.centreOfMass);
        }
        form.build(values, craft);
        if (tolerances != null) {
            tolerances.build(values, craft);
        }
    }

    /** Why no real body is like this resolved one, or null if one is. */
    @Nullable
    Fault faultOf(Spacecraft craft) {
        if (!craft.principal.isPositiveDefinite()) {
            return Fault.NOT_POSITIVE_DEFINITE;
        }
        return allowsUnphysical || craft.principal.meetsTriangleInequality() ? null : Fault.TRIANGLE_INEQUALITY;
    }

    static String explain(Fault fault, Spacecraft craft) {
        double[] moments = craft.principal.moments;
        if (Double.isNaN(moments[MIN])) {
            return "these figures give no finite inertia. Check them: Smelt's kx and ky lie between -1 and 1, a total mass is positive, and an inner radius is the smaller.";
        }
        String lead = "no real body has the moments "
                + Words.figure(Math.abs(moments[MIN]) < 1e-15 * moments[MAX] ? 0 : moments[MIN]) + ", "
                + Words.figure(moments[MID]) + " and " + Dimension.INERTIA.show(moments[MAX]) + ": ";
        return lead
                + (fault == Fault.NOT_POSITIVE_DEFINITE
                        ? "every principal moment must be above zero, so even a rod needs some thickness. Check the figures."
                        : "the two smaller ones fall "
                                + Dimension.INERTIA.show(moments[MAX] - moments[MID] - moments[MIN])
                                + " short of the largest, which breaks the triangle inequality. Check the figures, or set"
                                + " body.allow_unphysical: true.");
    }
}
